import { asksToLeave, open, openDialog, slowApplies } from '../../support/dialogs.js';
import { click, expect, manualTimers, press, record, replace, settle, type, typeOver } from '../../support/elements.js';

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

/** Runs the wait for the value, but not the timer that forgets the typing. */
function shortTimersOnly() {
  const set = setTimeout;
  replace(window, 'setTimeout', (run, delay) => (delay === 3000 ? 0 : set(run, delay)));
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
      shortTimersOnly();
      await press(key);
      await ui.passOn();
      ui.runTimers();
      await settle();
      expect([ui.sent, ui.isAsking()]).to.eql(outcome);
    });
  }

  it('makes leaving the page ask while it is being typed', async () => {
    await typeInLate();
    expect(asksToLeave()).to.equal(true);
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
    shortTimersOnly();
    await ui.act('ok');
    ui.runTimers();
    await settle();
    await ui.passOn();
    applies[0].resolve();
    await settle();
    expect([ui.sent, ui.dialog.open, ui.dialog.dirty]).to.eql([['old'], true, true]);
  });

  it('stays unapplied if it comes only after closing', async () => {
    const ui = await typeInLate();
    shortTimersOnly();
    await ui.act('ok');
    ui.runTimers();
    await settle();
    expect(ui.dialog.open).to.equal(false);
    await ui.passOn();
    await open(ui.dialog);
    expect([ui.dialog.dirty, ui.dialog.appliedValues.late]).to.eql([true, 'old']);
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
