import { FacetDialog, FacetPage, FacetSpinner } from 'facet-elements/react';
import { useSettings } from './state';

export function App() {
  const { state, update, pages, open, setOpen, outside, fields } = useSettings();
  return (
    <>
      {outside}
      <FacetDialog
        heading="Settings"
        open={open}
        values={{ note: 'first' }}
        onFacetClose={() => setOpen(false)}
        onFacetApply={(event) => update({ applied: event.detail.changed.length })}
      >
        <FacetPage label="General">
          <FacetSpinner
            name="gain"
            label="Gain"
            step="any"
            max={10}
            value={state.gain}
            onInput={(event) => update({ gain: event.target.value })}
          />
          <input name="note" />
          {fields}
        </FacetPage>
        {pages.map((label) => (
          <FacetPage key={label} label={label} />
        ))}
      </FacetDialog>
    </>
  );
}
