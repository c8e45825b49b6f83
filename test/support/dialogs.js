import { click, mount, part, settle } from './elements.js';

/** Mounts a dialog and opens it. Its fields and buttons are found by name and action. */
export async function openDialog(content, attributes = 'actions="defaults apply cancel ok"') {
  return open(await mount(`<facet-dialog heading="Settings" ${attributes}>${content}</facet-dialog>`));
}

export async function open(dialog, options) {
  const closed = dialog.show(options);
  await settle();
  const button = (action) =>
    dialog.querySelector(`[data-action="${action}"]`) ?? dialog.shadowRoot.querySelector(`[data-action="${action}"]`);
  const rows = () => [...part(dialog, 'tree').shadowRoot.querySelectorAll('[role=treeitem]')];
  return {
    dialog,
    closed,
    button,
    rows,
    row: (label) => rows().find((row) => row.textContent.trim() === label),
    field: (name) => dialog.querySelector(`[name="${name}"]:not(facet-page)`),
    act: (action) => click(button(action)),
    message: () => part(dialog, 'message').textContent.trim(),
    isAsking: () => part(dialog, 'question').open,
  };
}

export const THREE_PAGES = `
  <facet-page name="editor" label="Editor">
    <facet-spinner name="tabSize" label="Tab size" value="4" min="1" max="16"></facet-spinner>
    <facet-page name="font" label="Font" keywords="typeface">
      <label>Famíly <input name="family" value="Mono" required></label>
      <label><input type="checkbox" name="ligatures"> Ligatures</label>
    </facet-page>
  </facet-page>
  <facet-page name="files" label="Files"><label>Size limit <input type="number" name="limit" value="10"></label></facet-page>`;

/** Has each apply wait until the test settles it. */
export function slowApplies(dialog) {
  const applies = [];
  dialog.addEventListener('facet-apply', (event) =>
    event.waitUntil(new Promise((resolve, reject) => applies.push({ resolve, reject, event }))),
  );
  return applies;
}

/** Whether the browser would ask before leaving the page. */
export const asksToLeave = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
