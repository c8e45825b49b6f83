import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';

/** Runs a program and returns what it printed. A failure throws with all of that. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' },
  });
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

/** Installs the tarball in a copy of one of the apps, builds that, and returns what the build printed. */
export function buildApp(scratch, tarball, name, { sources = [], files = [] } = {}) {
  const folder = join(scratch, name);
  for (const source of [...sources, name]) cpSync(join('test/package/apps', source), folder, { recursive: true });
  for (const [file, text] of files) writeFileSync(join(folder, file), text);
  run(folder, 'npm', 'ci', '--no-audit');
  run(folder, 'npm', 'install', '--no-save', '--no-audit', '--prefer-offline', tarball);
  const printed = run(folder, 'npm', 'run', 'build');
  mkdirSync(join(folder, 'dist'), { recursive: true });
  for (const script of ['main', 'direct', 'forms', 'notes']) {
    const styles = existsSync(join(folder, `dist/${script}.css`)) ? `<link rel="stylesheet" href="${script}.css">` : '';
    writeFileSync(
      join(folder, `dist/${script}.html`),
      `<!doctype html>${styles}<div id="app"></div><script type="module" src="${script}.js"></script>`,
    );
  }
  return printed;
}
