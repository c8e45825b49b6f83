import { readdirSync, readFileSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { compileTypeScript } from './scripts/compile-typescript.mjs';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports)
  // Angular's own compiler builds its entry.
  .filter((path) => /^\.\/dist\/[^*]+\.js$/.test(path) && !path.includes('angular'))
  .map((path) => path.replace('./dist', 'src').replace(/js$/, 'ts'));

const languages = readdirSync('src/translations').map((name) => name.replace('.ts', ''));

const minify = () => terser({ ecma: 2022, compress: { passes: 2 } });

export default [
  {
    input: [...entries, 'src/cdn-settings.ts', ...languages.map((language) => `src/translations/${language}.ts`)],
    external: (id, importer) => !!importer && !/^[./]|^\w:/.test(id),
    plugins: [compileTypeScript()],
    output: {
      dir: 'dist',
      preserveModules: true,
      preserveModulesRoot: 'src',
      banner: ({ name }) => (name === 'frameworks/react/index' ? "'use client';" : ''),
    },
  },
  {
    input: 'dist/index.js',
    plugins: [nodeResolve({ browser: true }), minify()],
    output: [{ file: 'dist/cdn/facet.js' }, { file: 'dist/cdn/facet.iife.js', format: 'iife', name: 'Facet' }],
  },
  {
    input: 'dist/cdn-settings.js',
    plugins: [nodeResolve({ browser: true }), minify()],
    output: { file: 'dist/cdn/facet-settings.js' },
  },
  ...languages.map((language) => ({
    input: `dist/translations/${language}.js`,
    output: { file: `dist/cdn/translations/${language}.js`, format: 'iife' },
  })),
  {
    // The JSON editor demo. It takes the toolkit from the CDN bundle, as any page would.
    input: ['demo/editor/editor.ts', 'demo/editor/json-index.ts'],
    external: ['facet-elements'],
    plugins: [compileTypeScript(), nodeResolve({ browser: true }), commonjs()],
    output: { dir: 'demo/editor/dist', paths: { 'facet-elements': '../../../dist/cdn/facet-settings.js' } },
  },
];
