import { ChangeNotifier } from '../shared/change-notifier.js';
import { type Bound, sideOfBounds } from './bound.js';
import { Exact, type Numeric } from './exact.js';

/** JSON has no bigint and no infinity, so those are spelt out. */
type StoredNumber = number | { bigint: string } | { number: string };

/** What {@link SpinnerNumberModel.toJSON} writes. */
export interface SpinnerNumberModelJSON {
  /** The version of this format, which is 1. */
  version: number;
  /** The value, which may be out of bounds. */
  value: StoredNumber;
  /** The lower bound, or null. */
  minimum: StoredNumber | null;
  /** The upper bound, or null. */
  maximum: StoredNumber | null;
  /** The step. */
  stepSize: StoredNumber;
}

const FORMAT_VERSION = 1;

const describe = (value: unknown): string =>
  typeof value === 'string' || (value && typeof value === 'object') ? JSON.stringify(value) : String(value);

function checked<Value extends Numeric>(name: string, value: Value): Value {
  if (typeof value === 'bigint' || Number.isFinite(value)) return value;
  throw new TypeError(`SpinnerNumberModel: ${name} must be a finite number or a bigint, not ${describe(value)}`);
}

function checkedBound(name: string, bound: Bound): Bound {
  const usable =
    typeof bound === 'object'
      ? bound === null || typeof bound.compareTo === 'function'
      : typeof bound === 'bigint' || (typeof bound === 'number' && !Number.isNaN(bound));
  if (usable) return bound;
  throw new TypeError(
    `SpinnerNumberModel: ${name} must be a number, a bigint, null or have compareTo(), not ${describe(bound)}`,
  );
}

const store = (value: Numeric): StoredNumber =>
  typeof value === 'bigint' ? { bigint: String(value) } : Number.isFinite(value) ? value : { number: String(value) };

function storeBound(name: string, bound: Bound): StoredNumber | null {
  if (bound === null) return null;
  if (typeof bound !== 'object') return store(bound);
  throw new TypeError(`SpinnerNumberModel: the ${name} has its own compareTo(), which JSON cannot hold`);
}

/** Whatever is not a spelt-out number is passed on as it is, for the setters to judge. */
function restore(stored: StoredNumber | null): Numeric {
  if (stored && typeof stored === 'object') {
    if ('bigint' in stored && /^-?\d+$/.test(stored.bigint)) return BigInt(stored.bigint);
    if ('number' in stored) return Number(stored.number);
  }
  return stored as Numeric;
}

type Widened<Value> = Value extends bigint ? bigint : number;

/** Swing's model of a sequence of numbers, in exact decimal arithmetic, for `number` or `bigint`. */
export class SpinnerNumberModel<Value extends Numeric = number> extends ChangeNotifier {
  readonly #state: { value: Numeric; minimum: Bound; maximum: Bound; stepSize: Numeric };

  /** By default 0, with no bounds and a step of 1. Throws a `RangeError` if the value is out of bounds. */
  constructor(value: Value = 0 as Value, minimum: Bound = null, maximum: Bound = null, stepSize: Numeric = 1) {
    super();
    this.#state = {
      value: checked('value', value),
      minimum: checkedBound('minimum', minimum),
      maximum: checkedBound('maximum', maximum),
      stepSize: checked('stepSize', stepSize),
    };
    if (sideOfBounds(value, minimum, maximum)) {
      throw new RangeError(
        `SpinnerNumberModel: value ${value} is not between minimum ${describe(minimum)} and maximum ${describe(maximum)}`,
      );
    }
  }

  /** Takes what `toJSON()` returned, or its JSON text. */
  static fromJSON(json: SpinnerNumberModelJSON | string): SpinnerNumberModel<Numeric> {
    const stored = typeof json === 'string' ? (JSON.parse(json) as SpinnerNumberModelJSON) : json;
    if (stored?.version !== FORMAT_VERSION) {
      throw new TypeError(`SpinnerNumberModel: cannot read format version ${describe(stored?.version)}`);
    }
    // The setters let a value leave its bounds, so a stored one may have.
    const model = new this<Numeric>(restore(stored.value));
    model.setMinimum(restore(stored.minimum));
    model.setMaximum(restore(stored.maximum));
    model.setStepSize(restore(stored.stepSize));
    return model;
  }

  /** The present value. */
  getValue(): Widened<Value> {
    return this.#state.value as Widened<Value>;
  }

  /** The same as `getValue()`. */
  getNumber(): Widened<Value> {
    return this.getValue();
  }

  /** Checks no bounds and snaps nothing. */
  setValue(value: Widened<Value>): void {
    this.#change('value', checked('value', value));
  }

  /** The lower bound, or null. */
  getMinimum(): Bound {
    return this.#state.minimum;
  }

  /** Sets the lower bound, and leaves the value as it is. */
  setMinimum(minimum: Bound): void {
    this.#change('minimum', checkedBound('minimum', minimum));
  }

  /** The upper bound, or null. */
  getMaximum(): Bound {
    return this.#state.maximum;
  }

  /** Sets the upper bound, and leaves the value as it is. */
  setMaximum(maximum: Bound): void {
    this.#change('maximum', checkedBound('maximum', maximum));
  }

  /** What a step adds or takes away. */
  getStepSize(): Numeric {
    return this.#state.stepSize;
  }

  /** Sets what a step adds or takes away. */
  setStepSize(stepSize: Numeric): void {
    this.#change('stepSize', checked('stepSize', stepSize));
  }

  /** The value plus the step, or null if that is out of bounds or more than its type can hold. */
  getNextValue(): Widened<Value> | null {
    return this.#valueAfter(Exact.of(this.getStepSize()));
  }

  /** The value less the step, or null if that is out of bounds or more than its type can hold. */
  getPreviousValue(): Widened<Value> | null {
    return this.#valueAfter(Exact.of(this.getStepSize()).negated());
  }

  /** Its state, for `fromJSON()`. It throws for a bound that has its own `compareTo()`. */
  toJSON(): SpinnerNumberModelJSON {
    return {
      version: FORMAT_VERSION,
      value: store(this.getValue()),
      minimum: storeBound('minimum', this.getMinimum()),
      maximum: storeBound('maximum', this.getMaximum()),
      stepSize: store(this.getStepSize()),
    };
  }

  #valueAfter(step: Exact): Widened<Value> | null {
    const value: Numeric = this.getValue();
    const sum = Exact.of(value).plus(step);
    const isBigint = typeof value === 'bigint';
    if (isBigint ? !sum.isWhole() : !Number.isFinite(sum.toNumber())) return null;
    const next = isBigint ? sum.floor() : sum.toNumber();
    const sticks = next === value && step.top !== 0n;
    return sticks || sideOfBounds(next, this.getMinimum(), this.getMaximum()) ? null : (next as Widened<Value>);
  }

  #change(name: 'value' | 'minimum' | 'maximum' | 'stepSize', to: Bound): void {
    if (this.#state[name] === to) return;
    Object.assign(this.#state, { [name]: to });
    this.fireStateChanged();
  }
}
