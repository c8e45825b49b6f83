import assert from 'node:assert/strict';
import { mock, test } from 'node:test';
import { SettingsStore } from 'facet-elements/settings/model';
import fc from 'fast-check';
import { parseTree, getNodeValue, visit } from 'jsonc-parser';
import { forAll } from '../../support/property.js';

// A schema with no settings lets any edit through, and is warned of.
mock.method(console, 'warn', () => {});
const storeOf = (text) => new SettingsStore({ schema: {}, text });

function parse(text) {
  const errors = [];
  const tree = parseTree(text.replace('\uFEFF', ''), errors, { allowTrailingComma: true, allowEmptyContent: true });
  assert.deepEqual(errors, [], text);
  return JSON.parse(JSON.stringify(tree ? getNodeValue(tree) : {}));
}

function commentsIn(text) {
  const found = [];
  visit(text, { onComment: (offset, length) => found.push(text.slice(offset, offset + length)) });
  return found.sort();
}

const key = fc.constantFrom('a', 'b', 'c.d', '__proto__', '', 'é"');
const { value } = fc.letrec((inner) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, 0, 1.5, 'x', '// no comment', '/* nor this */'),
    fc.array(inner('value'), { maxLength: 4 }),
    fc.array(fc.tuple(key, inner('value')), { maxLength: 3 }).map(Object.fromEntries),
  ),
}));
const gap = fc.constantFrom(
  '',
  '',
  '',
  ' ',
  '\n',
  '\n  ',
  '\r\n\t',
  '/* c, } */',
  ' // d "\n',
  '\n// e\r\n  ',
  '/*\n*/',
);

/** Writes data with any gaps between its tokens, some trailing commas, and some keys twice. */
function scatter(data, gaps) {
  const next = () => gaps.next().value;
  if (typeof data !== 'object' || !data) return next() + JSON.stringify(data) + next();
  const isArray = Array.isArray(data);
  const entries = Object.entries(data).flatMap((entry) =>
    !isArray && next() === ' ' ? [[entry[0], 0], entry] : [entry],
  );
  const members = entries.map(
    ([name, each]) => (isArray ? '' : `${next()}${JSON.stringify(name)}${next()}:`) + scatter(each, gaps),
  );
  const body = members.join(',') + (members.length && next() === '\n' ? ',' : '') + next();
  return next() + (isArray ? `[${body}]` : `{${body}}`) + next();
}

const isObject = (data) => typeof data === 'object' && data !== null && !Array.isArray(data);
const own = (data, name) => (isObject(data) && Object.hasOwn(data, name) ? data[name] : undefined);
function expected(data, [first, ...rest], given) {
  if (first === undefined) return given;
  if (given === undefined && own(data, first) === undefined) return data;
  const entries = Object.entries(isObject(data) ? data : {}).filter(([name]) => name !== first);
  return Object.fromEntries(
    [...entries, [first, expected(own(data, first), rest, given)]].filter(([, each]) => each !== undefined),
  );
}

/** An object that a set has made goes with its last key, so the comparison leaves empty ones out. */
const pruned = (data) =>
  isObject(data)
    ? Object.fromEntries(
        Object.entries(data)
          .map(([name, each]) => [name, pruned(each)])
          .filter(([, each]) => JSON.stringify(each) !== '{}'),
      )
    : data;

test('after any sets and resets, any text parses to the expected data and has every comment', () => {
  const edit = fc.tuple(fc.array(key, { minLength: 1, maxLength: 3 }), fc.option(value, { nil: undefined, freq: 3 }));
  const top = fc.array(fc.tuple(key, value), { maxLength: 4 }).map(Object.fromEntries);
  forAll(
    [top, fc.infiniteStream(gap), fc.array(edit, { maxLength: 6 }), fc.constantFrom('', '\uFEFF')],
    (data, gaps, edits, mark) => {
      const text = mark + scatter(data, gaps);
      const store = storeOf(text);
      let wanted = data;
      for (const [path, given] of edits) {
        const meetsList = path.some((_, at) => Array.isArray(path.slice(0, at).reduce(own, wanted)));
        if (given !== undefined && meetsList) {
          assert.throws(() => store.set(path, given), /is a list/);
          continue;
        }
        if (given === undefined) store.reset(path);
        else store.set(path, given);
        wanted = expected(wanted, path, given);
        assert.deepEqual(pruned(parse(store.text)), pruned(wanted), store.text);
        assert.equal(store.isSet(path), given !== undefined);
        assert.deepEqual([commentsIn(store.text), store.text.startsWith(mark)], [commentsIn(text), true]);
      }
    },
    4000,
  );
});

test('setting a new key and resetting it gives back every byte of a tidy file', () => {
  const top = fc.array(fc.tuple(key, value), { maxLength: 4 }).map(Object.fromEntries);
  forAll([top, fc.constantFrom(0, 2, '\t'), fc.constantFrom('\n', '\r\n'), value], (data, indent, lineEnd, given) => {
    const text = `${JSON.stringify(data, null, indent)}\n`.replaceAll('\n', lineEnd);
    const store = storeOf(text);
    store.set('new.key', given);
    assert.equal(store.text.replaceAll(lineEnd, '').match(/[\r\n]/), null);
    store.reset('new.key');
    assert.equal(store.text, text);
  });
});

const EDITS = [
  ['', 'a.b', 1, '{\n  "a": {\n    "b": 1\n  }\n}\n'],
  ['// only', 'a', 1, '// only\n{\n  "a": 1\n}\n'],
  ['{\r\n\t"a": 1.0 // one\r\n}', 'b', [1, 2], '{\r\n\t"a": 1.0, // one\r\n\t"b": [1, 2]\r\n}'],
  ['{\n    "a": 1,\n}', 'b', { c: 1 }, '{\n    "a": 1,\n    "b": {\n        "c": 1\n    },\n}'],
  ['{"a":1}', 'b', [1, 2], '{"a":1,"b":[1,2]}'],
  ['{ "a": 1 }', 'b', 2, '{ "a": 1, "b": 2 }'],
  ['{\n  // none yet\n}', 'a', 1, '{\n  // none yet\n  "a": 1\n}'],
  ['{"a": 1e2}', 'a', 100, '{"a": 1e2}'],
  ['{"a": 1, "a": 2}', 'a', 3, '{"a": 1, "a": 3}'],
  ['{"a": 1, "b": 0, "a": 2}', 'a', undefined, '{"b": 0}'],
  ['{\n  // about a\n  "a": 1, // why\n  "b": 2\n}', 'a', undefined, '{\n  // about a\n  // why\n  "b": 2\n}'],
  ['{\n  "a": 1,\n  "b": 2\n}', 'b', undefined, '{\n  "a": 1\n}'],
  ['{"a": [\n  "x", // ex\n  "y" // why\n]}', 'a', ['x', 'n', 'y'], '{"a": [\n  "x", // ex\n  "n",\n  "y" // why\n]}'],
  ['{"a": [1.50, 12345678901234567891]}', 'a', [12345678901234567000, 1.5], '{"a": [12345678901234567891, 1.50]}'],
  ['{"a": [\n "x", // ex\n // why\n "y"\n]}', 'a', ['y', 'x'], '{"a": [\n // why\n "y",\n "x" // ex\n]}'],
  ['{"a": [\n // all\n\n 1,\n 2\n]}', 'a', [2, 1], '{"a": [\n // all\n\n 2,\n 1\n]}'],
  ['{"a": {"x": 1.0 /* ex */, "y": 2}}', 'a', { z: 1, y: 3 }, '{"a": {"z": 1.0 /* ex */, "y": 3}}'],
  ['{"a": [1, // one\n  2]}', 'a', [2, 1], '{"a": [2,\n  1 // one\n  ]}'],
  ['{"a": [{"n": 1.0 /* first */}, {"n": 2}]}', 'a', [{ n: 2 }, { n: 1 }], '{"a": [{"n": 2}, {"n": 1.0 /* first */}]}'],
  ['{"a": [{"n": 1.0, "m": 5}, 2]}', 'a', [2, { n: 1, m: 3 }], '{"a": [2, {"n": 1.0, "m": 3}]}'],
];

test('an edit follows the ways of its file, and changes nothing else', () => {
  for (const [text, path, given, result] of EDITS) {
    const store = storeOf(text);
    if (given === undefined) store.reset(path);
    else store.set(path, given);
    assert.equal(store.text, result);
  }
});

test('an item keeps its comments through any moves, additions and removals in its list', () => {
  const order = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7]);
  forAll([order, order, fc.constantFrom('\n', '\r\n')], (before, after, lineEnd) => {
    const lines = before.map((each) => `  // above ${each}\n  ${each}, // beside ${each}\n`);
    const store = storeOf(`{"a": [\n${lines.join('')}]}`.replaceAll('\n', lineEnd));
    store.set('a', after);
    assert.deepEqual(parse(store.text), { a: after });
    for (const each of after.filter((item) => before.includes(item)))
      assert.ok(store.text.includes(`// above ${each}${lineEnd}  ${each}, // beside ${each}${lineEnd}`), store.text);
  });
});

test('a list in any layout takes any new order, and has every comment', () => {
  const order = fc.shuffledSubarray([0, 0, 1, 'x', [2, 3], [3, 2], { a: [1, 2] }, { a: [2] }]);
  forAll(
    [order, order, fc.infiniteStream(gap)],
    (before, after, gaps) => {
      const text = scatter({ a: before }, gaps);
      const store = storeOf(text);
      store.set('a', after);
      assert.deepEqual([parse(store.text), commentsIn(store.text)], [{ a: after }, commentsIn(text)]);
    },
    4000,
  );
});

test('text that is at fault says where, and is never overwritten by an edit', () => {
  const FAULTS = [
    ['{\n  "a": 1\n  "b": 2\n}', /line 3, column 3: "b" was not/],
    ['\uFEFF{"a": \'x\'}', /line 1, column 7: 'x'/],
    ['{"a":\u00a01}', /U\+00A0/],
    ['{"a": [1,', /breaks off at line 1, column 10/],
    ['{} /* open', /column 4/],
    ['{"a": 01}', /column 8/],
    ['{"path": "C:\\Users\\me"}', /column 13: \\U was not/],
    ['{"a": "one\ttwo"}', /column 11: U\+0009 was not/],
    ['{"a": "open\n}', /column 7: "open was not/],
    ['[1]', /must be a JSON object/],
    ['['.repeat(1e6), /limit of 100 levels/],
    [' '.repeat(5e6), /limit of 4 MB/],
  ];
  for (const [text, message] of FAULTS) {
    const store = storeOf(text);
    assert.match(store.problems[0].message, message);
    assert.throws(() => store.set('a', 1), message);
    assert.equal(store.text, text);
  }
  assert.deepEqual([storeOf(FAULTS[0][0]).problems[0].line, storeOf(FAULTS[0][0]).problems[0].column], [3, 3]);
});
