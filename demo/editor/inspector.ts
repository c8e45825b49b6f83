import { controlFor, type Field, newField } from './fields.js';
import { type JsonSource, type JsonViewer, selectedPath } from './json-source.js';
import { make } from './make.js';

const MOST_FIELDS = 100;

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

    const labels = nodes.map(
      (each, at) => (each === node ? (names.at(-1) as string) : (index.key(each) ?? String(at))) || '""',
    );
    const newLayout = JSON.stringify([path, labels]);
    if (newLayout !== layout) {
      layout = newLayout;
      fields = [];
      form.replaceChildren();
    }
    nodes.forEach((each, at) => {
      const control = controlFor(index, each);
      const old = fields[at];
      // A field that can still hold its value stays, or the keys would stop in the middle of a word.
      if (!old?.holds.includes(control)) {
        const field = newField(control, labels[at] as string, (source, group) => {
          // A field that is being replaced may still commit, when its node is already another's.
          const current = fields[at] === field && json.currentIndex();
          const target = nodes[at] as number;
          if (current) json.replaceText(current.start(target), current.end(target), source, group);
        });
        const hadFocus = old?.element.matches(':focus-within');
        fields[at] = field;
        if (old) old.element.replaceWith(field.element);
        else form.append(field.element);
        if (hadFocus) field.element.focus();
      }
      fields[at]?.show(index.isContainer(each) ? '' : index.source(each));
    });
  });
}
