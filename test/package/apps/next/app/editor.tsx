'use client';
import { FacetDialog, FacetSpinner } from 'facet-elements/react';
import { useEffect, useState } from 'react';

export function Editor() {
  const [count, setCount] = useState(4);
  const [sent, setSent] = useState<unknown[]>();
  const [open, setOpen] = useState(false);
  useEffect(() => setSent([]), []);
  return (
    <>
      <output id="state">{JSON.stringify({ sent })}</output>
      <form action={(data) => setSent((old = []) => [...old, data.get('count')])}>
        <FacetSpinner
          name="count"
          label="Count"
          controlled
          value={count}
          onInput={(event) => setCount(event.target.valueAsNumber)}
        />
        <button>Send</button>
      </form>
      <button onClick={() => setOpen(true)}>Open</button>
      <FacetDialog heading="Secret" open={open} onFacetClose={() => setOpen(false)}>
        <p>Only when open</p>
      </FacetDialog>
    </>
  );
}
