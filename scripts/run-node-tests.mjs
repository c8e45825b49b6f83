import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

// Node 20 takes folders but no globs, and later versions the reverse, so the files are listed here.
const [folder, filesAtOnce = 1] = process.argv.slice(2);
const files = readdirSync(folder, { recursive: true })
  .filter((name) => name.endsWith('.test.js'))
  .map((name) => join(folder, name));
const options = ['--test', '--test-reporter=spec', `--test-concurrency=${filesAtOnce}`];
process.exit(spawnSync(process.execPath, [...options, ...files], { stdio: 'inherit' }).status ?? 1);
