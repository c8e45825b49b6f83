import * as Headless from '@headlessui/react';
import { MantineProvider, NumberInput, PinInput, Rating, Select as MantineSelect, TagsInput } from '@mantine/core';
import {
  Autocomplete,
  Button,
  Radio,
  RadioGroup as MuiRadioGroup,
  Rating as MuiRating,
  Slider,
  Switch as MuiSwitchControl,
  TextField,
} from '@mui/material';
import * as Checkbox from '@radix-ui/react-checkbox';
import * as RadioGroup from '@radix-ui/react-radio-group';
import * as RadixSliderParts from '@radix-ui/react-slider';
import * as Switch from '@radix-ui/react-switch';
import '@vaadin/checkbox';
import '@vaadin/combo-box';
import { Segmented } from 'antd';
import { basicSetup, EditorView } from 'codemirror';
import { FacetField, FacetPage, FacetValue } from 'facet-elements/react';
import { useEffect, useRef, useState } from 'react';
import * as Aria from 'react-aria-components';
import Select from 'react-select';
import * as v from 'valibot';
import { z } from 'zod';

const FRUIT = [
  { label: 'Apple', value: 'a' },
  { label: 'Banana', value: 'b' },
];
const BOX = { width: 30, height: 30 };

export const RadixToggles = () => (
  <>
    <Switch.Root id="switch" aria-label="Wi-Fi" style={BOX} />
    <Checkbox.Root id="checkbox" aria-label="Sync" style={BOX} />
    <RadioGroup.Root defaultValue="s">
      <RadioGroup.Item id="small" value="s" style={BOX} />
      <RadioGroup.Item id="large" value="l" style={BOX} />
    </RadioGroup.Root>
  </>
);

export const RadixForm = () => (
  <form>
    <Switch.Root id="switch" name="wifi" aria-label="Wi-Fi" style={BOX} />
  </form>
);

export const RadixSlider = () => (
  <RadixSliderParts.Root defaultValue={[5]} style={{ display: 'block', position: 'relative', height: 30 }}>
    <RadixSliderParts.Thumb id="thumb" style={{ ...BOX, display: 'block' }} />
  </RadixSliderParts.Root>
);

export const BareSelect = () => <Select inputId="select" name="fruit" options={FRUIT} defaultValue={FRUIT[0]} />;
export const NamelessSelect = () => <Select inputId="select" options={FRUIT} defaultValue={FRUIT[0]} />;

export function HeldSelect() {
  const [tags, setTags] = useState([FRUIT[0]]);
  return (
    <FacetValue name="tags" value={tags} defaultValue={[]} onFacetRestore={(event) => setTags(event.detail.value)}>
      <Select inputId="select" isMulti options={FRUIT} value={tags} onChange={setTags} />
    </FacetValue>
  );
}

function useEditor(onChange) {
  const [parent, view] = [useRef(), useRef()];
  useEffect(() => {
    const listener = EditorView.updateListener.of((update) => update.docChanged && onChange?.(`${update.state.doc}`));
    view.current = new EditorView({ doc: 'one', extensions: [basicSetup, listener], parent: parent.current });
  }, []);
  return [<div ref={parent} />, view];
}

export const BareEditor = () => useEditor()[0];

export function HeldEditor() {
  const [code, setCode] = useState('one');
  const [editor, view] = useEditor(setCode);
  const show = ({ detail }) =>
    view.current.dispatch({ changes: { from: 0, to: view.current.state.doc.length, insert: detail.value } });
  return (
    <FacetValue name="code" value={code} onFacetRestore={show}>
      {editor}
    </FacetValue>
  );
}

export const Vaadin = () => (
  <>
    <vaadin-combo-box name="fruit" label="Fruit" items={FRUIT} value="a" required />
    <vaadin-checkbox name="ripe" label="Ripe" />
  </>
);

export function Mui() {
  const [state, setState] = useState({ host: 'a', on: false, level: 5 });
  const set = (change) => setState((old) => ({ ...old, ...change }));
  return (
    <>
      <output id="state">{JSON.stringify(state)}</output>
      <FacetField label="Host">
        <TextField name="host" value={state.host} onChange={({ target }) => set({ host: target.value })} />
      </FacetField>
      <MuiSwitchControl name="on" checked={state.on} onChange={(_, on) => set({ on })} />
      <Slider name="level" value={state.level} onChange={(_, level) => set({ level })} />
      <FacetField label="Cache">
        <Button id="inside">Clear</Button>
      </FacetField>
      <Button id="outside">Clear</Button>
    </>
  );
}

const InPlace = () => (
  <Autocomplete
    disablePortal
    options={['Apple', 'Banana']}
    sx={{ width: 240 }}
    renderInput={(props) => <TextField {...props} />}
  />
);
export const LooseAutocomplete = () => (
  <>
    <InPlace />
    <div style={{ height: 160 }} />
  </>
);
export const PagedAutocomplete = () => (
  <>
    <FacetPage label="One">
      <InPlace />
    </FacetPage>
    <FacetPage label="Two" />
  </>
);

export function Rows() {
  const [rows, setRows] = useState(['a', 'b', 'c']);
  return rows.map((row, index) => (
    <p key={row}>
      <input name={`rows[${index}].key`} defaultValue={row} />
      <button id={`remove-${row}`} onClick={() => setRows(rows.filter((each) => each !== row))} />
    </p>
  ));
}
Rows.props = { nested: true };

const Server = () => (
  <>
    <FacetPage label="General">
      <input name="title" defaultValue="x" />
    </FacetPage>
    <FacetPage label="Server">
      <FacetField label="Host">
        <input name="server.host" defaultValue=" a " />
      </FacetField>
    </FacetPage>
  </>
);
export const Zod = () => <Server />;
Zod.props = {
  nested: true,
  validator: z.object({ server: z.object({ host: z.string().trim().min(3, 'Too short') }) }),
};
export const Valibot = () => <Server />;
Valibot.props = {
  nested: true,
  validator: v.objectAsync({
    server: v.objectAsync({
      host: v.pipeAsync(
        v.string(),
        v.trim(),
        v.checkAsync(async ({ length }) => length > 2, 'Too short'),
      ),
    }),
  }),
};

export function HeadlessToggles() {
  const [[size, setSize], [isOn, setOn]] = [useState('s'), useState(false)];
  return (
    <>
      <Headless.Switch id="switch" name="wifi" aria-label="Wi-Fi" checked={isOn} onChange={setOn} style={BOX} />
      <Headless.RadioGroup name="size" value={size} onChange={setSize}>
        <Headless.Radio id="small" value="s">
          Small
        </Headless.Radio>
        <Headless.Radio id="large" value="l">
          Large
        </Headless.Radio>
      </Headless.RadioGroup>
    </>
  );
}

export const AntSegmented = () => <Segmented name="size" options={['Small', 'Large']} />;

export function MuiRange() {
  const [hours, setHours] = useState([9, 17]);
  return <Slider name="hours" value={hours} onChange={(_, to) => setHours(to)} />;
}

export function MuiMarks() {
  const [steps, setSteps] = useState(10);
  const marks = [0, 10, 25, 50, 75, 100].map((value) => ({ value }));
  return <Slider name="steps" step={null} marks={marks} value={steps} onChange={(_, to) => setSteps(to)} />;
}

export function MuiUnchosen() {
  const [team, setTeam] = useState(null);
  const [stars, setStars] = useState(null);
  const [note, setNote] = useState('');
  return (
    <>
      <MuiRadioGroup name="team" value={team} onChange={(_, to) => setTeam(to)}>
        <Radio value="red" />
        <Radio value="blue" />
      </MuiRadioGroup>
      <MuiRating name="stars" value={stars} onChange={(_, to) => setStars(to)} />
      <TextField name="note" value={note} onChange={({ target }) => setNote(target.value)} />
    </>
  );
}

export const InstantSelect = () => <HeldSelect />;
InstantSelect.props = { instant: true, onFacetApply: ({ detail }) => (window.sent = detail.values) };

function held(Component, first, props, dialogProps) {
  function Held() {
    const [value, setValue] = useState(first);
    return (
      <MantineProvider>
        <FacetValue name="held" value={value} onFacetRestore={({ detail }) => setValue(detail.value)}>
          <Component id="held" value={value} onChange={setValue} {...props} />
        </FacetValue>
        <input id="next" aria-label="Next" />
      </MantineProvider>
    );
  }
  const onFacetApply = ({ detail }) => (window.sent ??= []).push(detail.values.held);
  return Object.assign(Held, { props: { onFacetApply, ...dialogProps } });
}
export const Clamped = held(NumberInput, 5, { max: 50, hideControls: true });
export const InstantClamped = held(NumberInput, 5, { max: 50, hideControls: true }, { instant: true });
export const InstantSearch = held(
  MantineSelect,
  null,
  { data: ['Finland', 'France'], searchable: true, comboboxProps: { withinPortal: false } },
  { instant: true },
);

/** It is in no `<facet-value>`, and clamps its own state as it is left. */
function bareClamped(type, dialogProps) {
  function Bare() {
    const [text, setText] = useState('5');
    const clamp = () => setText(String(Math.min(50, text)));
    return (
      <input
        id="held"
        name="held"
        type={type}
        value={text}
        onChange={({ target }) => setText(target.value)}
        onBlur={clamp}
      />
    );
  }
  const onFacetApply = ({ detail }) => (window.sent ??= []).push(detail.values.held);
  return Object.assign(Bare, { props: { onFacetApply, ...dialogProps } });
}
export const BareClamped = bareClamped('text');
export const BareInstantClamped = bareClamped('text', { instant: true });
export const BareInstantNumber = bareClamped('number', { instant: true });
export const Tags = held(TagsInput, ['a']);
export const InstantTags = held(TagsInput, ['a'], {}, { instant: true });

export function Pin() {
  const [pin, setPin] = useState('');
  return (
    <MantineProvider>
      <PinInput name="pin" value={pin} onChange={setPin} />
    </MantineProvider>
  );
}

export function Stars() {
  const [stars, setStars] = useState(2);
  return (
    <MantineProvider>
      <Rating name="stars" value={stars} onChange={setStars} />
    </MantineProvider>
  );
}

const AriaNumber = ({ id, ...props }) => (
  <Aria.NumberField aria-label="Range" minValue={10} maxValue={100} {...props}>
    <Aria.Group>
      <Aria.Input id={id} />
    </Aria.Group>
  </Aria.NumberField>
);
export const BareAriaNumber = () => <AriaNumber id="held" name="held" defaultValue={50} />;
BareAriaNumber.props = InstantClamped.props;

const onFacetApply = (event) => event.waitUntil(new Promise((resolve) => (window.endSave = resolve)));
export const SlowAriaNumber = held(AriaNumber, 50, {}, { onFacetApply });

export function Section() {
  const [[isOn, setOn], [host, setHost], [note, setNote]] = [useState(false), useState('a'), useState('b')];
  return (
    <>
      <input type="checkbox" name="on" checked={isOn} onChange={({ target }) => setOn(target.checked)} />
      {isOn && <input name="host" value={host} onChange={({ target }) => setHost(target.value)} />}
      {isOn && <input name="note" value={note} onChange={({ target }) => setNote(target.value)} />}
      <output id="state">{host + note}</output>
    </>
  );
}
Section.props = { appliedValues: { on: false, host: 'a', note: 'b' } };
