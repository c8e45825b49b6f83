import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SettingsStore } from 'facet-elements/settings/model';

const listed = (schema) => new SettingsStore({ schema }).settings.map(({ path, kind }) => `${path.join('/')} ${kind}`);
const storeFor = (setting, more) => new SettingsStore({ schema: { properties: { a: setting }, ...more } });
const text = { type: 'string' };

function deepFreeze(data) {
  for (const each of Object.values(Object.freeze(data))) if (typeof each === 'object' && each) deepFreeze(each);
  return data;
}

test('each shape of schema gets its kind', () => {
  const KINDS = [
    [{ type: ['boolean', 'null'] }, 'boolean'],
    [{ anyOf: [{ $ref: '#/$defs/a~1b%20c' }, { type: 'null' }] }, 'number'],
    [{ allOf: [{ $ref: '#size' }, { minimum: 1 }] }, 'number'],
    [{ oneOf: [{ const: 1, title: 'One' }, { const: 2 }] }, 'choice'],
    [{ type: 'string', anyOf: [{ enum: ['es5'] }, { pattern: '^[Ee][Ss]5$' }] }, 'choice'],
    [{ anyOf: [{ enum: ['auto'] }, { type: 'string', pattern: '^\\d+px$' }] }, 'text'],
    [{ type: 'array', prefixItems: [text, { type: 'number' }] }, 'list'],
    [{ patternProperties: { '^x': text } }, 'map'],
    [{ type: ['string', 'array'], items: text }, 'union'],
    [{ type: ['boolean', 'object'], properties: { b: text } }, 'union'],
    [{ oneOf: [{ properties: { b: text } }, { properties: { c: text } }] }, 'union'],
    [{ $ref: 'https://example.org/other.json' }, 'json'],
    [{ anyOf: [text, { $ref: 'other.json#/a' }] }, 'json'],
    [{ anyOf: [{ minimum: 1 }, text] }, 'union'],
    [{ anyOf: [{ instanceof: 'RegExp' }, { typeof: 'function' }, text] }, 'text'],
    [true, 'json'],
    [{}, 'json'],
  ];
  const $defs = { 'a/b c': { $anchor: 'size', type: 'integer' } };
  for (const [setting, kind] of KINDS)
    assert.deepEqual(listed(deepFreeze({ $defs, properties: { a: setting } })), [`a ${kind}`], JSON.stringify(setting));
});

test('no setting is missing, wherever in the schema it is', () => {
  const has = (name) => ({ properties: { [name]: text } });
  const root = {
    allOf: [{ $ref: '#/definitions/one' }, { anyOf: [has('b'), has('c')] }],
    properties: { last: text, first: { ...text, order: 1 }, group: { anyOf: [has('d'), { type: 'null' }] } },
    then: has('e'),
  };
  const schema = { definitions: { one: has('a'), root }, oneOf: [text, { $ref: '#/definitions/root' }] };
  assert.deepEqual(
    listed(schema),
    ['first', 'last', 'group/d', 'a', 'b', 'c', 'e'].map((path) => `${path} text`),
  );
});

test('recursive schemas end', () => {
  assert.deepEqual(listed({ properties: { name: text, child: { $ref: '#' } } }), ['name text', 'child map']);
  const loops = storeFor(
    { $ref: '#/$defs/x' },
    { $defs: { x: { anyOf: [{ $ref: '#/$defs/x' }, { allOf: [{ $ref: '#/$defs/x' }] }] } } },
  );
  loops.set('a', 1);
  assert.deepEqual([loops.settings[0].kind, loops.problems], ['json', []]);
  const names = [...'abcdefghijkl'];
  const $defs = Object.fromEntries(
    names.map((name) => [
      name,
      { properties: Object.fromEntries(names.map((each) => [each, { $ref: `#/$defs/${each}` }])) },
    ]),
  );
  assert.ok(new SettingsStore({ schema: { $defs, $ref: '#/$defs/a' } }).settings.length < 51_000);
});

test("a definition's title labels a setting only if that tells it from the others", () => {
  const $defs = { colour: { type: 'string', title: 'Colour' }, size: { type: 'number', title: 'Size in points' } };
  const [colour, size] = Object.keys($defs).map((name) => ({ $ref: `#/$defs/${name}` }));
  const properties = { ink: colour, paper: colour, edge: { ...colour, title: 'Border' }, pt: size };
  assert.deepEqual(
    new SettingsStore({ schema: { $defs, properties } }).settings.map(({ label }) => label),
    ['Ink', 'Paper', 'Border', 'Size in points'],
  );
});

test('labels are made from keys, unless there is a title', () => {
  const LABELS = {
    tabSize: 'Tab size',
    iOS: 'iOS',
    macOSPrivateApi: 'macOS private API',
    useTypeScriptServer: 'Use TypeScript server',
    multiOS: 'Multi OS',
    'react/jsx-key': 'JSX key',
    max_line_length: 'Max line length',
    useHTTPProxy: 'Use HTTP proxy',
    'x.base-url': 'Base URL',
    allowedURLs: 'Allowed URLs',
    LOG_LEVEL: 'Log level',
    größeÄndern: 'Größe ändern',
  };
  const properties = { ...Object.fromEntries(Object.keys(LABELS).map((key) => [key, text])), t: { title: 'Own' } };
  assert.deepEqual(
    new SettingsStore({ schema: { properties } }).settings.map(({ label }) => label),
    [...Object.values(LABELS), 'Own'],
  );
});

test('a refusal names the path and the cause', () => {
  const REFUSALS = [
    [{ type: 'integer' }, 1.5, 'Expected: Whole number.'],
    [{ minimum: 1, exclusiveMinimum: true }, 1, 'Enter more than 1.'],
    [{ multipleOf: 0.1 }, 0.35, 'Enter a multiple of 0.1.'],
    [{ enum: ['x', 1] }, 'y', 'Expected: "x", 1.'],
    [{ pattern: '^[\\w\\_]+\\-{x}$' }, '!', 'doesn’t match'],
    [{ anyOf: [text, { type: 'array', items: text }] }, [1], 'At "a.0": Expected: Text.'],
    [{ anyOf: [text, { type: 'array' }] }, 1, 'Expected: Text / List.'],
    [{ type: 'array', items: { required: ['k'] } }, [{}], 'At "a.0.k": This is required.'],
    [{ not: { const: 1 } }, 1, 'not allowed'],
    [{ not: { required: ['x', 'y'] } }, { x: 1, y: 1 }, 'can’t be set together: x, y.'],
    [{ oneOf: [{ required: ['x'] }, { required: ['y'] }] }, { x: 1, y: 1 }, 'can’t be set together: x, y.'],
    [{ contains: { const: 1 } }, [2], 'lacks an entry'],
    [{ propertyNames: { pattern: '^x' } }, { y: 1 }, 'At "a.y": The key is not allowed. This doesn’t match ^x.'],
    [{ additionalProperties: text }, { '\uD800': 1 }, 'Expected: Text.'],
    [{ ...text, nullable: true }, 1, 'Expected: Text / None.'],
    [{}, NaN, "JSON can't hold NaN"],
    [{}, undefined, "JSON can't hold"],
    [{}, [new Date()], "JSON can't hold"],
  ];
  for (const [setting, value, cause] of REFUSALS) {
    const store = storeFor(setting);
    assert.throws(
      () => store.set('a', value),
      ({ message }) => message.startsWith('"a" ') && message.includes(cause),
    );
    assert.equal(store.text, '');
  }
  storeFor({ pattern: '^[\\w\\_]+\\-{x}$' }).set('a', 'b_-{x}');
});

test('no problem hides another, so mending one never seems to bring a new one', () => {
  const schema = {
    allOf: [{ properties: { name: text, x: {} } }],
    properties: { y: {}, list: { type: 'array', items: text, maxItems: 1 } },
    not: { required: ['x', 'y'] },
    maxProperties: 4,
    unevaluatedProperties: false,
  };
  const store = new SettingsStore({ schema, text: '{ "name": 1, "x": 1, "y": 1, "nmae": "", "list": ["", 2] }' });
  const problems = () => store.problems.map(({ path, message }) => `${path.join('.')}: ${message}`).sort();
  const others = [
    ': The greatest length is 4.',
    ': These can’t be set together: x, y.',
    'list.1: Expected: Text.',
    'list: The greatest length is 1.',
    'nmae: There is no such setting.',
  ];
  assert.deepEqual(problems(), [...others, 'name: Expected: Text.'].sort());
  store.set('name', 'mended');
  assert.deepEqual(problems(), others);
});

test('what is no schema is refused by name', () => {
  for (const schema of [undefined, 'x', [], { '~standard': { validate() {} } }])
    assert.throws(() => new SettingsStore({ schema }), /schema/i);
});
