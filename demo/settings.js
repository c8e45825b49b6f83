import { readText, SettingsStore } from '../dist/cdn/facet-settings.js';

const editor = document.querySelector('facet-settings');
const picker = document.querySelector('#schema-file');
const output = document.querySelector('output');

async function openSchema(file) {
  if (editor.dirty && !confirm('Discard your changes?')) return;
  try {
    const { text } = readText(new Uint8Array(await file.arrayBuffer()), { name: file.name });
    const store = new SettingsStore({ schema: JSON.parse(text) });
    if (!store.settings.length) throw new Error('It describes no settings.');
    editor.store = store;
    output.value = `${file.name} has ${store.settings.length} settings. Import a file, edit it and export it.`;
  } catch (failure) {
    output.value = `${file.name} is no settings schema. ${failure.message}`;
  }
}

document.querySelector('#open-schema').addEventListener('click', () => picker.click());
picker.addEventListener('change', () => openSchema(picker.files[0]).then(() => (picker.value = '')));
editor.store = new SettingsStore({
  schema: await (await fetch('sample-schema.json')).json(),
  storage: 'settings-demo',
});
