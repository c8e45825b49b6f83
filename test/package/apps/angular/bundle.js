import { readFile } from 'node:fs/promises';
import linker from '@angular/compiler-cli/linker/babel';
import { transformAsync } from '@babel/core';
import { build } from 'esbuild';

/** Finishes libraries that are in partial Ivy form, as the Angular CLI would. */
const link = {
  name: 'link',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.m?js$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      if (!source.includes('ɵɵngDeclare')) return undefined;
      return { contents: (await transformAsync(source, { filename: path, plugins: [linker], compact: false })).code };
    }),
};
// Older versions need zone.js, which the command line then names.
await build({
  inject: process.argv.slice(2),
  entryPoints: ['compiled/main.js'],
  bundle: true,
  format: 'esm',
  outdir: 'dist',
  plugins: [link],
});
