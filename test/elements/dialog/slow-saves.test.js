import { asksToLeave, open, openDialog, slowApplies } from '../../support/dialogs.js';
import {
  click,
  expect,
  focused,
  manualTimers,
  part,
  press,
  record,
  settle,
  type,
  typeOver,
} from '../../support/elements.js';

const BOXES = '<input type="checkbox" name="a"><input type="checkbox" name="b"><input name="text" value="t">';

async function openSlow(attributes = 'instant', content = BOXES) {
  const ui = await openDialog(content, attributes);
  const applies = slowApplies(ui.dialog);
  return {
    ...ui,
    applies,
    sent: () => applies.map(({ event }) => event.detail.values),
    tick: (name) => click(ui.field(name)).then(settle),
    /** Ends a save as a server would, with the values that it now has. */
    async echo(at) {
      ui.dialog.appliedValues = applies[at].event.detail.values;
      applies[at].resolve();
      await settle();
    },
  };
}

describe('an edit made during a save', () => {
  it('stands when it goes back to the applied value, though the save echoes the other', async () => {
    const ui = await openSlow('actions="apply cancel ok"');
    await ui.tick('a');
    await ui.act('ok');
    await ui.tick('a');
    expect(asksToLeave()).to.be.true;
    await ui.echo(0);
    expect([ui.field('a').checked, ui.dialog.dirty, ui.dialog.open]).to.deep.equal([false, true, true]);
  });

  it('is saved next with instant, for a radio group too', async () => {
    const ui = await openSlow(
      'instant',
      '<input type="radio" name="r" value="1" checked><input type="radio" name="r">',
    );
    for (const at of [1, 0]) await click(ui.dialog.children[at]).then(settle);
    for (const at of [0, 1]) await ui.echo(at);
    expect([ui.sent(), ui.dialog.values, ui.dialog.dirty]).to.deep.equal([
      [{ r: 'on' }, { r: '1' }],
      { r: '1' },
      false,
    ]);
  });

  it('stands against the late echo of a save that was stopped', async () => {
    const ui = await openSlow();
    const runTimers = manualTimers();
    await ui.tick('a');
    runTimers();
    await settle();
    await ui.act('stop-waiting');
    await ui.tick('a');
    for (const at of [1, 0]) await ui.echo(at);
    expect([ui.sent().map(({ a }) => a), ui.field('a').checked]).to.deep.equal([[true, false, false], false]);
  });

  it('has the browser ask before leaving, until it is sent', async () => {
    const ui = await openSlow();
    await ui.tick('a');
    const asks = [asksToLeave()];
    await ui.tick('b');
    asks.push(asksToLeave());
    ui.dialog.remove();
    asks.push(asksToLeave());
    await ui.echo(0);
    expect([...asks, asksToLeave()]).to.deep.equal([false, true, true, false]);
  });
});

const CLOSINGS = {
  'is removed': (dialog) => dialog.remove(),
  'has open set to false': (dialog) => (dialog.open = false),
};
for (const [name, close] of Object.entries(CLOSINGS)) {
  describe(`an instant dialog that ${name}`, () => {
    it('sends the edit that waits, after the one under way, but not text that is being typed', async () => {
      const ui = await openSlow();
      await ui.tick('a');
      await ui.tick('b');
      await typeOver(ui.field('text'), 'half');
      close(ui.dialog);
      await settle();
      expect(ui.applies).to.have.length(1);
      for (const at of [0, 1]) await ui.echo(at);
      const last = { a: true, b: true, text: 't' };
      expect([ui.sent().slice(1), ui.dialog.values, ui.dialog.open]).to.deep.equal([[last], last, false]);
    });

    it('sends what was committed in a field in which the user has gone on typing', async () => {
      const ui = await openSlow();
      await ui.tick('a');
      await typeOver(ui.field('text'), 'done');
      await press('Enter');
      await type(' and more');
      close(ui.dialog);
      for (const at of [0, 1]) await ui.echo(at);
      expect(ui.sent().map(({ text }) => text)).to.deep.equal(['t', 'done']);
    });

    it('sends the edit whose own listener does that', async () => {
      const ui = await openSlow();
      ui.dialog.addEventListener('change', () => close(ui.dialog), { capture: true, once: true });
      await ui.tick('a');
      expect(ui.sent().map(({ a }) => a)).to.deep.equal([true]);
    });
  });
}

describe('an instant dialog', () => {
  it('keeps its saves in order when it comes back before they have ended', async () => {
    const ui = await openSlow();
    const parent = ui.dialog.parentElement;
    await ui.tick('a');
    await ui.tick('b');
    ui.dialog.remove();
    await open(parent.appendChild(ui.dialog));
    await ui.tick('a');
    for (const at of [0, 1, 2]) await ui.echo(at);
    expect([ui.sent().map(({ a, b }) => `${a} ${b}`), ui.dialog.dirty]).to.deep.equal([
      ['true false', 'true true', 'false true'],
      false,
    ]);
  });

  for (const end of ['Enter', 'a click']) {
    it(`saves only the date that is finished by ${end}`, async () => {
      const ui = await openDialog('<input type="date" name="day" value="2026-01-02"><input name="other">', 'instant');
      const days = record(ui.dialog, 'facet-apply', ({ detail }) => detail.values.day);
      await press('ArrowRight', 'ArrowRight', '2', '0', '2', '7');
      await (end === 'Enter' ? press('Enter') : click(ui.field('other')));
      await settle();
      expect(days).to.deep.equal(['2027-01-02']);
    });
  }

  it('says why when the validator objects to an untouched field, and saves once that is mended', async () => {
    const ui = await openDialog(
      `<facet-page label="A">${BOXES}</facet-page><facet-page label="B"><label>Host <input name="host"></label></facet-page>`,
      'instant layout="tabs"',
    );
    const applied = record(ui.dialog, 'facet-apply', ({ detail }) => detail.changed);
    ui.dialog.validator = ({ host }) => ({ host: !host && 'Enter one' });
    await click(ui.field('a'));
    await settle();
    expect([applied, ui.message(), focused().name]).to.deep.equal([[], 'Host: Enter one', 'a']);
    ui.dialog.appliedValues = { host: 'h' };
    await settle();
    expect([applied, ui.message()]).to.deep.equal([[['a']], '']);
  });
});

describe('appliedValues', () => {
  const SPINNER = '<facet-spinner name="n" label="N" value="5" step="any"></facet-spinner>';

  it('leaves text that is being typed, though it reads as the old value', async () => {
    const ui = await openDialog(SPINNER);
    await typeOver(ui.field('n'), '5.0');
    ui.dialog.appliedValues = { n: 7 };
    await type('5');
    expect([part(ui.field('n'), 'input').value, ui.dialog.values, ui.dialog.appliedValues]).to.deep.equal([
      '5.05',
      { n: 5.05 },
      { n: 7 },
    ]);
  });

  it('is followed again once that typing has been undone', async () => {
    const ui = await openDialog(SPINNER);
    await typeOver(ui.field('n'), '5.0');
    await press('Escape');
    ui.dialog.appliedValues = { n: 7 };
    expect([ui.dialog.values, ui.dialog.dirty]).to.deep.equal([{ n: 7 }, false]);
  });
});

for (const attributes of ['instant', 'actions="apply cancel ok"']) {
  describe(`a save that the app takes for granted, with ${attributes}`, () => {
    async function begin() {
      const ui = await openSlow(attributes);
      await ui.tick('a');
      if (!ui.dialog.instant) await ui.act('apply').then(settle);
      ui.dialog.appliedValues = ui.sent()[0];
      return ui;
    }

    for (const rollback of ['never', 'before it rejects', 'after it rejects']) {
      it(`leaves the edit unapplied if it fails and the app rolls back ${rollback}`, async () => {
        const ui = await begin();
        if (rollback.startsWith('before')) ui.dialog.appliedValues = { a: false };
        ui.applies[0].reject(new Error('Offline'));
        await settle();
        if (rollback.startsWith('after')) ui.dialog.appliedValues = { a: false };
        await settle();
        expect([ui.field('a').checked, ui.dialog.dirty, ui.applies.length]).to.deep.equal([true, true, 1]);
        await ui.act(ui.dialog.instant ? 'retry' : 'apply').then(settle);
        await ui.echo(1);
        expect([ui.sent()[1].a, ui.dialog.dirty]).to.deep.equal([true, false]);
      });
    }

    it('leaves nothing unapplied if it succeeds', async () => {
      const ui = await begin();
      await ui.echo(0);
      expect([ui.field('a').checked, ui.dialog.dirty, ui.applies.length]).to.deep.equal([true, false, 1]);
    });
  });
}

describe('a valid edit that waits its turn', () => {
  for (const isRemoved of [false, true]) {
    it(`is sent though its field is made invalid${isRemoved ? ' and the dialog is removed' : ''}`, async () => {
      const ui = await openSlow(
        'instant',
        '<input type="checkbox" name="a"><input name="n" value="1" pattern="[0-9]">',
      );
      await ui.tick('a');
      for (const text of ['2', 'x']) {
        await typeOver(ui.field('n'), text);
        await press('Enter').then(settle);
      }
      if (isRemoved) ui.dialog.remove();
      for (const at of [0, 1]) await ui.echo(at);
      expect(ui.sent().map(({ n }) => n)).to.deep.equal(['1', '2']);
      expect([ui.field('n').value, ui.dialog.dirty]).to.deep.equal(isRemoved ? ['2', false] : ['x', true]);
    });
  }
});

describe('a dialog that the app closes and opens again during a save', () => {
  for (const [name, close, reopen] of [
    ['by open', (dialog) => (dialog.open = false), (dialog) => (dialog.open = true)],
    ['by open and show()', (dialog) => (dialog.open = false), (dialog) => void dialog.show()],
    ['by close() and show()', (dialog) => dialog.close(), (dialog) => void dialog.show()],
  ]) {
    it(`stays open with what is being typed, ${name}`, async () => {
      const ui = await openSlow();
      await ui.tick('a');
      for (const step of [close, reopen]) {
        step(ui.dialog);
        await settle();
      }
      await typeOver(ui.field('text'), 'half');
      await ui.echo(0);
      expect([ui.dialog.open, ui.field('text').value]).to.deep.equal([true, 'half']);
    });
  }
});

describe('Escape in an editor of an instant dialog', () => {
  it('saves the text, and then closes without asking', async () => {
    const ui = await openSlow('instant', '<div contenteditable>Notes</div>');
    await click(ui.dialog.firstElementChild);
    await type('!');
    await press('Escape');
    await settle();
    expect([ui.isAsking(), ui.applies.length]).to.deep.equal([false, 1]);
    await ui.echo(0);
    expect(ui.dialog.open).to.be.false;
  });
});
