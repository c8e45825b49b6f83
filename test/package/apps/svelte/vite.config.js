import { svelte } from '@sveltejs/vite-plugin-svelte';

export default {
  plugins: [svelte({ configFile: false })],
  build: { rollupOptions: { input: 'main.js', output: { entryFileNames: 'main.js' } } },
};
