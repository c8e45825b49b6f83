import { createRequire } from 'node:module';
import type * as Vue from 'vue';

/** In Node, Vue is loaded on first use, so that a build script can import `isFacetElement` where Vue isn't installed. */
export const h = (...given: Parameters<typeof Vue.h>): Vue.VNode =>
  (createRequire(import.meta.url)('vue') as typeof Vue).h(...given);
