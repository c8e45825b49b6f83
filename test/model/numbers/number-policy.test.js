import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { NumberPolicy } from 'facet-elements/model';
import fc from 'fast-check';
import { forAll } from '../../support/property.js';

const table = JSON.parse(readFileSync('test/cases/number-policy.json', 'utf8'));
const step = (policy, value, up) => policy.validValue(value, value + policy.validIncrement(value, up));

test('every row recorded from Java holds', () => {
  for (const row of table.cases) {
    const Policy = 'tickSpacing' in row.options ? NumberPolicy.Ticked : NumberPolicy;
    const policy = new Policy(row.min, row.max, row.options);
    const results = { valid: policy.validValue(0, row.proposed) };
    if ('up' in row)
      Object.assign(results, {
        up: policy.validIncrement(row.valid, true),
        down: policy.validIncrement(row.valid, false),
      });
    assert.deepEqual({ ...row, ...results }, row);
  }
});

test('every ValueVariable row holds', () => {
  const twelve = (value) => Number(value.toPrecision(12));
  for (const row of table.valueVariable) {
    const policy = new NumberPolicy.ValueVariable(0.001, 1000, { currentValue: () => row.current });
    const { current } = row;
    assert.deepEqual(
      { current, min: twelve(policy.min()), max: twelve(policy.max()), format: policy.format(), unit: policy.unit() },
      row,
    );
  }
});

const policies = fc
  .record({
    low: fc.integer({ min: -1e6, max: 1e6 }),
    width: fc.integer({ min: 1, max: 1e6 }),
    format: fc.integer({ min: -1, max: 8 }),
    unitJump: fc.constantFrom(1, 2, 3, 7, 25),
    origin: fc.constantFrom(0, 0.5, -3),
    canCycle: fc.boolean(),
    reverseIncrements: fc.boolean(),
  })
  .map(({ low, width, ...options }) => new NumberPolicy(low / 100, (low + width) / 100, options));

test('validValue always lands in range', () => {
  forAll([policies, fc.double({ noNaN: true })], (policy, proposed) => {
    const valid = policy.validValue(0, proposed);
    assert.ok(valid >= policy.min() && valid <= policy.max());
  });
});

test('N steps up then N down return to the start', () => {
  const units = fc.constantFrom(0.1, 0.07, 1e-8, 0.3, 1 / 3, 12.5);
  forAll([units, fc.integer({ min: -1e6, max: 1e6 }), fc.nat(30), fc.boolean()], (unit, index, count, canCycle) => {
    const policy = canCycle
      ? new NumberPolicy(-1e-9, 20.5 * unit, { unit, canCycle })
      : new NumberPolicy(-1e9, 1e9, { unit });
    const start = policy.validValue(0, (canCycle ? Math.abs(index) % 20 : index) * unit);
    let value = start;
    for (const up of [true, false]) for (let done = 0; done < count; done++) value = step(policy, value, up);
    assert.equal(value, start);
  });
});

test('no step sticks, however large the value', () => {
  const values = fc.double({ min: -1e300, max: 1e300, noNaN: true });
  forAll([values, fc.integer({ min: 0, max: 8 }), fc.boolean()], (value, format, up) => {
    const policy = new NumberPolicy(NumberPolicy.MIN_VALUE, NumberPolicy.MAX_VALUE, { format });
    const from = policy.validValue(0, value);
    assert.equal(Math.sign(step(policy, from, up) - from), up ? 1 : -1);
  });
  const tenths = new NumberPolicy(0, 1000, { format: 1 });
  for (let index = 0; index < 1000; index++) assert.equal(tenths.validIncrement(index / 10, true), 0.1);
});

test('steps from off the grid, from outside the range and round a circle', () => {
  const fives = new NumberPolicy(10, 92, { unitJump: 5 });
  const increments = (value) => [true, false].map((up) => fives.validIncrement(value, up));
  assert.deepEqual([12, 90, 3, 200].map(increments), [
    [3, -2],
    [0, -5],
    [7, 0],
    [0, -110],
  ]);
  const degrees = new NumberPolicy(0, 360, { canCycle: true });
  assert.deepEqual([degrees.validIncrement(360, true), degrees.validIncrement(0, false)], [-359, 359]);
  assert.equal(new NumberPolicy(5, 5, { canCycle: true }).validValue(0, 9), 5);
});

test('ties go to even', () => {
  const policy = new NumberPolicy(-9, 9, { format: 1 });
  assert.deepEqual(
    [0.05, 0.15, 0.25, -0.05, -0.15].map((value) => policy.validValue(0, value)),
    [0, 0.2, 0.2, 0, -0.2],
  );
});

test('overrides, function options and the writable defaults are read at each use', (context) => {
  let top = 10;
  class Growing extends NumberPolicy {
    max() {
      return top;
    }
  }
  const both = [new Growing(0, 1), new NumberPolicy(0, 1, { max: () => top })];
  top = 20;
  assert.deepEqual(
    both.map((policy) => policy.validValue(0, 99)),
    [20, 20],
  );
  context.after(() => (NumberPolicy.UNIT_JUMP_DEFAULT = 1));
  NumberPolicy.UNIT_JUMP_DEFAULT = 4;
  assert.equal(both[0].validIncrement(0, true), 4);
});

test('Ticked has its defaults, and debug traces', (context) => {
  const debug = context.mock.method(console, 'debug', () => {});
  const ticked = new NumberPolicy.Ticked(0.1, 0.3, { format: 1, debug: true });
  assert.deepEqual([ticked.tickSpacing(), ticked.labelSpacing(), ticked.snapType(), ticked.range()], [1, 10, 1, 0.2]);
  assert.equal(ticked.localTicks(), ticked);
  ticked.validValue(0, 5);
  assert.match(debug.mock.calls[0].arguments[0], /0\.1\.\.0\.3.*5 becomes 0\.3/);
});

test('bad arguments throw, naming the values', () => {
  assert.throws(() => new NumberPolicy(5, 1), { name: 'RangeError', message: /5.*1/ });
  assert.throws(() => new NumberPolicy(NaN, 1), { name: 'TypeError', message: /NaN/ });
  assert.throws(() => new NumberPolicy(0, 1).validValue(0, NaN), TypeError);
  assert.throws(() => new NumberPolicy(0, 1, { unit: 0 }).validValue(0, 1), { name: 'RangeError', message: /unit/ });
  assert.throws(() => new NumberPolicy.ValueVariable(1, 2).min(), /currentValue/);
});
