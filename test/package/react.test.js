import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { press, startBrowser, typeInto } from '../support/browser.js';
import { expectState, manualFiles, notesScenario, recordKey, scenario } from '../support/framework-app.js';
import { buildApp, pack, scratchFolder } from '../support/package.js';

const scratch = scratchFolder();
const tarball = pack(scratch);
let site;
before(async () => (site = await startBrowser({ apps: scratch })));
after(() => site.stop());

/** Each build checks types too, including that its file of mistakes has just the expected errors. */
const build = (name, extension, ...sources) =>
  assert.doesNotMatch(buildApp(scratch, tarball, name, { sources, files: manualFiles(extension) }), /warning/i);

for (const name of ['react18', 'react19']) {
  describe(name, () => {
    before(() => build(name, 'tsx', 'react'));

    test('the wrappers render on a server, hydrate, and pass the scenario', async () => {
      const page = await scenario(site, `/apps/${name}/dist/hydrate.html`);
      await page.click('#open');
      await typeInto(page, '[name=note]', 'typed');
      await page.click('#muted');
      await expectState(page, { muted: true });
      assert.equal(
        await page.$eval('[name=note]', ({ value }) => value),
        'typed',
        'a render must not write `values` again',
      );
    });

    test('a controlled field shows its state once editing ends, and never disturbs typing', async () => {
      const page = await site.open(`/apps/${name}/dist/forms.html`);
      const shown = () => page.$eval('#capped.wide >>> input', ({ value }) => value);
      await typeInto(page, '#capped', '115');
      await expectState(page, { capped: 10 });
      assert.equal(await shown(), '115');
      for (const key of ['Enter', 'ArrowUp']) {
        await page.keyboard.press(key);
        await page.waitForFunction(() => document.querySelector('#capped').value === 10);
      }
      for (const key of ['Tab', 'ArrowRight', 'Tab']) await page.keyboard.press(key);
      assert.deepEqual([await shown(), await page.$eval('facet-range-slider', ({ value }) => value)], ['10', [20, 80]]);
    });

    test('resets leave state alone, register() has its default, and appliedValues keeps an edit', async () => {
      const page = await site.open(`/apps/${name}/dist/forms.html`);
      for (const button of ['Send', 'Send', 'Hook']) await press(page, button);
      await expectState(page, { sent: ['4', '4', 11] });
      await typeInto(page, '#hooked', '6\n');
      await expectState(page, { sent: ['4', '4', 11, 13] });
      await typeInto(page, '[name=a]', 'edited');
      await press(page, 'Change b');
      await expectState(page, { b: 'two' });
      assert.deepEqual(await page.$eval('facet-dialog', ({ values }) => values), { a: 'edited', b: 'two', kept: 4 });
      await press(page, 'Restore defaults');
      assert.equal(await page.$eval('facet-dialog', ({ values }) => values.kept), 4);
    });

    test('React hears the user empty a control that appliedValues has filled', async () => {
      const page = await site.open(`/apps/${name}/dist/forms.html`);
      await typeInto(page, '[name=b]', '');
      await expectState(page, { sent: ['b:'] });
    });

    test('a controlled shortcut takes what is recorded, unless its handler refuses that', async () => {
      const page = await site.open(`/apps/${name}/dist/forms.html`);
      await recordKey(page, 'F4');
      await expectState(page, { keys: 'F4' });
      await recordKey(page, 'F9');
      await page.waitForFunction(() => document.querySelector('facet-shortcut').value === 'F4');
    });

    test('the settings editor works from a Zod schema', async () => {
      const page = await site.open(`/apps/${name}/dist/forms.html`);
      await press(page, 'Settings');
      await page.waitForSelector('facet-settings >>> facet-spinner', { visible: true });
      await typeInto(page, 'facet-settings >>> facet-spinner', '14\n');
      await expectState(page, { size: 14 });
      assert.deepEqual(page.problems, []);
    });

    test('a preferences screen whose every prop is new at each render works', () =>
      notesScenario(site, `/apps/${name}/dist/notes.html`));

    if (name === 'react19')
      test('each example and each entry compiles alone', () => {
        const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
        const folder = join(scratch, name);
        const entries = Object.keys(exports).filter((entry) => !/\*|json|vue|angular/.test(entry));
        const sources = entries.map((entry, at) => [
          `entry${at}.ts`,
          `export * from 'facet-elements${entry.slice(1)}';`,
        ]);
        for (const [file, text] of sources) writeFileSync(join(folder, file), text);
        const ts = createRequire(join(folder, 'any.js'))('typescript');
        const settings = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile).config.compilerOptions;
        const { options } = ts.convertCompilerOptionsFromJson(settings, folder);
        const host = ts.createCompilerHost(options);
        const [parsed, parse] = [new Map(), host.getSourceFile];
        host.getSourceFile = (path, ...rest) => parsed.get(path) ?? parsed.set(path, parse(path, ...rest)).get(path);
        for (const [file] of [...manualFiles('tsx'), ...sources]) {
          const program = ts.createProgram([join(folder, file)], options, host);
          const own = program
            .getSourceFiles()
            .filter(({ fileName }) => fileName.endsWith(file) || fileName.includes('/facet-elements/'));
          const errors = own.flatMap((source) => program.getSemanticDiagnostics(source));
          assert.equal(ts.formatDiagnostics(errors, host), '', file);
        }
      });

    if (name === 'react19')
      test('the tags themselves pass the scenario', () => scenario(site, '/apps/react19/dist/direct.html'));
  });
}

describe('next', () => {
  // Next.js puts scripts in the page, which a strict policy forbids.
  let lax;
  before(async () => (lax = await startBrowser({ apps: scratch }, null)));
  after(() => lax.stop());
  before(() =>
    buildApp(scratch, tarball, 'next', { files: manualFiles('tsx').map(([file, code]) => [`app/${file}`, code]) }),
  );

  test("the server's HTML has the attributes, and hides a closed dialog", async () => {
    const page = await lax.open('/apps/next/dist/', { before: (each) => each.setJavaScriptEnabled(false) });
    const html = await page.content();
    assert.match(html, /<facet-spinner name="count" label="Count" value="4"/);
    assert.match(html, /<facet-spinner[^>]* value="12.5" format-options="[^>]*EUR/);
    assert.equal(await (await page.$('facet-dialog p')).isVisible(), false);
  });

  test('it hydrates, and a form action keeps a controlled value', async () => {
    const page = await lax.open('/apps/next/dist/');
    await expectState(page, { sent: [] });
    assert.equal(await page.$eval('#price >>> input', ({ value }) => value), '€12.50');
    for (const sent of [['4'], ['4', '4']]) {
      await press(page, 'Send');
      await expectState(page, { sent });
    }
    await press(page, 'Open');
    await page.waitForSelector('facet-dialog p', { visible: true });
    assert.deepEqual(page.problems, []);
  });
});
