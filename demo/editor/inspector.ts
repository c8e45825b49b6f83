import { type JsonSource, type JsonViewer, selectedPath } from './json-source.js';
import type { JsonIndex, JsonKind } from './json-index.js';
import { make } from './make.js';

const MOST_FIELDS = 100;
const LONGEST_STRING = 20_000;

/** A control for one value. It speaks in JSON source text, both ways. */
interface Field {
  element: HTMLElement;
  show(source: string): void;
}

type Write = (source: string, group?: unknown) => void;

const note = (label: string, text: string): Field => ({
  element: make('div', { className: 'field' }, make('span', {}, label), make('span', { className: 'quiet' }, text)),
  show() {},
});

function numberField(label: string, write: Write): Field {
  const spinner = make('facet-spinner', { label, step: 'any', expressions: true, required: true });
  spinner.addEventListener('change', () => spinner.value !== null && write(String(spinner.value)));
  let shown = '';
  return {
    element: spinner,
    show(source) {
      // An unrelated edit must not wipe what is being typed.
      if (source === shown) return;
      shown = source;
      spinner.bigint = /^-?\d+$/.test(source) && !Number.isSafeInteger(Number(source));
      spinner.value = source;
    },
  };
}

function stringField(label: string, write: Write, multiline: boolean): Field {
  const input = make(multiline ? 'textarea' : 'input', { spellcheck: false });
  let run = {};
  input.addEventListener('input', () => write(JSON.stringify(input.value), run));
  input.addEventListener('change', () => (run = {}));
  return {
    element: make('label', { className: 'field' }, make('span', {}, label), input),
    show(source) {
      const value = JSON.parse(source) as string;
      if (input.value !== value) input.value = value;
    },
  };
}

function booleanField(label: string, write: Write): Field {
  const box = make('input', { type: 'checkbox', onchange: () => write(String(box.checked)) });
  return {
    element: make('label', { className: 'field' }, make('span', {}, label), box),
    show: (source) => (box.checked = source === 'true'),
  };
}

/** Which control a value gets. One that no control could hold unchanged is left to the source view. */
function controlFor(index: JsonIndex, node: number): JsonKind | 'lines' | 'source' {
  const kind = index.kind(node);
  if (kind !== 'string' && kind !== 'number') return kind;
  const source = index.source(node);
  if (kind === 'number')
    return /^-?\d{1,300}$/.test(source) ||
      (source.length < 100 && Math.abs(Number(source)) < 2 ** 53 && !/e-?\d{4}/i.test(source))
      ? kind
      : 'source';
  const value = source.length > LONGEST_STRING ? '\r' : (JSON.parse(source) as string);
  return value.includes('\r') ? 'source' : value.includes('\n') ? 'lines' : kind;
}

function newField(control: ReturnType<typeof controlFor>, label: string, write: Write): Field {
  if (control === 'number') return numberField(label, write);
  if (control === 'boolean') return booleanField(label, write);
  if (control === 'string' || control === 'lines') return stringField(label, write, control === 'lines');
  return note(label, control === 'source' ? 'Edit this in the source' : control);
}

/** Shows the selected value as a field, or the values directly within it. */
export function attachInspector(viewer: JsonViewer, json: JsonSource): void {
  const heading = make('h2', {}, 'root');
  const form = make('fieldset');
  const remark = make('p', { className: 'quiet' });
  let fields: Field[] = [];
  let nodes: number[] = [];
  let layout = '';

  viewer.attachFacet(make('div', { className: 'inspector', tabIndex: 0 }, heading, form, remark), () => {
    const index = json.currentIndex();
    form.disabled = !index;
    remark.textContent = json.problem ? 'Correct the source to edit here.' : '';
    if (!index) return;
    const path = selectedPath(viewer);
    const trail = index.trail(path);
    const names = trail.map((node, depth) => (depth ? (index.key(node) ?? path.split('/')[depth]) : 'root') || '""');
    const node = trail.at(-1) as number;
    nodes = index.isContainer(node) ? index.children(node, MOST_FIELDS + 1) : [node];
    if (nodes.splice(MOST_FIELDS).length)
      remark.textContent = `These are the first ${MOST_FIELDS}. The outline has the rest.`;
    heading.textContent = names.join(' › ');

    const plan = nodes.map((each, at) => ({
      label: (each === node ? (names.at(-1) as string) : (index.key(each) ?? String(at))) || '""',
      control: controlFor(index, each),
    }));
    const newLayout = JSON.stringify([path, plan]);
    if (newLayout !== layout) {
      layout = newLayout;
      fields = plan.map(({ label, control }, at) =>
        newField(control, label, (source, group) => {
          // A field that is being replaced may still commit, when its node is already another's.
          const current = layout === newLayout && json.currentIndex();
          const target = nodes[at] as number;
          if (current) json.replaceText(current.start(target), current.end(target), source, group);
        }),
      );
      form.replaceChildren(...fields.map(({ element }) => element));
    }
    fields.forEach((field, at) =>
      field.show(index.isContainer(nodes[at] as number) ? '' : index.source(nodes[at] as number)),
    );
  });
}
