import {
  type ControlState,
  isSameState,
  type Reading,
  statesForValue,
  valueOfGroup,
} from '../../../model/edits/reading.js';
import { withChosen } from '../../../model/settings/draft/chosen-members.js';
import { typedAs } from '../../../model/settings/draft/control-value.js';
import { copyData } from '../../../model/shared/data.js';
import { changeAsUser } from '../../controls/change-as-user.js';
import type { Control } from '../../controls/control.js';
import { controlsAt } from '../../controls/find-controls.js';
import { lookOf } from '../../field/field-controls.js';
import { nativeLook } from '../../field/native-look.styles.js';
import { adoptStyles } from '../../shared/base/portable.js';
import { flatPath } from '../../shared/dom/flat-dom.js';
import { create, listen, windowOf } from '../../shared/dom/dom.js';
import { type EditHooks, ON_CHANGE } from '../../shared/base/edit-hooks.js';
import { BlankSelects } from './blank-selects.js';
import { type Editor, type EditorContext, newId } from './editor.js';
import { hasScriptsPick, OfferedOptions } from './offered-options.js';

interface Write {
  isRepeat: boolean;
}

const isLibrarys = ({ localName }: Element): boolean => localName.includes('-') && !localName.startsWith('facet-');

/** A widget has no value for a dialog, but here the schema says what its state stands for. */
function widgetValue({ element }: Control): unknown {
  const { ariaChecked, ariaValueNow } = element;
  return ariaChecked
    ? ariaChecked === 'true'
    : ariaValueNow
      ? Number(ariaValueNow)
      : element.innerText.replace(/\n$/, '');
}

function showInWidget(control: Control, value: unknown): void {
  const { element } = control;
  if (element.ariaChecked && widgetValue(control) !== !!value) element.click();
  else if (element.isContentEditable) element.textContent = String(value ?? '');
}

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
  const controls = (): Control[] => {
    const all = controlsAt(own ? [own] : [...host.children].filter(({ slot }) => !slot));
    return all.some((each) => each.kind() !== 'widget') ? all.filter((each) => each.kind() !== 'widget') : all;
  };
  const read = (): Reading[] => controls().map((each) => copyData(each.read()));

  /** `isTold` means that the control has fired an event, so that its change is meant. */
  function look(isTold = false, afterWrite?: Write): void {
    const [before, readings] = [shown, read()];
    if (writings || !before || !node.isConnected || (settling && !isTold)) return;
    const isSame = readings.every(
      (each, at) => before[at] && isSameState(each.state, before[at].state) && each.problem === before[at].problem,
    );
    const isLoading = offered.follow(controls()) && !isTold && (isSame || !controls().some(hasScriptsPick));
    // A component that makes its control or its options late has missed the value.
    if (isLoading || (!before.length && readings.length)) return show(field.place.shown);
    if (isSame) return;
    if (!isTold && blanks.putRight()) return;
    shown = readings;
    blanks.forget();
    // A library's select drops a value while it looks over its new options.
    if (afterWrite && controls().every(({ element }) => isLibrarys(element)))
      return afterWrite.isRepeat ? undefined : show(field.place.shown, true);
    const problem = readings.find((each) => each.problem)?.problem?.replace(/^\s+$/, screen.say('invalid'));
    const value = valueIn(readings);
    emit(
      offered.areAny
        ? withChosen(field.place.shown, valueIn(before), value, screen.draft.log.applied.root.at(field.path).value)
        : value,
      problem ? { problem } : undefined,
    );
  }

  function valueIn(readings: Reading[]): unknown {
    const { shape } = field.place;
    const kind = readings[0]?.kind;
    const isList = shape.kind === 'list' && kind === 'checkbox';
    const value = kind === 'widget' ? widgetValue(controls()[0] as Control) : valueOfGroup(readings, isList);
    return typedAs(shape, value ?? (kind === 'data' ? value : undefined));
  }

  function show(value: unknown, isRepeat = false): void {
    const all = controls();
    const states = statesForValue(read(), value);
    const stateOf = (control: Control): ControlState | undefined => states[all.indexOf(control)];
    const write = (control: Control): void => {
      const state = stateOf(control);
      if (control.kind() === 'widget') showInWidget(control, value);
      else if (state) control.write(state);
    };
    writings++;
    all.forEach(adopt);
    // A control in the app's own markup may be drawn from state, which would otherwise write the old value back.
    const later = own ? (all.forEach(write), []) : changeAsUser([...all], write, (each) => stateOf(each)?.checked);
    const end = (): void => {
      writings--;
      blanks.findIn(all, (each) => stateOf(each)?.value);
      settle(isRepeat);
    };
    if (later.length) void Promise.all(later).then(end);
    else end();
  }

  function adopt({ element }: Control): void {
    (element as EditHooks)[ON_CHANGE] = lookSoon;
    if (!(element as HTMLInputElement).labels?.length && !element.ariaLabel && element.localName !== 'facet-value')
      element.ariaLabel = screen.labelOf(field);
    // One that the app has made or given a class is the app's to style.
    const look =
      element.parentElement === host && !element.className && lookOf(element, flatPath(element)[1] as HTMLElement);
    if (look) adoptStyles(element.getRootNode(), [nativeLook]);
    if (look) element.setAttribute('data-facet-look', look);
  }

  function settle(isRepeat: boolean): void {
    shown = read();
    offered.follow(controls());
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
    if (!writings && offered.follow(controls())) show(field.place.shown);
    else blanks.watch();
  };
  return { node, holder: own && holder, show: (value) => show(value), draw, isWriting: () => writings > 0 };
}
