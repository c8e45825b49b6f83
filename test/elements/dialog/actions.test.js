import { open, openDialog, slowApplies, THREE_PAGES } from '../../support/dialogs.js';
import {
  click,
  expect,
  expectAccessible,
  focused,
  isShown,
  mount,
  mouse,
  press,
  record,
  settle,
  typeOver,
} from '../../support/elements.js';

const FIELD = '<label>Name <input name="name" value="a" required></label>';

describe('the actions of <facet-dialog>', () => {
  it('fire their events in order, and a second show() joins the first', async () => {
    const dialog = await mount(`<facet-dialog>${FIELD}</facet-dialog>`);
    const events = record(dialog, 'facet-open facet-apply facet-dismiss facet-close');
    const outside = record(dialog.parentElement, 'facet-open facet-apply facet-dismiss facet-close');
    const ui = await open(dialog);
    const joined = dialog.show();
    await typeOver(ui.field('name'), 'b');
    await press('Enter');
    expect([events, outside]).to.deep.equal([['facet-open', 'facet-apply', 'facet-dismiss', 'facet-close'], []]);
    expect(await joined)
      .to.equal(await ui.closed)
      .and.deep.equal({ action: 'ok', values: { name: 'b' } });
  });

  it("commit a spinner's text before Enter applies it", async () => {
    const ui = await openDialog(
      '<facet-spinner name="n" label="N" value="1" max="9" snap></facet-spinner><textarea></textarea>',
    );
    ui.dialog.querySelector('textarea').focus();
    await press('Enter');
    await typeOver(ui.field('n'), '50');
    await press('Enter');
    expect((await ui.closed).values).to.deep.equal({ n: 9 });
  });

  it('can be vetoed at facet-apply and at facet-dismiss', async () => {
    const ui = await openDialog(FIELD);
    await typeOver(ui.field('name'), 'b');
    for (const [type, action] of [
      ['facet-apply', 'ok'],
      ['facet-dismiss', 'cancel'],
    ]) {
      ui.dialog.addEventListener(type, (event) => event.preventDefault(), { once: true });
      await ui.act(action);
      expect([ui.dialog.open, ui.dialog.dirty, ui.field('name').value]).to.deep.equal([true, true, 'b']);
    }
  });

  it('go to the first invalid control, from another page', async () => {
    const ui = await openDialog(THREE_PAGES);
    await click(ui.row('Font'));
    await typeOver(ui.field('family'), '');
    await click(ui.row('Files'));
    expect(ui.row('Font').querySelector('[part=mark]').ariaLabel).to.equal('Has errors');
    await ui.act('ok');
    expect([ui.dialog.page, isShown(ui.field('family')), focused().name]).to.deep.equal(['font', true, 'family']);
    expect(ui.message()).to.equal(`Famíly: ${ui.field('family').validationMessage}`);
    await expectAccessible(ui.dialog);
    await typeOver(ui.field('family'), 'x');
    expect([ui.message(), ui.row('Font').querySelector('[part=mark]').ariaLabel]).to.deep.equal(['', 'Changed']);
  });

  it('wait for an apply, take no second one, and keep every edit if it fails', async () => {
    const ui = await openDialog(FIELD);
    const applies = slowApplies(ui.dialog);
    await typeOver(ui.field('name'), 'b');
    await press('Enter', 'Enter', 'Escape');
    await ui.act('ok');
    expect([applies.length, ui.button('cancel').disabled, ui.isAsking()]).to.deep.equal([1, true, false]);
    applies[0].reject(new Error('<b>Offline</b>'));
    await settle();
    expect([ui.dialog.dirty, ui.message()]).to.deep.equal([true, '<b>Offline</b>']);
    await ui.act('ok');
    applies[1].resolve();
    expect(await ui.closed).to.deep.equal({ action: 'ok', values: { name: 'b' } });
  });

  it('stay open with an edit that was made during the wait', async () => {
    const ui = await openDialog(FIELD);
    const applies = slowApplies(ui.dialog);
    await typeOver(ui.field('name'), 'b');
    await press('Enter');
    await typeOver(ui.field('name'), 'c');
    applies[0].resolve();
    await settle();
    expect([ui.dialog.open, ui.dialog.dirty]).to.deep.equal([true, true]);
    ui.dialog.close();
    expect((await ui.closed).values).to.deep.equal({ name: 'b' });
  });

  it('keep focus on a button when Apply turns itself off', async () => {
    const ui = await openDialog(FIELD);
    await typeOver(ui.field('name'), 'b');
    ui.button('apply').focus();
    await press('Enter');
    expect(focused().dataset.action).to.equal('ok');
  });

  it("come from the page's own elements, whose disabled state is managed", async () => {
    const ui = await openDialog(
      `${FIELD}<button slot="actions" data-action="apply">Save</button><span slot="actions" data-action="later">Later</span>`,
    );
    const dismissals = record(ui.button('later'), 'facet-dismiss', ({ detail }) => detail.action);
    expect([ui.button('apply').disabled, ui.button('ok')]).to.deep.equal([true, null]);
    await typeOver(ui.field('name'), 'b');
    expect(ui.button('apply').disabled).to.be.false;
    ui.button('later').focus();
    await press('Enter');
    expect([dismissals, await ui.closed]).to.deep.equal([['later'], { action: 'later', values: { name: 'b' } }]);
  });

  it('come from a form whose method is dialog', async () => {
    const ui = await openDialog(`<form method="dialog"><button value="save">Save</button>${THREE_PAGES}</form>`);
    ui.field('family').value = '';
    await click(ui.dialog.querySelector('button'));
    expect([ui.dialog.open, ui.dialog.page]).to.deep.equal([true, 'font']);
    await typeOver(ui.field('family'), 'x');
    await press('Enter');
    expect((await ui.closed).action).to.equal('save');
  });

  it('follow the open attribute, which tells the truth after a veto', async () => {
    const dialog = await mount(`<facet-dialog open>${FIELD}</facet-dialog>`);
    const field = dialog.querySelector('input');
    expect(isShown(field)).to.be.true;
    dialog.addEventListener('facet-dismiss', (event) => event.preventDefault(), { once: true });
    for (const stillOpen of [true, false]) {
      dialog.open = false;
      await settle();
      expect([dialog.open, dialog.hasAttribute('open'), isShown(field)]).to.deep.equal([
        stillOpen,
        stillOpen,
        stillOpen,
      ]);
    }
  });

  it('allow opening again from facet-close', async () => {
    const ui = await openDialog(FIELD);
    ui.dialog.addEventListener('facet-close', () => ui.dialog.show(), { once: true });
    await ui.act('ok');
    await settle();
    expect([(await ui.closed).action, isShown(ui.field('name')), ui.isAsking()]).to.deep.equal(['ok', true, false]);
  });

  it('come from a form when the dialog is in a shadow root', async () => {
    const root = (await mount('<div></div>')).attachShadow({ mode: 'open' });
    root.innerHTML = `<facet-dialog><form method="dialog">${FIELD}<button>Go</button></form></facet-dialog>`;
    const ui = await open(root.firstElementChild);
    await click(root.querySelector('button'));
    expect((await ui.closed).action).to.equal('ok');
  });

  it('take in what is still being typed when a script applies', async () => {
    const ui = await openDialog('<facet-spinner name="n" label="N" max="9" snap></facet-spinner>');
    await typeOver(ui.field('n'), '50');
    ui.dialog.close('ok');
    expect((await ui.closed).values).to.deep.equal({ n: 9 });
  });

  it("enable Apply for a script's change by the time the pointer reaches it", async () => {
    const ui = await openDialog(FIELD);
    await mouse.moveTo([1, 1]);
    ui.field('name').value = 'b';
    await mouse.moveTo(ui.button('cancel'));
    await settle();
    expect(ui.button('apply').disabled).to.be.false;
  });
});
