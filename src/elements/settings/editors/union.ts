import type { FaultKey } from '../../../model/settings/faults.js';
import { isSameJson } from '../../../model/settings/json.js';
import { type Shape, showValue } from '../../../model/settings/schema/shape.js';
import { branchName } from '../../../model/settings/screen/wording.js';
import { groupBy } from '../../../model/shared/data.js';
import { create } from '../../shared/dom/dom.js';
import { type EditorContext, type EditorMaker, focusIn, named, setChildren, type View } from './editor.js';

const SHAPE_NAMES: Record<string, FaultKey | 'choice'> = {
  choice: 'choice',
  text: 'stringType',
  number: 'numberType',
  list: 'arrayType',
};

/** Up to this many constants stand in the choice of shape themselves, which saves a second select. */
const MOST_CONSTANTS = 12;

/** A branch that has an editor, or a constant, which needs none. */
type Alternative = { label: string; branch?: Shape; value?: unknown };

function alternativesOf({ shape, screen: { say, wording }, field }: EditorContext): Alternative[] {
  const kindOf = ({ kind }: Shape): string =>
    kind === 'json' ? 'JSON' : kind === 'boolean' ? say('booleanType') : say(SHAPE_NAMES[kind] ?? 'objectType');
  const all = shape.branches.flatMap((branch): Alternative[] => {
    if (branch.kind === 'boolean') return [true, false].map((value) => ({ label: showValue(value), value }));
    if (branch.kind === 'choice' && branch.options.length <= MOST_CONSTANTS)
      return branch.options.map(({ label, value }) => ({ label, value }));
    return [{ label: branchName(shape, branch) || kindOf(branch), branch }];
  });
  if (shape.isNullable) all.push({ label: say('nullType'), value: null });
  /** What a branch has that its namesakes lack. */
  const traitOf = ({ branch, value }: Alternative, twins: Alternative[]): string => {
    if (branch?.kind !== 'record') return branch ? kindOf(branch.inner('0')) : JSON.stringify(value);
    const own = branch.keys.filter((key) => !twins.every((twin) => twin.branch?.keys.includes(key))).slice(0, 2);
    return own.map((key) => wording.labelOf({ path: [...field.path, key], shape: branch.inner(key) })).join(', ');
  };
  for (const tellApart of [traitOf, (each: Alternative, twins: Alternative[]) => String(twins.indexOf(each) + 1)])
    for (const twins of groupBy(all, ({ label }) => label).values())
      for (const each of twins.length > 1 ? twins : []) each.label += ` (${tellApart(each, twins)})`.replace(' ()', '');
  return all;
}

/** A choice of shape, and then that shape's editor. */
export const unionEditor: EditorMaker = (context) => {
  const { field, screen, shape } = context;
  const { draft } = screen;
  const select = create('select', { 'data-facet-look': 'select', ...named(context) });
  const node = create('div', { class: 'union' }, select);
  const wide = create('div');
  const own = alternativesOf(context);
  const unset: Alternative = { label: screen.say('noValue') };
  let listed: Alternative[] = [];
  let drawn: Alternative | undefined;
  let inner: { branch: Shape; editor: View & { wide: HTMLElement } } | undefined;

  select.addEventListener('change', () => {
    const { branch, value } = listed[select.selectedIndex] as Alternative;
    drawn = undefined;
    draft.switchBranch(field, branch ? shape.branches.indexOf(branch) : { value });
  });

  function draw(): void {
    const { shown } = field.place;
    // Half-typed text may mean another branch for a moment.
    const branch = draft.editing === field && inner ? inner.branch : field.branch;
    const at = field.place.shape.branches.indexOf(branch as Shape);
    const fitting = shape.branches.includes(branch as Shape) ? branch : shape.branches[at];
    const chosen = own.find((each) => (each.branch ? each.branch === fitting : isSameJson(each.value, shown))) ?? unset;
    const options = chosen === unset ? [unset, ...own] : own;
    if (options.length !== listed.length)
      select.replaceChildren(...options.map(({ label }) => create('option', {}, label)));
    // A drawing can come between the user's choice and its event.
    if (chosen !== drawn) select.selectedIndex = options.indexOf(chosen);
    [listed, drawn] = [options, chosen];
    if (chosen.branch !== inner?.branch)
      inner = chosen.branch && {
        branch: chosen.branch,
        editor: screen.newEditor({ ...context, branch: chosen.branch }),
      };
    setChildren(node, inner ? [select, inner.editor.node] : [select]);
    setChildren(wide, inner ? [inner.editor.wide] : []);
    inner?.editor.draw();
  }
  const reveal: View['reveal'] = (target) => {
    const isOfSelect = (target === field && !field.typed) || (target.parent === field && target.key === shape.tagKey);
    return (!isOfSelect && inner?.editor.reveal(target)) || focusIn(node);
  };
  return { node, wide, draw, reveal };
};
