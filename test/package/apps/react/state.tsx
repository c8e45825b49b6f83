import { useState } from 'react';

/** What the wrapped and the direct app have in common: the state, and the native fields. */
export function useSettings() {
  const [state, setState] = useState({
    gain: 1 as number | bigint | null,
    title: 'a',
    muted: false,
    size: 's',
    applied: 0,
  });
  const [pages, setPages] = useState<string[]>([]);
  const [open, setOpen] = useState(false);
  const update = (change: Partial<typeof state>) => setState((old) => ({ ...old, ...change }));

  const outside = (
    <>
      <output id="state">{JSON.stringify(state)}</output>
      <button id="set" onClick={() => update({ gain: 7 })}>
        Set
      </button>
      <button id="open" onClick={() => setOpen(true)}>
        Open
      </button>
    </>
  );
  const fields = (
    <>
      <input id="title" value={state.title} onChange={(event) => update({ title: event.target.value })} />
      <input
        id="muted"
        type="checkbox"
        checked={state.muted}
        onChange={(event) => update({ muted: event.target.checked })}
      />
      {['s', 'l'].map((size) => (
        <input
          key={size}
          id={size}
          type="radio"
          name="size"
          checked={state.size === size}
          onChange={() => update({ size })}
        />
      ))}
      <button id="add" onClick={() => setPages([...pages, `Page ${pages.length}`])}>
        Add
      </button>
      <button id="remove" onClick={() => setPages(pages.slice(1))}>
        Remove
      </button>
    </>
  );
  return { state, update, pages, open, setOpen, outside, fields };
}
