import { isSameState, type Reading, statesForValue, valueOfGroup } from '../../../model/edits/reading.js';
import { copyData } from '../../../model/shared/data.js';
import type { Control } from '../../controls/control.js';
import { controlsAt } from '../../controls/find-controls.js';
import { lookOf } from '../../field/field-controls.js';
import { nativeLook } from '../../field/native-look.styles.js';
import { adoptStyles } from '../../shared/base/portable.js';
import { flatPath } from '../../shared/dom/flat-dom.js';
import { create, listen } from '../../shared/dom/dom.js';
import { type EditHooks, ON_CHANGE } from '../../shared/base/edit-hooks.js';
import { type Editor, type EditorContext, newId } from './editor.js';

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
  let shown: { value: unknown; readings: Reading[] } | undefined;
  let isShowing = false;
  const controls = (): Control[] => {
    const all = (own ? [own] : [...host.children].filter(({ slot }) => !slot)).flatMap(controlsAt);
    return all.some((each) => each.kind() !== 'widget') ? all.filter((each) => each.kind() !== 'widget') : all;
  };
  const read = (): Reading[] => controls().map((each) => copyData(each.read()));

  function look(): void {
    const [before, readings] = [shown?.readings, read()];
    if (isShowing || !shown || !before || !node.isConnected) return;
    // A component that makes its control late has missed the value.
    if (!before.length && readings.length) return show(shown.value);
    if (
      readings.every(
        (each, at) => before[at] && isSameState(each.state, before[at].state) && each.problem === before[at].problem,
      )
    )
      return;
    shown.readings = readings;
    const value = readings[0]?.kind === 'widget' ? widgetValue(controls()[0] as Control) : valueOfGroup(readings);
    const problem = readings.find((each) => each.problem)?.problem?.replace(/^\s+$/, screen.say('invalid'));
    const given = value ?? (readings[0]?.kind === 'data' ? value : undefined);
    // A select or a radio button gives text, whatever the setting's type.
    const { kind, options } = field.place.shape;
    const option = typeof given === 'string' ? options.find((each) => String(each.value) === given) : undefined;
    const isNumeral = kind === 'number' && typeof given === 'string' && given.trim() && Number.isFinite(+given);
    emit(option ? option.value : isNumeral ? +given : given, problem ? { problem } : undefined);
  }

  function show(value: unknown): void {
    const states = statesForValue(read(), value);
    isShowing = true;
    controls().forEach((control, at) => {
      const { element } = control;
      (element as EditHooks)[ON_CHANGE] = lookSoon;
      if (!(element as HTMLInputElement).labels?.length && !element.ariaLabel && element.localName !== 'facet-value')
        element.ariaLabel = screen.labelOf(field);
      // One that the app has made or given a class is the app's to style.
      const look =
        element.parentElement === host && !element.className && lookOf(element, flatPath(element)[1] as HTMLElement);
      if (look) adoptStyles(element.getRootNode(), [nativeLook]);
      if (look) element.setAttribute('data-facet-look', look);
      if (control.kind() === 'widget') showInWidget(control, value);
      else if (states[at]) control.write(states[at]);
    });
    isShowing = false;
    shown = { value, readings: read() };
  }

  const lookSoon = (): void => queueMicrotask(look);
  const lookLater = (): unknown => requestAnimationFrame(look);
  listen(node, { input: look, change: look, click: lookLater, keyup: lookLater, focusin: look });
  new MutationObserver(look).observe(holder, { subtree: true, childList: true });
  lookLater();
  return { node, holder: own && holder, show };
}
