import { asksToLeave, openDialog, slowApplies, THREE_PAGES } from '../../support/dialogs.js';
import {
  click,
  expect,
  focused,
  isShown,
  manualTimers,
  part,
  press,
  record,
  settle,
  typeOver,
} from '../../support/elements.js';

const HOST = '<label>Host <input name="host" value="h"></label>';
const markOf = (ui, label) => ui.row(label).querySelector('[part=mark]')?.ariaLabel;

describe('applying <facet-dialog>', () => {
  const TIDYINGS = {
    values: (ui) => (ui.dialog.values = { host: 'a' }),
    appliedValues: (ui) => (ui.dialog.appliedValues = { host: 'a' }),
    'the control': (ui) => (ui.field('host').value = 'a'),
  };
  for (const [name, tidy] of Object.entries(TIDYINGS)) {
    it(`closes with what a script has set on ${name} during the wait`, async () => {
      const ui = await openDialog(HOST);
      const applies = slowApplies(ui.dialog);
      await typeOver(ui.field('host'), 'A');
      await press('Enter');
      tidy(ui);
      applies[0].resolve();
      expect(await ui.closed).to.deep.equal({ action: 'ok', values: { host: 'a' } });
    });
  }

  const REFUSALS = {
    'a rejection with fields': (_, { reject }) => reject({ fields: { family: 'Unknown' } }),
    'setCustomValidity and a rejection': (ui, { reject }) => (
      ui.field('family').setCustomValidity('Unknown'),
      reject()
    ),
    'setCustomValidity alone': (ui, { resolve }) => (ui.field('family').setCustomValidity('Unknown'), resolve()),
  };
  for (const [name, refuse] of Object.entries(REFUSALS)) {
    it(`goes to the control after ${name}`, async () => {
      const ui = await openDialog(THREE_PAGES);
      const applies = slowApplies(ui.dialog);
      await typeOver(ui.field('tabSize'), '2');
      await ui.act('apply');
      refuse(ui, applies[0]);
      await settle();
      expect([ui.dialog.page, focused().name, markOf(ui, 'Font'), ui.message(), ui.dialog.dirty]).to.deep.equal([
        'font',
        'family',
        'Has errors',
        'Famíly: Unknown',
        true,
      ]);
    });
  }

  it('takes its complaint off a control that is edited, and off all on Cancel', async () => {
    const ui = await openDialog(THREE_PAGES);
    const applies = slowApplies(ui.dialog);
    await ui.act('ok');
    applies[0].reject(Object.assign(new Error('Refused'), { fields: { tabSize: 'Odd', limit: 'Low' } }));
    await settle();
    const messages = () => ['tabSize', 'limit'].map((name) => ui.field(name).validationMessage);
    expect([messages(), part(ui.field('tabSize'), 'message').textContent]).to.deep.equal([['Odd', 'Low'], 'Odd']);
    expect(ui.message()).to.contain('Refused');
    await typeOver(ui.field('tabSize'), '2');
    expect([messages(), markOf(ui, 'Editor')]).to.deep.equal([['', 'Low'], 'Changed']);
    await ui.act('cancel');
    expect(messages()).to.deep.equal(['', '']);
  });

  for (const wrap of [(result) => result, async (result) => result]) {
    it(`asks ${wrap({}).then ? 'an async' : 'a'} validator first, and again after edits while it complains`, async () => {
      const ui = await openDialog(THREE_PAGES);
      const applied = record(ui.dialog, 'facet-apply');
      ui.dialog.validator = ({ tabSize, limit }) => wrap({ limit: limit > tabSize && 'Above the tab size' });
      await ui.act('ok');
      expect([applied, focused().name, ui.message()]).to.deep.equal([[], 'limit', 'Size limit: Above the tab size']);
      await click(ui.row('Editor'));
      await typeOver(ui.field('tabSize'), '12');
      expect([markOf(ui, 'Files'), ui.message()]).to.deep.equal([undefined, '']);
      await press('Enter');
      expect((await ui.closed).values.tabSize).to.equal(12);
    });
  }

  it('shows a complaint that names no control', async () => {
    const ui = await openDialog(HOST);
    ui.dialog.validator = () => ({ licence: 'Expired' });
    await ui.act('ok');
    expect([ui.dialog.open, ui.message()]).to.deep.equal([true, 'licence: Expired']);
  });

  it('offers to stop a long wait, which aborts the signal and keeps the edits', async () => {
    const ui = await openDialog(HOST);
    const applies = slowApplies(ui.dialog);
    await typeOver(ui.field('host'), 'x');
    const runTimers = manualTimers();
    await ui.act('ok');
    expect(ui.button('stop-waiting')).to.be.null;
    runTimers();
    await settle();
    await ui.act('stop-waiting');
    applies[0].resolve();
    await settle();
    expect([applies[0].event.signal.aborted, ui.dialog.open, ui.dialog.dirty, ui.button('ok').disabled]).to.deep.equal([
      true,
      true,
      true,
      false,
    ]);
  });

  const HIDDEN = {
    '<div hidden><input required></div>': false,
    '<input required style="display: none"><input name="other">': false,
    '<div style="visibility: hidden"><input required></div>': false,
    '<form method="dialog"><p hidden><input required></p></form>': false,
    '<facet-page label="A"><p hidden><input required></p><facet-page label="B" name="b"></facet-page></facet-page>': false,
    '<facet-page label="A"><input required><facet-page label="B" name="b"></facet-page></facet-page>': true,
    '<select required hidden></select><div role="combobox" tabindex="0">Pick</div>': true,
    '<details><summary>More</summary><input required></details>': true,
    '<facet-group label="More" collapsible collapsed><input required></facet-group>': true,
  };
  for (const [markup, blocks] of Object.entries(HIDDEN)) {
    it(`is ${blocks ? '' : 'not '}blocked by ${markup}`, async () => {
      const ui = await openDialog(markup);
      if (markup.includes('name="b"')) ui.dialog.page = 'b';
      await ui.act('ok');
      expect(ui.dialog.open).to.equal(blocks);
      if (blocks) expect(focused().matches('input, [role=combobox]') && isShown(focused())).to.be.true;
    });
  }

  it('is blocked by a hidden control that the user has made invalid', async () => {
    const ui = await openDialog('<p><input name="a" value="a" required></p>');
    await typeOver(ui.field('a'), '');
    ui.dialog.firstElementChild.hidden = true;
    await ui.act('ok');
    expect(ui.dialog.open).to.be.true;
  });

  for (const [buttons, action] of [
    ['<button value="cancel">Cancel</button><button value="save">Save</button>', 'save'],
    ['<button data-action="cancel">Cancel</button>', 'ok'],
    ['<button value="no" formnovalidate>No</button><button>Yes</button>', 'ok'],
  ]) {
    it(`is what Enter does in a form with ${buttons}`, async () => {
      const ui = await openDialog(`<form method="dialog">${HOST}${buttons}</form>`);
      await typeOver(ui.field('host'), 'x');
      await press('Enter');
      expect(await ui.closed).to.deep.equal({ action, values: { host: 'x' } });
    });
  }

  it('has the browser ask before leaving with edits, but not for those that an apply has sent', async () => {
    const ui = await openDialog(HOST);
    const applies = slowApplies(ui.dialog);
    const asks = [asksToLeave()];
    await typeOver(ui.field('host'), 'x');
    asks.push(asksToLeave());
    await ui.act('apply');
    asks.push(asksToLeave());
    applies[0].resolve();
    await settle();
    expect([...asks, asksToLeave()]).to.deep.equal([false, true, false, false]);
  });

  it('has the browser ask after a form inside has posted to a frame', async () => {
    const ui = await openDialog(
      `<form target="sink" action="about:blank">${HOST}<button>Send</button></form><iframe name="sink"></iframe>`,
    );
    await typeOver(ui.field('host'), 'x');
    await click(ui.dialog.querySelector('button'));
    expect(asksToLeave()).to.be.true;
  });

  for (const [form, button, leaves] of [
    ['', '', true],
    ['target="_top"', '', true],
    ['target="sink"', 'formtarget="_self"', true],
    ['target="_blank"', '', false],
    ['', 'formtarget="sink"', false],
  ]) {
    it(`lets the page go ${leaves ? 'once' : 'never'} for <form ${form}><button ${button}>`, async () => {
      const ui = await openDialog(`<form ${form}>${HOST}<button ${button}>Send</button></form>`);
      await typeOver(ui.field('host'), 'x');
      const asks = [];
      const onSubmit = (event) => {
        asks.push(asksToLeave(), asksToLeave());
        // It would take the test's own page away.
        event.preventDefault();
      };
      window.addEventListener('submit', onSubmit, { once: true });
      await click(ui.dialog.querySelector('button'));
      expect(asks).to.deep.equal([!leaves, true]);
    });
  }
});
