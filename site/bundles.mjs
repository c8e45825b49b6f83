// The examples that need a compiler or another package: React, Vue and Zod.
import { build } from 'esbuild';
import ts from 'typescript';
import { compileScript, compileTemplate, parse } from 'vue/compiler-sfc';
import { withChecks } from '../scripts/examples.mjs';

const AVAILABLE = /^(facet-elements(?!\/(angular|testing))|zod|react|react-dom|vue)(\/|$)/;
const MOUNT_POINT = "document.body.appendChild(document.createElement('div'))";

const importsOf = (code) => ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);

/** The default export, or else each exported component that needs no props. */
function componentsOf(code) {
  const { statements } = ts.createSourceFile('example.tsx', code, ts.ScriptTarget.Latest, true);
  const has = (node, flag) => ts.getCombinedModifierFlags(node) & flag;
  if (statements.some((node) => ts.isExportAssignment(node) || has(node, ts.ModifierFlags.Default))) return ['default'];
  return statements
    .flatMap((node) => node.declarationList?.declarations ?? node)
    .filter((node) => has(node, ts.ModifierFlags.Export) && /^[A-Z]/.test(node.name?.text ?? ''))
    .filter((node) => (node.initializer ?? node).parameters?.every((props) => props.initializer || props.questionToken))
    .map(({ name }) => name.text);
}

function reactModules(code) {
  const names = componentsOf(code);
  const main = `import { createElement } from 'react';
    import { createRoot } from 'react-dom/client';
    import * as example from 'example:code';
    for (const name of ${JSON.stringify(names)}) createRoot(${MOUNT_POINT}).render(createElement(example[name]));`;
  return names.length ? { main, code } : undefined;
}

function vueModules(source) {
  const { descriptor, errors } = parse(source, { templateParseOptions: { isCustomElement } });
  if (errors.length) throw errors[0];
  if (!descriptor.template) return;
  const options = { id: 'example', compilerOptions: { isCustomElement } };
  const script =
    (descriptor.script || descriptor.scriptSetup) &&
    compileScript(descriptor, { id: 'example', inlineTemplate: true, templateOptions: options });
  // Only `<script setup>` has its template compiled into it.
  const template =
    !descriptor.scriptSetup &&
    compileTemplate({ ...options, filename: 'example.vue', source: descriptor.template.content });
  return {
    main: `import { createApp } from 'vue';
      import component from 'example:code';
      import * as template from 'example:template';
      createApp({ ...component, ...template }).mount(${MOUNT_POINT});
      document.head.appendChild(document.createElement('style')).textContent =
        ${JSON.stringify(descriptor.styles.map(({ content }) => content).join(''))};`,
    code: script ? script.content : 'export default {};',
    template: template ? template.code : 'export {};',
  };
}

const isCustomElement = (tag) => tag.startsWith('facet-');

/** The texts of a block's modules by name, starting from `main`. Undefined if the block can't run in a page. */
export function modulesOf({ language, code }) {
  const imports = importsOf(code);
  if (!imports.every((name) => AVAILABLE.test(name))) return;
  if (language === 'mjs' && imports.length) return { main: withChecks(code) };
  if (language === 'tsx' || language === 'jsx') return reactModules(code);
  if (language === 'vue') return vueModules(code);
}

/** `output` has esbuild's options for where the files go. */
export function bundle(modules, output) {
  const fromMemory = {
    name: 'example',
    setup(plugin) {
      plugin.onResolve({ filter: /^example:/ }, ({ path }) => ({ path: path.split(':')[1], namespace: 'example' }));
      plugin.onLoad({ filter: /./, namespace: 'example' }, ({ path }) => ({
        contents: modules[path],
        loader: 'tsx',
        resolveDir: process.cwd(),
      }));
    },
  };
  return build({
    entryPoints: ['example:main'],
    ...output,
    bundle: true,
    minify: true,
    format: 'esm',
    jsx: 'automatic',
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    plugins: [fromMemory],
  });
}
