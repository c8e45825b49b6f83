import type { PropertyDeclaration, PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { type Exact, exactFrom, type Numeric, same } from '../../model/numbers/exact.js';
import { type FieldSetup, holdsBigint, isBlank, setUpField } from '../../model/numbers/field-setup.js';
import { formatForEditing } from '../../model/numbers/format.js';
import { type FieldProblem, NumberField } from '../../model/numbers/number-field.js';
import type { NumberPolicy } from '../../model/numbers/number-policy.js';
import type { SpinnerNumberModel } from '../../model/numbers/spinner-number-model.js';
import { unitNames } from '../../model/numbers/units.js';
import { listen, setAttributes } from '../shared/dom/dom.js';
import { type EditHooks, HAS_OWNER } from '../shared/base/edit-hooks.js';
import { FLAG } from '../shared/base/flag.js';
import { FormControl, type FormState, OWN_ACCESSOR } from '../shared/base/form-control.js';
import { PressGuard } from '../shared/dom/press.js';
import { fromJsonAttribute } from '../shared/base/json-attribute.js';
import { Localizer } from '../shared/language/localizer.js';
import { whenReported } from '../shared/dom/reported.js';
import { numberStrings } from '../shared/language/strings.js';
import { warnUnusable } from '../shared/base/warn.js';
import { FieldFrame } from '../shared/widgets/field-frame.js';
import { ModelLink } from './model-link.js';

/** A number as a program may give it. Null and `''` mean none. */
export type NumberLike = number | bigint | string | null | undefined;

/** Text that is no number stays text, so that the warning can quote it. */
export const NUMBER = { converter: (text: string | null): NumberLike => exactFrom(text)?.toNumeric() ?? text };

/** Starts the saved state of a field whose text is unreadable. */
const TYPED = 'typed:';

/** Whatever a user or a testing tool does, one of these comes first. */
const FIRST_TOUCHES = ['focus', 'pointerdown', 'click', 'keydown', 'input', 'drop'];

/** What the spinner and the sliders share: value, range, format, policy, model, label and message. */
export abstract class NumberControl extends FormControl {
  static override properties: PropertyDeclarations = {
    value: OWN_ACCESSOR,
    defaultValue: { attribute: 'value' },
    min: NUMBER,
    max: NUMBER,
    step: NUMBER,
    decimals: NUMBER,
    formatOptions: { attribute: 'format-options', converter: fromJsonAttribute },
    suffix: {},
    locale: {},
    label: {},
    hint: {},
    hex: FLAG,
    bigint: FLAG,
    wrap: FLAG,
    cycle: FLAG,
    policy: { attribute: false },
    model: { attribute: false },
  };

  /** The value that a form reset restores. */
  declare defaultValue: NumberLike;
  /** The least valid value, and where the grid of steps starts. */
  declare min: NumberLike;
  /** The greatest valid value. */
  declare max: NumberLike;
  /** The distance between valid values, or `any`. By default, the last place shown. */
  declare step: NumberLike;
  /** How many decimal places to show, from 0 to 20. */
  declare decimals: NumberLike;
  /** `Intl.NumberFormat` options: currency, percent, unit, grouping. The attribute takes JSON. */
  declare formatOptions: Intl.NumberFormatOptions | null | undefined;
  /** Free unit text after the number, such as `MiB`. */
  declare suffix: string | null | undefined;
  /** A BCP 47 tag. By default the nearest `lang`, else the browser's. */
  declare locale: string | null | undefined;
  /** The visible label. */
  declare label: string | null | undefined;
  /** Help text under the control. */
  declare hint: string | null | undefined;
  /** Shows and reads base 16. */
  declare hex: boolean;
  /** Holds whole numbers of any size, as bigints. */
  declare bigint: boolean;
  /** A step past one end lands on the other. */
  declare wrap: boolean;
  /** Min and max are the same point of a circle. */
  declare cycle: boolean;
  /** Takes the place of the range and format attributes, and snaps what the user enters. */
  declare policy: NumberPolicy | null | undefined;
  /** Kept in step both ways. Without a policy it also gives the bounds and steps. */
  declare model: SpinnerNumberModel<Numeric> | null | undefined;

  /** What stands between the label and the hint. It holds the element with the id `control`. @internal */
  protected abstract readonly body: HTMLElement;
  /** @internal */
  protected readonly field = new NumberField(() => this.setup);
  /** A range has a second. @internal */
  protected readonly fields = [this.field];
  /** The parts that show the message as their own; by default the one `control`. @internal */
  protected controls: Element[] = [];
  /** As last shown. @internal */
  protected accessibleName = '';
  /** @internal */
  protected readonly localizer = new Localizer(this, () => this.refresh());
  readonly #link = new ModelLink((value) => {
    if (value) this.#write([value]);
    this.refresh();
  });
  #setup?: FieldSetup;
  readonly #frame = new FieldFrame(this.internals);
  #settingsChanged = true;
  /** Until it is connected or in a form, no form can be reading it. */
  #readByForms = false;
  /** As natively, the `value` attribute stops mattering once the value has been set or edited. */
  #followsDefault = true;
  readonly #press = new PressGuard(this);

  constructor() {
    super();
    this.hex = this.bigint = this.wrap = this.cycle = false;
    this.addController(this.#link);
    this.addEventListener('invalid', (event) =>
      whenReported(event, () => {
        // A page may report at every key, long before the user has finished.
        this.#frame.showsProblem ||= !this.#isEditing;
        this.requestUpdate();
      }),
    );
  }

  override connectedCallback(): void {
    this.#readByForms = true;
    super.connectedCallback();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'required' || (name === 'name' && this.fields.length > 1)) this.refresh();
    else this.requestUpdate();
  }

  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    // Lit's own constructor calls this before any field here exists.
    if (!(#setup in this)) return;
    this.#settingsChanged = true;
    if (!name || Object.is(old, this[name as keyof this])) return;
    this.#setup = undefined;
    if (name === 'model' && this.fields.length < 2) this.#link.attach(this.model);
    if (name === 'defaultValue' && this.#followsDefault && !this.model) this.#write(this.split(this.defaultValue));
    this.refresh();
  }

  /** @internal */
  formAssociatedCallback(): void {
    // On the page, connectedCallback is about to do the same.
    if (this.isConnected) return;
    this.#readByForms = true;
    this.#changed();
  }

  /** @internal */
  formResetCallback(): void {
    if ((this as EditHooks)[HAS_OWNER]) return this.#write(this.fields.map(({ exact }) => exact));
    const values = this.split(this.defaultValue).map((value) => value ?? this.#link.initial);
    this.#followsDefault = true;
    this.#write(values);
    this.#link.push(values[0] ?? null);
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state !== 'string' || !state.startsWith(TYPED)) return this.assign(state);
    this.field.type(state.slice(TYPED.length));
    this.field.commit();
    this.#changed();
  }

  /** A policy may answer differently each time, so what it says is never kept. @internal */
  protected get setup(): FieldSetup {
    if (!this.#setup || this.policy) this.#setup = this.newSetup();
    return this.#setup;
  }

  /** @internal */
  protected newSetup(): FieldSetup {
    return setUpField(this, this.localizer.locale);
  }

  /** What a program has given, as a value for each field. @internal */
  protected split(given: unknown): (Exact | null)[] {
    const value = exactFrom(given);
    if (value?.isWhole()) return [value];
    if (value?.fitsNumber()) return [exactFrom(value.toNumber())];
    if (!isBlank(given)) warnUnusable(this, 'value', given);
    return [null];
  }

  /** A program's write of `value`. @internal */
  protected assign(given: unknown): void {
    const values = this.split(given);
    this.#followsDefault = false;
    if (this.isWriteBack(values)) return;
    this.#write(values);
    this.#link.push(values[0] ?? null);
  }

  /** It must not consult the policy, which may itself be asking for the value. @internal */
  protected numberIn({ exact }: NumberField): number | bigint | null {
    return exact?.toNumeric(holdsBigint(this)) ?? null;
  }

  /** Whether a program's write only repeats what the control holds. @internal */
  protected isWriteBack(values: (Exact | null)[]): boolean {
    return this.fields.every(({ exact }, at) => same(exact, values[at] ?? null));
  }

  /** Works the settings out anew. @internal */
  protected refresh(): void {
    this.#setup = undefined;
    this.#settingsChanged = true;
    this.#changed();
  }

  /** Makes a user's edit, and fires `input` if it changed the value. @internal */
  protected edit(change: () => void, announcesItself = false): void {
    const before = this.fields.map(({ exact }) => exact);
    if (!this.#isEditing) this.#link.mark();
    this.#followsDefault = false;
    this.#frame.announcement = '';
    change();
    this.#changed();
    this.performUpdate();
    // Other views of a model must not see the 3 on the way to 30, nor anything out of its bounds.
    if (this.field.problem(true)) this.#link.takeBack();
    else this.#link.push(this.field.exact);
    if (!announcesItself && this.fields.some(({ exact }, at) => !same(exact, before[at] ?? null))) {
      this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    }
  }

  /** Ends the user's edit, and fires `change` if the value differs. @internal */
  protected commit(): void {
    if (!this.#isEditing) return;
    const typedIn = this.fields.find(({ editing, typed }) => editing && typed);
    const exact = typedIn?.exact ?? null;
    let changed = false;
    this.edit(() => {
      changed = this.fields.map((field) => field.commit()).includes(true);
      this.#frame.showsProblem = true;
      if (typedIn && !same(exact, typedIn.exact)) this.#frame.announcement = this.say('snapped', typedIn.text(false));
    });
    if (changed) this.dispatchEvent(new Event('change', { bubbles: true }));
    // A listener may have changed what the policy says.
    if (this.policy) this.refresh();
  }

  /** @internal */
  protected say(key: keyof typeof numberStrings, ...values: string[]): string {
    return this.localizer.say(numberStrings, key, ...values);
  }

  /** @internal */
  protected formState(): FormState {
    const { exact, typed } = this.field;
    const values = this.fields.map((field) => field.exact?.toString() ?? '');
    const problem = this.fields.map((field) => field.problem(this.required)).find(Boolean);
    return {
      values,
      state: !exact && typed ? TYPED + typed : values.join(' '),
      invalid: problem ? this.#explain(problem) : undefined,
    };
  }

  /** Adds the listeners, in time for the first event that needs them. @internal */
  protected listenToUser(_label: HTMLElement): void {
    listen(this.body, {
      // A native label may have come or changed since the last update.
      focusin: () => this.requestUpdate(),
      // Unlike keydown, this comes only if no listener has claimed the key.
      keypress: (event) => event.key === 'Enter' && this.submitImplicitly(),
    });
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(...this.#frame.around(this.body));
    this.control = root.querySelector('#control') as HTMLElement;
    this.controls = [this.control];
    // Most fields of a large form are never touched, so they wait with their listeners until they are.
    const wake = (): void => {
      for (const type of FIRST_TOUCHES) root.removeEventListener(type, wake, true);
      this.listenToUser(this.#frame.label);
    };
    for (const type of FIRST_TOUCHES) root.addEventListener(type, wake, true);
    return root;
  }

  protected override update(changes: PropertyValues): void {
    super.update(changes);
    if (this.#settingsChanged || this.policy) this.showSettings();
    this.#settingsChanged = false;
    if (!this.#press.mustWait()) this.#frame.showMessage(this.controls, this.#isEditing);
  }

  /** The part of an update that a new value alone doesn't need. @internal */
  protected showSettings(): void {
    const { rules, faults } = this.setup;
    for (const name of faults) warnUnusable(this, name, (this as unknown as Record<string, unknown>)[name]);
    this.accessibleName = this.#frame.showLabels(this, this.control as Element);
    setAttributes(this.control as Element, {
      'aria-valuemin': rules.min?.toString(),
      'aria-valuemax': rules.max?.toString(),
    });
  }

  get #isEditing(): boolean {
    return this.fields.some(({ editing }) => editing);
  }

  #write(values: (Exact | null)[]): void {
    this.fields.forEach((field, at) => field.set(values[at] ?? null));
    this.#frame.showsProblem = false;
    this.#frame.announcement = '';
    this.#changed();
  }

  #changed(): void {
    if (this.#readByForms) this.syncForm();
    this.tellDialog();
    super.requestUpdate();
  }

  #explain({ kind, values }: FieldProblem): FormState['invalid'] {
    const { text } = this.setup;
    const named = values.map((value) => formatForEditing(value.toNumeric(text.bigint), text));
    if (kind === 'unknownUnit') return { flag: 'badInput', message: this.say(kind, unitNames(text).join(', ')) };
    const isRefusal = kind === 'syntax' || kind === 'ambiguous' || kind === 'precision';
    const key = kind === 'stepMismatch' && named.length < 2 ? 'stepMismatchOne' : kind;
    // A model's own bound has no number to name.
    const isUnnamed = kind.startsWith('range') && !named.length;
    return { flag: isRefusal ? 'badInput' : kind, message: this.say(isUnnamed ? 'outOfRange' : key, ...named) };
  }
}
