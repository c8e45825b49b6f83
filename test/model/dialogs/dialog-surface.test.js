import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { AppValues, DialogActions, DialogSurface } from 'facet-elements/model';
import { Setting, TextSurface } from '../../support/fake-dialog.js';

const settings = () => ['A', 'B', 'C'].map((label) => new Setting(label));
const KEY = 'facet-elements:dialog:Settings';
const storageOf = (text) => {
  const items = new Map([[KEY, text]]);
  return { getItem: (key) => items.get(key) ?? null, setItem: (key, value) => items.set(key, value) };
};

test('the model runs with no DOM', () => assert.equal(typeof document, 'undefined'));

test('one contenter goes directly into the root', () => {
  const surface = new TextSurface([new Setting('A')], { paged: false });
  surface.buildRetargeted();
  assert.deepEqual(surface.log, ['pages', 'root facets', 'buttons']);
  assert.deepEqual(
    surface.surfaceRootTargeter().children.map(({ facet }) => facet),
    ['A facet'],
  );
  assert.deepEqual(surface.host().layout, { content: 'root', buttons: 'Apply,Cancel,OK', extras: null });
  assert.equal(surface.host().title, 'Settings');
});

test('several are by default one page of tabs', () => {
  const surface = new TextSurface(settings(), { paged: false });
  const [page] = surface.surfaceRootTargeter().children;
  assert.deepEqual([surface.isMultiPage(), page.facet, page.children.length], [false, 'tabs', 3]);
});

test('several pages get a tree, whose order the pages follow', () => {
  class Nested extends TextSurface {
    newPageTreeNodes([a, b, c]) {
      return [Nested.newPageTreeNode(c, Nested.newPageTreeNode(a)), Nested.newPageTreeNode(b)];
    }
  }
  const surface = new Nested(settings());
  const root = surface.surfaceRootTargeter();
  const pages = root.children[DialogSurface.MULTI_AREA_PAGES];
  const tree = root.children[DialogSurface.MULTI_AREA_TREE];
  assert.deepEqual([pages.children.length, pages.activeChild.title, tree.children[0].children[0].title], [3, 'C', 'A']);
  assert.equal(DialogSurface.findRootArea(pages.activeChild), root);
});

test('a burst of notices retargets once, and triggers follow', async () => {
  const contents = settings();
  const surface = new TextSurface(contents);
  const closed = surface.launch();
  const apply = DialogSurface.findDialogTrigger(surface.surfaceRootTargeter().activeChild, 'Apply');
  const before = surface.retargets;
  assert.equal(apply.live, false);
  for (const value of [1, 2, 3]) contents[1].edit(value);
  await null;
  assert.deepEqual([surface.retargets - before, apply.live], [1, true]);
  assert.equal(await apply.fire(), true);
  assert.deepEqual([contents[1].applied, apply.live], [3, false]);
  surface.dismissHostWindow();
  assert.equal(await closed, 'close');
});

test('OK goes to the first invalid page and applies nothing', async () => {
  const [a, b, c] = settings();
  const surface = new TextSurface([a, b, c]);
  surface.launch();
  [1, -1, -1].forEach((value, index) => [a, b, c][index].edit(value));
  assert.equal(await surface.perform('ok'), false);
  assert.deepEqual([surface.isOpen(), surface.activeContenter(), a.applied, b.reported], [true, b, 0, 1]);
  assert.deepEqual(surface.problem(), { kind: 'invalid', message: 'B is negative' });
});

test('a slow apply blocks other actions, and its failure keeps every edit', async () => {
  const [a, b] = settings();
  const surface = new TextSurface([a, b]);
  let reject;
  a.applyChanges = () => new Promise((_, fail) => (reject = fail));
  surface.launch();
  a.edit(1);
  b.edit(2);
  const done = surface.perform('ok');
  assert.deepEqual(
    [surface.isLive('cancel'), await surface.perform('ok'), await surface.perform('cancel')],
    [false, false, false],
  );
  reject(new Error('Disk full'));
  assert.equal(await done, false);
  assert.deepEqual(
    [surface.isOpen(), a.value, b.value, b.applied, surface.problem().message],
    [true, 1, 2, 0, 'Disk full'],
  );
});

test('a wizard goes forward only past valid steps, and back always', async () => {
  const [a, b, c] = settings();
  const surface = new TextSurface([a, b, c], { actions: DialogActions.WIZARD });
  const live = () => ['back', 'next', 'finish'].filter((action) => surface.isLive(action));
  surface.launch();
  assert.deepEqual(live(), ['next']);
  b.edit(-1);
  assert.deepEqual([surface.turnTo(c), surface.activeContenter(), await surface.perform('next')], [false, b, false]);
  assert.equal(await surface.perform('back'), true);
  b.edit(1);
  surface.turnTo(c);
  assert.deepEqual(live(), ['back', 'finish']);
});

test('replaceContents rebinds, keeps the page, and can reuse facets', async () => {
  const surface = new TextSurface(settings());
  surface.launch({ page: 'B' });
  const others = ['X', 'Y', 'Z'].map((label) => new Setting(label));
  surface.replaceContents(others);
  assert.equal(surface.activeContenter(), others[1]);
  assert.equal(surface.surfaceRootTargeter().activeChild.activeChild.facet, 'B facet');
  others[2].edit(4);
  await surface.perform('ok');
  assert.equal(others[2].applied, 4);
});

test('replaceContents compares exact constructors, not names', () => {
  const contents = [new Setting('A')];
  const surface = new TextSurface(contents);
  const Namesake = Object.defineProperty(class extends Setting {}, 'name', { value: 'Setting' });
  for (const wrong of [[new Namesake('A')], settings()]) assert.throws(() => surface.replaceContents(wrong), TypeError);
  assert.deepEqual(surface.contents(), contents);
  assert.throws(() => new TextSurface([]), RangeError);
});

test('contentsMatch takes one list or two, and so may an override', () => {
  const surface = new TextSurface([new Setting('A')]);
  const [one, two] = [[new Setting('B')], [new Setting('B'), new Setting('C')]];
  const answers = [[one], [two], [two, two], [one, two]].map((lists) => surface.contentsMatch(...lists));
  assert.deepEqual(answers, [true, false, true, false]);
  surface.contentsMatch = (existing, proposed) => existing.length < proposed.length;
  surface.replaceContents(two);
  surface.contentsMatch = (proposed) => proposed === one;
  surface.replaceContents(one);
  assert.deepEqual(surface.contents(), one);
});

test('launch bounds: remembered, else nature, else the content with trimmings', () => {
  const contents = [new Setting('A', { width: 300, height: 100 }), new Setting('B', { width: 200, height: 250 })];
  const { AT_NOT_SET, TRIMMINGS_TREE } = DialogSurface;
  const bounds = (values) => {
    const surface = new TextSurface(contents, { values });
    surface.launch();
    return surface.getLaunchBounds();
  };
  const centred = { x: AT_NOT_SET, y: AT_NOT_SET };
  assert.deepEqual(bounds(new AppValues()), {
    ...centred,
    width: 300 + TRIMMINGS_TREE.width,
    height: 250 + TRIMMINGS_TREE.height,
  });
  const values = new AppValues({ Settings: { width: 640, height: 480 } });
  assert.deepEqual(bounds(values), { ...centred, width: 640, height: 480 });
  new TextSurface(contents, { values }).hostWindowDismissed({ x: 1, y: 2, width: 300, height: 400 });
  assert.deepEqual(bounds(values), { x: 1, y: 2, width: 300, height: 400 });
});

test('format version 1 opens whole, and is what is written', () => {
  const sample = readFileSync('test/fixtures/dialog-state.v1.json', 'utf8');
  const storage = storageOf(sample);
  const surface = new TextSurface(settings(), { values: new AppValues({}, storage) });
  surface.launch();
  assert.deepEqual([surface.host().bounds, surface.activeContenter().name()], [JSON.parse(sample).bounds, 'B']);
  surface.dismissHostWindow();
  assert.deepEqual(JSON.parse(storage.getItem(KEY)), JSON.parse(sample));
});

test('blocked, corrupt and newer storage are survived; a newer record is left alone', () => {
  const refuse = () => assert.fail('blocked');
  const newer = storageOf('{"version":2,"page":"C"}');
  const corrupt = ['{', '7', '[]', '{"version":1,"bounds":{"x":"a","width":-5},"page":{}}'].map(storageOf);
  for (const storage of [{ getItem: refuse, setItem: refuse }, newer, ...corrupt]) {
    const surface = new TextSurface(settings(), { values: new AppValues({}, storage) });
    surface.launch();
    assert.deepEqual(
      [surface.activeContenter().name(), surface.host().bounds],
      ['A', { x: -1, y: -1, width: -1, height: -1 }],
    );
    surface.showPage('B');
    surface.dismissHostWindow();
    surface.showPage('A');
    surface.launch();
    assert.equal(surface.activeContenter().name(), 'B');
  }
  assert.equal(newer.getItem(KEY), '{"version":2,"page":"C"}');
});
