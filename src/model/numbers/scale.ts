import { clamp } from '../shared/clamp.js';
import { Exact, ZERO } from './exact.js';
import type { FieldRules } from './field-rules.js';

export interface ScaleOptions {
  /** Units between ticks; null for no ticks. */
  tickSpacing: Exact | null;
  /** Ticks between labels; null for no labels. */
  labelSpacing: Exact | null;
  /** How much to show at once; null for the whole range. */
  range: Exact | null;
}

export interface ScaleMark {
  value: Exact;
  /** From 0 at the start of the track to 1 at its end. */
  position: number;
}

/** The stretch of values that a slider shows, and where its ticks and labels go. */
export interface SliderScale {
  readonly start: Exact;
  readonly end: Exact;
  readonly hasTicks: boolean;
  readonly hasLabels: boolean;
  positionOf(value: Exact): number;
  /** The value at a position of a track that is `pixels` long. */
  valueAt(position: number, pixels: number): Exact;
  /** The same with no more digits than it takes to tell that pixel from the next, for values that are on no grid. */
  roundedAt(position: number, pixels: number): Exact;
  /** Ticks and labels, thinned until there are no more gaps between them than there is room for. */
  marks(tickRoom: number, labelRoom: number): { ticks: ScaleMark[]; labels: ScaleMark[] };
}

const TWO = Exact.of(2);
/** A range with an open end has to be cut somewhere. */
const UNITS_WHEN_UNBOUNDED = Exact.of(100);

/** The least of 1, 2, 5, 10, 20… that is at least `needed`. */
function roundUp(needed: Exact): Exact {
  const least = needed.ceil();
  const decade = 10n ** BigInt(String(least).length - 1);
  return Exact.of(decade * ([1n, 2n, 5n].find((factor) => factor * decade >= least) ?? 10n));
}

/** A linear scale. */
export class Scale implements SliderScale {
  readonly start: Exact;
  readonly end: Exact;
  readonly #span: Exact;
  readonly #origin: Exact;
  readonly #tick: Exact | null;
  readonly #label: Exact | null;

  /** A window is centred on `value` as far as the bounds allow. */
  constructor({ min, max, unit, origin }: FieldRules, options: ScaleOptions, value: Exact | null) {
    const whole = min && max && max.minus(min);
    const wanted = options.range ?? whole ?? unit.times(UNITS_WHEN_UNBOUNDED);
    this.#span = whole && whole.compare(wanted) < 0 ? whole : wanted;
    let start = (value ?? ZERO).minus(this.#span.over(TWO));
    if (max && start.plus(this.#span).compare(max) > 0) start = max.minus(this.#span);
    if (min && start.compare(min) < 0) start = min;
    this.start = start;
    this.end = start.plus(this.#span);
    this.#origin = origin;
    this.#tick = options.tickSpacing && unit.times(options.tickSpacing);
    this.#label = this.#tick && options.labelSpacing && this.#tick.times(options.labelSpacing);
  }

  get hasTicks(): boolean {
    return !!this.#tick;
  }

  get hasLabels(): boolean {
    return !!this.#label;
  }

  positionOf(value: Exact): number {
    return this.#span.top ? clamp(value.minus(this.start).over(this.#span).toNumber(), 0, 1) : 0;
  }

  valueAt(position: number): Exact {
    return this.start.plus(this.#span.times(Exact.of(clamp(position, 0, 1))));
  }

  roundedAt(position: number, pixels: number): Exact {
    const value = this.valueAt(position);
    const power = Math.floor(Math.log10(this.#span.toNumber() / pixels));
    if (position <= 0 || position >= 1 || !Number.isFinite(power)) return value;
    const unit = Exact.of(`1e${power}`);
    return unit.times(Exact.of(value.over(unit).round()));
  }

  marks(tickRoom: number, labelRoom: number): { ticks: ScaleMark[]; labels: ScaleMark[] } {
    const label = this.#thinned(this.#label, labelRoom);
    let tick = this.#thinned(this.#tick, tickRoom);
    // Every label must sit on a tick, or the scale looks uneven.
    if (tick && label && this.#tick && label.over(this.#tick).isWhole()) {
      const parts = label.over(this.#tick).floor();
      let count = Math.min(Number(label.over(tick).floor()), tickRoom);
      while (count > 1 && parts % BigInt(count)) count--;
      if (count) tick = label.over(Exact.of(count));
    }
    return { ticks: this.#every(tick), labels: this.#every(label) };
  }

  #thinned(spacing: Exact | null, room: number): Exact | null {
    if (!spacing || !this.#span.top || room < 1) return null;
    return spacing.times(roundUp(this.#span.over(spacing.times(Exact.of(room)))));
  }

  #every(spacing: Exact | null): ScaleMark[] {
    const marks: ScaleMark[] = [];
    if (!spacing) return marks;
    for (let index = this.start.minus(this.#origin).over(spacing).ceil(); ; index++) {
      const value = this.#origin.plus(spacing.times(Exact.of(index)));
      if (value.compare(this.end) > 0) return marks;
      marks.push({ value, position: this.positionOf(value) });
    }
  }
}
