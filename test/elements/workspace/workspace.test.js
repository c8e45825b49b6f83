import { Contenter, DialogActions, FacetDialogSurface } from '../../../dist/index.js';
import {
  expect,
  expectAccessible,
  focused,
  isShown,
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
  Note,
  textOf,
  workspaceWith,
  wouldWarnOnLeaving,
} from '../../support/workspace.js';

describe('<facet-workspace>', () => {
  it('shows an edit in every view, and undoes back to unchanged', async () => {
    const ui = await workspaceWith();
    await ui.command('New view');
    await ui.edit('two');
    await ui.command('Shout');
    expect([ui.tabs(), new Set(ui.texts())]).to.deep.equal([['a.txt*', 'a.txt(2)*'], new Set(['two!'])]);
    expect(wouldWarnOnLeaving()).to.be.true;
    await expectAccessible(ui.workspace);
    part(ui.workspace, 'button').focus();
    await press('Control+z', 'Control+z');
    expect([ui.tabs(), ui.texts()[0], wouldWarnOnLeaving()]).to.deep.equal([['a.txt', 'a.txt(2)'], 'one', false]);
    await press('Control+Shift+z');
    expect(ui.texts()[5]).to.equal('two');
  });

  it('asks before closing the last view of a changed document', async () => {
    const saved = downloads();
    const ui = await workspaceWith();
    await ui.edit('two');
    ui.workspace.newView();
    ui.workspace.shadowRoot.querySelector('#tab').focus();
    await press('Delete');
    expect([ui.tabs(), focused().role]).to.deep.equal([['a.txt*'], 'tab']);
    await ui.command('Close');
    await expectAccessible(ui.workspace);
    await ui.answer('cancel');
    expect(ui.tabs()).to.deep.equal(['a.txt*']);
    const closed = ui.workspace.close();
    await ui.answer('save');
    expect([await closed, await saved[0], ui.note.log]).to.deep.equal([true, ['a.txt', 'two'], ['added', 'removed']]);
    expect(ui.workspace.children).to.have.length(0);
  });

  it("closes unsaved only on Don't save", async () => {
    const saved = downloads();
    const ui = await workspaceWith();
    await ui.edit('two');
    const closed = ui.workspace.close();
    await ui.answer('discard');
    expect([await closed, saved]).to.deep.equal([true, []]);
  });

  it('downloads under a new name, with what was still being typed', async () => {
    const saved = downloads();
    const ui = await workspaceWith();
    await typeOver(ui.workspace.querySelector('input'), 'two');
    await press('Control+Shift+s');
    await until(() => focused().value === 'a.txt');
    await typeOver(focused(), 'b.txt\n');
    await until(() => saved.length && ui.tabs()[0] === 'b.txt');
    expect(await saved[0]).to.deep.equal(['b.txt', 'two']);
  });

  itWithHandles('saves in place, and opens a file only once', async () => {
    const handle = await handleWith('place.txt', 'one');
    const ui = await workspaceWith(handle);
    for (const text of ['two', 'three']) {
      await ui.edit(text);
      expect([await ui.workspace.save(), await textOf(handle)]).to.deep.equal([true, text]);
    }
    await ui.workspace.open(handle);
    expect(ui.tabs()).to.deep.equal(['place.txt']);
  });

  itWithHandles('asks before overwriting a file that changed on disk', async () => {
    const handle = await handleWith('disk.txt', 'one');
    const ui = await workspaceWith(handle);
    await ui.edit('mine');
    await handleWith('disk.txt', 'eno');
    for (const [action, onDisk] of [
      ['cancel', 'eno'],
      ['overwrite', 'mine'],
    ]) {
      const saved = ui.workspace.save();
      await ui.answer(action);
      expect([await saved, await textOf(handle), ui.note.hasChanged()]).to.deep.equal([
        onDisk === 'mine',
        onDisk,
        onDisk !== 'mine',
      ]);
    }
  });

  it('stays changed, open and on its old sink if a save is cancelled, refused or fails', async () => {
    const ui = await workspaceWith();
    const sink = ui.note.sink();
    await ui.edit('two');
    const failing = { name: 'b.txt', createWritable: () => Promise.reject(new Error('Disk full')) };
    const attempts = [
      ['', () => Promise.reject(new DOMException('', 'AbortError'))],
      ['Couldn’t save a.txt. Disk full', async () => failing],
      [
        'Couldn’t save a.txt. The document can’t be saved there.',
        async () => ((ui.note.setSink = () => false), failing),
      ],
    ];
    for (const [message, picker] of attempts) {
      replace(window, 'showSaveFilePicker', picker);
      const closed = ui.workspace.close();
      await ui.answer('save');
      expect(await closed).to.be.false;
      await settle();
      expect([ui.message(), ui.tabs(), ui.note.sink() === sink, ui.texts()[0]]).to.deep.equal([
        message,
        ['a.txt*'],
        true,
        'two',
      ]);
    }
  });

  it('stays changed and open if an edit overtakes the save', async () => {
    const ui = await workspaceWith();
    let finish;
    ui.note.setSink({ name: 'a.txt', write: () => new Promise((resolve) => (finish = resolve)) });
    await ui.edit('two');
    const closed = ui.workspace.close();
    await ui.answer('save');
    await typeOver(ui.workspace.querySelector('input'), 'three');
    finish();
    expect([await closed, ui.tabs()]).to.deep.equal([false, ['a.txt*']]);
    await ui.command('Undo');
    expect(ui.tabs()).to.deep.equal(['a.txt']);
  });

  it('shows a guessed encoding, and offers UTF-8 for a character that it lacks', async () => {
    const saved = downloads();
    const ui = await workspaceWith(new File([Uint8Array.of(0xe9)], 'a.txt'));
    const encoding = () => part(ui.workspace, 'status').textContent.trim();
    ui.note.contentFrame().content += '→';
    for (const [action, shown] of [
      ['cancel', 'Windows-1252 (guessed)'],
      ['convert', 'UTF-8'],
    ]) {
      const saving = ui.workspace.save();
      await ui.answer(action);
      await saving;
      await settle();
      expect(encoding()).to.equal(shown);
    }
    expect(await Promise.all(saved)).to.deep.equal([['a.txt', 'é→']]);
  });

  it('opens what it can of a drop, and says why not the rest, reading no oversized file', async () => {
    const ui = await workspaceWith();
    ui.workspace.maxFileSize = 2 ** 20;
    const large = new File([new Uint8Array(2 ** 20 + 1)], 'large.txt');
    const files = [new File([Uint8Array.of(0, 0, 1)], '<b>.txt'), large, new File(['x'], 'b.txt')];
    const read = [];
    const { arrayBuffer } = Blob.prototype;
    replace(Blob.prototype, 'arrayBuffer', function () {
      read.push(this.name);
      return arrayBuffer.call(this);
    });
    const dataTransfer = { types: ['Files'], items: files.map((file) => ({ kind: 'file', getAsFile: () => file })) };
    ui.workspace.dispatchEvent(Object.assign(new Event('drop', { cancelable: true }), { dataTransfer }));
    await until(() => ui.message());
    expect([ui.tabs(), read]).to.deep.equal([
      ['a.txt', 'b.txt'],
      ['<b>.txt', 'b.txt'],
    ]);
    expect(ui.message()).to.equal(
      'Couldn’t open <b>.txt. It is a binary file, not text.Couldn’t open large.txt. It is larger than the limit of 1 MB.',
    );
  });

  it("lets a document's root be a dialog's page", async () => {
    const note = new Note({ name: 'a.txt', bytes: new TextEncoder().encode('one') });
    class NotePage extends Contenter {
      title = () => note.title();
      newContentRoot = () => note.newContentRoot(true, true);
    }
    const dialog = await mount('<facet-dialog></facet-dialog>');
    new FacetDialogSurface(null, dialog, 'Note', DialogActions.CLOSE, [new NotePage()]).launch();
    note.contentFrame().content = 'two';
    await settle();
    expect([...dialog.querySelectorAll('input')].filter(isShown).map(({ value }) => value)).to.deep.equal([
      'two',
      'two',
    ]);
  });
});
