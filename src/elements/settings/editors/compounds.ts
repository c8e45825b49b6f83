import type { FaultKey } from '../../../model/settings/faults.js';
import { listOf } from '../../../model/settings/schema/rules.js';
import { labelForKey } from '../../../model/settings/schema/labels.js';
import { type Shape, showValue, textIn } from '../../../model/settings/schema/shape.js';
import { withEdit } from '../../../model/settings/text/settings-text.js';
import { isSameData, ownValue } from '../../../model/shared/data.js';
import { create, listen } from '../../shared/dom/dom.js';
import { button, type EditorMaker, focusIn, MOST_OPTIONS_AT_ONCE, named, newId } from './editor.js';

const SHAPE_NAMES: Record<string, FaultKey | 'choice'> = {
  choice: 'choice',
  text: 'stringType',
  number: 'numberType',
  list: 'arrayType',
};

/** Up to this many constants stand in the choice of shape themselves, which saves a second select. */
const MOST_CONSTANTS = 12;

interface Alternative {
  label: string;
  /** Absent for a constant, which needs no editor. */
  branch?: Shape;
  /** A constant; or what a branch last held, so that switching back loses nothing. */
  value?: unknown;
  unreadable?: string;
  node?: HTMLElement;
}

export const unionEditor: EditorMaker = (shape, context) => {
  const { say } = context;
  const select = create('select', { 'data-facet-look': 'select', ...named(context) });
  const node = create('div', { class: 'stack' }, select);
  const own = shape.branches.flatMap((branch): Alternative[] => {
    if (branch.kind === 'boolean') return [true, false].map((value) => ({ label: showValue(value), value }));
    if (branch.kind === 'choice' && branch.options.length <= MOST_CONSTANTS)
      return branch.options.map(({ label, value }) => ({ label, value }));
    const name = branch.kind === 'json' ? 'JSON' : say(SHAPE_NAMES[branch.kind] ?? 'objectType');
    return [{ label: textIn(branch.own.title) || name, branch }];
  });
  for (const each of own) {
    const twins = own.filter(({ label }) => label === each.label);
    if (twins.length > 1)
      twins.forEach((twin, at) => (twin.label += ` (${twin.branch?.keys.slice(0, 2).join(', ') || at + 1})`));
  }
  if (shape.isNullable) own.push({ label: say('nullType'), value: null });
  let listed = own;

  function reveal(chosen: Alternative): void {
    if (chosen.branch && !chosen.node) {
      const emit = (value: unknown, unreadable?: string): void => {
        Object.assign(chosen, { value, unreadable });
        context.emit(value, unreadable);
      };
      const editor = context.editorFor(chosen.branch, { ...context, emit });
      editor.show(chosen.value);
      chosen.node = editor.node;
    }
    select.nextSibling?.remove();
    node.append(chosen.node ?? '');
  }

  select.addEventListener('change', () => {
    const chosen = listed[select.selectedIndex] as Alternative;
    if (chosen.branch && !chosen.node) chosen.value ??= chosen.branch.blank();
    reveal(chosen);
    context.emit(chosen.value, chosen.unreadable);
  });
  return {
    node,
    show(value) {
      const fitting = value === undefined ? undefined : shape.branchFor(value);
      for (const each of own)
        if (each.branch)
          Object.assign(each, {
            node: undefined,
            unreadable: undefined,
            value: each.branch === fitting ? value : undefined,
          });
      const known = own.find((each) => (each.branch ? each.branch === fitting : isSameData(each.value, value)));
      const chosen = known ?? { label: say('noValue') };
      listed = known ? own : [chosen, ...own];
      select.replaceChildren(...listed.map(({ label }) => create('option', {}, label)));
      select.selectedIndex = listed.indexOf(chosen);
      reveal(chosen);
    },
  };
};

/** An object with named fields. Those that it lacks wait in a select, which also ends a recursive schema. */
export const recordEditor: EditorMaker = (shape, context) => {
  const { say } = context;
  const fields = create('div', { class: 'record' });
  const adder = create('select', {
    class: 'adder',
    'data-facet-look': 'select',
    'aria-label': say('add'),
    'aria-describedby': context.labelledBy,
  });
  const { keys } = shape;
  const required = listOf(shape.own.required);
  const unreadable = new Map<string, string | undefined>();
  let record: unknown;
  const labelOf = (key: string): string =>
    keys.includes(key) ? textIn(shape.inner(key).own.title) || labelForKey(key) : key;
  const change = (key: string, value: unknown, problem?: string): void => {
    unreadable.set(key, problem);
    if (!problem) record = withEdit(record ?? {}, { path: [key], value });
    context.emit(record, [...unreadable.values()].find(Boolean));
  };
  const missing = (): string[] => keys.filter((key) => !unreadable.has(key));
  const offerMissing = (isInUse = adder.matches(':focus')): void => {
    const offered = isInUse || keys.length <= MOST_OPTIONS_AT_ONCE ? missing() : [];
    adder.replaceChildren(
      create('option', { value: '' }, `${say('add')}…`),
      ...offered.map((value) => create('option', { value }, labelOf(value))),
    );
    adder.hidden = !missing().length;
  };
  const offerAll = (): unknown => adder.length > 1 || offerMissing(true);
  listen(adder, { focus: offerAll, pointerdown: offerAll });

  function addField(key: string): HTMLElement {
    const inner = shape.inner(key);
    const label = create(
      'span',
      { id: newId(), title: [key, textIn(inner.own.description)].filter(Boolean).join('\n') },
      labelOf(key),
    );
    const labelledBy = `${context.labelledBy} ${label.id}`;
    const editor = context.editorFor(inner, {
      ...context,
      labelledBy,
      describedBy: undefined,
      emit: (value, problem) => change(key, value, problem),
    });
    const remove = (): void => {
      field.remove();
      change(key, undefined);
      unreadable.delete(key);
      offerMissing();
      adder.focus();
    };
    const tool = button('', remove, {
      class: 'tool remove',
      title: say('remove'),
      'aria-label': say('remove'),
      'aria-describedby': labelledBy,
    });
    const field = create('div', { class: 'item' }, label, editor.node, required.includes(key) ? '' : tool);
    unreadable.set(key, undefined);
    editor.show(ownValue(record, key));
    return fields.appendChild(field);
  }

  adder.addEventListener('change', () => {
    const key = adder.value;
    change(key, shape.inner(key).blank());
    focusIn(addField(key));
    offerMissing();
  });
  return {
    node: create('div', { class: 'stack', role: 'group', ...named(context) }, fields, adder),
    show(value) {
      record = value;
      unreadable.clear();
      fields.replaceChildren();
      Object.keys(value ?? {}).forEach(addField);
      offerMissing();
    },
  };
};
