import { readFileSync, writeFileSync } from 'node:fs';
import { vsCodeData, webTypes } from './editor-data.mjs';
import { makeManifest } from './manifest.mjs';

const manifest = makeManifest();
const tags = manifest.modules[0].declarations;
const write = (name, data) => writeFileSync(`dist/${name}`, JSON.stringify(data, null, 1));

write('custom-elements.json', manifest);
write('vscode.html-custom-data.json', vsCodeData(tags));
write('web-types.json', webTypes(tags, JSON.parse(readFileSync('package.json', 'utf8'))));
if (process.argv.includes('--docs')) {
  // It loads the TypeScript compiler, which a plain build need not wait for.
  const { referencePages } = await import('./reference-pages.mjs');
  for (const [path, text] of Object.entries(referencePages(tags))) writeFileSync(path, text);
}
