import { type ControlState, type Reading, statesForValue, valueOfGroup } from '../../../model/edits/reading.js';
import { typedAs } from '../../../model/settings/draft/control-value.js';
import type { Shape } from '../../../model/settings/schema/shape.js';
import { copyData } from '../../../model/shared/data.js';
import { changeAsUser } from '../../controls/change-as-user.js';
import type { Control } from '../../controls/control.js';
import { controlsAt } from '../../controls/find-controls.js';
import { lookOf } from '../../field/field-controls.js';
import { nativeLook } from '../../field/native-look.styles.js';
import { adoptStyles } from '../../shared/base/portable.js';
import { flatPath } from '../../shared/dom/flat-dom.js';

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

/** The controls that an app gives one setting, as they are at one moment. Together they hold its value. */
export class OwnControls {
  readonly all: Control[];
  #readings?: Reading[];

  constructor(editors: Element[]) {
    const found = controlsAt(editors);
    const withValues = found.filter((each) => each.kind() !== 'widget');
    this.all = withValues.length ? withValues : found;
  }

  get readings(): Reading[] {
    return (this.#readings ??= this.all.map((each) => copyData(each.read())));
  }

  /** The value that these readings of them stand for, as a setting of this shape has it. */
  valueAs(shape: Shape, readings = this.readings): unknown {
    const kind = readings[0]?.kind;
    const isList = shape.kind === 'list' && kind === 'checkbox';
    const value = kind === 'widget' ? widgetValue(this.all[0] as Control) : valueOfGroup(readings, isList);
    return typedAs(shape, value ?? (kind === 'data' ? value : undefined));
  }

  stateFor(value: unknown): (control: Control) => ControlState | undefined {
    const states = statesForValue(this.readings, value);
    return (control) => states[this.all.indexOf(control)];
  }

  /** Writes a value. With `asUser` they fire events, and the work that takes more ticks is returned. */
  show(value: unknown, asUser: boolean): Promise<void>[] {
    const stateOf = this.stateFor(value);
    const write = (control: Control): void => {
      const state = stateOf(control);
      if (control.kind() === 'widget') showInWidget(control, value);
      else if (state) control.write(state);
    };
    if (asUser) return changeAsUser([...this.all], write, (each) => stateOf(each)?.checked);
    this.all.forEach(write);
    return [];
  }

  /** Names those that have no name, and gives the host's plain children the look of the other rows. */
  fitInto(host: Element, label: string): void {
    for (const { element } of this.all) {
      if (!(element as HTMLInputElement).labels?.length && !element.ariaLabel && element.localName !== 'facet-value')
        element.ariaLabel = label;
      // One that the app has made or given a class is the app's to style.
      const look =
        element.parentElement === host && !element.className && lookOf(element, flatPath(element)[1] as HTMLElement);
      if (look) adoptStyles(element.getRootNode(), [nativeLook]);
      if (look) element.setAttribute('data-facet-look', look);
    }
  }
}
