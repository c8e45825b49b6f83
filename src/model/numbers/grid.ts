import { Exact, same } from './exact.js';

export interface GridShape {
  min: Exact | null;
  max: Exact | null;
  origin: Exact;
  jump: Exact;
  /** Min and max are the same point of a circle. */
  cycle?: boolean;
  /** A step past one end lands on the other. */
  wrap?: boolean;
  /** Values are bigints, so they need no rounding to what a `number` holds. */
  bigint?: boolean;
}

/** The values origin + n × jump within a range: the arithmetic under policies and fields alike. */
export class Grid {
  readonly #shape: GridShape;

  constructor(shape: GridShape) {
    this.#shape = shape;
  }

  /** Takes a value beyond either end round the circle, if there is one. */
  cycled(value: Exact): Exact {
    const { min, max, cycle } = this.#shape;
    const side = this.side(value);
    if (!cycle || !min || !max || !side || same(min, max)) return value;
    const span = side > 0 ? max.minus(min) : min.minus(max);
    const turns = value
      .minus(side > 0 ? min : max)
      .over(span)
      .floor();
    return value.minus(span.times(Exact.of(turns)));
  }

  /** -1 below the range, 1 above it, else 0. */
  side(value: Exact): number {
    const { min, max } = this.#shape;
    return min && value.compare(min) < 0 ? -1 : max && value.compare(max) > 0 ? 1 : 0;
  }

  clamped(value: Exact): Exact {
    return [this.#shape.min, value, this.#shape.max][this.side(value) + 1] as Exact;
  }

  /** The nearest grid value, with ties to even, whether in range or not. */
  rounded(value: Exact): Exact {
    return this.#at(this.#index(value).round());
  }

  /** Whether a value is on the grid, or is the `number` that stands for a grid value. */
  includes(value: Exact): boolean {
    return this.#index(value).isWhole() || same(this.rounded(value), value);
  }

  /** The nearest grid value that is in range. */
  nearest(value: Exact): Exact {
    return this.clamped(this.#at(this.#inRange(this.#index(value).round())));
  }

  /** The grid value `count` steps away, or as far as the range allows: that may be `from` itself. */
  step(from: Exact, count: number): Exact {
    const direction = Math.sign(count);
    const start = this.cycled(from);
    const sign = BigInt(direction);
    let index = this.#index(start).round();
    // Far from zero, several grid values share one `number`: stride on until the value really moves.
    for (let stride = sign; this.#at(index).compare(start) !== direction; stride *= 2n) index += stride;
    index += BigInt(count) - sign;

    const { min, max, cycle, wrap } = this.#shape;
    if (min && max && (cycle || wrap) && !this.side(start)) {
      const first = this.#index(min).ceil();
      const last = this.#index(max).floor();
      if (last < first) return from;
      const endsMeet = cycle && last - first > 1n && same(this.#at(first), min) && same(this.#at(last), max);
      const period = last - first + (endsMeet ? 0n : 1n);
      const excess = index - this.#inRange(index);
      if (excess) index -= sign * period * new Exact(excess * sign, period).ceil();
      return this.#at(index);
    }
    const end = this.#at(this.#inRange(index));
    return end.compare(start) === direction && !this.side(end) ? end : from;
  }

  #index(value: Exact): Exact {
    return value.minus(this.#shape.origin).over(this.#shape.jump);
  }

  #at(index: bigint): Exact {
    const { origin, jump, bigint } = this.#shape;
    const value = origin.plus(jump.times(new Exact(index)));
    return bigint || !Number.isFinite(value.toNumber()) ? value : Exact.of(value.toNumber());
  }

  #inRange(index: bigint): bigint {
    const { min, max } = this.#shape;
    const side = this.side(this.#at(index));
    return side < 0 ? this.#index(min as Exact).ceil() : side ? this.#index(max as Exact).floor() : index;
  }
}
