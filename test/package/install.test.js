import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { pack, run, scratchFolder } from '../support/package.js';

const scratch = scratchFolder();
const tarball = pack(scratch);
const ENTRIES = [
  '',
  '/spinner',
  '/slider',
  '/range-slider',
  '/fields',
  '/dialog',
  '/page-tree',
  '/workspace',
  '/model',
  '/settings',
  '/settings/model',
  '/vue',
  ...readdirSync('src/frameworks/vue/entries').map((name) => `/vue/${name.replace('.ts', '')}`),
  '/testing',
  '/translations/de',
  '/dist/cdn/translations/de.js',
];

for (const [source, specifier] of [
  ['a tarball', tarball],
  ['a git URL', `git+${pathToFileURL('.')}`],
]) {
  test(`installed from ${source}, its entry points import in bare Node`, () => {
    const folder = join(scratch, source.replaceAll(' ', '-'));
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{}');
    run(folder, 'npm', 'install', specifier);
    const imports = ENTRIES.map((entry) => `await import('facet-elements${entry}');`).join('');
    const use = `const { parseNumber } = await import('facet-elements/model'); console.log(parseNumber('1,5', { locale: 'en' }).value);`;
    assert.equal(run(folder, process.execPath, '--input-type=module', '-e', imports + use), '1.5\n');
    assert.deepEqual(
      readdirSync(join(folder, 'node_modules')).filter((name) => /^(react|vue|@angular)$/.test(name)),
      [],
    );
  });
}

test('publint and attw are clean', () => {
  assert.match(run('.', 'npx', 'publint', '--strict', tarball), /All good/);
  assert.match(run('.', 'npx', 'attw', tarball, '--profile', 'esm-only'), /facet-elements/);
});
