import { readFileSync, writeFileSync } from 'node:fs';
import { vsCodeData, webTypes } from './editor-data.mjs';
import { makeManifest } from './manifest.mjs';
import { reference } from './reference.mjs';

const manifest = makeManifest();
const tags = manifest.modules[0].declarations;
const write = (name, data) => writeFileSync(`dist/${name}`, JSON.stringify(data, null, 1));

write('custom-elements.json', manifest);
write('vscode.html-custom-data.json', vsCodeData(tags));
write('web-types.json', webTypes(tags, JSON.parse(readFileSync('package.json', 'utf8'))));
if (process.argv.includes('--docs')) writeFileSync('docs/reference.md', reference(tags));
