import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { TreeModel } from '../../../dist/model/tree/tree-model.js';
import { forAll } from '../../support/property.js';

function modelOf(nodes) {
  const warnings = [];
  const model = new TreeModel(
    () => {},
    (problem) => warnings.push(problem),
  );
  model.setNodes(nodes);
  return Object.assign(model, {
    warnings,
    ids: () =>
      model
        .rows()
        .slice()
        .map(({ id }) => id),
  });
}

/** Each node hangs from a random earlier one, or from the top. */
const trees = fc.array(fc.tuple(fc.nat(), fc.constantFrom('Éa', 'b', 'ea b')), { maxLength: 30 }).map((specs) => {
  const top = [];
  const all = [];
  specs.forEach(([pick, label], index) => {
    const parent = all[pick % (index + 1)];
    all.push({ id: `n${index}`, label });
    (parent ? (parent.children ??= []) : top).push(all[index]);
  });
  return top;
});

test('a filter shows matches with their ancestors, and clearing it restores the expansion', () => {
  const kept = (nodes) =>
    nodes.flatMap((node) => {
      const below = kept(node.children ?? []);
      return below.length || node.label !== 'b' ? [node.id, ...below] : [];
    });
  forAll([trees, fc.array(fc.nat(30))], (nodes, expanded) => {
    const model = modelOf(nodes);
    for (const index of expanded) if (model.row(`n${index}`)) model.setExpanded(model.row(`n${index}`), true);
    const before = model.ids();
    model.setFilter('EA');
    assert.deepEqual(model.ids(), kept(nodes));
    for (const row of model.rows().slice()) {
      const siblings = model
        .rows()
        .slice()
        .filter(({ parent }) => parent === row.parent);
      assert.deepEqual([row.position, row.parent.size], [siblings.indexOf(row) + 1, siblings.length]);
    }
    model.setAllExpanded(false);
    model.setFilter('');
    assert.deepEqual(model.ids(), before);
  });
});

test('the rows are those under expanded parents, in order, also among many siblings and nodes with no id', () => {
  const leaves = (id, count) => Array.from({ length: count }, (_, at) => ({ id: `${id}.${at}`, label: 'leaf' }));
  const padded = (nodes, count) =>
    nodes.flatMap((node) => [
      ...leaves(node.id, count),
      {
        ...node,
        children: node.children && [
          { label: 'no id' },
          ...padded(node.children, count),
          ...leaves(`${node.id}.last`, count),
        ],
      },
    ]);
  forAll([trees, fc.array(fc.nat(30)), fc.constantFrom(0, 1, 20)], (tree, expanded, count) => {
    const nodes = padded(tree, count);
    const open = new Set(expanded.map((index) => `n${index}`));
    const shown = (list) =>
      list
        .filter(({ id }) => id)
        .flatMap(({ id, children }, at) => [[id, at + 1], ...(children && open.has(id) ? shown(children) : [])]);
    const model = modelOf(nodes);
    for (const id of open) if (model.row(id)) model.setExpanded(model.row(id), true);
    assert.deepEqual(
      model
        .rows()
        .slice()
        .map(({ id, position }) => [id, position]),
      shown(nodes),
    );
  });
});

test('the focused row is always a visible one', () => {
  forAll([trees, trees, fc.nat(30)], (first, second, index) => {
    const model = modelOf(first);
    model.reveal(`n${index}`);
    for (const change of [
      () => model.setAllExpanded(false),
      () => model.setFilter('b'),
      () => model.setNodes(second),
    ]) {
      change();
      assert.ok(model.rows().length ? model.rows().includes(model.focused()) : model.focused() === null);
    }
  });
});

test('a depth of 10,000 is fine', () => {
  let node = { id: 'leaf', label: 'leaf' };
  for (let depth = 1; depth < 10_000; depth++) node = { id: `n${depth}`, label: 'x', children: [node] };
  const model = modelOf([node]);
  model.reveal('leaf');
  assert.equal(model.focused().level, 10_000);
  model.setFilter('leaf');
  assert.equal(model.rows().length, 10_000);
});

test('a cycle is reported, and the rest is shown', () => {
  const loop = { id: 'loop', label: 'Loop', children: [{ id: 'inner', label: 'Inner' }] };
  loop.children.push(loop);
  const model = modelOf([loop]);
  model.setAllExpanded(true);
  assert.deepEqual(model.ids(), ['loop', 'inner']);
  assert.match(model.warnings[0], /"loop".*cycle/);
});

test('children that arrive after the nodes were replaced are dropped', async () => {
  let deliver;
  const model = modelOf([{ id: 'a', label: 'A', children: () => new Promise((resolve) => (deliver = resolve)) }]);
  model.setExpanded(model.row('a'), true);
  model.setNodes([{ id: 'a', label: 'A', children: [{ id: 'new', label: 'New' }] }]);
  deliver([{ id: 'old', label: 'Old' }]);
  await null;
  assert.deepEqual(model.ids(), ['a', 'new']);
});
