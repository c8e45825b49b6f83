import { formatShortcut, matchesShortcut, SettingsStore } from '../../dist/cdn/facet-settings.js';
import { commandsFor } from './commands.js';
import { findFonts } from './fonts.js';
import { copyNote, pickFolder, sendNote, testConnection } from './remote.js';
import { migrations, schema } from './schema.js';

const NOTE_KEY = 'facet-demo:note';
const byId = (id) => document.getElementById(id);
const [prefs, note, status, verdict] = ['prefs', 'note', 'status', 'verdict'].map(byId);
const store = new SettingsStore({ schema, migrations, storage: 'notes-demo' });

/** Says in an output how some work has ended. */
async function report(output, work, success) {
  output.value = '…';
  try {
    await work();
    output.value = success;
  } catch (failure) {
    output.value = failure.name === 'AbortError' ? '' : failure.message;
  }
}

function preview({ appearance, editor, sync }) {
  document.documentElement.style.colorScheme = appearance.theme === 'system' ? '' : appearance.theme;
  note.style.setProperty('--selection', appearance.selection);
  note.style.setProperty('--line-length', `${editor.lineLength}ch`);
  note.style.font = `${editor.fontSize}px/1.5 ${editor.font}`;
  note.spellcheck = editor.spellcheck;
  byId('connection').hidden = sync.target === 'none';
}

let timer;

/** What acts on the world waits for Apply. */
function followStore() {
  const { sync, sharing } = store.values;
  const buttonFor = ({ name, service }) =>
    Object.assign(document.createElement('button'), {
      textContent: name,
      onclick: () => report(status, () => sendNote(service, note.value), `Sent to ${name}.`),
    });
  const copy = () => report(status, () => copyNote(sync, note.value), 'Copied.');
  byId('share').replaceChildren(...(sharing?.accounts ?? []).filter(({ shown = true }) => shown).map(buttonFor));
  byId('open-prefs').title = formatShortcut(store.get('keys.preferences'));
  clearInterval(timer);
  if (sync.target !== 'none') timer = setInterval(copy, sync.minutes * 60_000);
  preview(prefs.pendingValues);
}

prefs.store = store;
prefs.describe = ({ path }) => path.join('.') === 'editor.font' && { options: findFonts() };
prefs.addEventListener('facet-edit', ({ detail }) => preview(detail.values));
prefs.addEventListener('facet-apply', ({ detail }) => {
  if (detail.restart) status.value = 'Reload the page for the new language.';
});
store.subscribe(followStore);
followStore();

const commands = commandsFor({ prefs, store, note, status });
addEventListener('keydown', (event) => {
  const name = !prefs.open && Object.keys(commands).find((each) => matchesShortcut(event, store.values.keys[each]));
  if (!name) return;
  event.preventDefault();
  commands[name]();
});

byId('open-prefs').onclick = () => prefs.show();
async function browse() {
  const folder = await pickFolder();
  if (prefs.open) prefs.edit('sync.folder', folder);
}
byId('browse').onclick = () => report(verdict, browse, '');
byId('test').onclick = () => report(verdict, () => testConnection(prefs.pendingValues.sync), 'It works.');
note.value = localStorage.getItem(NOTE_KEY) ?? '';
note.oninput = () => localStorage.setItem(NOTE_KEY, note.value);

const language = store.get('appearance.language');
if (language !== 'en') await import(`../../dist/cdn/translations/${language}.js`);
for (const element of [prefs, note]) Object.assign(element, { lang: language, dir: language === 'ar' ? 'rtl' : 'ltr' });
