import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { Exact, exactFrom, ONE, ZERO } from '../../model/numbers/exact.js';
import { type FieldSetup, isBlank, setUpField } from '../../model/numbers/field-setup.js';
import { formatNumber, labelOptions } from '../../model/numbers/format.js';
import { LogScale, withScale } from '../../model/numbers/log-scale.js';
import type { NumberField } from '../../model/numbers/number-field.js';
import type { Ticked } from '../../model/numbers/number-policy.js';
import { Scale, type ScaleOptions, type SliderScale } from '../../model/numbers/scale.js';
import { stopAtOther, ThumbDrag } from '../../model/numbers/thumbs.js';
import { NUMBER, NumberControl, type NumberLike } from '../number-control/number-control.js';
import { numberControlStyles } from '../number-control/number-control.styles.js';
import { stepsFor } from '../number-control/step-keys.js';
import { create, isReserved, isRightToLeft, listen, setAttributes, windowOf } from '../shared/dom/dom.js';
import { FLAG } from '../shared/base/flag.js';
import { isPrimaryPress, trackDrag } from '../shared/dom/drag.js';
import { sliderStrings } from '../shared/language/strings.js';
import { tokens } from '../shared/styles/tokens.styles.js';
import { warnUnusable } from '../shared/base/warn.js';
import { Readout } from './readout.js';
import { place, ScaleMarks } from './scale-marks.js';
import { sliderStyles } from './slider.styles.js';

const SCALE_DEFAULTS = { tickSpacing: 1, labelSpacing: 10, range: null };
/** A touch has to go this far along the track before it counts as a drag rather than a scroll. */
const TOUCH_SLOP = 6;

/** What the slider and the range slider share: a track with a scale, and a thumb for each field. */
export abstract class SliderControl extends NumberControl {
  static override styles = [tokens, ...numberControlStyles, sliderStyles];
  static override properties: PropertyDeclarations = {
    tickSpacing: { ...NUMBER, attribute: 'tick-spacing' },
    labelSpacing: { ...NUMBER, attribute: 'label-spacing' },
    range: NUMBER,
    orientation: { reflect: true },
    scale: {},
    typeable: FLAG,
  };

  /** Steps from one tick to the next: 1 by default, 0 for no ticks. */
  declare tickSpacing: NumberLike;
  /** Ticks from one label to the next: 10 by default, 0 for no labels. */
  declare labelSpacing: NumberLike;
  /** Shows a window this wide round the value. With it, `min` and `max` default to none, not 0 and 100. */
  declare range: NumberLike;
  /** Horizontal by default. */
  declare orientation: 'horizontal' | 'vertical' | null | undefined;
  /** With `log`, each decade is as long as any other. It needs a `min` above 0, which is then 1 by default. */
  declare scale: 'linear' | 'log' | null | undefined;
  /** The readout is a field, read by the spinner's parser. */
  declare typeable: boolean;

  readonly #thumbs = [create('div', { id: 'control', part: 'thumb', role: 'slider' })];
  readonly #readouts = [this.#newReadout(0)];
  readonly #track = create('div', { part: 'track' }, create('div', { part: 'fill' }), ...this.#thumbs);
  readonly #marks = new ScaleMarks();
  readonly #rail = create('div', { class: 'rail' }, this.#track, this.#marks.node);
  /** @internal */
  protected readonly body = create('div', { class: 'body' }, this.#rail, ...this.#readouts.map(({ node }) => node));
  /** The scale stands still while the pointer is on it. */
  #drag: { scale: SliderScale; cancel(): void } | null = null;
  #resizeObserver?: ResizeObserver;

  constructor() {
    super();
    this.typeable = false;
  }

  /** As on a native slider, for form libraries. */
  get type(): 'range' {
    return 'range';
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizeObserver = new (windowOf(this).ResizeObserver)(([entry]) => {
      this.#marks.trackLength = entry?.contentBoxSize[0]?.inlineSize ?? 0;
      this.#marks.fontSize = parseFloat(getComputedStyle(this).fontSize) || 0;
      this.requestUpdate();
    });
    this.#resizeObserver.observe(this.#track);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizeObserver?.disconnect();
    this.#drag?.cancel();
  }

  /** For a second field. @internal */
  protected addThumb(): void {
    const readout = this.#newReadout(1);
    this.#thumbs[0]?.setAttribute('part', 'thumb low');
    this.#thumbs.push(this.#track.appendChild(create('div', { part: 'thumb high', role: 'slider' })));
    this.#readouts.push(readout);
    this.body.append(create('span', { class: 'dash', 'aria-hidden': true }, '–'), readout.node);
  }

  /** @internal */
  protected override newSetup(): FieldSetup {
    const isLog = this.scale === 'log';
    const usual: [Exact, Exact] | undefined =
      exactFrom(this.range) && !isLog ? undefined : [isLog ? ONE : ZERO, Exact.of(100)];
    return withScale(setUpField(this, this.localizer.locale, usual), this.scale);
  }

  /** @internal */
  protected sliderScale(): SliderScale {
    const option = (name: keyof ScaleOptions): Exact | null => {
      const given = (this.policy as Partial<Ticked> | null)?.[name]?.() ?? this[name];
      const value = exactFrom(given);
      if (value && value.top >= 0n) return value.top ? value : null;
      if (!isBlank(given) && given !== Infinity) warnUnusable(this, name.replace('S', '-s'), given);
      return exactFrom(SCALE_DEFAULTS[name]);
    };
    const options = {
      tickSpacing: option('tickSpacing'),
      labelSpacing: option('labelSpacing'),
      range: option('range'),
    };
    const { rules, isLog } = this.setup;
    const [low, high] = this.fields.map(({ exact, committed }) => exact ?? committed);
    const middle = low && high ? low.plus(high).over(Exact.of(2)) : (low ?? null);
    return (
      this.#drag?.scale ??
      (isLog ? new LogScale(rules.min as Exact, rules.max as Exact, options) : new Scale(rules, options, middle))
    );
  }

  /** @internal */
  protected override listenToUser(label: HTMLElement): void {
    super.listenToUser(label);
    listen(this.#rail, { pointerdown: (press) => this.#onPress(press), keydown: (event) => this.#onKey(event) });
  }

  protected override update(changes: PropertyValues): void {
    const scale = this.sliderScale();
    const disabled = this.matches(':disabled');
    const isRange = this.fields.length > 1;
    const { rules, text: options } = this.setup;
    // A scale of tiny or huge numbers would otherwise read as a row of zeros.
    const short = labelOptions(options, Math.max(...[scale.start, scale.end].map((end) => Math.abs(end.toNumber()))));
    const write = (value: Exact): string =>
      formatNumber(value.toNumeric(options.bigint), options.formatOptions ? options : short);
    this.controls = [...this.#thumbs, ...this.#readouts.flatMap((readout) => readout.become(this.typeable) ?? [])];
    super.update(changes);
    if (!this.editable) queueMicrotask(() => this.#drag?.cancel());
    if (this.orientation && !/^(horizontal|vertical)$/.test(this.orientation))
      warnUnusable(this, 'orientation', this.orientation);
    this.body.classList.toggle('vertical', this.#vertical);
    this.body.classList.toggle('empty', !this.field.exact);
    const positions = this.fields.map((field, index) => {
      const thumb = this.#thumbs[index] as HTMLElement;
      // A thumb stays where it was while the text typed for it is no number.
      const value = field.exact ?? field.committed;
      const text = field.exact && !options.formatOptions && !field.typed ? write(field.exact) : field.text(false);
      const name = isRange
        ? this.localizer.say(sliderStrings, index ? 'highEnd' : 'lowEnd', this.accessibleName).replace(/^\p{P} ?/u, '')
        : this.accessibleName;
      setAttributes(thumb, {
        tabindex: !disabled && 0,
        'aria-disabled': disabled,
        'aria-readonly': this.readonly,
        'aria-orientation': this.#vertical && 'vertical',
        // ARIA would assume 0 and 100 for open ends.
        'aria-valuemin': ((index && this.field.exact) || (rules.min ?? scale.start)).toString(),
        'aria-valuemax': ((!index && this.fields[1]?.exact) || (rules.max ?? scale.end)).toString(),
        'aria-valuenow': (value ?? scale.start).toString(),
        'aria-valuetext': text || this.say('noValue'),
        ...(isRange && { 'aria-label': name, 'aria-labelledby': null }),
      });
      this.#readouts[index]?.show({ text, forEditing: field.text(true), name, disabled, readonly: this.readonly });
      const position = value ? scale.positionOf(value) : 0;
      place(thumb, position);
      return position;
    });
    place(place(this.#track, positions.at(-1) as number), isRange ? (positions[0] as number) : 0, '--_from');
    if (this.#drag) return;
    this.body.style.setProperty('--_letters', String(this.#marks.draw(scale, this.setup, this.#vertical, write) + 0.5));
  }

  get #vertical(): boolean {
    return this.orientation === 'vertical';
  }

  #newReadout(index: number): Readout {
    const field = (): NumberField => this.fields[index] as NumberField;
    return new Readout({
      type: (text) => this.edit(() => field().type(text), true),
      commit: () => field().editing && this.#change(index, () => {}),
      step: (count) => this.#change(index, (each) => each.step(count)),
      revert: () => field().editing && (this.edit(() => field().revert()), true),
      redraw: () => (this.requestUpdate(), this.performUpdate()),
    });
  }

  /** One whole edit of one thumb. */
  #change(index: number, change: (field: NumberField) => void): void {
    if (!this.editable) return;
    this.edit(() => {
      change(this.fields[index] as NumberField);
      stopAtOther(this.fields, index);
    });
    this.commit();
  }

  #onKey(event: KeyboardEvent): void {
    if (isReserved(event) || !this.editable || this.#drag) return;
    const { key } = event;
    const index = Math.max(0, this.#thumbs.indexOf(event.target as HTMLDivElement));
    const forward = (key === 'ArrowRight') !== (isRightToLeft(this) && !this.#vertical);
    const steps = stepsFor(/^Arrow(Left|Right)$/.test(key) ? (forward ? 'ArrowUp' : 'ArrowDown') : key, event.shiftKey);
    const { min, max } = this.setup.rules;
    const { start, end } = this.sliderScale();
    if (steps) this.#change(index, (field) => field.step(steps));
    else if (key === 'Home' || key === 'End')
      this.#change(index, (field) => field.moveTo(key === 'Home' ? (min ?? start) : (max ?? end)));
    else return;
    event.preventDefault();
  }

  #onPress(press: PointerEvent): void {
    if (!this.editable || !isPrimaryPress(press) || this.#drag) return;
    this.commit();
    const scale = this.sliderScale();
    const vertical = this.#vertical;
    const track = this.#track.getBoundingClientRect();
    const pixels = vertical ? track.height : track.width;
    const positionOf = ({ clientX, clientY }: PointerEvent): number =>
      (vertical ? track.bottom - clientY : isRightToLeft(this) ? track.right - clientX : clientX - track.left) /
        pixels || 0;
    const drag = new ThumbDrag(
      this.fields,
      this.setup,
      scale,
      pixels,
      positionOf(press),
      this.#thumbs.indexOf(press.target as HTMLDivElement),
    );
    let waiting = press.pointerType === 'touch';
    let hasMoved = false;

    const cancel = trackDrag(press, {
      move: (dx, dy, event) => {
        waiting &&= Math.abs(vertical ? dy : dx) < Math.max(TOUCH_SLOP, Math.abs(vertical ? dx : dy));
        if (waiting || !(dx || dy || hasMoved)) return;
        hasMoved = true;
        this.edit(() => drag.moveTo(positionOf(event)));
      },
      end: (cancelled) => {
        if (!hasMoved && !cancelled) this.edit(() => drag.click());
        this.#drag = null;
        if (cancelled) this.edit(() => this.fields.forEach((field) => field.revert()));
        else this.commit();
        if (!cancelled && this.fields.length > 1 && drag.index !== undefined) this.#thumbs[drag.index]?.focus();
        this.requestUpdate();
      },
    });
    this.#drag = { scale, cancel };
    if (!waiting && !drag.holds) this.edit(() => drag.click());
  }
}
