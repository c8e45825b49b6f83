import assert from 'node:assert/strict';
import { test } from 'node:test';
import { manualFiles } from '../support/framework-app.js';
import { buildApp, pack, scratchFolder } from '../support/package.js';

const scratch = scratchFolder();

test("a user's own tests pass in jsdom and in happy-dom, with one line of set-up", () => {
  const printed = buildApp(scratch, pack(scratch), 'testing', { files: manualFiles('jsx') });
  assert.equal(printed.match(/Tests.*5 passed/g)?.length, 2, printed);
});
