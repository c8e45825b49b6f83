import { build } from 'esbuild';

await build({
  entryPoints: ['main.jsx', 'direct.jsx'],
  bundle: true,
  // Each page of `direct` loads only its own library.
  splitting: true,
  format: 'esm',
  jsx: 'automatic',
  outdir: 'dist',
  loader: { '.ttf': 'dataurl' },
  define: {
    'process.env.NODE_ENV': '"production"',
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
});
