import { asksToLeave, open, openDialog, slowApplies } from '../../support/dialogs.js';
import {
  click,
  expect,
  focused,
  manualTimers,
  mouse,
  part,
  press,
  replace,
  settle,
  type,
  typeOver,
} from '../../support/elements.js';
import { openSettings } from '../../support/settings.js';

const FIELDS = '<input type="checkbox" name="a"><input type="checkbox" name="b"><input name="text" value="t">';
const APPLIED = { a: false, b: false, text: 't' };

async function openSlow(attributes, content = FIELDS) {
  const ui = await openDialog(content, attributes);
  const applies = slowApplies(ui.dialog);
  const parent = ui.dialog.parentElement;
  return {
    ...ui,
    applies,
    tick: (name) => click(ui.field(name)).then(settle),
    fail: (at, failure = new Error('Offline')) => (applies[at].reject(failure), settle()),
    succeed: (at) => (applies[at].resolve(), settle()),
    putBack: () => open(parent.appendChild(ui.dialog)),
  };
}

describe('a dialog that is removed during a save', () => {
  async function removeDuringSave() {
    const ui = await openSlow();
    await typeOver(ui.field('text'), 'mine');
    await ui.act('ok');
    await ui.tick('a');
    ui.dialog.remove();
    expect(await ui.closed).to.deep.equal({ action: 'cancel', values: APPLIED });
    return ui;
  }

  for (const isBackFirst of [false, true]) {
    it(`has its edits and the reason, if that fails ${isBackFirst ? 'after' : 'before'} it is shown again`, async () => {
      const ui = await removeDuringSave();
      if (isBackFirst) await ui.putBack();
      if (isBackFirst) expect(ui.button('ok').disabled).to.be.true;
      await ui.fail(0);
      ui.dialog.appliedValues = { ...APPLIED };
      if (!isBackFirst) await ui.putBack();
      const edited = { a: true, b: false, text: 'mine' };
      expect([ui.dialog.values, ui.dialog.dirty, ui.message()]).to.deep.equal([edited, true, 'Offline']);
      await ui.act('cancel');
      await open(ui.dialog);
      expect([ui.dialog.values, ui.dialog.dirty, ui.message()]).to.deep.equal([APPLIED, false, '']);
    });
  }

  it('has only the later edit unapplied if that succeeds, and stays open', async () => {
    const ui = await removeDuringSave();
    await ui.putBack();
    await ui.succeed(0);
    await ui.act('apply');
    expect([ui.applies[1].event.detail.changed, ui.dialog.appliedValues.text]).to.deep.equal([['a'], 'mine']);
  });

  for (const end of ['fail', 'succeed']) {
    it(`may be removed by the listener itself, whose save then ${end}s`, async () => {
      const ui = await openSlow(undefined, '<div contenteditable>Notes</div><input name="text">');
      ui.dialog.addEventListener('facet-apply', () => ui.dialog.remove());
      await click(ui.dialog.firstElementChild);
      await type('!');
      await ui.act('ok');
      await ui[end](0);
      ui.field('text').value = 'by script';
      await ui.putBack();
      expect([ui.dialog.dirty, ui.message()]).to.deep.equal(end === 'fail' ? [true, 'Offline'] : [false, '']);
    });
  }
});

describe('a settings editor that is removed during a save', () => {
  it('has its edits if that fails', async () => {
    const ui = await openSettings();
    const parent = ui.dialog.parentElement;
    const applies = slowApplies(ui.dialog);
    await typeOver(ui.editor('editor.font'), 'Mine');
    await ui.act('ok');
    ui.dialog.remove();
    applies[0].reject(new Error('Offline'));
    await settle();
    await open(parent.appendChild(ui.dialog));
    expect([ui.editor('editor.font').value, ui.dialog.dirty, ui.message()]).to.deep.equal(['Mine', true, 'Offline']);
  });
});

describe('an instant dialog whose save fails after its removal', () => {
  it('shows the edit and the reason when it is back, and sends it at Try again', async () => {
    const ui = await openSlow('instant');
    await ui.tick('a');
    ui.dialog.remove();
    await ui.fail(0);
    await ui.putBack().then(settle);
    expect([ui.field('a').checked, ui.message(), ui.applies.length]).to.deep.equal([true, 'Offline', 1]);
    await ui.act('retry');
    await ui.succeed(1);
    expect([ui.applies[1].event.detail.changed, ui.dialog.dirty, ui.message()]).to.deep.equal([['a'], false, '']);
  });
});

describe('an instant dialog whose save is refused for one field after its removal', () => {
  const refusal = Object.assign(new Error('Not saved'), { fields: { text: 'Taken' } });

  async function removeWithTwoWaiting(isSentFirst) {
    const ui = await openSlow('instant');
    await ui.tick('a');
    await typeOver(ui.field('text'), 'admin');
    await ui.tick('b');
    if (isSentFirst) await ui.succeed(0);
    ui.dialog.remove();
    if (!isSentFirst) await ui.succeed(0);
    return ui;
  }

  for (const isSentFirst of [true, false]) {
    it(`sends the other edits again, if it was sent ${isSentFirst ? 'before' : 'after'} that`, async () => {
      const ui = await removeWithTwoWaiting(isSentFirst);
      await ui.fail(1, refusal);
      expect(ui.applies[2].event.detail).to.deep.equal({ values: { a: true, b: true, text: 't' }, changed: ['b'] });
      await ui.succeed(2);
      await ui.putBack().then(settle);
      expect([ui.dialog.appliedValues.b, ui.field('text').value, ui.applies.length]).to.deep.equal([true, 'admin', 3]);
      expect(ui.message()).to.contain('Taken');
    });
  }

  it('does so only once', async () => {
    const ui = await removeWithTwoWaiting(true);
    await ui.fail(1, refusal);
    await ui.fail(2, refusal);
    expect(ui.applies).to.have.length(3);
  });

  it("sends nothing after its successor's newer edits", async () => {
    const ui = await removeWithTwoWaiting(true);
    await (await openSlow('instant')).tick('a');
    await ui.fail(1, refusal);
    expect(ui.applies).to.have.length(2);
  });
});

describe('a save that is refused after the user has gone on to another field', () => {
  for (const typed of ['', 'he']) {
    it(`names the refused field, and leaves the focus${typed && ' and the typing'}`, async () => {
      const ui = await openSlow(undefined, `${FIELDS}<input name="bio">`);
      await typeOver(ui.field('text'), 'admin');
      await ui.act('apply');
      await click(ui.field('bio'));
      if (typed) await type(typed);
      await ui.fail(0, Object.assign(new Error('Not saved'), { fields: { text: 'Taken' } }));
      await type('llo');
      expect([ui.dialog.values.text, ui.dialog.values.bio]).to.deep.equal(['admin', `${typed}llo`]);
      expect(ui.message()).to.contain('Taken');
    });
  }
});

describe('an inline dialog that is taller than the window', () => {
  it('has the reason for a failure in view', async () => {
    const ui = await openSlow('instant mode="inline"', `${FIELDS}<div style="height: 300vh"></div>`);
    await ui.tick('a');
    await ui.fail(0);
    expect(ui.button('retry').getBoundingClientRect().bottom).to.be.within(0, innerHeight);
  });
});

describe('a save that times out', () => {
  it("says that it may not have been applied, in place of the browser's words", async () => {
    const ui = await openSlow();
    await ui.tick('a');
    await ui.act('apply');
    await ui.fail(0, new DOMException('signal timed out', 'TimeoutError'));
    expect(ui.message()).to.equal('Waiting was stopped. Your changes may not have been applied.');
  });

  for (const isDuring of [true, false]) {
    it(`may have been stored, so undoing its edit ${isDuring ? 'meanwhile' : 'afterwards'} is sent`, async () => {
      const ui = await openSlow('instant');
      await ui.tick('a');
      if (isDuring) await ui.tick('a');
      await ui.fail(0, new DOMException('Late', 'TimeoutError'));
      if (!isDuring) await ui.tick('a');
      await ui.succeed(1);
      const { values, changed } = ui.applies[1].event.detail;
      expect([values.a, changed, ui.dialog.dirty, ui.message()]).to.deep.equal([false, ['a'], false, '']);
    });
  }
});

describe('an instant dialog whose Close waits for a save', () => {
  it('stays open, and saves no half text, if the user goes back to typing', async () => {
    const ui = await openSlow('instant');
    await ui.tick('a');
    await ui.act('close');
    await typeOver(ui.field('text'), 'ha');
    await ui.succeed(0);
    await type('lf');
    expect([ui.dialog.open, ui.applies.length, ui.field('text').value]).to.deep.equal([true, 1, 'half']);
  });
});

describe('an instant dialog that is removed during a save that never ends', () => {
  /** The half minute is longer than the timers that `manualTimers` takes over. */
  function manualLongTimers() {
    const runTimers = manualTimers();
    const manual = setTimeout;
    replace(window, 'setTimeout', (run, delay) => manual(run, delay === 30_000 ? 0 : delay));
    return runTimers;
  }

  it('aborts that in the end, and sends the edit that waits', async () => {
    const ui = await openSlow('instant');
    const runTimers = manualLongTimers();
    await ui.tick('a');
    await ui.tick('b');
    ui.dialog.remove();
    await settle();
    expect([ui.applies.length, asksToLeave()]).to.deep.equal([1, true]);
    runTimers();
    await settle();
    const [first, second] = ui.applies.map(({ event }) => event);
    expect([first.signal.aborted, second.detail.changed, asksToLeave()]).to.deep.equal([true, ['a', 'b'], false]);
    runTimers();
    await ui.succeed(1);
    await ui.putBack();
    expect([second.signal.aborted, ui.dialog.values, ui.dialog.dirty]).to.deep.equal([
      false,
      { a: true, b: true, text: 't' },
      false,
    ]);
  });

  it('guards and sends an edit from a second showing too', async () => {
    const ui = await openSlow('instant');
    const runTimers = manualLongTimers();
    await ui.tick('a');
    ui.dialog.remove();
    await ui.putBack();
    await ui.tick('b');
    ui.dialog.remove();
    await settle();
    expect(asksToLeave()).to.be.true;
    runTimers();
    await settle();
    expect(ui.applies[1].event.detail.values).to.deep.equal({ a: true, b: true, text: 't' });
    await ui.succeed(1);
  });
});

describe('the message of a failed save', () => {
  for (const attributes of ['instant', undefined]) {
    it(`goes for good when its edit is undone, ${attributes ? 'with' : 'without'} instant`, async () => {
      const ui = await openSlow(attributes);
      await ui.tick('a');
      if (!attributes) await ui.act('apply');
      await ui.fail(0, Object.assign(new Error('Offline'), { fields: { elsewhere: 'No' } }));
      if (!attributes) await ui.tick('b');
      expect(ui.message()).to.match(/Offline.*No/s);
      await ui.tick('a');
      expect(ui.message()).to.equal('');
      await ui.tick('a');
      expect(ui.message()).to.equal('');
    });
  }

  it('stays if there was no edit', async () => {
    const ui = await openSlow();
    await ui.act('ok');
    await ui.fail(0);
    expect(ui.message()).to.equal('Offline');
  });
});

describe('focus on a button that goes away', () => {
  const PRESSES = { key: (ui) => (ui.button('retry').focus(), press('Enter')), pointer: (ui) => ui.act('retry') };
  for (const [way, retry] of Object.entries(PRESSES)) {
    it(`stays in the dialog after Try again by ${way}, and returns to it at another failure`, async () => {
      const ui = await openSlow('instant mode="modeless"');
      await ui.tick('a');
      await ui.fail(0);
      await retry(ui).then(settle);
      expect(focused() === part(ui.dialog, 'dialog')).to.be.true;
      await ui.fail(1);
      expect(focused() === ui.button('retry')).to.be.true;
      await retry(ui).then(settle);
      await ui.succeed(2);
      await press('Escape').then(settle);
      expect(ui.dialog.open).to.be.false;
    });
  }

  it('stays in the dialog after Stop waiting', async () => {
    const ui = await openSlow();
    const runTimers = manualTimers();
    await ui.tick('a');
    await ui.act('apply');
    runTimers();
    await settle();
    await ui.act('stop-waiting').then(settle);
    expect(focused() === part(ui.dialog, 'dialog')).to.be.true;
  });
});

describe('a save whose dialog the app has moved on from', () => {
  it('is sent before the edits of the dialog that has taken its place', async () => {
    const old = await openSlow('instant');
    await old.tick('a');
    await old.tick('b');
    old.dialog.remove();
    const next = await openSlow('instant');
    const seen = [];
    for (const { dialog } of [old, next])
      dialog.addEventListener('facet-apply', ({ detail }) => seen.push(detail.changed));
    await next.tick('b');
    expect([seen, old.applies[0].event.signal.aborted]).to.deep.equal([[['a', 'b'], ['b']], true]);
    await Promise.all([old.succeed(1), next.succeed(0)]);
  });

  it('says why it failed, though the app has put the control back itself', async () => {
    const ui = await openSlow();
    await typeOver(ui.field('text'), 'mine');
    await ui.act('ok');
    await ui.fail(0);
    ui.dialog.values = APPLIED;
    await settle();
    expect([ui.dialog.dirty, ui.message()]).to.deep.equal([false, 'Offline']);
  });
});

describe('an instant edit that makes the validator ask for another field', () => {
  it('waits for that field, and lets other edits through', async () => {
    const ui = await openDialog(FIELDS.replace(' value="t"', ''), 'instant');
    const sent = [];
    ui.dialog.validator = ({ a, text }) => ({ text: a && !text && 'Needed.' });
    ui.dialog.addEventListener('facet-apply', ({ detail }) => sent.push(detail.values));
    for (const name of ['a', 'b']) await click(ui.field(name)).then(settle);
    await typeOver(ui.field('text'), 'here');
    await press('Tab');
    await settle();
    expect(sent).to.deep.equal([
      { a: false, b: true, text: '' },
      { a: true, b: true, text: 'here' },
    ]);
  });
});

describe('an instant save', () => {
  it('is not undone by a stale fetch that follows an optimistic update', async () => {
    const ui = await openSlow('instant');
    await ui.tick('a');
    for (const a of [true, false]) ui.dialog.appliedValues = { ...APPLIED, a };
    await ui.succeed(0);
    expect([ui.dialog.values.a, ui.dialog.dirty]).to.deep.equal([true, false]);
  });

  it('takes a choice from a library that fires input after change', async () => {
    const ui = await openSlow('instant');
    ui.field('text').value = 'picked';
    for (const name of ['change', 'input']) ui.field('text').dispatchEvent(new Event(name, { bubbles: true }));
    await settle();
    expect(ui.applies.map(({ event }) => event.detail.values.text)).to.deep.equal(['picked']);
    await ui.succeed(0);
  });
});

describe('a refusal of several controls that are in no field', () => {
  it('names each in the message, until it is edited', async () => {
    const ui = await openDialog(`<label>Host <input name="host"></label>
      <facet-value name="port" value="1"><label>Port <input></label></facet-value>
      <facet-field label="User"><input name="user"></facet-field>`);
    const applies = slowApplies(ui.dialog);
    await ui.act('ok');
    applies[0].reject(Object.assign(new Error('No.'), { fields: { host: 'Unknown.', port: 'Taken.', user: 'Gone.' } }));
    await settle();
    expect(ui.message()).to.contain('Host: Unknown.').and.contain('Port: Taken.').and.not.contain('Gone.');
    await typeOver(ui.field('host'), 'a');
    expect(ui.message()).to.contain('Port: Taken.').and.not.contain('Unknown.');
  });
});

describe('an edit whose control is hidden after it was sent', () => {
  const refusal = (name) => Object.assign(new Error('No.'), { fields: { [name]: 'Refused.' } });

  async function sendAndHide(attributes, send) {
    const ui = await openDialog(FIELDS, attributes);
    const applies = slowApplies(ui.dialog);
    await typeOver(ui.field('text'), 'new');
    await send(ui);
    const last = async () => {
      await settle();
      const { changed, removed } = applies.at(-1).event.detail;
      return { changed, removed };
    };
    return { ...ui, applies, last, hide: () => (ui.field('text').remove(), settle()) };
  }

  for (const [failure, removed] of [
    [new Error('Down.'), { text: 'new' }],
    [refusal('b'), { text: 'new' }],
    [refusal('text'), undefined],
  ]) {
    const reason = Object.keys(failure.fields ?? { nothing: 0 });
    it(`is ${removed ? 'sent again' : 'left out'} after the dialog's removal, if its save fails and names ${reason}`, async () => {
      const ui = await sendAndHide('instant', ({ field }) => click(field('a')));
      await ui.hide();
      ui.dialog.remove();
      await settle();
      ui.applies[0].reject(failure);
      expect(await ui.last()).to.eql({ changed: ['a'], removed });
    });
  }

  for (const [refused, rest] of [
    ['a', { changed: [], removed: { text: 'new' } }],
    ['text', { changed: ['a'], removed: undefined }],
  ]) {
    it(`has its part in the second try, if the last save after removal is refused for ${refused}`, async () => {
      const ui = await sendAndHide('instant', ({ field }) => click(field('a')));
      await ui.hide();
      ui.dialog.remove();
      for (const failure of [new Error('Down.'), refusal(refused)]) {
        await settle();
        ui.applies.at(-1).reject(failure);
      }
      expect([await ui.last(), ui.applies.length]).to.eql([rest, 3]);
    });
  }

  it('is still unapplied, and shown with its control, if the last save after removal fails', async () => {
    const ui = await sendAndHide(
      'instant',
      ({ dialog, field }) => ((dialog.appliedValues = APPLIED), click(field('a'))),
    );
    const parent = ui.dialog.parentNode;
    await ui.hide();
    ui.dialog.remove();
    for (const at of [0, 1]) await settle().then(() => ui.applies[at].reject(new Error('Down.')));
    await settle();
    await open(parent.appendChild(ui.dialog));
    ui.dialog.insertAdjacentHTML('beforeend', '<input name="text" value="t">');
    await settle();
    expect(ui.field('text').value).to.equal('new');
    await ui.act('retry');
    expect((await ui.last()).changed).to.have.members(['a', 'text']);
  });

  for (const order of ['before', 'after']) {
    it(`doesn't hold up an instant dialog if it is refused ${order} that`, async () => {
      const ui = await sendAndHide('instant', () => press('Enter'));
      if (order === 'after') await ui.hide();
      ui.applies[0].reject(refusal('text'));
      await settle();
      if (order === 'before') await ui.hide();
      await click(ui.field('a'));
      for (const each of ui.applies) each.resolve();
      expect(await ui.last()).to.eql({ changed: ['a'], removed: undefined });
    });
  }

  it("doesn't hold up OK once it is refused", async () => {
    const ui = await sendAndHide(undefined, ({ act }) => act('ok'));
    ui.applies[0].reject(refusal('text'));
    await settle();
    await ui.hide();
    await ui.act('ok');
    expect(await ui.last()).to.eql({ changed: [], removed: undefined });
  });
});

describe('refusals in an instant dialog', () => {
  async function refusing(markup) {
    const ui = await openDialog(markup, 'instant');
    const sent = [];
    ui.dialog.addEventListener('facet-apply', (event) => {
      const { values, changed } = event.detail;
      const name = Object.keys(values).find((each) => String(values[each]).includes('bad'));
      sent.push(...changed);
      if (name && sent.length < 9) event.waitUntil(Promise.reject({ fields: { [name]: 'No' } }));
    });
    return { ...ui, sent };
  }

  it('hold back each refused edit, and let the next one through', async () => {
    const ui = await refusing('<input name="a"><input name="b"><input name="c">');
    for (const [name, text] of Object.entries({ a: 'bad', b: 'bad', c: 'good' })) {
      await typeOver(ui.field(name), text);
      await press('Enter').then(settle);
    }
    expect([ui.sent, ui.field('a').validationMessage, ui.field('b').validationMessage]).to.eql([
      [...'abc'],
      'No',
      'No',
    ]);
  });

  it('hold back a whole group, and stay in place while its box is pressed', async () => {
    const boxes = ['fine', 'bad'].map((value) => `<input type="checkbox" name="kinds" value="${value}">`);
    const ui = await refusing(`<input type="checkbox" name="other"><p>${boxes.join('')}</p>`);
    const bad = ui.dialog.querySelector('[value=bad]');
    for (const box of [bad, ui.field('other')]) await click(box).then(settle);
    await mouse.moveTo(bad);
    await mouse.down();
    await settle();
    expect([ui.sent, ui.message()]).to.eql([['kinds', 'other'], 'No']);
    await mouse.up().then(settle);
    expect([bad.checked, ui.message()]).to.eql([false, '']);
  });
});

describe('a save that ends while the user is midway in an edit', () => {
  const CONTENT = `<input type="checkbox" name="safe"><p>Text</p>
    <button aria-haspopup="listbox" aria-expanded="false" onclick="this.ariaExpanded = true">Font</button>`;
  const DOINGS = [
    ['stays open under a popup', true, (dialog) => click(dialog.querySelector('button'))],
    ['stays open under a press', true, (dialog) => mouse.moveTo(dialog.querySelector('p')).then(mouse.down)],
    ['closes after a mere click', false, (dialog) => click(dialog.querySelector('p'))],
  ];
  for (const [outcome, staysOpen, act] of DOINGS) {
    for (const isInstant of [true, false]) {
      it(`${outcome}, ${isInstant ? 'with' : 'without'} instant`, async () => {
        const ui = await openDialog(CONTENT, isInstant ? 'instant' : '');
        const applies = slowApplies(ui.dialog);
        await click(ui.field('safe'));
        await ui.act(isInstant ? 'close' : 'ok');
        await act(ui.dialog);
        applies[0].resolve();
        await settle();
        const { open: isOpen } = ui.dialog;
        if (outcome.endsWith('press')) await mouse.up();
        expect(isOpen).to.equal(staysOpen);
      });
    }
  }
});
