import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';

/** Runs a program and returns what it printed. A failure throws with all of that. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${error ?? ''}${stdout}${stderr}`);
  return stdout + stderr;
}

/** A folder outside the checkout, removed when the test file ends. Call it at the top level. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'facet-'));
  after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Packs what has been built, and returns the tarball's path. */
export const pack = (folder) =>
  join(
    folder,
    /\S+\.tgz/.exec(run('.', 'npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder))[0],
  );
