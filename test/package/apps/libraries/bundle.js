import { build } from 'esbuild';

await build({
  entryPoints: ['main.jsx'],
  bundle: true,
  format: 'esm',
  jsx: 'automatic',
  outdir: 'dist',
  define: { 'process.env.NODE_ENV': '"production"' },
});
