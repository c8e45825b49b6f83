import { readText, writeText } from '../../../dist/index.js';
import { descendants } from '../../../dist/elements/shared/dom/flat-dom.js';
import {
  click,
  drag,
  pointIn,
  expect,
  expectAccessible,
  focused,
  mount,
  part,
  press,
  replace,
  settle,
  typeOver,
  until,
} from '../../support/elements.js';
import {
  downloads,
  handleWith,
  itWithHandles,
  textOf,
  workspaceWith,
  wouldWarnOnLeaving,
} from '../../support/workspace.js';

const RUSSIAN = Uint8Array.of(0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2);
const bytesOf = async (handle) => [...new Uint8Array(await (await handle.getFile()).arrayBuffer())];
const question = async ({ workspace }) => {
  await until(() => workspace.shadowRoot.querySelector('facet-dialog[open]'));
  await settle();
  return workspace.shadowRoot.querySelector('facet-dialog');
};

async function chooseEncoding(ui, value) {
  await click(part(ui.workspace, 'encoding'));
  const dialog = await question(ui);
  const select = Object.assign(dialog.querySelector('select'), { value });
  select.dispatchEvent(new Event('input', { bubbles: true }));
  return dialog;
}

describe("a workspace's encodings", () => {
  it("writes back any bytes with this browser's decoders, in every encoding on offer", async () => {
    const ui = await workspaceWith();
    const dialog = await chooseEncoding(ui, 'utf-8');
    const names = [...dialog.querySelectorAll('option')]
      .map(({ value }) => value)
      .filter((name) => !/utf-16|bom|2022/.test(name));
    expect(names.length).to.be.above(30);
    const bytes = Uint8Array.from({ length: 2 * 128 * 224 }, (_, at) =>
      at % 2 ? 32 + ((at >> 1) % 224) : 128 + Math.floor(at / 448),
    );
    for (const encoding of names) {
      const { text, format } = readText(bytes, { encoding });
      expect(writeText(text, format).join() === bytes.join(), encoding).to.be.true;
    }
    await ui.answer('cancel');
  });

  itWithHandles('reads and saves as a detector says, which is asked only about what is not Unicode', async () => {
    const asked = [];
    const guessEncoding = async (_bytes, name) => (asked.push(name), 'windows-1251');
    const handle = await handleWith('ru.txt', RUSSIAN);
    const ui = await workspaceWith(handle, { guessEncoding });
    expect([ui.texts()[0], part(ui.workspace, 'status').textContent.trim()]).to.deep.equal([
      'Привет',
      'Windows-1251 (guessed)',
    ]);
    ui.note.contentFrame().content += 'да';
    await ui.workspace.save();
    await ui.workspace.open(new File(['é'], 'b.txt'));
    expect([await bytesOf(handle), asked]).to.deep.equal([[...RUSSIAN, 0xe4, 0xe0], ['ru.txt']]);
  });

  it('passes over a detector that fails', async () => {
    replace(console, 'error', () => {});
    const ui = await workspaceWith(new File([Uint8Array.of(0xe9)], 'a.txt'), { guessEncoding: () => 'no-such' });
    expect(ui.texts()[0]).to.equal('é');
  });

  it('previews another encoding, reopens in it, and undoes that', async () => {
    const ui = await workspaceWith(new File([RUSSIAN], 'a.txt'));
    const dialog = await chooseEncoding(ui, 'windows-1251');
    expect(dialog.querySelector('pre').textContent).to.equal('Привет');
    await expectAccessible(ui.workspace);
    await ui.answer('reopen');
    await until(() => ui.texts()[0] === 'Привет');
    expect([ui.tabs(), part(ui.workspace, 'encoding').textContent.trim()]).to.deep.equal([['a.txt'], 'Windows-1251']);
    await ui.command('Undo');
    expect([ui.texts()[0], ui.note.textFormat.encoding]).to.deep.equal(['Ïðèâåò', 'windows-1252']);
  });

  it('says that an encoding was guessed before it converts, and Enter declines', async () => {
    const saved = downloads();
    const ui = await workspaceWith(new File([Uint8Array.of(0xe9)], 'a.txt'));
    await chooseEncoding(ui, 'utf-8');
    await ui.answer('save');
    await until(() => focused().dataset.action === 'cancel');
    expect((await question(ui)).textContent).to.match(/^Windows-1252 is only a guess/);
    await press('Enter');
    await settle();
    expect([saved, ui.note.textFormat.encoding]).to.deep.equal([[], 'windows-1252']);
    await chooseEncoding(ui, 'utf-8');
    await ui.answer('save');
    await ui.answer('convert');
    await until(() => saved.length);
    expect(await saved[0]).to.deep.equal(['a.txt', 'é']);
  });

  for (const [name, encoding, converted] of [
    ['UTF-8', 'utf-8', writeText('Привет')],
    ['UTF-8 with a mark', 'utf-8', writeText('Привет', { encoding: 'utf-8', bom: true })],
    ['UTF-16', 'utf-16le', writeText('Привет', { encoding: 'utf-16le', bom: true })],
    ['UTF-16 with no mark', 'utf-16be', writeText('Привет', { encoding: 'utf-16be' })],
  ]) {
    itWithHandles(`reloads a file that another program has converted to ${name} as what it now is`, async () => {
      const handle = await handleWith('turned.txt', RUSSIAN);
      const { workspace, note } = await workspaceWith(handle);
      await workspace.reload(note, { encoding: 'windows-1251' });
      await handleWith('turned.txt', converted);
      await workspace.reload();
      expect([note.contentFrame().content, note.textFormat.encoding]).to.deep.equal(['Привет', encoding]);
      note.contentFrame().content += 'я';
      await workspace.save();
      expect(await bytesOf(handle)).to.deep.equal([...converted, ...writeText('я', { encoding })]);
    });
  }

  itWithHandles('keeps a chosen encoding while nothing in the file speaks against it', async () => {
    // These bytes are UTF-8 too.
    const handle = await handleWith('kept.txt', Uint8Array.of(0xd0, 0xb8));
    const { workspace, note } = await workspaceWith(handle);
    await workspace.reload(note, { encoding: 'windows-1251' });
    const seen = [];
    for (const bytes of [Uint8Array.of(0xd0, 0xb8), 'plain', RUSSIAN]) {
      await handleWith('kept.txt', bytes);
      await workspace.reload();
      seen.push(`${note.contentFrame().content} ${note.textFormat.encoding}`);
    }
    expect(seen).to.deep.equal(['Рё windows-1251', 'plain windows-1251', 'Привет windows-1251']);
  });

  for (const [name, first, text] of [
    ['UTF-16 with no mark and no ASCII', writeText('abcd', { encoding: 'utf-16le' }), '日本語'],
    ['Windows-1252 that is UTF-8 too', Uint8Array.of(0xe9), 'Ã©'],
    ['text that starts like a mark', Uint8Array.of(0xe9), 'ÿþab'],
    ['text with a null', 'a', 'a\0b'],
  ]) {
    itWithHandles(`reloads what it saved as it was: ${name}`, async () => {
      const { workspace, note } = await workspaceWith(await handleWith('own.txt', first));
      const format = note.textFormat;
      note.contentFrame().content = text;
      await workspace.save();
      expect([await workspace.reload(), note.contentFrame().content, note.textFormat]).to.deep.equal([
        true,
        text,
        format,
      ]);
    });
  }

  itWithHandles("reloads in the file's encoding after Undo has brought back another", async () => {
    const { workspace, note } = await workspaceWith(await handleWith('undone.txt', RUSSIAN));
    await workspace.reload(note, { encoding: 'windows-1251' });
    await handleWith('undone.txt', 'Пока');
    await workspace.reload();
    note.contentFrame().undo();
    const reloading = workspace.reload();
    await click((await question({ workspace })).querySelector('[data-action=reload]'));
    await reloading;
    expect([note.contentFrame().content, note.textFormat.encoding]).to.deep.equal(['Пока', 'utf-8']);
  });

  for (const isEdited of [false, true]) {
    itWithHandles(
      `reads a file in the encoding that another tab saved over it${isEdited ? ', once asked' : ''}`,
      async () => {
        const handle = await handleWith('shared.txt', RUSSIAN);
        const ui = await workspaceWith(handle);
        await ui.workspace.reload(ui.note, { encoding: 'windows-1251' });
        if (isEdited) await ui.edit('mine');
        const other = await ui.workspace.open(new File([writeText('нет', { encoding: 'koi8-r' })], 'b.txt'));
        await ui.workspace.reload(other, { encoding: 'koi8-r' });
        replace(window, 'showSaveFilePicker', async () => handle);
        await ui.workspace.saveAs(other);
        if (isEdited) await Promise.all([ui.workspace.reload(ui.note), ui.answer('reload')]);
        await until(() => ui.note.contentFrame().content.length === 3);
        expect([ui.note.contentFrame().content, ui.note.textFormat.encoding]).to.deep.equal(['нет', 'koi8-r']);
      },
    );
  }

  for (const [text, encoding] of [
    ['日本語版', 'utf-16le'],
    ['日本語版', 'utf-8'],
    ['日本語 text', 'utf-16be'],
    ['café', 'windows-1252'],
  ]) {
    itWithHandles(`reloads UTF-16 with no mark that another program has rewritten in ${encoding}`, async () => {
      const ui = await workspaceWith(await handleWith('wide.txt', writeText('日本語', { encoding: 'utf-16le' })));
      await ui.workspace.reload(ui.note, { encoding: 'utf-16le' });
      await handleWith('wide.txt', writeText(text, { encoding }));
      await ui.workspace.reload(ui.note);
      expect([ui.note.contentFrame().content, ui.note.textFormat.encoding]).to.deep.equal([text, encoding]);
    });
  }

  it('stays in the encoding that it was saved in, through Undo and Redo', async () => {
    const saved = downloads();
    const ui = await workspaceWith(new File([RUSSIAN], 'a.txt'));
    await ui.workspace.reload(ui.note, { encoding: 'windows-1251' });
    await chooseEncoding(ui, 'utf-8');
    await ui.answer('save');
    await until(() => saved.length);
    for (const command of ['Undo', 'Redo', 'Save']) await ui.command(command);
    await until(() => saved.length > 1);
    expect([await saved[1], ui.note.textFormat.encoding]).to.deep.equal([['a.txt', 'Привет'], 'utf-8']);
  });

  it('asks before it replaces a stray byte for another encoding, and Enter declines', async () => {
    const written = [];
    const ui = await workspaceWith(new File(['éñ\n', Uint8Array.of(0xff)], 'a.txt'));
    ui.note.setSink({ name: 'a.txt', write: async (bytes) => void written.push([...bytes]) });
    await chooseEncoding(ui, 'utf-16be');
    await ui.answer('save');
    await until(() => focused().dataset.action === 'cancel');
    expect((await question(ui)).textContent).to.include('the first on line 2. Saving replaces each with “\ufffd”.');
    await press('Enter');
    await settle();
    expect([written, ui.note.contentFrame().content]).to.deep.equal([[], 'éñ\n\udcff']);
    await chooseEncoding(ui, 'utf-16be');
    await ui.answer('save');
    await ui.answer('convert');
    await until(() => ui.note.contentFrame().content === 'éñ\n\ufffd' && !ui.note.hasChanged());
    expect(written).to.deep.equal([[0, 0xe9, 0, 0xf1, 0, 10, 0xff, 0xfd]]);
  });

  itWithHandles('asks about the encoding before a picker can empty a file', async () => {
    const other = await handleWith('other.txt', 'precious');
    replace(window, 'showSaveFilePicker', () => handleWith('other.txt', ''));
    const ui = await workspaceWith(new File([Uint8Array.of(0xe9)], 'a.txt'));
    const calls = [];
    for (const hook of ['setSink', 'saveToSink']) {
      const own = ui.note[hook].bind(ui.note);
      ui.note[hook] = (sink) => (calls.push(hook), own(sink));
    }
    ui.note.contentFrame().content += '→';
    for (const [action, onDisk, called] of [
      ['cancel', 'precious', []],
      ['convert', 'é→', ['setSink', 'saveToSink']],
    ]) {
      const saving = ui.workspace.saveAs();
      await ui.answer(action);
      await saving;
      expect([await textOf(other), calls]).to.deep.equal([onDisk, called]);
    }
  });
});

describe("a workspace's files", () => {
  itWithHandles('stays changed through Undo once its saved text is known to be gone from the file', async () => {
    const ui = await workspaceWith(await handleWith('gone.txt', 'one'));
    await ui.edit('mine');
    await handleWith('gone.txt', 'theirs');
    const saving = ui.workspace.save();
    await ui.answer('cancel');
    await saving;
    await ui.command('Undo');
    expect([ui.texts()[0], ui.note.hasChanged(), wouldWarnOnLeaving()]).to.deep.equal(['one', true, true]);
  });

  itWithHandles('counts as changed once the offer to reload is declined', async () => {
    const ui = await workspaceWith(await handleWith('declined.txt', 'one'));
    await handleWith('declined.txt', 'theirs');
    window.dispatchEvent(new Event('focus'));
    const dismiss = () => ui.workspace.shadowRoot.querySelector('.notice button:not(.push)');
    await until(dismiss);
    expect(ui.note.hasChanged()).to.be.false;
    await click(dismiss());
    expect([ui.texts()[0], ui.note.hasChanged()]).to.deep.equal(['one', true]);
  });

  itWithHandles('shows the present text of an unedited file that is opened again or saved over', async () => {
    const handle = await handleWith('again.txt', 'one');
    const ui = await workspaceWith(handle);
    await handleWith('again.txt', 'two');
    await ui.workspace.open(handle);
    expect([ui.note.contentFrame().content, ui.tabs()]).to.deep.equal(['two', ['again.txt']]);
    await ui.workspace.open(new File(['three'], 'b.txt'));
    replace(window, 'showSaveFilePicker', async () => handle);
    await ui.workspace.saveAs();
    expect([ui.note.contentFrame().content, ui.note.hasChanged()]).to.deep.equal(['three', false]);
  });

  itWithHandles('offers to reload a file that changed on disk, and asks before it replaces edits', async () => {
    const handle = await handleWith('offer.txt', 'one');
    const ui = await workspaceWith(handle);
    await ui.edit('mine');
    await handleWith('offer.txt', 'theirs');
    window.dispatchEvent(new Event('focus'));
    await until(() => ui.message().includes('offer.txt has changed on disk.'));
    await click(part(ui.workspace, 'message').querySelector('.push'));
    await ui.answer('cancel');
    expect(ui.texts()[0]).to.equal('mine');
    const saving = ui.workspace.save();
    await ui.answer('reload');
    await saving;
    await settle();
    expect([ui.texts()[0], ui.tabs(), ui.message()]).to.deep.equal(['theirs', ['offer.txt'], '']);
    await ui.command('Undo');
    expect([await ui.workspace.save(), await textOf(handle)]).to.deep.equal([true, 'mine']);
  });

  it('opens a type whose extension the picker refuses', async () => {
    const ui = await workspaceWith();
    ui.workspace.types = [{ ...ui.workspace.types[0], extensions: ['code-workspace'] }];
    replace(window, 'showOpenFilePicker', async ({ types }) => {
      if (types.length) throw new TypeError('Extension contains invalid characters');
      return [{ name: 'a.code-workspace', getFile: async () => new File(['x'], 'a.code-workspace') }];
    });
    expect((await ui.workspace.open()).title()).to.equal('a.code-workspace');
  });

  it("offers the document's own kinds of file, tells it of each retargeting, and resizes its panes", async () => {
    const ui = await workspaceWith();
    const [offered, roots] = [[], new Set()];
    ui.note.sinkFileSpecifiers = () => [{ description: 'Log', extensions: ['log'], mediaType: 'text/plain' }];
    ui.note.rootRetargeted = (root) => roots.add(root);
    replace(window, 'showSaveFilePicker', async ({ types }) => {
      offered.push(...types);
      throw new DOMException('', 'AbortError');
    });
    await ui.workspace.saveAs();
    expect([offered, roots.size]).to.deep.equal([[{ description: 'Log', accept: { 'text/plain': ['.log'] } }], 1]);

    const splitter = descendants(ui.workspace).find(({ role }) => role === 'separator');
    const [x, y] = pointIn(splitter, 0.5, 0.2);
    await drag([x, y], [x + 100, y]);
    expect(pointIn(splitter)[0]).to.be.closeTo(x + 100, 2);
  });

  for (const isActive of [false, true]) {
    it(`${isActive ? 'downloads where a picker is forbidden' : 'stays changed where a picker lacks a gesture'}`, async () => {
      const saved = downloads();
      replace(window, 'showSaveFilePicker', () => Promise.reject(new DOMException('', 'SecurityError')));
      replace(navigator, 'userActivation', { isActive });
      const ui = await workspaceWith();
      ui.note.contentFrame().content = 'two';
      const wasSaved = await ui.workspace.save();
      await settle();
      expect([wasSaved, saved.length, ui.note.hasChanged(), ui.message()]).to.deep.equal(
        isActive
          ? [true, 1, false, '']
          : [false, 0, true, 'Couldn’t save a.txt. Files can be chosen only after a click or a key press.'],
      );
    });
  }

  itWithHandles('counts a document as changed once its file is gone', async () => {
    const ui = await workspaceWith(await handleWith('gone.txt', 'only copy'));
    await (await navigator.storage.getDirectory()).removeEntry('gone.txt');
    window.dispatchEvent(new Event('focus'));
    await until(() => ui.note.hasChanged());
    await settle();
    expect([ui.tabs(), wouldWarnOnLeaving()]).to.deep.equal([['gone.txt*'], true]);
  });

  it('says that a folder is one', async () => {
    const ui = await workspaceWith();
    const item = {
      kind: 'file',
      getAsFile: () => new File([], 'src'),
      webkitGetAsEntry: () => ({ isDirectory: true, name: 'src' }),
    };
    ui.workspace.dispatchEvent(Object.assign(new Event('drop'), { dataTransfer: { types: ['Files'], items: [item] } }));
    await until(() => ui.message());
    expect(ui.message()).to.equal('Couldn’t open src. It is a folder.');
  });

  it('saves by key from outside, though not from a dialog', async () => {
    const saved = downloads();
    const ui = await workspaceWith();
    await ui.edit('two');
    const dialog = await mount('<facet-dialog heading="Other"><button autofocus>In</button></facet-dialog>');
    window.addEventListener('keydown', (event) => event.key === 's' && event.preventDefault(), {
      once: false,
      signal: (ui.stop = new AbortController()).signal,
    });
    void dialog.show();
    await settle();
    await press('Control+s', 'Escape');
    expect(saved).to.have.length(0);
    (await mount('<button>Out</button>')).focus();
    await press('Control+s');
    ui.stop.abort();
    await until(() => saved.length);
    expect(await saved[0]).to.deep.equal(['a.txt', 'two']);
  });

  it('listens for leaving only while something is unsaved, which typing is', async () => {
    const added = [];
    const { addEventListener } = window;
    replace(window, 'addEventListener', (type, ...rest) => (added.push(type), addEventListener(type, ...rest)));
    const ui = await workspaceWith();
    expect(added).not.to.include('beforeunload');
    await typeOver(ui.workspace.querySelector('input'), 'half');
    expect(wouldWarnOnLeaving()).to.be.true;
  });
});
