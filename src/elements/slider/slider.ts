import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { Exact, exactFrom, ZERO } from '../../model/numbers/exact.js';
import { isBlank } from '../../model/numbers/field-setup.js';
import { formatNumber } from '../../model/numbers/format.js';
import type { Ticked } from '../../model/numbers/number-policy.js';
import { Scale, type ScaleMark, type ScaleOptions } from '../../model/numbers/scale.js';
import { NUMBER, NumberControl, type NumberLike } from '../number-control/number-control.js';
import { numberControlStyles } from '../number-control/number-control.styles.js';
import { stepsFor } from '../number-control/step-keys.js';
import { create, isReserved, isRightToLeft, listen, setAttributes, setText } from '../shared/dom.js';
import { isPrimaryPress, trackDrag } from '../shared/drag.js';
import { tokens } from '../shared/tokens.styles.js';
import { warnUnusable } from '../shared/warn.js';
import { sliderStyles } from './slider.styles.js';

const SCALE_DEFAULTS = { tickSpacing: 1, labelSpacing: 10, range: null };
const PIXELS_PER_TICK = 6;
/** The width of a label's digit, as a share of the element's font size. */
const LETTER_WIDTH = 0.52;
const PIXELS_BETWEEN_LABELS = 10;
/** A touch has to go this far along the track before it counts as a drag rather than a scroll. */
const TOUCH_SLOP = 6;

function place<Placed extends HTMLElement>(element: Placed, position: number): Placed {
  element.style.setProperty('--_at', `${position * 100}%`);
  return element;
}

/**
 * A slider with a true scale: the view of a `NumberPolicy.Ticked`.
 *
 * @tag facet-slider
 * @slot label - The label, in place of the attribute.
 * @slot hint - Help text, in place of the attribute.
 * @csspart label - The label.
 * @csspart track - The line that the thumb runs along.
 * @csspart fill - The track up to the thumb.
 * @csspart thumb - The handle, which takes focus.
 * @csspart tick - Each tick.
 * @csspart tick-label - Each number on the scale.
 * @csspart value - The value as text.
 * @csspart hint - The help text.
 * @csspart message - The validation message.
 * @cssstate user-invalid - The validation message is showing.
 * @cssstate changed - In a dialog, it has an unapplied edit.
 * @fires {Event} input - The user moved it; `value` is already current.
 * @fires {Event} change - The user let go at a different value.
 */
export class FacetSlider extends NumberControl {
  static override styles = [tokens, numberControlStyles, sliderStyles];
  static override properties: PropertyDeclarations = {
    tickSpacing: { ...NUMBER, attribute: 'tick-spacing' },
    labelSpacing: { ...NUMBER, attribute: 'label-spacing' },
    range: NUMBER,
    orientation: { reflect: true },
  };

  /** Steps from one tick to the next: 1 by default, 0 for no ticks. */
  declare tickSpacing: NumberLike;
  /** Ticks from one label to the next: 10 by default, 0 for no labels. */
  declare labelSpacing: NumberLike;
  /** Shows a window this wide round the value. With it, `min` and `max` default to none, not 0 and 100. */
  declare range: NumberLike;
  /** Horizontal by default. */
  declare orientation: 'horizontal' | 'vertical' | null | undefined;

  readonly #thumb = create('div', { id: 'control', part: 'thumb', role: 'slider' });
  readonly #track = create('div', { part: 'track' }, create('div', { part: 'fill' }), this.#thumb);
  readonly #marks = create('div', { class: 'marks', 'aria-hidden': true });
  readonly #readout = create('div', { part: 'value', 'aria-hidden': true });
  readonly #rail = create('div', { class: 'rail' }, this.#track, this.#marks);
  /** @internal */
  protected readonly body = create('div', { class: 'body' }, this.#rail, this.#readout);
  #trackLength = 0;
  #fontSize = 0;
  #drawn = '';
  /** The scale stands still while the pointer is on it. */
  #drag: { scale: Scale; cancel(): void } | null = null;
  readonly #resizeObserver = new ResizeObserver(([entry]) => {
    this.#trackLength = entry?.contentBoxSize[0]?.inlineSize ?? 0;
    this.#fontSize = parseFloat(getComputedStyle(this).fontSize) || 0;
    this.requestUpdate();
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizeObserver.observe(this.#track);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizeObserver.disconnect();
    this.#drag?.cancel();
  }

  /** @internal */
  protected override defaultRange(): [Exact, Exact] | undefined {
    return exactFrom(this.range) ? undefined : [ZERO, Exact.of(100)];
  }

  /** @internal */
  protected override listenToUser(label: HTMLElement): void {
    super.listenToUser(label);
    listen(this.#rail, {
      pointerdown: (press) => this.#onPress(press),
      keydown: (event) => this.#onKey(event),
    });
  }

  protected override update(changes: PropertyValues): void {
    super.update(changes);
    const { exact } = this.field;
    const disabled = this.matches(':disabled');
    if (!this.editable) queueMicrotask(() => this.#drag?.cancel());
    if (this.orientation && !/^(horizontal|vertical)$/.test(this.orientation)) {
      warnUnusable(this, 'orientation', this.orientation);
    }
    const scale = this.#scale();
    const text = this.field.text(false);
    this.body.classList.toggle('vertical', this.#vertical);
    this.body.classList.toggle('empty', !exact);
    place(this.#track, exact ? scale.positionOf(exact) : 0);
    setText(this.#readout, text || '–');
    setAttributes(this.#thumb, {
      tabindex: !disabled && 0,
      'aria-disabled': disabled,
      'aria-readonly': this.readonly,
      'aria-orientation': this.#vertical && 'vertical',
      // ARIA would assume 0 and 100 for open ends.
      'aria-valuemin': (this.setup.rules.min ?? scale.start).toString(),
      'aria-valuemax': (this.setup.rules.max ?? scale.end).toString(),
      'aria-valuenow': (exact ?? scale.start).toString(),
      'aria-valuetext': text || this.say('noValue'),
    });
    if (!this.#drag) this.#drawMarks(scale);
  }

  get #vertical(): boolean {
    return this.orientation === 'vertical';
  }

  #scale(): Scale {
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
    return this.#drag?.scale ?? new Scale(this.setup.rules, options, this.field.exact);
  }

  #drawMarks(scale: Scale): void {
    const { text, rules } = this.setup;
    const write = (value: Exact, options = text): string => formatNumber(value.toNumeric(text.bigint), options);
    // The longest value is at an end, or a step inside one. Reserving its width keeps the track still.
    const ends = [scale.start, scale.end].map((end) => rules.unit.times(Exact.of(end.over(rules.unit).round())));
    const samples = ends.flatMap((end, index) => [end, index ? end.minus(rules.unit) : end.plus(rules.unit)]);
    const letters = Math.max(...samples.map((value) => write(value).length));
    this.body.style.setProperty('--_letters', String(letters + 0.5));

    const labelLength = (this.#vertical ? 2 : letters) * LETTER_WIDTH * this.#fontSize + PIXELS_BETWEEN_LABELS;
    const room = (pixels: number): number => Math.floor(this.#trackLength / pixels);
    const { ticks, labels } = scale.marks(room(PIXELS_PER_TICK), room(labelLength));
    const short = {
      ...text,
      formatOptions: { ...text.formatOptions, minimumFractionDigits: 0, maximumFractionDigits: 20 },
    };
    const texts = labels.map(({ value }) => write(value, short));
    const positions = (marks: ScaleMark[]): number[] => marks.map(({ position }) => position);
    const drawn = String([positions(ticks), positions(labels), texts]);
    // Their room is kept before they are drawn, so that nothing shifts once the track is measured.
    this.#marks.classList.toggle('labelled', scale.hasLabels);
    this.#marks.hidden = !scale.hasTicks;
    if (drawn === this.#drawn) return;
    this.#drawn = drawn;
    this.#marks.replaceChildren(
      ...positions(ticks).map((at) =>
        place(create('div', { part: 'tick', class: positions(labels).includes(at) && 'major' }), at),
      ),
      ...positions(labels).map((at, index) =>
        place(create('div', { class: 'anchor' }, create('span', { part: 'tick-label' }, texts[index] ?? '')), at),
      ),
    );
  }

  #onKey(event: KeyboardEvent): void {
    if (isReserved(event) || !this.editable || this.#drag) return;
    const { key } = event;
    const forward = (key === 'ArrowRight') !== (isRightToLeft(this) && !this.#vertical);
    const steps = stepsFor(/^Arrow(Left|Right)$/.test(key) ? (forward ? 'ArrowUp' : 'ArrowDown') : key, event.shiftKey);
    if (steps) {
      this.stepByUser(steps);
    } else if (key === 'Home' || key === 'End') {
      const { min, max } = this.setup.rules;
      const { start, end } = this.#scale();
      this.edit(() => this.field.moveTo(key === 'Home' ? (min ?? start) : (max ?? end)));
      this.commit();
    } else {
      return;
    }
    event.preventDefault();
  }

  #onPress(press: PointerEvent): void {
    if (!this.editable || !isPrimaryPress(press) || this.#drag) return;
    const scale = this.#scale();
    const vertical = this.#vertical;
    const track = this.#track.getBoundingClientRect();
    const positionOf = ({ clientX, clientY }: PointerEvent): number => {
      if (vertical) return (track.bottom - clientY) / track.height;
      return (isRightToLeft(this) ? track.right - clientX : clientX - track.left) / track.width;
    };
    // Taking hold of the thumb off its centre doesn't move it.
    const held = press.target === this.#thumb && this.field.exact;
    const grip = held ? positionOf(press) - scale.positionOf(held) : 0;
    const moveTo = (event: PointerEvent): void =>
      this.edit(() => this.field.moveTo(scale.valueAt(positionOf(event) - grip || 0)));
    let waiting = press.pointerType === 'touch';

    const cancel = trackDrag(press, {
      move: (dx, dy, event) => {
        waiting &&= Math.abs(vertical ? dy : dx) < Math.max(TOUCH_SLOP, Math.abs(vertical ? dx : dy));
        if (!waiting && (dx || dy)) moveTo(event);
      },
      end: (cancelled) => {
        if (waiting && !cancelled && !held) moveTo(press);
        this.#drag = null;
        if (cancelled) this.edit(() => this.field.revert());
        else this.commit();
        this.requestUpdate();
      },
    });
    this.#drag = { scale, cancel };
    if (!waiting && !held) moveTo(press);
  }
}
