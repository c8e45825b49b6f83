import { sideOfBounds } from './bound.js';
import { Exact, exactFrom, type Numeric, ONE, same, ZERO } from './exact.js';
import { Grid, type GridShape } from './grid.js';
import type { NumberPolicy } from './number-policy.js';
import type { SpinnerNumberModel } from './spinner-number-model.js';

/** Which values a field accepts and how it steps, whether attributes, a policy or a model say so. */
export interface FieldRules {
  min: Exact | null;
  max: Exact | null;
  origin: Exact;
  unit: Exact;
  /** Whether valid values are whole units apart. */
  hasGrid: boolean;
  /** -1 below the range, 1 above it, else 0. */
  side(value: Exact): number;
  /** The valid values on either side of one that is off the grid; none if it is on it. */
  neighbours?(value: Exact): Exact[];
  nearest(proposed: Exact, existing: Exact | null): Exact;
  /** What a typed value becomes on commit. */
  settle(typed: Exact, existing: Exact | null): Exact;
  step(from: Exact, count: number): Exact;
}

/** Policies and models take one step at a time, so a huge count would hang the page. */
const MOST_SINGLE_STEPS = 10_000;

function repeatStep(from: Exact, count: number, stepOnce: (from: Exact, up: boolean) => Exact): Exact {
  let value = from;
  for (let left = Math.min(Math.abs(count), MOST_SINGLE_STEPS); left > 0; left--) {
    const next = stepOnce(value, count > 0);
    if (same(next, value)) break;
    value = next;
  }
  return value;
}

/** The rules of a native number input. With `anyStep`, `jump` is how far a step goes, but no grid. */
export function attributeRules(shape: GridShape, anyStep: boolean, snap: boolean): FieldRules {
  const { min, max, origin, jump, wrap } = shape;
  const grid = new Grid(shape);
  const nearest = (value: Exact): Exact => (anyStep ? grid.clamped(value) : grid.nearest(value));
  return {
    min,
    max,
    origin,
    unit: jump,
    hasGrid: !anyStep,
    side: (value) => grid.side(value),
    neighbours(value) {
      if (anyStep || grid.includes(value)) return [];
      const straight = new Grid({ ...shape, cycle: false, wrap: false });
      return [straight.step(value, -1), straight.step(value, 1)].filter((each) => each !== value);
    },
    nearest,
    settle: (typed) => (snap ? nearest(grid.cycled(typed)) : grid.cycled(typed)),
    step(from, count) {
      if (!anyStep) return grid.step(from, count);
      const to = grid.clamped(grid.cycled(from.plus(jump.times(Exact.of(count)))));
      if (wrap && same(to, from)) return (count > 0 ? min : max) ?? from;
      return shape.cycle || to.compare(from) === Math.sign(count) ? to : from;
    },
  };
}

/** A policy's way of saying "no bound" is the largest number. */
const policyBound = (bound: number): Exact | null => (Math.abs(bound) < Number.MAX_VALUE ? Exact.of(bound) : null);

export function policyRules(policy: NumberPolicy): FieldRules {
  const [min, max] = [policy.min(), policy.max()];
  const nearest = (proposed: Exact, existing: Exact | null): Exact =>
    exactFrom(policy.validValue((existing ?? proposed).toNumber(), proposed.toNumber())) ?? existing ?? proposed;
  return {
    min: policyBound(min),
    max: policyBound(max),
    origin: exactFrom(policy.origin()) ?? ZERO,
    unit: exactFrom(policy.unit()) ?? ONE,
    hasGrid: true,
    side: (value) => sideOfBounds(value.toNumber(), min, max),
    nearest,
    settle: nearest,
    step: (from, count) =>
      repeatStep(from, count, (value, up) => {
        const increment = exactFrom(policy.validIncrement(value.toNumber(), up));
        return increment?.top ? nearest(value.plus(increment), value) : value;
      }),
  };
}

/** A model has steps but no grid: as in Swing, any value within its bounds is valid. */
export function modelRules(
  model: SpinnerNumberModel<Numeric>,
  { bigint, cycle, wrap }: Partial<GridShape>,
  snap: boolean,
): FieldRules {
  const [min, max] = [exactFrom(model.getMinimum()), exactFrom(model.getMaximum())];
  const stepSize = Exact.of(model.getStepSize());
  const unit = stepSize.top > 0n ? stepSize : stepSize.top ? stepSize.negated() : ONE;
  const origin = min ?? ZERO;
  const grid = new Grid({ min, max, origin, jump: unit, bigint, cycle });
  const side = (value: Exact): number => sideOfBounds(value.toNumeric(bigint), model.getMinimum(), model.getMaximum());
  return {
    min,
    max,
    origin,
    unit,
    hasGrid: false,
    side,
    nearest: (proposed) => grid.nearest(proposed),
    settle: (typed) => (snap ? grid.clamped(grid.cycled(typed)) : grid.cycled(typed)),
    step: (from, count) =>
      repeatStep(from, count, (value, up) => {
        const step = up ? stepSize : stepSize.negated();
        // A subclass may have its own sequence, but it can only be asked about its own value.
        const next = same(value, Exact.of(model.getValue()))
          ? exactFrom(up ? model.getNextValue() : model.getPreviousValue())
          : value.plus(step);
        if (next && !side(next)) return next;
        const direction = step.compare(ZERO);
        if (side(value) === -direction) return grid.clamped(value);
        if (cycle && min && max) return grid.cycled(value.plus(step));
        return (wrap && (direction > 0 ? min : max)) || value;
      }),
  };
}
