import type { Field } from '../../../model/settings/draft/field.js';
import { isSameJson } from '../../../model/settings/json.js';
import { pathsBoundTo } from '../../../model/settings/screen/bindings.js';
import { formatShortcut } from '../../../model/shortcuts/format.js';
import { create, setAttributes } from '../../shared/dom/dom.js';
import { dropIfLeftBlank } from './blank-item.js';
import { button, type EditorMaker, newId, type Screen } from './editor.js';
import { linkTo } from './prose.js';

const MOST_NAMED = 3;

const isInList = ({ parent }: Field): boolean => Array.isArray(parent?.place.shown);

/** What the command of a shortcut is called. In a list of records, that is its item's name. */
function commandName(shortcut: Field, screen: Screen): string {
  const command = isInList(shortcut) ? (shortcut.parent as Field) : shortcut;
  const trail = command.ancestry.slice(0, command.ancestry.indexOf(command.setting) + 1).toReversed();
  const member = trail.findLast(({ isMember }) => isMember);
  return (member ? [member] : trail).map((each) => screen.labelOf(each)).join(' › ');
}

/** The other shortcuts that count at present and have the same keys. */
function clashesOf(field: Field, { draft }: Screen): Field[] {
  if (field.typed || !draft.relevance.isVisible(field.place)) return [];
  return pathsBoundTo(draft.root.place, field.place.shown)
    .map((path) => draft.root.at(path))
    .filter((other) => other !== field && !other.typed && draft.relevance.isVisible(other.place));
}

/** Records the keys of a list's new item, which goes again if the user leaves it empty. Escape goes back to `add`. */
export function recordNewItem(item: Field, line: HTMLElement, add: HTMLElement, screen: Screen): void {
  const recorder = line.querySelector('facet-shortcut');
  if (recorder) dropIfLeftBlank(item, recorder, screen);
  recorder?.record(() => add.focus());
}

/** A recorder, and under it each other command that has the same keys, with an offer to unbind that. */
export const shortcutEditor: EditorMaker = (context) => {
  const { field, screen, labelledBy, describedBy = '' } = context;
  const { draft, say } = screen;
  const clashes = create('div', { id: newId(), class: 'clashes', 'aria-live': 'polite' });
  const recorder = create('facet-shortcut', {
    'aria-labelledby': labelledBy,
    'aria-describedby': `${clashes.id} ${describedBy}`.trim(),
  });
  const node = create('div', { class: 'shortcut' }, recorder, clashes);
  let drawn: unknown = [];
  recorder.addEventListener('input', () => {
    const { value: text, validity, validationMessage: problem } = recorder;
    // A stored text that can't be read is no fault of the user's, who may type their way back to it.
    const isRefused = validity.badInput && text !== draft.log.applied.root.at(field.path).shown;
    context.emit(isRefused ? undefined : text, isRefused ? { problem, text } : undefined);
  });

  function unbind(other: Field): void {
    recorder.focus();
    const name = `${commandName(other, screen)}: ${formatShortcut(other.place.shown)}`;
    if (isInList(other)) draft.remove(other, name);
    else draft.empty(other, name);
  }

  function noteOf(other: Field): HTMLElement {
    if (isInList(other) && other.parent === field.parent) return create('div', {}, say('repeated'));
    const name = commandName(other, screen);
    const [before = '', after = ''] = say('alsoBound').split('{0}');
    const offer = button(say('unbind'), () => unbind(other), { 'aria-label': `${say('unbind')}: ${name}` });
    return create('div', {}, before, linkTo(other, screen, name), after, ' ', screen.isDisabled(other) ? '' : offer);
  }

  return {
    node,
    show: (value, typed) => (recorder.value = typed ?? (value as string | undefined)),
    draw() {
      // A note that came or went now would move what is being clicked, or come for a text that is half typed.
      if (screen.isPressed || draft.editing === field) return;
      const others = clashesOf(field, screen).slice(0, MOST_NAMED);
      const state = others.map((other) => [other.path, commandName(other, screen), screen.isDisabled(other)]);
      if (isSameJson(state, drawn)) return;
      drawn = state;
      clashes.replaceChildren(...others.map(noteOf));
      setAttributes(node, { 'data-clash': others.length > 0 });
      recorder.requestUpdate();
    },
  };
};
