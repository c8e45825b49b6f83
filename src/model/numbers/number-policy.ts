import { clamp } from '../shared/clamp.js';
import { Exact, exactFrom } from './exact.js';
import { Grid } from './grid.js';
import { Unproxied } from '../shared/unproxied.js';

/** An option is a value, or a function that is asked at each use. */
type Answer<Value> = Value | (() => Value);

/** Each option answers for the {@link NumberPolicy} method of the same name. */
export interface NumberPolicyOptions {
  min?: Answer<number>;
  max?: Answer<number>;
  format?: Answer<number>;
  unit?: Answer<number>;
  unitJump?: Answer<number>;
  origin?: Answer<number>;
  canCycle?: Answer<boolean>;
  reverseIncrements?: Answer<boolean>;
  columns?: Answer<number>;
  incrementTitles?: Answer<readonly [string, string]>;
  debug?: Answer<boolean>;
}

/** Each option answers for the `NumberPolicy.Ticked` method of the same name. */
export interface TickedOptions extends NumberPolicyOptions {
  tickSpacing?: Answer<number>;
  labelSpacing?: Answer<number>;
  snapType?: Answer<number>;
  range?: Answer<number>;
  localTicks?: Answer<Ticked>;
}

/** The options of a `NumberPolicy.ValueVariable`. */
export interface ValueVariableOptions extends TickedOptions {
  /** The value that the range and precision follow. */
  currentValue?: Answer<number>;
}

const ask = <Value>(answer: Answer<Value> | undefined): Value | undefined =>
  typeof answer === 'function' ? (answer as () => Value)() : answer;

function checkNumber(name: string, value: number): void {
  if (typeof value !== 'number' || Number.isNaN(value)) {
    throw new TypeError(`NumberPolicy: ${name} must be a number, not ${String(value)}`);
  }
}

function checkRange(min: number, max: number): void {
  checkNumber('min', min);
  checkNumber('max', max);
  if (min > max) throw new RangeError(`NumberPolicy: min ${min} is above max ${max}`);
}

function finite(name: string, value: number, mustBePositive = false): Exact {
  checkNumber(name, value);
  if (!Number.isFinite(value) || (mustBePositive && value <= 0)) {
    throw new RangeError(`NumberPolicy: ${name} must be finite${mustBePositive ? ' and above 0' : ''}, not ${value}`);
  }
  return Exact.of(value);
}

/** An infinite number counts as the largest finite one. */
function bounded(name: string, value: number): Exact {
  checkNumber(name, value);
  return Exact.of(clamp(value, -Number.MAX_VALUE, Number.MAX_VALUE));
}

/** Says which numbers are valid and how to show them. Every method is asked anew at each use. */
export class NumberPolicy extends Unproxied {
  /** The `format()` for base 16. */
  static readonly FORMAT_HEX = -1;
  /** The `format()` for whole numbers, which is the default. */
  static readonly FORMAT_DECIMALS_0 = 0;
  /** The `format()` for one decimal place. */
  static readonly FORMAT_DECIMALS_1 = 1;
  /** The `format()` for two decimal places. */
  static readonly FORMAT_DECIMALS_2 = 2;
  /** The `format()` for three decimal places. */
  static readonly FORMAT_DECIMALS_3 = 3;
  /** The `format()` for four decimal places. */
  static readonly FORMAT_DECIMALS_4 = 4;
  /** The lowest finite number, for a policy with no lower bound. */
  static readonly MIN_VALUE = -Number.MAX_VALUE;
  /** The highest finite number, for a policy with no upper bound. */
  static readonly MAX_VALUE = Number.MAX_VALUE;
  /** What `unitJump()` gives by default; at first 1. */
  static UNIT_JUMP_DEFAULT = 1;
  /** What `columns()` gives by default; at first 3. */
  static COLUMNS_DEFAULT = 3;

  /** A policy with a scale of ticks and labels. */
  static get Ticked(): typeof Ticked {
    return Ticked;
  }

  /** A ticked policy whose range and precision follow the current value. */
  static get ValueVariable(): typeof ValueVariable {
    return ValueVariable;
  }

  readonly #min: number;
  readonly #max: number;
  readonly #options: NumberPolicyOptions;

  /** Throws if a bound is not a number, or `min` is above `max`. */
  constructor(min: number, max: number, options: NumberPolicyOptions = {}) {
    super();
    checkRange(min, max);
    this.#min = min;
    this.#max = max;
    this.#options = options;
  }

  /** The lower bound. */
  min(): number {
    return ask(this.#options.min) ?? this.#min;
  }

  /** The upper bound. */
  max(): number {
    return ask(this.#options.max) ?? this.#max;
  }

  /** The number of decimal places, or `FORMAT_HEX`. */
  format(): number {
    return ask(this.#options.format) ?? NumberPolicy.FORMAT_DECIMALS_0;
  }

  /** The smallest difference between two values. */
  unit(): number {
    return ask(this.#options.unit) ?? Number(`1e${-Math.max(this.format(), 0)}`);
  }

  /** How many units make one step. */
  protected unitJump(): number {
    return ask(this.#options.unitJump) ?? NumberPolicy.UNIT_JUMP_DEFAULT;
  }

  /** Where the grid of valid values starts. */
  origin(): number {
    return ask(this.#options.origin) ?? 0;
  }

  /** Whether min and max are the same point of a circle. */
  canCycle(): boolean {
    return ask(this.#options.canCycle) ?? false;
  }

  /** Whether stepping up makes the value smaller. */
  protected reverseIncrements(): boolean {
    return ask(this.#options.reverseIncrements) ?? false;
  }

  /** The field's width in characters. */
  columns(): number {
    return ask(this.#options.columns) ?? NumberPolicy.COLUMNS_DEFAULT;
  }

  /** The names of the two step buttons: down, then up. */
  incrementTitles(): readonly [string, string] {
    return ask(this.#options.incrementTitles) ?? ['Less', 'More'];
  }

  /** Whether each validation is traced to `console.debug`. */
  protected debug(): boolean {
    return ask(this.#options.debug) ?? false;
  }

  /** The valid value nearest to `proposed`. `existing` is there for subclasses. */
  validValue(existing: number, proposed: number): number {
    const grid = this.#grid();
    const inRange = grid.clamped(grid.cycled(bounded('the proposed value', proposed)));
    const valid = grid.clamped(grid.rounded(inRange)).toNumber();
    if (this.debug()) console.debug(`${this.toString()}: from ${existing}, ${proposed} becomes ${valid}`);
    return valid;
  }

  /** What to add to `existing` to reach the next grid value, or 0 if there is none that way. */
  validIncrement(existing: number, positive: boolean): number {
    const grid = this.#grid();
    const from = bounded('the existing value', existing);
    const direction = positive === this.reverseIncrements() ? -1 : 1;
    const entersRange = !this.canCycle() && grid.side(from) === -direction;
    const to = entersRange ? Exact.of(this.validValue(existing, existing)) : grid.step(from, direction);
    const difference = to.minus(from).toNumber();
    // Between two neighbouring numbers, the decimal difference may be too small to survive the caller's addition.
    const increment = existing + difference === existing ? to.toNumber() - from.toNumber() : difference;
    if (this.debug()) console.debug(`${this.toString()}: the increment from ${existing} is ${increment}`);
    return increment;
  }

  /** A description, for debugging. */
  override toString(): string {
    return `NumberPolicy ${this.min()}..${this.max()}, unit ${this.unit()}, jump ${this.unitJump()}`;
  }

  #grid(): Grid {
    const [min, max] = [this.min(), this.max()];
    checkRange(min, max);
    return new Grid({
      min: bounded('min', min),
      max: bounded('max', max),
      origin: finite('origin', this.origin()),
      jump: finite('unit', this.unit(), true).times(finite('unitJump', this.unitJump(), true)),
      cycle: this.canCycle(),
    });
  }
}

/** A {@link NumberPolicy} with a scale, which `<facet-slider>` draws. */
export class Ticked extends NumberPolicy {
  /** The `snapType()` for steps of one unit. */
  static readonly SNAP_NONE = 0;
  /** The `snapType()` for steps of one tick, which is the default. */
  static readonly SNAP_TICKS = 1;
  /** The `snapType()` for steps from label to label. */
  static readonly SNAP_LABELS = 2;
  /** What `tickSpacing()` gives by default; at first 1. */
  static TICKS_DEFAULT = 1;
  /** What `labelSpacing()` gives by default; at first 10. */
  static LABEL_TICKS_DEFAULT = 10;

  readonly #options: TickedOptions;

  /** As for `NumberPolicy`, with more options. */
  constructor(min: number, max: number, options: TickedOptions = {}) {
    super(min, max, options);
    this.#options = options;
  }

  /** Units from one tick to the next. */
  tickSpacing(): number {
    return ask(this.#options.tickSpacing) ?? Ticked.TICKS_DEFAULT;
  }

  /** Ticks from one label to the next. */
  labelSpacing(): number {
    return ask(this.#options.labelSpacing) ?? Ticked.LABEL_TICKS_DEFAULT;
  }

  /** What values snap to: units, ticks or labels. */
  snapType(): number {
    return ask(this.#options.snapType) ?? Ticked.SNAP_TICKS;
  }

  /** How much of the range a slider shows at once. */
  range(): number {
    return ask(this.#options.range) ?? bounded('max', this.max()).minus(bounded('min', this.min())).toNumber();
  }

  /** The policy for fine adjustment. */
  localTicks(): Ticked {
    return ask(this.#options.localTicks) ?? this;
  }

  protected override unitJump(): number {
    const given = ask(this.#options.unitJump);
    if (given !== undefined) return given;
    const snapType = this.snapType();
    if (snapType === Ticked.SNAP_NONE) return 1;
    const labelSpacing = snapType === Ticked.SNAP_LABELS ? this.labelSpacing() : 1;
    return finite('tickSpacing', this.tickSpacing()).times(finite('labelSpacing', labelSpacing)).toNumber();
  }
}

const WINDOW_FACTOR = /* @__PURE__ */ Exact.of(3.33);
const FORMAT_LIMITS = [10, 1, 0.1, 0.01];
/** In multiples of 10^-format: below the first figure, the unit is the second. */
const UNIT_BANDS = [
  [5, 0.1],
  [10, 0.2],
  [25, 0.5],
  [50, 1],
  [100, 2],
] as const;
const LARGEST_UNIT = 2.5;

/** A {@link Ticked} for quantities such as zoom. Give it `currentValue` as an option, or override it. */
export class ValueVariable extends Ticked {
  readonly #options: ValueVariableOptions;

  /** `min` and `max` are the outer limits of the range. */
  constructor(min: number, max: number, options: ValueVariableOptions = {}) {
    super(min, max, options);
    this.#options = options;
  }

  /** The value that the range and precision follow. It throws unless it is given or overridden. */
  currentValue(): number {
    if (this.#options.currentValue === undefined) {
      throw new TypeError('ValueVariable needs currentValue: pass it as an option or override it');
    }
    return ask(this.#options.currentValue) as number;
  }

  override min(): number {
    return Math.max(super.min(), Math.min(...this.#window()));
  }

  override max(): number {
    return Math.min(super.max(), Math.max(...this.#window()));
  }

  override format(): number {
    const size = Math.abs(this.#centre());
    return ask(this.#options.format) ?? FORMAT_LIMITS.filter((limit) => size < limit).length;
  }

  override unit(): number {
    const size = Math.abs(this.#centre());
    const places = Math.max(this.format(), 0);
    const scaled = (multiple: number): number => Number(`${multiple}e${-places}`);
    const band = UNIT_BANDS.find(([limit]) => size < scaled(limit));
    return ask(this.#options.unit) ?? scaled(band?.[1] ?? LARGEST_UNIT);
  }

  /** An empty field has no current value, and counts as 0. */
  #centre(): number {
    return clamp(this.currentValue() || 0, super.min(), super.max());
  }

  #window(): number[] {
    const centre = exactFrom(this.#centre());
    // No multiple of zero leads away from it, so there the whole range is open.
    if (!centre?.top) return [-Infinity, Infinity];
    return [centre.over(WINDOW_FACTOR).toNumber(), centre.times(WINDOW_FACTOR).toNumber()];
  }
}

type TickedPolicy = Ticked;
type ValueVariablePolicy = ValueVariable;

// eslint-disable-next-line @typescript-eslint/no-namespace -- lets `NumberPolicy.Ticked` name the type too
export declare namespace NumberPolicy {
  type Ticked = TickedPolicy;
  type ValueVariable = ValueVariablePolicy;
}
