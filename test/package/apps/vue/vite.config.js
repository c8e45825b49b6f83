import vue from '@vitejs/plugin-vue';
import { isFacetElement } from 'facet-elements/vue';

export default {
  plugins: [vue({ template: { compilerOptions: { isCustomElement: isFacetElement } } })],
  build: { rollupOptions: { input: ['main.ts', 'forms.ts', 'notes.ts'], output: { entryFileNames: '[name].js' } } },
};
