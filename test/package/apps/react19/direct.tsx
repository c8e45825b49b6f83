import 'facet-elements';
import type {} from 'facet-elements/react';
import { createRoot } from 'react-dom/client';
import { useSettings } from './state';

function App() {
  const { state, update, pages, open, setOpen, outside, fields } = useSettings();
  return (
    <>
      {outside}
      <facet-dialog
        heading="Settings"
        open={open}
        onfacet-close={() => setOpen(false)}
        onfacet-apply={(event) => update({ applied: event.detail.changed.length })}
      >
        <facet-page label="General">
          <facet-spinner
            name="gain"
            label="Gain"
            step="any"
            max={10}
            value={state.gain}
            onInput={(event) => update({ gain: event.currentTarget.value })}
          />
          {fields}
        </facet-page>
        {pages.map((label) => (
          <facet-page key={label} label={label} />
        ))}
      </facet-dialog>
    </>
  );
}

createRoot(document.querySelector('#app')!).render(<App />);
