import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import minifyTemplates from '@lit-labs/rollup-plugin-minify-html-literals';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import esbuild from 'rollup-plugin-esbuild';

const { exports, imports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = [...Object.values(exports), imports['#vue'].node]
  // Angular's own compiler builds its entry.
  .filter((path) => /^\.\/dist\/[^*]+\.js$/.test(path) && !path.includes('angular'))
  .map((path) => path.replace('./dist', 'src').replace(/js$/, 'ts'));

const wrappers = ['react', 'vue']
  .map((framework) => `src/frameworks/${framework}/entries`)
  .flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`));

const languages = readdirSync('src/translations').map((name) => name.replace('.ts', ''));

const inputs = [
  ...entries,
  ...wrappers,
  'src/cdn-settings.ts',
  ...languages.map((language) => `src/translations/${language}.ts`),
];

/** It only strips types. `tsc` checks them and writes the typings. */
function compile() {
  const plugin = esbuild({ target: 'es2022', tsconfig: false, charset: 'utf8' });
  // Within a package it would resolve imports too, and pass over the package's files for browsers.
  return {
    ...plugin,
    resolveId: (id, importer) => (importer?.endsWith('.ts') ? plugin.resolveId(id, importer) : null),
  };
}

/** Lets a bundle's source map lead through the built modules to the TypeScript. */
const withMaps = {
  name: 'with-maps',
  load: (id) =>
    id.includes('node_modules') ? null : { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') },
};

const bundle = (input, ...outputs) => ({
  input,
  plugins: [nodeResolve({ browser: true }), withMaps, terser({ ecma: 2022, compress: { passes: 2 } })],
  output: outputs.map((output) => ({ ...output, sourcemap: true })),
});

export default [
  {
    input: inputs,
    // As `sideEffects` in package.json says. Rollup would otherwise add bare imports that a user's bundler warns of.
    treeshake: { moduleSideEffects: (id, isExternal) => isExternal || inputs.some((path) => resolve(path) === id) },
    external: (id, importer) => !!importer && !/^[./]|^\w:/.test(id),
    // A user's bundler would leave the text of `css` and `html` templates as it is.
    plugins: [compile(), minifyTemplates({ failOnError: true })],
    output: {
      dir: 'dist',
      sourcemap: true,
      preserveModules: true,
      preserveModulesRoot: 'src',
      banner: ({ name }) => (/^frameworks\/react\/(index$|entries\/)/.test(name) ? "'use client';" : ''),
    },
  },
  bundle(
    'dist/index.js',
    { file: 'dist/cdn/facet.js' },
    { file: 'dist/cdn/facet.iife.js', format: 'iife', name: 'Facet' },
  ),
  bundle('dist/cdn-settings.js', { file: 'dist/cdn/facet-settings.js' }),
  bundle('dist/spinner.js', { file: 'dist/cdn/facet-spinner.js' }),
  bundle('dist/dialog.js', { file: 'dist/cdn/facet-dialog.js' }),
  bundle('dist/model/settings/index.js', { file: 'dist/cdn/facet-store.js' }),
  ...languages.map((language) => ({
    input: `dist/translations/${language}.js`,
    plugins: [withMaps],
    output: { file: `dist/cdn/translations/${language}.js`, format: 'iife', sourcemap: true },
  })),
  {
    // The JSON editor demo. It takes the toolkit from the CDN bundle, as any page would.
    input: ['demo/editor/editor.ts', 'demo/editor/json-index.ts'],
    external: ['facet-elements'],
    plugins: [compile(), nodeResolve({ browser: true }), commonjs()],
    output: { dir: 'demo/editor/dist', paths: { 'facet-elements': '../../../dist/cdn/facet-settings.js' } },
  },
];
