import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { SpinnerNumberModel } from 'facet-elements/model';

const state = (model) => [model.getValue(), model.getMinimum(), model.getMaximum(), model.getStepSize()];

test('it steps exactly, changes nothing, and stops at the bounds', () => {
  const model = new SpinnerNumberModel(0.2, 0, 0.3, 0.1);
  assert.deepEqual([model.getNextValue(), model.getPreviousValue(), model.getNumber()], [0.3, 0.1, 0.2]);
  model.setValue(0.3);
  assert.equal(model.getNextValue(), null);
  assert.deepEqual(state(new SpinnerNumberModel()), [0, null, null, 1]);
});

test('integers never wrap round or stick', () => {
  assert.equal(new SpinnerNumberModel(2n ** 63n - 1n).getNextValue(), 2n ** 63n);
  assert.equal(new SpinnerNumberModel(2 ** 53).getNextValue(), null);
  assert.equal(new SpinnerNumberModel(Number.MAX_VALUE, null, null, 1e308).getNextValue(), null);
});

test('a bound may be anything with compareTo', () => {
  const model = new SpinnerNumberModel(4, null, { compareTo: (value) => 20 - value * value });
  assert.deepEqual([model.getNextValue(), model.getPreviousValue()], [null, 3]);
  assert.throws(() => model.toJSON(), /compareTo/);
});

test('the constructor checks bounds; setters check only types', () => {
  assert.throws(() => new SpinnerNumberModel(11, 0, 10), { name: 'RangeError', message: /11.*0.*10/ });
  const model = new SpinnerNumberModel(5, 0, 10);
  for (const bad of [null, NaN, '5', {}]) {
    assert.throws(() => new SpinnerNumberModel(bad), TypeError);
    assert.throws(() => model.setValue(bad), TypeError);
    assert.throws(() => model.setStepSize(bad), TypeError);
  }
  assert.throws(() => model.setMinimum('0'), TypeError);
  model.setValue(99.5);
  assert.deepEqual([model.getValue(), model.getPreviousValue()], [99.5, null]);
});

test('listeners hear each real change once, whatever the others do', (context) => {
  const logged = context.mock.method(console, 'error', () => {});
  const model = new SpinnerNumberModel();
  const heard = [];
  const leave = model.addChangeListener(() => leave());
  model.addChangeListener(() => assert.fail('thrown on purpose'));
  const listener = (event) => heard.push(event.source);
  model.addChangeListener(listener);
  for (const setter of ['setValue', 'setMinimum', 'setMaximum', 'setStepSize'])
    for (const value of [2, 2]) model[setter](value);
  assert.deepEqual(heard, [model, model, model, model]);
  assert.equal(logged.mock.callCount(), 4);
  model.removeChangeListener(listener);
  assert.equal(model.getChangeListeners().length, 1);
});

test('JSON round-trips, even with the value out of bounds', () => {
  const strayed = new SpinnerNumberModel(1, 0, 2, 0.1);
  strayed.setValue(7);
  for (const model of [strayed, new SpinnerNumberModel(-(2n ** 70n), -Infinity, 5n, 3n)]) {
    assert.deepEqual(state(SpinnerNumberModel.fromJSON(JSON.parse(JSON.stringify(model)))), state(model));
  }
  assert.throws(() => SpinnerNumberModel.fromJSON({ version: 2 }), /version 2/);
});

test('format version 1 opens', () => {
  const stored = readFileSync('test/fixtures/spinner-number-model.v1.json', 'utf8');
  assert.deepEqual(state(SpinnerNumberModel.fromJSON(stored)), [2n ** 64n - 1n, 0, Infinity, 2n]);
});
