import { asksToLeave, open, openDialog, slowApplies } from '../../support/dialogs.js';
import {
  click,
  expect,
  focused,
  manualTimers,
  press,
  record,
  settle,
  type,
  typeOver,
  warnings,
} from '../../support/elements.js';

const FIELDS = { 'a field': '<input value="old">', 'an editor': '<div contenteditable>old</div>' };

/** Its component passes the typed text on when the test says so. */
async function typeInLate(attributes, markup = FIELDS['a field']) {
  const ui = await openDialog(`<facet-value name="late">${markup}</facet-value><input name="other">`, attributes);
  const holder = ui.field('late');
  const field = holder.firstElementChild;
  ui.dialog.appliedValues = { late: 'old' };
  await settle();
  const runTimers = manualTimers();
  await click(field);
  await type('new');
  const sent = record(ui.dialog, 'facet-apply', ({ detail }) => detail.values.late);
  const passOn = (value = 'new') => ((holder.value = value), settle());
  return { ...ui, holder, input: field, sent, passOn, runTimers };
}

describe('text that its component passes on late', () => {
  for (const [name, markup] of Object.entries(FIELDS)) {
    it(`is waited for by OK, in ${name}`, async () => {
      const ui = await typeInLate(undefined, markup);
      await ui.act('ok');
      expect([ui.dialog.open, ui.sent]).to.eql([true, []]);
      await ui.passOn();
      expect([ui.dialog.open, ui.sent]).to.eql([false, ['new']]);
    });
  }

  it('is waited for by Close in an instant dialog', async () => {
    const ui = await typeInLate('instant');
    await ui.act('close');
    await ui.passOn();
    expect([ui.dialog.open, ui.sent]).to.eql([false, ['new']]);
  });

  it('is waited for by Cancel, and put back', async () => {
    const ui = await typeInLate();
    await ui.act('cancel');
    await ui.passOn();
    expect([ui.dialog.open, ui.holder.value, ui.dialog.dirty]).to.eql([false, 'old', false]);
  });

  for (const [key, outcome] of [
    ['Enter', [['new'], false]],
    ['Escape', [[], true]],
  ]) {
    it(`is waited for by ${key}`, async () => {
      const ui = await typeInLate();
      await press(key);
      ui.runTimers(0);
      await ui.passOn();
      expect([ui.sent, ui.isAsking()]).to.eql(outcome);
    });
  }

  it('is waited for by Apply, which is on for it', async () => {
    const ui = await typeInLate();
    await ui.act('apply');
    await ui.passOn();
    expect([ui.sent, ui.dialog.dirty]).to.eql([['new'], false]);
  });

  it('has focus stay away while Escape waits, and come back for more editing', async () => {
    const ui = await typeInLate();
    await press('Escape');
    ui.runTimers(0);
    expect(focused()).not.to.equal(ui.input);
    await ui.passOn();
    await ui.act('keep-editing');
    expect(focused()).to.equal(ui.input);
  });

  it('makes leaving the page ask, and Apply be on, until it is forgotten', async () => {
    const ui = await typeInLate();
    const state = async () => (await settle(), [asksToLeave(), ui.button('apply').disabled]);
    expect(await state()).to.eql([true, false]);
    await click(ui.field('other'));
    expect(await state()).to.eql([true, false]);
    ui.runTimers();
    expect(await state()).to.eql([false, true]);
  });

  it('calls off the action that waits if the user types again', async () => {
    const ui = await typeInLate();
    await ui.act('ok');
    await typeOver(ui.field('other'), 'x');
    await ui.passOn();
    expect([ui.dialog.open, ui.sent]).to.eql([true, []]);
  });

  it('calls it off too if a script closes the dialog and opens it again', async () => {
    const ui = await typeInLate();
    await ui.act('ok');
    ui.dialog.close();
    await open(ui.dialog);
    await ui.passOn();
    expect([ui.dialog.open, ui.sent]).to.eql([true, []]);
  });

  it("is the user's edit if it comes only during the save", async () => {
    const ui = await typeInLate();
    const applies = slowApplies(ui.dialog);
    await ui.act('ok');
    ui.runTimers(500);
    await settle();
    await ui.passOn();
    applies[0].resolve();
    await settle();
    expect([ui.sent, ui.dialog.open, ui.dialog.dirty]).to.eql([['old'], true, true]);
  });

  it('stays unapplied if it comes only after closing', async () => {
    const ui = await typeInLate();
    const warned = warnings();
    await ui.act('ok');
    ui.runTimers(500);
    await settle();
    expect(ui.dialog.open).to.equal(false);
    await ui.passOn();
    ui.runTimers();
    expect(warned).to.match(/"late" didn't get its typed text in time/);
    await open(ui.dialog);
    expect([ui.dialog.dirty, ui.dialog.appliedValues.late]).to.eql([true, 'old']);
  });

  it('is then sent by Try again in an instant dialog', async () => {
    const ui = await typeInLate('instant');
    await ui.act('close');
    ui.runTimers(500);
    await settle();
    await ui.passOn();
    await open(ui.dialog);
    expect([ui.sent, ui.message()]).to.eql([[], 'The changes could not be applied.']);
    await ui.act('retry');
    expect([ui.sent, ui.dialog.dirty, ui.message()]).to.eql([['new'], false, '']);
  });

  it('is warned of if its field is removed first', async () => {
    const ui = await typeInLate();
    const warned = warnings();
    await click(ui.field('other'));
    ui.holder.remove();
    ui.runTimers();
    expect(warned).to.match(/"late" didn't get its typed text in time/);
  });

  it("is forgotten in the end, so that the app's next value is no edit", async () => {
    const ui = await typeInLate();
    await ui.act('ok');
    ui.runTimers();
    await settle();
    await ui.passOn('loaded');
    await open(ui.dialog);
    expect([ui.dialog.dirty, ui.dialog.appliedValues.late]).to.eql([false, 'loaded']);
  });

  it('is not waited for once it has come, nor beside a hidden input of its own', async () => {
    const ui = await openDialog(`<facet-value name="late"><input id="held"></facet-value>
      <div><input type="hidden" name="token" value="a"><input name="other"></div>`);
    ui.field('late').addEventListener('input', ({ target }) => (ui.field('late').value = target.value));
    manualTimers();
    await typeOver(ui.dialog.querySelector('#held'), 'new');
    await typeOver(ui.field('other'), 'x');
    await ui.act('ok');
    expect(ui.dialog.open).to.equal(false);
  });
});

describe('a field that cancels each key and writes the text itself', () => {
  it('is applied by an instant dialog only when it is left', async () => {
    const ui = await openDialog('<input name="code"><input name="other">', 'instant');
    const sent = record(ui.dialog, 'facet-apply', ({ detail }) => detail.values.code);
    ui.field('code').addEventListener('keydown', (event) => {
      if (event.key.length > 1) return;
      event.preventDefault();
      event.target.value += event.key.toUpperCase();
    });
    await click(ui.field('code'));
    await type('abc');
    expect(sent).to.eql([]);
    await press('Tab');
    expect(sent).to.eql(['ABC']);
  });
});
