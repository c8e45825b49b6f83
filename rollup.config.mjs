import { readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { compileTypeScript } from './scripts/compile-typescript.mjs';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports)
  .filter((path) => /^\.\/dist\/[^*]+\.js$/.test(path))
  .map((path) => path.replace('./dist', 'src').replace(/js$/, 'ts'));

const minify = () => terser({ ecma: 2022, compress: { passes: 2 } });

export default [
  {
    input: entries,
    external: (id, importer) => !!importer && !/^[./]|^\w:/.test(id),
    plugins: [compileTypeScript()],
    output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src' },
  },
  {
    input: 'dist/index.js',
    plugins: [nodeResolve({ browser: true }), minify()],
    output: [{ file: 'dist/cdn/facet.js' }, { file: 'dist/cdn/facet.iife.js', format: 'iife', name: 'Facet' }],
  },
  {
    // The JSON editor demo. It takes the toolkit from the CDN bundle, as any page would.
    input: ['demo/editor/editor.ts', 'demo/editor/json-index.ts'],
    external: ['facet-elements'],
    plugins: [compileTypeScript(), nodeResolve({ browser: true })],
    output: { dir: 'demo/editor/dist', paths: { 'facet-elements': '../../../dist/cdn/facet.js' } },
  },
];
