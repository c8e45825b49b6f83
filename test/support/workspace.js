import { Area, TextContenter, Viewer } from '../../dist/index.js';
import { click, isShown, itExcept, mount, part, replace, settle, typeOver, until } from './elements.js';

export class Note extends TextContenter {
  log = [];
  wasAdded = () => this.log.push('added');
  wasRemoved = () => this.log.push('removed');
  newContentViewers = (frame) => [
    new Viewer('Edit', frame),
    new Area('More', [new Viewer('Copy', frame), new Viewer('Spare', frame)]),
  ];
  lazyContentRootElements = () => [{ title: 'Shout', run: () => (this.contentFrame().content += '!') }];

  attachContentRootFacets({ children: [edit, more] }) {
    const frame = this.contentFrame();
    for (const viewer of [edit, ...more.children]) {
      const input = Object.assign(document.createElement('input'), {
        ariaLabel: viewer.title,
        onchange: () => (frame.content = input.value),
      });
      viewer.attachFacet(input, () => (input.value = frame.content));
    }
  }
}

export const itWithHandles = itExcept(['webkit'], 'WebKitGTK has no origin-private file system');
export const textOf = async (handle) => (await handle.getFile()).text();

export async function handleWith(name, content) {
  const handle = await (await navigator.storage.getDirectory()).getFileHandle(name, { create: true });
  const stream = await handle.createWritable();
  await stream.write(content);
  await stream.close();
  return handle;
}

export async function workspaceWith(file = new File(['one'], 'a.txt'), properties = {}) {
  const workspace = await mount('<facet-workspace style="height: 400px"></facet-workspace>');
  workspace.types = [
    { description: 'Text', extensions: ['txt'], mediaType: 'text/plain', open: (source) => new Note(source) },
  ];
  Object.assign(workspace, properties);
  const note = file && (await workspace.open(file));
  await settle();
  const all = (selector) => [...workspace.shadowRoot.querySelectorAll(selector)];
  return {
    workspace,
    note,
    tabs: () =>
      all('[role=tab]').map(
        (tab) => tab.textContent.replace(/\s/g, '') + (tab.querySelector('[part=mark]') ? '*' : ''),
      ),
    texts: () => [...workspace.querySelectorAll('input')].map(({ value }) => value),
    message: () => part(workspace, 'message').textContent.trim(),
    edit: (text) => typeOver([...workspace.querySelectorAll('input')].find(isShown), `${text}\n`),
    command: (title) => click(all('[part=button]').find((button) => button.textContent.trim() === title)),
    async answer(action) {
      await until(() => all('facet-dialog[open]').length);
      await settle();
      await click(all(`facet-dialog [data-action=${action}]`)[0]);
    },
  };
}

/** Makes the browser one with no file pickers, and collects what it would download. */
export function downloads() {
  const files = [];
  replace(window, 'showSaveFilePicker', undefined);
  replace(HTMLAnchorElement.prototype, 'click', function () {
    files.push(fetch(this.href).then(async (response) => [this.download, await response.text()]));
  });
  return files;
}

export function wouldWarnOnLeaving() {
  const event = new Event('beforeunload', { cancelable: true });
  return !window.dispatchEvent(event);
}
