import { isSameState, type Reading } from '../../../model/edits/reading.js';
import { withChosen } from '../../../model/settings/draft/chosen-members.js';
import { create, listen, windowOf } from '../../shared/dom/dom.js';
import { type EditHooks, ON_CHANGE } from '../../shared/base/edit-hooks.js';
import { BlankSelects } from './blank-selects.js';
import { type Editor, type EditorContext, newId } from './editor.js';
import { hasScriptsPick, OfferedOptions } from './offered-options.js';
import { OwnControls } from './own-controls.js';

interface Write {
  isRepeat: boolean;
}

const isLibrarys = ({ localName }: Element): boolean => localName.includes('-') && !localName.startsWith('facet-');

/** An app's own control as an editor. It stays in the light DOM of the host, where the app's styles reach it. */
export function appEditor({ emit, host, screen, field }: EditorContext, own?: Element): Editor {
  // With no control given, it is the host's own child, which is never moved.
  const holder = own ? host.appendChild(create('div', { slot: `facet-editor-${newId()}` }, own)) : host;
  const node = create('slot', { name: own && holder.slot });
  const offered = new OfferedOptions();
  let shown: Reading[] | undefined;
  let writings = 0;
  const blanks = new BlankSelects();
  /** The control has just been written, and may yet tidy that up by itself. */
  let settling: Write | undefined;
  const find = (): OwnControls => new OwnControls(own ? [own] : [...host.children].filter(({ slot }) => !slot));

  /** `isTold` means that the control has fired an event, so that its change is meant. */
  function look(isTold = false, afterWrite?: Write): void {
    const before = shown;
    if (writings || !before || !node.isConnected || (settling && !isTold)) return;
    const controls = find();
    const { all, readings } = controls;
    const isSame = readings.every(
      (each, at) => before[at] && isSameState(each.state, before[at].state) && each.problem === before[at].problem,
    );
    const isLoading = offered.follow(all) && !isTold && (isSame || !all.some(hasScriptsPick));
    // A component that makes its control or its options late has missed the value.
    if (isLoading || (!before.length && readings.length)) return show(field.place.shown);
    if (isSame) return;
    if (!isTold && blanks.putRight()) return;
    shown = readings;
    blanks.forget();
    // A library's select drops a value while it looks over its new options.
    if (afterWrite && all.every(({ element }) => isLibrarys(element)))
      return afterWrite.isRepeat ? undefined : show(field.place.shown, true);
    const problem = readings.find((each) => each.problem)?.problem?.replace(/^\s+$/, screen.say('invalid'));
    const { shape } = field.place;
    const value = controls.valueAs(shape);
    emit(
      offered.areAny
        ? withChosen(
            field.place.shown,
            controls.valueAs(shape, before),
            value,
            screen.draft.log.applied.root.at(field.path).value,
          )
        : value,
      problem ? { problem } : undefined,
    );
  }

  function show(value: unknown, isRepeat = false): void {
    const controls = find();
    const stateOf = controls.stateFor(value);
    writings++;
    for (const { element } of controls.all) (element as EditHooks)[ON_CHANGE] = lookSoon;
    controls.fitInto(host, screen.labelOf(field));
    // A control in the app's own markup may be drawn from state, which would otherwise write the old value back.
    const later = controls.show(value, !own);
    const end = (): void => {
      writings--;
      blanks.findIn(controls.all, (each) => stateOf(each)?.value);
      settle(isRepeat);
    };
    if (later.length) void Promise.all(later).then(end);
    else end();
  }

  function settle(isRepeat: boolean): void {
    const { all, readings } = find();
    shown = readings;
    offered.follow(all);
    const write = (settling = { isRepeat });
    requestAnimationFrame(() => {
      const isUndisturbed = settling === write;
      if (isUndisturbed) settling = undefined;
      look(false, isUndisturbed ? write : undefined);
    });
  }

  const lookSoon = (): void => queueMicrotask(() => look(true));
  const lookLater = (): unknown => requestAnimationFrame(() => look());
  const [hear, check] = [(): void => look(true), (): void => look()];
  const act = (): void => {
    settling = undefined;
    blanks.putRight();
  };
  listen(node, { input: hear, change: hear, click: lookLater, keyup: lookLater, focusin: check, focusout: check });
  listen(node, { pointerdown: act, keydown: act }, { capture: true });
  new MutationObserver(check).observe(holder, { subtree: true, childList: true, attributeFilter: ['value'] });
  for (const { localName } of holder.querySelectorAll(':not(:defined)'))
    windowOf(host)
      .customElements.whenDefined(localName)
      .then(lookLater, () => {});
  // Options may have come while its page was not in view.
  const draw = (): void => {
    if (!writings && offered.follow(find().all)) show(field.place.shown);
    else blanks.watch();
  };
  return { node, holder: own && holder, show: (value) => show(value), draw, isWriting: () => writings > 0 };
}
