import { clamp } from '../shared/clamp.js';
import { type Exact, same } from './exact.js';
import type { FieldSetup } from './field-setup.js';
import type { NumberField } from './number-field.js';
import type { SliderScale } from './scale.js';

/** Keeps the thumb at `index` from passing the other, if there is one. */
export function stopAtOther(fields: readonly NumberField[], index: number): void {
  fields[index]?.stopAt(fields[1 - index]?.exact ?? null, index ? -1 : 1);
}

/** One press on a slider's track: which thumbs it moves, and where to. Positions run from 0 to 1. */
export class ThumbDrag {
  /** Whether it holds a thumb or the span between two, and so moves nothing until the pointer does. */
  readonly holds: boolean;
  /** The thumb that it moves; undefined for the span, and while two that have met could each be meant. */
  index?: number;
  readonly #fields: readonly NumberField[];
  readonly #setup: FieldSetup;
  readonly #scale: SliderScale;
  readonly #pixels: number;
  readonly #pressedAt: number;
  readonly #from: number[];
  readonly #isSpan: boolean;

  /** `onThumb` is the index of the thumb under the pointer, or -1. */
  constructor(
    fields: readonly NumberField[],
    setup: FieldSetup,
    scale: SliderScale,
    pixels: number,
    pressedAt: number,
    onThumb: number,
  ) {
    const from = fields.map(({ exact }) => (exact ? scale.positionOf(exact) : 0));
    const [low = 0, high] = from;
    this.#fields = fields;
    this.#setup = setup;
    this.#scale = scale;
    this.#pixels = pixels;
    this.#pressedAt = pressedAt;
    this.#from = from;
    this.#isSpan = onThumb < 0 && high !== undefined && pressedAt > low && pressedAt < high;
    this.holds = this.#isSpan || !!fields[onThumb]?.exact;
    // Where the thumbs overlap, the one on top need not be the one that is meant.
    const isUndecided = this.#isSpan || (onThumb >= 0 && high !== undefined && (high - low) * pixels < 8);
    this.index = isUndecided ? undefined : onThumb < 0 ? this.#nearest() : onThumb;
  }

  /** A press that moved nothing: on the track or the span it brings the nearest thumb there. */
  click(): void {
    if (this.holds && !this.#isSpan) return;
    this.#moveThumb((this.index = this.#nearest()), this.#pressedAt);
  }

  moveTo(position: number): void {
    const offset = position - this.#pressedAt;
    // A move across the track must not round a value that lies between two pixels.
    if (this.holds && !offset) return this.#fields.forEach((field) => field.revert());
    if (this.#isSpan) return this.#moveSpan(offset);
    this.index ??= offset < 0 ? 0 : 1;
    // Taking hold of a thumb off its centre doesn't move it.
    this.#moveThumb(this.index, this.holds ? (this.#from[this.index] as number) + offset : position);
  }

  #nearest(): number {
    const [low = 0, high] = this.#from;
    return high !== undefined && this.#pressedAt > (low + high) / 2 ? 1 : 0;
  }

  #valueAt(position: number): Exact {
    const { rules } = this.#setup;
    const value = this.#scale.valueAt(position, this.#pixels);
    return same(rules.nearest(value, null), value) ? this.#scale.roundedAt(position, this.#pixels) : value;
  }

  #moveThumb(index: number, position: number): void {
    this.#fields[index]?.moveTo(this.#valueAt(position));
    stopAtOther(this.#fields, index);
  }

  /** The span keeps its width, or on a logarithmic scale its ratio, and stops at the ends. */
  #moveSpan(wanted: number): void {
    const [low, high] = this.#fields as [NumberField, NumberField];
    const [from, to] = this.#from as [number, number];
    const offset = clamp(wanted, -from, 1 - to);
    const [leader, follower] = offset < 0 ? [low, high] : [high, low];
    leader.moveTo(this.#valueAt((offset < 0 ? from : to) + offset));
    const moved = leader.exact?.minus(leader.committed as Exact) as Exact;
    follower.moveTo(
      this.#setup.isLog ? this.#valueAt((offset < 0 ? to : from) + offset) : (follower.committed as Exact).plus(moved),
    );
  }
}
