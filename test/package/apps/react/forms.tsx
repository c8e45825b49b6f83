import { SettingsStore } from 'facet-elements/settings/model';
import {
  FacetDialog,
  FacetField,
  FacetGroup,
  FacetRangeSlider,
  FacetSettings,
  FacetShortcut,
  FacetSlider,
  FacetSpinner,
} from 'facet-elements/react';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';
import { z } from 'zod';

// Else it tries `eval`, which the page's policy reports.
z.config({ jitless: true });
const store = new SettingsStore({ schema: z.object({ size: z.number().int().max(20).default(12) }) });

function App() {
  const [state, setState] = useState({ capped: 9, kept: 4, sent: [] as unknown[], b: 'one', applied: {}, size: 0 });
  const update = (change: Partial<typeof state>) => setState((old) => ({ ...old, ...change }));
  const send = (value: unknown) => setState((old) => ({ ...old, sent: [...old.sent, value] }));
  const { register, handleSubmit } = useForm({ defaultValues: { count: 4, level: 7 } });
  const [open, setOpen] = useState(false);
  const [keys, setKeys] = useState('F2');
  const kept = (
    <FacetSpinner
      name="kept"
      label="Kept"
      value={state.kept}
      onInput={(event) => update({ kept: event.target.valueAsNumber })}
    />
  );
  return (
    <>
      <output id="state">{JSON.stringify({ ...state, keys })}</output>
      <FacetSpinner
        id="capped"
        className="wide"
        label="Capped"
        controlled
        value={state.capped}
        onInput={(event) => update({ capped: Math.min(10, event.target.valueAsNumber) })}
      />
      <FacetRangeSlider label="Fixed" controlled value={[20, 80]} />
      <form
        onSubmit={(event) => {
          // As React 19 does after an action.
          event.preventDefault();
          send(new FormData(event.currentTarget).get('kept'));
          event.currentTarget.reset();
        }}
      >
        {kept}
        <button>Send</button>
      </form>
      <form onSubmit={handleSubmit(({ count, level }) => send(count + level))}>
        <FacetSpinner id="hooked" label="Count" {...register('count')} />
        <FacetSlider label="Level" {...register('level')} />
        <button>Hook</button>
      </form>
      <FacetDialog<{ a: string; b: string }>
        mode="inline"
        actions="defaults apply"
        appliedValues={{ a: '1', b: state.b }}
        onFacetApply={({ detail }) => update({ applied: { a: detail.values.a.trim() } })}
      >
        <FacetGroup label="Texts">
          <FacetField label="A">
            <input name="a" />
          </FacetField>
          <FacetField label="B">
            <input name="b" onChange={(event) => send(`b:${event.target.value}`)} />
          </FacetField>
          {kept}
        </FacetGroup>
      </FacetDialog>
      <button onClick={() => update({ b: 'two' })}>Change b</button>
      <button onClick={() => setOpen(true)}>Settings</button>
      <FacetShortcut
        label="Keys"
        controlled
        value={keys}
        onInput={({ target }) => target.value === 'F9' || setKeys(target.value)}
      />
      <FacetSettings
        heading="Preferences"
        store={store}
        open={open}
        onFacetClose={() => (setOpen(false), update({ size: store.values.size }))}
      />
    </>
  );
}

createRoot(document.querySelector('#app')!).render(<App />);
