import type { Field } from '../../../model/settings/draft/field.js';
import { orderOf } from '../../../model/settings/schema/catalog.js';
import { isContainer } from '../../../model/shared/data.js';
import { create, setAttributes, setText } from '../../shared/dom/dom.js';
import { button, type EditorMaker, memberToward, named, newId, setChildren, type View } from './editor.js';

/** An object's fields as rows, in the schema's order. Keys that the schema doesn't know come last. */
export const recordEditor: EditorMaker = (context) => {
  const { field, screen, shape, room, host, branch } = context;
  // A page of its own is a named region already.
  const wide = create(
    'div',
    room === 'page' ? { class: 'fields' } : { class: 'fields nested', role: 'group', ...named(context) },
  );
  const rows = new WeakMap<Field, View>();
  const keys = new Set(shape.keys.toSorted((a, b) => orderOf(shape.inner(a).schema) - orderOf(shape.inner(b).schema)));
  const rowOf = (member: Field): View => {
    if (!rows.has(member))
      rows.set(member, screen.newRow({ field: member, room: room === 'page' ? 'row' : 'nested', host }));
    return rows.get(member) as View;
  };
  let shown: Field[] = [];

  function draw(): void {
    // The union's select stands for the tag.
    const tag = branch && field.place.shape.tagKey;
    const all = field.place.shown === null ? [] : [...new Set([...keys, ...field.memberKeys])];
    shown = all.filter((key) => key !== tag).map((key) => field.member(key));
    setChildren(
      wide,
      shown.map((member) => rowOf(member).node),
    );
    for (const member of shown) rowOf(member).draw();
  }
  const reveal: View['reveal'] = (target) => {
    const member = memberToward(field, target);
    return member
      ? shown.includes(member) && rowOf(member).reveal(target)
      : shown.some((each) => !rowOf(each).node.hidden && rowOf(each).reveal(each));
  };
  return { node: create('div', { hidden: true }), wide, draw, reveal };
};

/** A summary of a list or an object that has no room here, and opens as a page of its own. */
export const openerEditor: EditorMaker = ({ field, screen, labelledBy }) => {
  const summary = create('span', { id: newId(), class: 'summary', dir: 'auto' });
  const node = button('', () => screen.open(field), {
    class: 'opener',
    'aria-labelledby': `${labelledBy} ${summary.id}`,
  });
  let drawn: unknown = node;
  node.append(summary);
  return {
    node,
    draw() {
      const { place } = field;
      const { shown } = place;
      setAttributes(node, { 'data-invalid': place.faults.length > 0 });
      if (drawn === shown) return;
      drawn = shown;
      const isLong = Array.isArray(shown) && shown.some(isContainer);
      const text = isLong
        ? screen.say('itemCount', shown.length)
        : shown === null
          ? ''
          : screen.wording.summaryOf(place, shown, { except: place.shape.tagKey, isLabelled: true });
      setText(summary, text || screen.say('editInside'));
    },
    reveal: (target) => (target === field ? (node.focus(), true) : field),
  };
};
