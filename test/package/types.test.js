import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { before, test } from 'node:test';
import { pack, run, scratchFolder } from '../support/package.js';

const scratch = scratchFolder();
const FLAGS = '--strict --noEmit --noImplicitOverride --jsx react-jsx --module nodenext --target es2022'.split(' ');

// The checkout's own libraries stand beside the packed package, so nothing is installed.
before(() => {
  const unpacked = join(scratch, 'node_modules/facet-elements');
  mkdirSync(unpacked, { recursive: true });
  run(unpacked, 'tar', '-xzf', pack(scratch), '--strip-components=1');
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const libraries = [...Object.keys(dependencies), '@types', '@vue', 'react', 'vue'].map((name) => name.split('/')[0]);
  for (const name of new Set(libraries))
    symlinkSync(resolve('node_modules', name), join(scratch, 'node_modules', name), 'junction');
  cpSync('test/package/programs', scratch, { recursive: true });
  writeFileSync(join(scratch, 'package.json'), '{ "type": "module" }');
});

const compile = (...files) =>
  run(scratch, process.execPath, resolve('node_modules/typescript/bin/tsc'), ...FLAGS, ...files);

for (const release of ['fa40166', '0374467'])
  test(`a program for release ${release} still compiles`, () =>
    assert.equal(compile(`${release}.tsx`, `${release}-strings.ts`), ''));

test("a tag's own wrappers are typed, and take a typed store and models from a ref()", () =>
  assert.equal(compile('wrappers.tsx'), ''));
