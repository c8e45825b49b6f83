import '../../dist/settings.js';
import { open } from './dialogs.js';
import { click, isShown, mount, part, settle, typeOver, until } from './elements.js';
import { memoryStorage, SCHEMA } from './settings-schema.js';

/** The system's list is out of a test's reach. */
export async function choose(select, label) {
  select.selectedIndex = [...select.options].findIndex(({ text }) => text === label);
  select.dispatchEvent(new Event('change', { bubbles: true }));
  await settle();
}

export async function openSettings({ text = null, setting, markup = '', ...properties } = {}) {
  // On a page with no height, axe would take a modal dialog's labels for clipped.
  const dialog = (
    await mount(`<div style="height: 100vh"><facet-settings heading="Settings">${markup}</facet-settings></div>`)
  ).firstElementChild;
  const storage = properties.storage ?? memoryStorage(text);
  Object.assign(dialog, { schema: SCHEMA, storage, ...properties });
  const all = (selector) =>
    [dialog, ...dialog.querySelectorAll('facet-setting')].flatMap((each) => [
      ...each.shadowRoot.querySelectorAll(selector),
    ]);
  const rowOf = (name) => all(`[data-setting="${name}"]`)[0];
  const inRow = (name, selector = 'input, select, textarea, facet-spinner') => [
    ...rowOf(name).querySelectorAll(selector),
  ];
  const ui = await open(dialog, { setting });
  const reach = (element) => (element.scrollIntoView({ block: 'nearest' }), click(element));
  return {
    ...ui,
    storage,
    rowOf,
    inRow,
    reach,
    all,
    shown: (selector = '[data-setting]') =>
      all(selector)
        .filter(isShown)
        .map(({ dataset }) => dataset.setting ?? dataset.field),
    lines: () => all('.item').map((line) => (line.querySelector('.opener') ?? line).textContent),
    toast: () => all('.toast span')[0].textContent,
    undo: () => click(all('.toast button')[0]),
    search: (query) => typeOver(part(dialog, 'search'), query),
    /** The editor of a field inside a setting, on the page that is in view. */
    field: (key) =>
      all(`[data-field="${key}"]`)[0]?.querySelector('input:not([type=color]), select, textarea, facet-spinner'),
    editor: (name) => inRow(name)[0],
    listed: () => all('[data-setting]').map(({ dataset }) => dataset.setting),
    tool: (name) => click(all(`[data-tool=${name}]`)[0]),
    json: () => all('.json textarea')[0],
    banner: () => all('.banner')[0],
    async saved() {
      await ui.act('apply');
      await settle();
      return JSON.parse(storage.text.replace(/ \/\/ .*/g, ''));
    },
    async importFile(...parts) {
      const transfer = new DataTransfer();
      transfer.items.add(new File(parts, 'mine.json'));
      const picker = Object.assign(all('[type=file]')[0], { files: transfer.files });
      picker.dispatchEvent(new Event('change'));
      await until(() => !picker.value);
      await settle();
    },
  };
}
