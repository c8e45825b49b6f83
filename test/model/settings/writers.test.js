import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SettingsStore } from 'facet-elements/settings/model';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { editByScript } from '../../../dist/model/settings/draft/script-edit.js';
import { editorOf } from '../../support/settings-draft.js';

// Two stores and a draft edit one storage. The reference knows each value by its address, in which an item is named
// by its id. Each address has one writer, and each value is used once, so that one in the wrong place shows.

const { shape: anyShape } = fc.letrec((inner) => ({
  fields: fc.array(inner('shape'), { minLength: 1, maxLength: 3 }),
  shape: fc.oneof(
    { maxDepth: 3 },
    fc.constant({ kind: 'number' }),
    fc.constant({ kind: 'map' }),
    fc.record({ kind: fc.constantFrom('object', 'list', 'list'), fields: inner('fields') }),
  ),
}));
const KEYS = ['a', 'b.c', '__proto__'];
const fieldsOf = ({ fields }, make) => Object.fromEntries(fields.map((each, at) => [KEYS[at], make(each)]));

function schemaOf(shape) {
  if (shape.kind === 'number') return { type: 'integer' };
  if (shape.kind === 'map') return { type: 'object', additionalProperties: { type: 'integer' } };
  const properties = fieldsOf(shape, schemaOf);
  if (shape.kind === 'object') return { type: 'object', properties };
  return { type: 'array', items: { type: 'object', properties: { id: { type: 'integer' }, ...properties } } };
}

/** A text for a shape, with comments, oddly spelled numbers, unknown keys and invalid members. */
function textOf(shape, next, isItem = false) {
  const mark = () => `/* c${next()} */`;
  if (shape.kind === 'number') return `${next()}.0`;
  if (shape.kind === 'map') return `{ "k0": ${next()}.0, "kept": ${next()}.0, ${mark()} "bad": "x${next()}" }`;
  if (shape.kind === 'list') {
    const item = () => textOf({ ...shape, kind: 'object' }, next, true);
    return `[\n${item()}, // c${next()}\n"x${next()}",\n${mark()} ${item()}\n]`;
  }
  const members = shape.fields.map((each, at) => `"${KEYS[at]}" : ${textOf(each, next)}`);
  return `{ ${isItem ? `"id": ${next()}, ` : ''}${members.join(`, ${mark()}\n`)}, "unknown": "x${next()}" }`;
}

/** Every scalar with its address. An invalid item, which has no id, is known by itself. */
function* scalarsIn(data, address = []) {
  if (typeof data !== 'object') return yield [address.join('/'), data];
  for (const [key, each] of Object.entries(data))
    yield* scalarsIn(each, [...address, Array.isArray(data) ? `#${each.id ?? each}` : key]);
}

/** Follows random choices down to a number or a list, in what one writer sees. */
function pick(shape, data, choices) {
  const [path, address] = [[], []];
  for (const choice of choices) {
    if (shape.kind === 'number') break;
    let [key, name] = [`k${choice % 3}`];
    if (shape.kind === 'list') {
      const indexes = [...(data ?? []).keys()].filter((at) => data[at].id);
      if (choice < 3 || !indexes.length) break;
      key = indexes[choice % indexes.length];
      name = `#${data[key].id}`;
      shape = { ...shape, kind: 'object' };
    } else if (shape.kind === 'object') {
      key = KEYS[choice % shape.fields.length];
      shape = shape.fields[KEYS.indexOf(key)];
    } else {
      shape = { kind: 'number' };
    }
    path.push(key);
    address.push(name ?? key);
    data = data && Object.hasOwn(data, key) ? data[key] : undefined;
  }
  return { kind: shape.kind, path, address: address.join('/'), data };
}

/** A storage whose every call waits for the scheduler. A write may fail, before or after it has landed. */
function slowStorage(scheduler, disk, fates, transacts) {
  const step = (run) => scheduler.schedule(Promise.resolve()).then(run);
  const write = async (change) => {
    const fate = disk.isReliable ? 'lands' : fates.next().value;
    await step(() => fate !== 'fails' && (disk.text = change(disk.text)));
    await step(() => fate === 'lands' || Promise.reject(new Error('Failed')));
  };
  const read = async () => {
    const fails = !disk.isReliable && fates.next().value === 'fails';
    const text = await step(() => disk.text);
    return step(() => (fails ? Promise.reject(new Error('Failed')) : text));
  };
  return { read, write: (text) => write(() => text), ...(transacts && { transact: write }) };
}

const anyStep = fc.record({
  writer: fc.nat(2),
  move: fc.constantFrom(
    'edit',
    'edit',
    'edit',
    'remove',
    'move',
    'save',
    'save',
    'load',
    'stop',
    'wait',
    'wait',
    'wait',
  ),
  choices: fc.array(fc.nat(11), { minLength: 9, maxLength: 9 }),
});

async function run(scheduler, fields, steps, fates, transacts) {
  const root = { kind: 'object', fields };
  let count = 0;
  const next = () => ++count;
  const first = textOf(root, next);
  const disk = { text: first };
  const shared = slowStorage(scheduler, disk, fates, transacts);
  // Without a transaction, only stores that share the object can take turns.
  const stores = [shared, transacts ? slowStorage(scheduler, disk, fates, true) : shared].map(
    (storage) => new SettingsStore({ schema: schemaOf(root), storage }),
  );
  const reliably = async (work) => {
    disk.isReliable = true;
    await scheduler.waitFor(work());
    disk.isReliable = false;
  };
  await reliably(() => Promise.all(stores.map((store) => store.load())));
  const editor = editorOf(stores[0]);
  const readData = (text) =>
    JSON.parse(JSON.stringify(parse(text.replaceAll('__proto__', 'proto'))).replaceAll('proto', '__proto__'));

  const wanted = new Map(scalarsIn(readData(first)));
  const everHeld = new Set([...wanted].map(String));
  const [owners, removed, touched] = [new Map(), new Map(), []];
  const note = (address, value, writer) => {
    wanted.set(address, value);
    everHeld.add(String([address, value]));
    touched.push([address, writer]);
  };
  const running = [];
  let applying;

  for (const { writer, move, choices } of steps) {
    const store = stores[writer % 2];
    const isDraft = writer === 2;
    const { draft } = editor;
    const { kind, path, address, data } = pick(
      root,
      isDraft ? draft.log.inspection.data : readData(store.text),
      choices,
    );
    // A script's index counts the items in force, and so leaves out the invalid one.
    const inForce = (keys) =>
      keys.map((key, at) => {
        const list = keys
          .slice(0, at)
          .reduce(
            (holder, each) => (holder && Object.hasOwn(holder, each) ? holder[each] : undefined),
            readData(store.text),
          );
        return typeof key === 'number' && list?.some(({ id }) => id)
          ? list.slice(0, key).filter(({ id }) => id).length
          : key;
      });
    const set = (keys, value) => (isDraft ? editByScript(draft, keys, value) : store.set(inForce(keys), value));
    const index = kind === 'list' && data?.findIndex(({ id }, at) => id && at >= choices[8] % data.length);

    if (move === 'edit' && kind === 'list') {
      const id = next();
      set([...path, data?.length ?? 0], { id });
      note(`${address}/#${id}/id`, id, writer);
    } else if (/edit|remove/.test(move) && kind === 'number' && (owners.get(address) ?? writer) === writer) {
      const value = move === 'edit' ? next() : undefined;
      owners.set(address, writer);
      if (value || isDraft) set(path, value);
      else store.reset(path);
      note(address, value, writer);
    } else if (move === 'remove' && index >= 0 && kind === 'list' && data.filter(({ id }) => id).length > 1) {
      removed.set(`${address}/#${data[index].id}/`, writer);
      if (isDraft) draft.remove(editor.field([...path, index]));
      else store.reset([...path, index]);
    } else if (move === 'move' && index >= 0 && kind === 'list' && isDraft) {
      touched.push([`${address}/#${data[index].id}/`, writer]);
      draft.move(editor.field([...path, index]), choices[7] % data.length);
    } else if (move === 'save' || move === 'load') {
      const work = isDraft ? (applying = editor.apply()) : store[move]();
      running.push(work.catch(({ message }) => assert.match(message, /Failed|Stopped/)));
    } else if (move === 'stop') {
      applying?.stop();
    } else if (move === 'wait') {
      for (let turns = choices[0] % 5; turns && scheduler.count(); turns--) await scheduler.waitNext(1);
    }
  }

  await reliably(() => Promise.all(running));
  await reliably(() => scheduler.waitIdle());
  for (const finish of [() => editor.apply(), ...stores.map((store) => () => store.save())]) await reliably(finish);

  const found = [...scalarsIn(readData(disk.text))];
  const held = new Map(found);
  assert.equal(held.size, found.length, `An item is there twice in ${disk.text}`);
  for (const pair of found) assert.ok(everHeld.has(String(pair)), `${pair} has landed elsewhere in ${disk.text}`);
  for (const [address, value] of wanted) {
    const removals = [...removed].filter(([item]) => address.startsWith(item));
    // An item that one writer removes and another edits may be put back, as that one saw it.
    const isContested = ([item, remover]) =>
      touched.some(([each, writer]) => each.startsWith(item) && writer !== remover);
    if (
      removals.some(isContested) ||
      (removals.length &&
        [...removed.keys()].some((item) =>
          touched.some(([each]) => each.startsWith(item) && removals[0][0].startsWith(item)),
        ))
    )
      continue;
    assert.equal(held.get(address), removals.length ? undefined : value, `${address} in ${disk.text}`);
    const isUntouched = !removals.length && !touched.some(([each]) => each === address);
    if (isUntouched && first.includes(` ${value}.0`))
      assert.ok(disk.text.includes(` ${value}.0`), `${value} is respelled`);
  }
  const comments = (text) => text.match(/\/\* c\d+ \*\/|\/\/ c\d+/g).sort();
  if (first.includes(' c')) assert.deepEqual(comments(disk.text), comments(first));
  if (!touched.length && !removed.size) assert.equal(disk.text, first);
  assert.deepEqual(editor.state.review.changedSettings, []);
}

test('with slow, failed and abandoned reads and writes, no edit of three writers is lost or lands elsewhere', () =>
  fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.array(anyShape, { minLength: 1, maxLength: 3 }),
      fc.array(anyStep, { maxLength: 50, size: 'max' }),
      fc.infiniteStream(fc.constantFrom('lands', 'lands', 'lands', 'fails', 'lands unheard')),
      fc.boolean(),
      run,
    ),
    { seed: 20261221, numRuns: Number(process.env.RUNS ?? 300) },
  ));
