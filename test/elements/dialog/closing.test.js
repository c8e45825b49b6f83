import { open, openDialog, THREE_PAGES } from '../../support/dialogs.js';
import {
  click,
  devtools,
  drag,
  expect,
  expectAccessible,
  focused,
  isShown,
  itExcept,
  itWithDevtools,
  mount,
  part,
  press,
  settle,
  typeOver,
} from '../../support/elements.js';

const FIELD = '<label>Name <input name="name" value="a"></label>';

describe('closing <facet-dialog>', () => {
  it('cancels on Escape when there are no edits', async () => {
    const ui = await openDialog(FIELD);
    await press('Escape');
    expect((await ui.closed).action).to.equal('cancel');
  });

  it('loses nothing to Escape pressed again and again', async () => {
    const ui = await openDialog(FIELD);
    await typeOver(ui.field('name'), 'b');
    for (let count = 1; count <= 8; count++) {
      await press('Escape');
      expect([isShown(ui.field('name')), ui.field('name').value, ui.isAsking()]).to.deep.equal([
        true,
        'b',
        count % 2 === 1,
      ]);
    }
    expect(focused().name).to.equal('name');
  });

  it('asks at the close button, and discards only when told to', async () => {
    const ui = await openDialog(FIELD);
    await typeOver(ui.field('name'), 'b');
    await click(part(ui.dialog, 'close'));
    await expectAccessible(ui.dialog);
    await press('Enter');
    expect([ui.isAsking(), ui.field('name').value]).to.deep.equal([false, 'b']);
    await press('Escape');
    await ui.act('discard');
    expect(await ui.closed).to.deep.equal({ action: 'cancel', values: { name: 'a' } });
  });

  it('comes back with its edits if the browser closes it', async () => {
    const ui = await openDialog(FIELD);
    await typeOver(ui.field('name'), 'b');
    part(ui.dialog, 'dialog').close();
    await settle();
    expect([isShown(ui.field('name')), ui.field('name').value, ui.isAsking()]).to.deep.equal([true, 'b', true]);
  });

  it('undoes one thing for each Escape: the edit, the search, the dialog', async () => {
    const ui = await openDialog(THREE_PAGES);
    await typeOver(part(ui.dialog, 'search'), 'tab');
    await typeOver(ui.field('tabSize'), '9');
    const states = [];
    for (let count = 0; count < 3; count++) {
      await press('Escape');
      states.push([ui.field('tabSize').value, part(ui.dialog, 'search').value, ui.dialog.open]);
    }
    expect(states).to.deep.equal([
      [4, 'tab', true],
      [4, '', true],
      [4, '', false],
    ]);
  });

  itWithDevtools('leaves Escape to an IME composition', async () => {
    const ui = await openDialog(FIELD);
    await devtools('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
    await press('Escape');
    expect([ui.dialog.open, ui.isAsking()]).to.deep.equal([true, false]);
  });

  itExcept(['webkit'], "its driver can't send keys to the list of a select")(
    'leaves Escape to an open select',
    async () => {
      const ui = await openDialog('<select aria-label="Size"><option>S<option>L</select>');
      await click(ui.dialog.querySelector('select'));
      await settle();
      await press('Escape');
      expect(ui.dialog.open).to.be.true;
    },
  );

  it('leaves Escape to a popover', async () => {
    const ui = await openDialog('<button popovertarget="tip">Tip</button><div id="tip" popover>Hello</div>');
    await click(ui.dialog.querySelector('button'));
    await press('Escape');
    expect([isShown(ui.dialog.querySelector('#tip')), ui.dialog.open]).to.deep.equal([false, true]);
  });

  it("ignores the browser's request for an Escape that was used inside, however late it comes", async () => {
    const ui = await openDialog(FIELD);
    ui.field('name').addEventListener('keydown', (event) => event.preventDefault());
    await press('Escape');
    const request = () => part(ui.dialog, 'dialog').dispatchEvent(new Event('cancel', { cancelable: true }));
    request();
    expect(ui.dialog.open).to.be.true;
    await click(ui.field('name'));
    request();
    expect(ui.dialog.open).to.be.false;
  });

  for (const inner of ['facet-dialog', 'dialog']) {
    it(`leaves Escape to a stacked <${inner}>`, async () => {
      const ui = await openDialog(`${FIELD}<${inner}><input></${inner}>`);
      const top = ui.dialog.querySelector(inner);
      top[top.showModal ? 'showModal' : 'show']();
      await settle();
      await press('Escape');
      await settle();
      expect([
        top.open,
        ui.dialog.open,
        isShown(ui.field('name')),
        document.documentElement.style.overflow,
      ]).to.deep.equal([false, true, true, 'hidden']);
    });
  }

  it("doesn't take a file input's cancel event for its own", async () => {
    const ui = await openDialog('<input type="file" name="file">');
    for (const type of ['cancel', 'close'])
      ui.field('file').dispatchEvent(new Event(type, { bubbles: true, cancelable: true }));
    expect(ui.dialog.open).to.be.true;
  });

  it('closes on the backdrop only with light-dismiss, and not after a drag', async () => {
    const ui = await openDialog(FIELD);
    await click([5, 5]);
    ui.dialog.lightDismiss = true;
    await drag(ui.field('name'), [5, 5]);
    await drag([5, 5], ui.field('name'));
    expect(ui.dialog.open).to.be.true;
    await click([5, 5]);
    expect(ui.dialog.open).to.be.false;
  });

  it('locks scrolling without a shift; removal unlocks it and settles show()', async () => {
    const page = await mount('<div style="height: 300vh"></div>');
    const width = page.offsetWidth;
    const ui = await openDialog(FIELD);
    expect([page.offsetWidth, getComputedStyle(document.documentElement).overflow]).to.deep.equal([width, 'hidden']);
    ui.dialog.remove();
    expect([(await ui.closed).action, document.documentElement.hasAttribute('style')]).to.deep.equal(['cancel', false]);
  });

  it('focuses autofocus or the first control, and returns to an opener in a shadow root', async () => {
    const opener = document.createElement('button');
    (await mount('<div></div>')).attachShadow({ mode: 'open' }).append(opener);
    opener.focus();
    const ui = await openDialog(`<facet-spinner label="N"></facet-spinner>${FIELD}`);
    expect(document.activeElement.localName).to.equal('facet-spinner');
    await ui.act('ok');
    expect(focused() === opener).to.be.true;
    ui.field('name').autofocus = true;
    await open(ui.dialog);
    expect(focused().name).to.equal('name');
  });

  it('closes a dialog inside it too, which keeps its edits', async () => {
    const ui = await openDialog(`<facet-dialog>${FIELD}</facet-dialog>`);
    const inner = await open(ui.dialog.firstElementChild);
    await typeOver(inner.field('name'), 'b');
    ui.dialog.close();
    expect(await inner.closed).to.deep.equal({ action: 'close', values: { name: 'b' } });
    expect(document.documentElement.style.overflow).to.equal('');
  });
});
