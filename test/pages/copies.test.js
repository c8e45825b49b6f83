// Each file of dist/cdn is a copy of the toolkit, with classes and module state of its own.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { press, typeInto } from '../support/browser.js';
import { pagesWithCopies } from '../support/copies.js';
import { scratchFolder } from '../support/package.js';

const open = pagesWithCopies();
const scratch = scratchFolder();
const FORM = `<facet-dialog heading="Size" actions="apply cancel ok">
  <facet-spinner name="n" label="N" value="1" max="9"></facet-spinner>
</facet-dialog>`;
const show = (page) => page.$eval('facet-dialog', (dialog) => void (window.result = dialog.show()));

for (const files of [
  ['facet-spinner', 'facet-dialog'],
  ['facet-dialog', 'facet-spinner'],
  ['facet-spinner', 'facet'],
  ['facet-dialog', 'facet-settings'],
  ['facet', 'facet-dialog', 'facet-spinner'],
]) {
  test(`with ${files.join(', then ')}, a spinner takes part in a dialog`, async () => {
    const page = await open(files, FORM);
    const state = () =>
      page.$eval('facet-spinner', (spinner) => ({
        open: spinner.parentNode.open,
        text: spinner.shadowRoot.querySelector('input').value,
        marks: ['changed', 'user-invalid'].filter((name) => spinner.matches(`:state(${name})`)),
      }));
    await show(page);
    for (const text of ['12', 'x']) {
      await typeInto(page, 'facet-spinner', text);
      await press(page, 'OK');
      assert.deepEqual(await state(), { open: true, text, marks: ['changed', 'user-invalid'] });
    }
    await press(page, 'Cancel');
    assert.deepEqual(await page.evaluate(() => window.result), { action: 'cancel', values: { n: 1 } });

    await show(page);
    assert.deepEqual(await state(), { open: true, text: '1', marks: [] });
    await page.evaluate(() =>
      import('/dist/cdn/translations/de.js').then(() => (document.documentElement.lang = 'de')),
    );
    await typeInto(page, 'facet-spinner', '10');
    await press(page, 'Anwenden');
    await page.waitForSelector('facet-spinner >>> ::-p-text(Geben Sie höchstens 9 ein.)', { visible: true });
    await typeInto(page, 'facet-spinner', '5\n');
    assert.deepEqual(
      [await page.evaluate(() => window.result), page.problems],
      [{ action: 'ok', values: { n: 5 } }, []],
    );
  });
}

test("a spinner takes another file's model and policy, and Cancel puts the model back", async () => {
  const page = await open(
    ['facet-spinner', 'facet-dialog', 'facet'],
    '<facet-dialog><facet-spinner name="a"></facet-spinner><facet-spinner name="b" value="2"></facet-spinner></facet-dialog>',
  );
  await page.$$eval('facet-spinner', ([a, b]) => {
    const { NumberPolicy, SpinnerNumberModel } = window.copies.facet;
    a.model = window.model = new SpinnerNumberModel(1, 0, 9, 3);
    b.policy = new NumberPolicy(0, 10, { unit: 2 });
  });
  await show(page);
  for (const name of ['a', 'b']) await typeInto(page, `[name=${name}]`, '4').then(() => page.keyboard.press('ArrowUp'));
  const state = () => page.$eval('facet-dialog', ({ values }) => [values, window.model.getValue()]);
  assert.deepEqual(await state(), [{ a: 7, b: 6 }, 7]);
  await press(page, 'Cancel');
  assert.deepEqual([await state(), page.problems], [[{ a: 1, b: 2 }, 1], []]);
});

test("a group lines up another file's spinner as it does its own", async () => {
  const markup = `<facet-dialog open><facet-group label="G">
    <facet-spinner label="N"></facet-spinner><facet-field label="A longer label"><input></facet-field>
  </facet-group></facet-dialog>`;
  async function boxes(...files) {
    const page = await open(files, markup);
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    const inputs = await Promise.all(['facet-spinner >>> input', 'facet-field input'].map((each) => page.$(each)));
    const { x } = await (await page.$('facet-group')).boundingBox();
    return Promise.all(inputs.map(async (input) => Math.round((await input.boundingBox()).x - x)));
  }
  const alone = await boxes('facet');
  assert.ok(
    alone.every((indent) => indent > 50),
    String(alone),
  );
  assert.deepEqual(await boxes('facet-spinner', 'facet-dialog', 'facet'), alone);
});

describe('the editor of facet-settings.js, with a store of facet-store.js', () => {
  const user = { type: 'object', properties: { name: { type: 'string' } }, required: ['name'] };
  const SCHEMA = {
    properties: {
      size: { type: 'integer', maximum: 20, default: 12 },
      token: { type: 'string', format: 'password' },
      proxy: { type: 'boolean', default: true },
      host: { type: 'string' },
      ports: { type: 'object', additionalProperties: { type: 'string' } },
      users: { type: 'array', items: user },
    },
    if: { properties: { proxy: { const: false } }, required: ['proxy'] },
    then: { properties: { host: false } },
  };
  const row = (name, inner) => `facet-settings >>> [data-setting="${name}"] ${inner}`;
  const closed = (page) => page.waitForFunction(() => !window.editor.open);
  const saved = (page) => page.evaluate(() => JSON.parse(window.disk.text));

  async function openEditor(text) {
    const page = await open(['facet-store', 'facet-settings'], '<facet-settings id="editor"></facet-settings>');
    const start = async (schema, text) => {
      const disk = (window.disk = { text });
      const write = async (next) => {
        if (disk.failure) throw new Error(disk.failure);
        disk.text = next;
      };
      window.editor.store = new window.copies['facet-store'].SettingsStore({
        schema,
        storage: { read: async () => disk.text, write },
      });
      await window.editor.store.load();
      void window.editor.show();
    };
    await page.evaluate(start, SCHEMA, text);
    await page.waitForSelector(row('size', 'facet-spinner'), { visible: true });
    return page;
  }

  async function importText(page, text) {
    writeFileSync(join(scratch, 'settings.json'), text);
    await (await page.$('facet-settings >>> input[type=file]')).uploadFile(join(scratch, 'settings.json'));
    await page.waitForFunction(() => window.editor.dirty);
  }

  test('it refuses a bad value, keeps an edit through a failed save, and merges a change from elsewhere', async () => {
    const page = await openEditor('{}');
    await typeInto(page, row('size', 'facet-spinner'), '30\n');
    assert.deepEqual([await page.evaluate(() => window.editor.open), await saved(page)], [true, {}]);
    await page.evaluate(() => Object.assign(window.disk, { failure: 'Disk full', text: '{ "host": "h" }' }));
    await typeInto(page, row('size', 'facet-spinner'), '15\n');
    await page.waitForSelector('facet-settings >>> ::-p-text(Disk full)', { visible: true });
    await page.evaluate(() => delete window.disk.failure);
    await press(page, 'OK');
    await closed(page);
    assert.deepEqual([await saved(page), page.problems], [{ host: 'h', size: 15 }, []]);
  });

  test("it lists a map in the file's order", async () => {
    const page = await openEditor('{ "ports": { "8080": "proxy", "80": "web" } }');
    const texts = await page.$$eval(row('ports', 'input'), (inputs) => inputs.map(({ value }) => value));
    assert.deepEqual(texts.filter(Boolean), ['8080', 'proxy', '80', 'web']);
  });

  test('it removes a value that an edit forbids', async () => {
    const page = await openEditor('{ "host": "h" }');
    await page.click(row('proxy', 'input'));
    await press(page, 'OK');
    await closed(page);
    assert.deepEqual(await saved(page), { proxy: false });
  });

  test('an edit of a list keeps the faulty item that was not in force', async () => {
    const page = await openEditor('{ "users": [{ "name": 1 }, { "name": "a" }] }');
    await page.evaluate(() => window.editor.edit('users', [{ name: 'b' }]));
    await press(page, 'Edit as JSON');
    const text = await page.$eval('facet-settings >>> textarea', ({ value }) => value);
    assert.deepEqual(JSON.parse(text).users, [{ name: 1 }, { name: 'b' }]);
  });

  test('Export leaves a password out, and Import keeps it and asks about a conflict', async () => {
    const page = await openEditor('{ "size": 14, "token": "secret" }');
    await page.evaluate(() => {
      const { createObjectURL } = URL;
      URL.createObjectURL = (blob) => createObjectURL((window.exported = blob));
      addEventListener('click', (event) => event.target.download && event.preventDefault(), true);
    });
    await press(page, 'Export');
    assert.deepEqual(JSON.parse(await page.evaluate(() => window.exported.text())), { size: 14 });

    await importText(page, '{ "size": 16 }');
    await page.evaluate(() => (window.disk.text = '{ "size": 9 }'));
    await press(page, 'OK');
    await press(page, 'Overwrite');
    await closed(page);
    assert.deepEqual([await saved(page), page.problems], [{ size: 16, token: 'secret' }, []]);
  });

  test('stores of both files take turns at one storage, and hear each other under one name', async () => {
    const page = await open(['facet-store', 'facet-settings']);
    const outcome = await page.evaluate(async (schema) => {
      let text = '{}';
      const pair = (storage) => Object.values(window.copies).map((copy) => new copy.SettingsStore({ schema, storage }));
      const stores = pair({ read: async () => text, write: async (next) => (text = next) });
      await Promise.all(stores.map((store) => store.load()));
      stores[0].set('size', 15);
      stores[1].set('host', 'h');
      await Promise.all(stores.map((store) => store.save()));

      const [one, other] = pair('shared');
      one.set('size', 16);
      await one.save();
      return [JSON.parse(text), other.get('size')];
    }, SCHEMA);
    assert.deepEqual(outcome, [{ size: 15, host: 'h' }, 16]);
  });
});
