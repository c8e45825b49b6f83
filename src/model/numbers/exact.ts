/** A value that a field or a model can hold. */
export type Numeric = number | bigint;

/** More digits than any `number` has, so that the last one cannot affect rounding. */
const GUARD_DIGITS = 40;

const tenTo = (power: number): bigint => 10n ** BigInt(power);

/** A fraction of two integers. A `number` counts as its shortest decimal spelling: 0.1 is one tenth. */
export class Exact {
  readonly top: bigint;
  /** Always positive. */
  readonly bottom: bigint;
  #nearest?: number;

  constructor(top: bigint, bottom = 1n) {
    this.top = bottom < 0n ? -top : top;
    this.bottom = bottom < 0n ? -bottom : bottom;
  }

  /** Takes a finite number, a bigint, or a decimal spelling that the caller has checked. */
  static of(value: Numeric | string): Exact {
    if (typeof value === 'bigint' || Number.isSafeInteger(value)) return new Exact(BigInt(value));
    const [digits = '', exponent = 0] = String(value).split(/e/i);
    const [whole = '', fraction = ''] = digits.split('.');
    const shift = Number(exponent) - fraction.length;
    const top = BigInt(whole + fraction);
    return shift < 0 ? new Exact(top, tenTo(-shift)) : new Exact(top * tenTo(shift));
  }

  plus(other: Exact): Exact {
    return this.bottom === other.bottom
      ? new Exact(this.top + other.top, this.bottom)
      : new Exact(this.top * other.bottom + other.top * this.bottom, this.bottom * other.bottom);
  }

  minus(other: Exact): Exact {
    return this.plus(other.negated());
  }

  negated(): Exact {
    return new Exact(-this.top, this.bottom);
  }

  times(other: Exact): Exact {
    return new Exact(this.top * other.top, this.bottom * other.bottom);
  }

  over(other: Exact): Exact {
    return new Exact(this.top * other.bottom, this.bottom * other.top);
  }

  /** -1, 0 or 1 as this is below, equal to or above `other`. */
  compare(other: Exact): number {
    return Math.sign(Number(this.top * other.bottom - other.top * this.bottom));
  }

  isWhole(): boolean {
    return this.top % this.bottom === 0n;
  }

  floor(): bigint {
    return this.top / this.bottom - (this.top % this.bottom < 0n ? 1n : 0n);
  }

  ceil(): bigint {
    return -this.negated().floor();
  }

  /** The nearest integer, with ties to even. */
  round(): bigint {
    const floor = this.floor();
    const twiceRest = 2n * (this.top - floor * this.bottom);
    return twiceRest + (floor & 1n) > this.bottom ? floor + 1n : floor;
  }

  /** The nearest `number`; never -0. */
  toNumber(): number {
    return (this.#nearest ??= Number(this.bottom === 1n ? this.top : this.toString()) + 0);
  }

  /** Whether a `number` can hold the whole part without changing a digit. */
  fitsNumber(): boolean {
    const whole = this.top / this.bottom;
    const held = Number(whole);
    return Number.isSafeInteger(held) || (Number.isFinite(held) && Exact.of(held).top === whole);
  }

  /** A `number`, unless a bigint is wanted or is the only type that holds the value. */
  toNumeric(bigint = false): Numeric {
    return this.isWhole() && (bigint || !this.fitsNumber()) ? this.floor() : this.toNumber();
  }

  /** How many decimal places the plain spelling has. */
  places(): number {
    return this.toString().split('.')[1]?.length ?? 0;
  }

  /** Plain ASCII decimal with no exponent. A fraction that doesn't end is cut off far down. */
  toString(): string {
    if (this.top < 0n) return `-${this.negated().toString()}`;
    if (this.isWhole()) return String(this.floor());
    const places = String(this.bottom).length + GUARD_DIGITS;
    const digits = String((this.top * tenTo(places)) / this.bottom).padStart(places + 1, '0');
    let end = digits.length;
    while (digits[end - 1] === '0') end--;
    return `${digits.slice(0, -places)}.${digits.slice(-places, end)}`;
  }
}

export const ZERO = new Exact(0n);
export const ONE = new Exact(1n);

/** Null stands for no value, or no bound. */
export const same = (a: Exact | null, b: Exact | null): boolean => (a && b ? !a.compare(b) : a === b);

/**
 * Reads what a program supplies: a finite number, a bigint, or a string in ASCII decimal or `0x` hex.
 * Returns null for anything else.
 */
export function exactFrom(value: unknown): Exact | null {
  if (typeof value === 'bigint' || Number.isFinite(value)) return Exact.of(value as Numeric);
  const text = typeof value === 'string' && value.length <= 1000 ? value.trim() : '';
  if (/^(-?\d+|0x[\da-f]+)$/i.test(text)) return Exact.of(BigInt(text));
  return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d{1,3})?$/i.test(text) ? Exact.of(text) : null;
}
