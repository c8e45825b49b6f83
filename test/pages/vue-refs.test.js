import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { build } from 'esbuild';
import { press, startBrowser, typeInto } from '../support/browser.js';
import { scratchFolder } from '../support/package.js';

const scratch = scratchFolder();
let site;
before(async () => {
  const contents = `export * as Vue from 'vue'; export * as components from 'facet-elements/vue';
    export * from 'facet-elements/model'; export * from 'facet-elements/settings/model';`;
  const define = {
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  };
  await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    globalName: 'kit',
    define,
    outfile: join(scratch, 'kit.js'),
  });
  writeFileSync(
    join(scratch, 'index.html'),
    '<!doctype html><meta charset="utf-8"><main></main><script src="kit.js"></script>',
  );
  site = await startBrowser({ app: scratch }, null);
});
after(() => site.stop());

/** Mounts a component, with what `makeProps` gives in the page. The props are kept in a `ref()`, `window.props`. */
async function mount(name, makeProps) {
  const page = await site.open('/app/index.html');
  const render = (component, props) => {
    const { Vue, components } = window.kit;
    window.props = Vue.ref(props);
    Vue.createApp({ render: () => Vue.h(components[component], { ...window.props.value }) }).mount('main');
  };
  await page.evaluate(render, name, await page.evaluateHandle(makeProps));
  return page;
}

test('a model in a ref() follows its spinner, and the spinner follows it', async () => {
  const page = await mount('FacetSpinner', () => ({ model: new window.kit.SpinnerNumberModel(1, 0, 9) }));
  await typeInto(page, 'facet-spinner', '5\n');
  const shown = await page.$eval('facet-spinner', (spinner) => {
    const { model } = window.props.value;
    model.setValue(model.getNextValue());
    return spinner.value;
  });
  assert.deepEqual([shown, page.problems], [6, []]);
});

test('a policy in a ref() rules its slider', async () => {
  const page = await mount('FacetSlider', () => ({ policy: new window.kit.NumberPolicy.Ticked(0, 40, { unit: 2 }) }));
  await page.focus('facet-slider');
  await page.keyboard.press('End');
  assert.deepEqual([await page.$eval('facet-slider', ({ value }) => value), page.problems], [40, []]);
});

test('a store in a ref() is edited', async () => {
  const page = await mount('FacetSettings', () => ({
    open: true,
    store: new window.kit.SettingsStore({ schema: { properties: { size: { type: 'integer' } } } }),
  }));
  await typeInto(page, 'facet-settings >>> facet-spinner', '14\n');
  await page.waitForFunction(() => window.props.value.store.get('size') === 14);
  assert.deepEqual(page.problems, []);
});

test("a tree's nodes in a ref() are shown and chosen", async () => {
  const page = await mount('FacetPageTree', () => ({
    nodes: [
      { id: 'a', label: 'A' },
      { id: 'b', label: 'B' },
    ],
  }));
  await press(page, 'B', 'treeitem');
  assert.deepEqual([await page.$eval('facet-page-tree', ({ selected }) => selected), page.problems], ['b', []]);
});

test('a document, its frame and its areas work from a ref(), in a workspace', async () => {
  const page = await mount('FacetWorkspace', () => {
    class Note extends window.kit.TextContenter {
      newContentViewers = () => document.createElement('p');
      attachContentRootFacets() {}
    }
    return {
      types: [{ description: 'Text', extensions: ['txt'], mediaType: 'text/plain', open: (file) => new Note(file) }],
    };
  });
  const outcome = await page.$eval('facet-workspace', async (workspace) => {
    const { ref, reactive } = window.kit.Vue;
    const note = ref(await workspace.open(new File(['one'], 'a.txt')));
    const held = reactive({ frame: note.value.contentFrame(), root: note.value.newContentRoot() });
    note.value.replaceText(0, 3, 'two');
    const edited = held.frame.content;
    held.frame.selection.value = 1;
    held.frame.undo();
    held.root.retarget();
    held.root.release();
    return [edited, held.frame.content, await workspace.close(note.value), workspace.documents.length];
  });
  assert.deepEqual([outcome, page.problems], [['two', 'one', true, 0], []]);
});

for (const nested of [false, true]) {
  test(`v-model:values keeps the edit of a control that has been hidden${nested ? ', in nested values' : ''}`, async () => {
    const page = await site.open('/app/index.html');
    await page.evaluate((isNested) => {
      const { h, createApp, ref } = window.kit.Vue;
      const own = { host: 'old', port: '80' };
      const [values, isShown] = [(window.values = ref(isNested ? { proxy: own } : own)), ref(true)];
      const inputs = () =>
        Object.keys(own).map((key) => h('input', { id: key, name: (isNested ? 'proxy.' : '') + key }));
      const render = () =>
        h(
          window.kit.components.FacetDialog,
          {
            mode: 'inline',
            nested: isNested,
            values: values.value,
            'onUpdate:values': (given) => (values.value = given),
          },
          () => [
            h('button', { onClick: () => (isShown.value = !isShown.value) }, 'Toggle'),
            isShown.value && h('div', inputs()),
          ],
        );
      createApp({ render }).mount('main');
    }, nested);
    await typeInto(page, '#host', 'new');
    for (const button of ['Toggle', 'Apply', 'Toggle']) await press(page, button);
    await page.waitForFunction(() => document.querySelector('#host')?.value === 'new');
    const expected = { host: 'new', port: '80' };
    assert.deepEqual(
      JSON.parse(await page.evaluate(() => JSON.stringify(window.values.value))),
      nested ? { proxy: expected } : expected,
    );
  });
}

test('v-model:values has a saved edit whose control has gone during the save', async () => {
  const page = await site.open('/app/index.html');
  await page.evaluate(() => {
    const { h, createApp, ref } = window.kit.Vue;
    const [values, isShown] = [(window.values = ref({ host: 'old' })), (window.isShown = ref(true))];
    const props = () => ({
      mode: 'inline',
      values: values.value,
      'onUpdate:values': (given) => (values.value = given),
      onFacetApply: (event) => event.waitUntil(new Promise((resolve) => (window.land = resolve))),
    });
    const content = () => isShown.value && h('input', { id: 'host', name: 'host' });
    createApp({ render: () => h(window.kit.components.FacetDialog, props(), content) }).mount('main');
  });
  await typeInto(page, '#host', 'new');
  await press(page, 'Apply');
  await page.evaluate(() => (window.isShown.value = false));
  await page.waitForSelector('#host', { hidden: true });
  await page.evaluate(() => window.land());
  assert.equal(await page.evaluate(() => window.values.value.host), 'new');
});

test('Cancel puts back every box of a group that a <facet-value> shows', async () => {
  const page = await site.open('/app/index.html');
  await page.evaluate(() => {
    const { h, createApp, ref, vModelCheckbox, withDirectives } = window.kit.Vue;
    const { FacetDialog, FacetValue } = window.kit.components;
    const [isOn, days] = [ref(false), (window.days = ref(['a']))];
    const model = (state) => ({ 'onUpdate:modelValue': (given) => (state.value = given) });
    const box = (value) =>
      withDirectives(h('input', { type: 'checkbox', name: 'days', id: value, value, ...model(days) }), [
        [vModelCheckbox, days.value],
      ]);
    const toggle = () => h('button', { onClick: () => (isOn.value = true) }, 'More');
    const content = () => [
      h(FacetValue, { name: 'on', modelValue: isOn.value, ...model(isOn) }, toggle),
      isOn.value && h('div', [...'abc'].map(box)),
    ];
    createApp({ render: () => h(FacetDialog, { mode: 'inline' }, content) }).mount('main');
  });
  await press(page, 'More');
  for (const id of 'abc') await page.locator(`#${id}`).click();
  await press(page, 'Cancel');
  await page.waitForSelector('#a', { hidden: true });
  assert.equal(await page.evaluate(() => window.days.value.join()), 'a');
});
