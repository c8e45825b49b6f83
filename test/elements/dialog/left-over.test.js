import { open, openDialog, slowApplies } from '../../support/dialogs.js';
import { click, expect, record, settle, typeOver, warnings } from '../../support/elements.js';

/** Its field, like a library's select with no empty option, can't be emptied again. */
async function openStubborn(attributes) {
  const warned = warnings();
  const ui = await openDialog('<input name="team"><input type="checkbox" name="other">', attributes);
  const team = ui.field('team');
  let last = '';
  team.addEventListener('input', () => (team.value = last = team.value || last));
  await typeOver(team, 'red');
  return { ...ui, team, warned };
}

async function cancelled(attributes) {
  const ui = await openStubborn(attributes);
  await ui.act('cancel');
  return ui;
}

describe("an edit that Cancel can't put back", () => {
  it('is named in a warning, and is still unapplied at the next opening', async () => {
    const ui = await cancelled();
    expect((await ui.closed).values.team).to.equal('');
    expect(ui.warned)
      .to.have.length(1)
      .and.match(/"team"/);
    ui.dialog.appliedValues = { team: '', other: false };
    await open(ui.dialog);
    const applies = record(ui.dialog, 'facet-apply', ({ detail }) => detail.changed);
    expect([ui.dialog.dirty, ui.dialog.appliedValues.team]).to.eql([true, '']);
    await ui.act('apply');
    expect([applies, ui.dialog.dirty]).to.eql([[['team']], false]);
  });

  const ENDS = {
    'empties it': [({ team }) => (team.value = ''), ''],
    'fills it with another value': [({ team }) => (team.value = 'blue'), 'blue'],
    'assigns another applied value': [({ dialog }) => (dialog.appliedValues = { team: 'blue' }), 'blue'],
    'makes the control again': [({ team }) => (team.outerHTML = '<input name="team">'), ''],
  };
  for (const [name, [end, value]] of Object.entries(ENDS)) {
    it(`is over once the app ${name}`, async () => {
      const ui = await cancelled();
      end(ui);
      await open(ui.dialog);
      expect([ui.dialog.dirty, ui.dialog.values.team]).to.eql([false, value]);
    });
  }

  it('is not given to a control that an inline dialog gets in its place', async () => {
    const ui = await cancelled('mode="inline"');
    ui.team.outerHTML = '<input name="team">';
    await settle();
    expect([ui.dialog.dirty, ui.dialog.values.team]).to.eql([false, '']);
  });

  it('is not sent by an instant dialog until the user changes it', async () => {
    const ui = await openStubborn('instant');
    const applies = slowApplies(ui.dialog);
    const sent = async () => (await settle(), applies.at(-1).resolve(), applies.at(-1).event.detail.values);
    ui.dialog.open = false;
    await settle();
    await open(ui.dialog);
    await click(ui.field('other'));
    expect(await sent()).to.eql({ team: '', other: true });
    await typeOver(ui.team, 'blue');
    ui.team.blur();
    expect(await sent()).to.eql({ team: 'blue', other: true });
  });
});

describe('radio buttons that all lack a value', () => {
  it('are left out of the values with a warning, are not written, and are put back by Cancel', async () => {
    const warned = warnings();
    const ui = await openDialog('<input type="radio" name="size" checked><input type="radio" name="size">');
    const [first, second] = ui.dialog.children;
    ui.dialog.appliedValues = { size: 'small' };
    await ui.act('ok');
    expect([(await ui.closed).values, first.checked]).to.eql([{}, true]);
    expect(warned).to.match(/"size" gives no value/);
    await open(ui.dialog);
    await click(second);
    await ui.act('cancel');
    expect(first.checked).to.equal(true);
  });
});

describe('choices that are objects', () => {
  it('are left out of the values where a native control has only their text', async () => {
    const warned = warnings();
    const ui = await openDialog(`<select name="font"><option value="[object Object]">A</select>
      ${'<input type="radio" name="size" value="[object Object]" checked>'.repeat(2)}`);
    ui.dialog.appliedValues = { font: {}, size: {} };
    await ui.act('ok');
    expect([(await ui.closed).values, warned.length]).to.eql([{}, 2]);
  });

  it("come back from a <facet-value> as the app's own, unless it has changed them", async () => {
    const [mono, serif] = [{ id: 1 }, { id: 2 }];
    const ui = await openDialog('<facet-value name="font"></facet-value>', 'mode="inline"');
    const holder = ui.field('font');
    async function afterCancel(edit) {
      edit();
      await settle();
      await ui.act('cancel');
      return holder.value;
    }
    holder.value = mono;
    ui.dialog.appliedValues = { font: { id: 1 } };
    expect(holder.value).to.equal(mono);
    expect(await afterCancel(() => (holder.value = serif))).to.equal(mono);
    expect(await afterCancel(() => (holder.value = Object.assign(mono, { id: 3 })))).to.eql({ id: 1 });
  });
});

describe('an edited control with no name', () => {
  it("is warned of at an apply if it has only Angular's name for it", async () => {
    const warned = warnings();
    const ui = await openDialog('<input formcontrolname="user" aria-label="User"><input aria-label="Repeat">');
    ui.dialog.appliedValues = { user: 'ann' };
    for (const each of ui.dialog.children) await typeOver(each, 'bob');
    await ui.act('ok');
    expect(warned)
      .to.have.length(1)
      .and.match(/"User" gives no value; name it/);
  });
});
