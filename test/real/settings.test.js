import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { SettingsStore } from 'facet-elements/settings/model';
import { createScanner, parse } from 'jsonc-parser';
import { startBrowser } from '../support/browser.js';
import { scratchFolder } from '../support/package.js';

// Other people's schemas and files: a folder for each, with schema.json and perhaps examples/.
const folder = process.env.SETTINGS_CASES;
assert.ok(folder, 'Set SETTINGS_CASES to the folder of real schemas');
const CASES = readdirSync(folder)
  .filter((name) => existsSync(join(folder, name, 'schema.json')))
  .map((name) => {
    const examples = join(folder, name, 'examples');
    const files = existsSync(examples)
      ? readdirSync(examples).map((file) => readFileSync(join(examples, file), 'utf8'))
      : [];
    return { name, schema: JSON.parse(readFileSync(join(folder, name, 'schema.json'), 'utf8')), files };
  });

const scratch = scratchFolder();
let site;
before(async () => {
  writeFileSync(
    join(scratch, 'index.html'),
    '<!doctype html><script type="module" src="/dist/cdn/facet-settings.js"></script>',
  );
  site = await startBrowser({ page: scratch, dist: 'dist' });
});
after(() => site.stop());

/** The paths of all properties, found with no help from the toolkit. */
function declaredPaths(root, schema = root, path = [], above = []) {
  if (typeof schema !== 'object' || !schema || above.includes(schema)) return [];
  const within = (part, keys = path) => declaredPaths(root, part, keys, [...above, schema]);
  const target =
    schema.$ref?.startsWith('#') &&
    schema.$ref
      .split('/')
      .slice(1)
      .reduce((part, key) => part?.[key], root);
  return [
    ...[target, schema.allOf, schema.anyOf, schema.oneOf].flat().flatMap((part) => within(part)),
    ...Object.entries(schema.properties ?? {}).flatMap(([key, part]) => [
      [...path, key],
      ...within(part, [...path, key]),
    ]),
  ];
}

function commentsIn(text) {
  const scanner = createScanner(text);
  const tokens = [];
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan())
    tokens.push(text.slice(scanner.getTokenOffset(), scanner.getPosition()));
  return tokens.filter((token) => token.startsWith('/'));
}

/** Every value that is no object with keys, by its path. */
const leaves = (data, path = []) =>
  data?.constructor === Object
    ? Object.entries(data).flatMap(([key, each]) => leaves(each, [...path, key]))
    : [[path, data]];
const isUnder = (path, start) => start.every((key, at) => key === path[at]);

test('at least 95% of all settings have an editor other than json', (context) => {
  const kinds = CASES.flatMap(({ schema }) => new SettingsStore({ schema }).settings.map(({ kind }) => kind));
  const json = kinds.filter((kind) => kind === 'json').length;
  context.diagnostic(`${json} of ${kinds.length} settings in ${CASES.length} schemas are json`);
  assert.ok(json <= kinds.length * 0.05);
});

for (const { name, schema, files } of CASES) {
  test(`${name}: every property is listed, and setting or resetting one value changes only that`, () => {
    const { settings } = new SettingsStore({ schema });
    for (const path of declaredPaths(schema))
      assert.ok(
        settings.some((each) => isUnder(path, each.path) || isUnder(each.path, path)),
        path.join(),
      );
    for (const text of files) {
      const store = new SettingsStore({ schema });
      for (const { path, kind } of settings) {
        const others = (each) => [
          leaves(parse(each)).filter(([at]) => !isUnder(at, path) && !isUnder(path, at)),
          commentsIn(each),
        ];
        store.text = text;
        const wasSet = store.isSet(path);
        if (kind === 'boolean') {
          store.set(path, !store.get(path));
          assert.deepEqual(others(store.text), others(text));
        }
        store.reset(path);
        assert.deepEqual([others(store.text), store.isSet(path)], [others(text), false]);
        if (!wasSet) assert.deepEqual(parse(store.text), parse(text));
      }
    }
  });

  test(`${name}: every page opens under the strict policy, and OK changes no byte`, async () => {
    const page = await site.open('/page/');
    for (const text of [null, ...files]) {
      const seen = await page.evaluate(
        async (schema, text) => {
          const writes = [];
          const storage = { read: () => text, write: (given) => writes.push(given) };
          const dialog = document.body.appendChild(
            Object.assign(document.createElement('facet-settings'), { schema, storage }),
          );
          const closed = dialog.show();
          const missing = [];
          // With no file, each setting is visited. With one, those that it sets.
          for (const { path } of dialog.store.settings.filter(
            (each) => text === null || dialog.store.isSet(each.path),
          )) {
            dialog.show({ setting: path });
            if (dialog.shadowRoot.activeElement?.closest('[data-setting]')?.dataset.setting !== path.join('.'))
              missing.push(path);
          }
          dialog.close('ok');
          const { action } = await closed;
          dialog.remove();
          return { action, writes, missing, text: dialog.store.text };
        },
        schema,
        text,
      );
      assert.deepEqual(seen, { action: 'ok', writes: [], missing: [], text: text ?? '' });
    }
    assert.deepEqual(page.problems, []);
    await page.browserContext().close();
  });
}
