import { openDialog, slowApplies } from '../../support/dialogs.js';
import { click, expect, press, settle, typeOver, warnings } from '../../support/elements.js';

const FIELDS = `<input name="host"><input type="checkbox" name="safe">
  <input type="radio" name="mode" value="a" checked><input type="radio" name="mode" value="b">`;
const SAVED = { host: 'saved', safe: true, mode: 'b' };

async function openSection({ fields = FIELDS, applied = SAVED, attributes } = {}) {
  const ui = await openDialog(`<input type="checkbox" name="other"><div>${fields}</div>`, attributes);
  if (applied) ui.dialog.appliedValues = applied;
  const render = (html = fields) => ((ui.dialog.lastElementChild.innerHTML = html), settle());
  return { ...ui, render, remake: (html) => render('').then(() => render(html)) };
}

describe('a control that is remade', () => {
  it('has its applied value, before and after the user has acted', async () => {
    const ui = await openSection();
    await ui.remake();
    expect([ui.dialog.values, ui.dialog.dirty]).to.deep.equal([{ ...SAVED, other: false }, false]);
    await click(ui.field('other'));
    await ui.remake();
    await ui.render();
    await ui.act('ok');
    expect((await ui.closed).values).to.deep.equal({ ...SAVED, other: true });
  });

  it('has its edit, tells the app, and is put back by Cancel', async () => {
    const ui = await openSection();
    await typeOver(ui.field('host'), 'mine');
    await click(ui.field('safe'));
    await click(ui.field('mode'));
    await ui.render('');
    const heard = [];
    ui.dialog.addEventListener('change', ({ target }) => heard.push(target.name));
    await ui.render();
    expect(ui.dialog.values).to.deep.equal({ host: 'mine', safe: false, mode: 'a', other: false });
    expect(heard).to.deep.equal(['host']);
    await click(ui.field('other'));
    await ui.remake();
    expect(heard).to.deep.equal(['host', 'other', 'host']);
    await ui.act('cancel');
    expect(ui.dialog.values).to.deep.equal({ ...SAVED, other: false });
  });

  for (const way of ['remake', 'render']) {
    it(`has its edit though appliedValues doesn't name it, ${way === 'render' ? 'at once' : 'later'}`, async () => {
      const ui = await openSection({ applied: null, fields: `${FIELDS}<input type="radio" name="mode" value="c">` });
      await typeOver(ui.field('host'), 'mine');
      await click(ui.field('safe'));
      await click(ui.dialog.querySelector('[value=b]'));
      const heard = new Set();
      ui.dialog.addEventListener('change', ({ target }) => heard.add(target.name));
      await ui[way]();
      expect(ui.dialog.values).to.deep.equal({ host: 'mine', safe: true, mode: 'b', other: false });
      expect([...heard]).to.deep.equal(['host', 'safe', 'mode']);
      await ui.act('cancel');
      expect(ui.dialog.values).to.deep.equal({ host: '', safe: false, mode: 'a', other: false });
    });
  }

  it('is left blank once its edit has been applied or overwritten', async () => {
    const ui = await openSection({ applied: null });
    await typeOver(ui.field('host'), 'mine');
    await ui.act('apply');
    await ui.render();
    expect(ui.field('host').value).to.equal('');
    await typeOver(ui.field('host'), 'again');
    await ui.render('');
    ui.dialog.values = { host: '' };
    await ui.render();
    expect([ui.field('host').value, ui.dialog.dirty]).to.deep.equal(['', false]);
  });

  it('has the applied value, and not an edit that was cancelled in its absence', async () => {
    const ui = await openSection();
    await typeOver(ui.field('host'), 'mine');
    await ui.render('');
    await ui.act('cancel');
    ui.dialog.show();
    await ui.render();
    expect([ui.field('host').value, ui.dialog.dirty]).to.deep.equal(['saved', false]);
  });

  for (const applied of [SAVED, null]) {
    for (const end of ['reject', 'resolve']) {
      it(`has what was sent after a save that ${end}s, ${applied ? 'with' : 'without'} appliedValues`, async () => {
        const ui = await openSection({ applied });
        const applies = slowApplies(ui.dialog);
        await typeOver(ui.field('host'), 'mine');
        await ui.act('apply');
        await ui.render('Saving…');
        applies[0][end](new Error('Down'));
        await settle();
        await ui.render();
        expect([ui.field('host').value, ui.dialog.dirty]).to.deep.equal(['mine', end === 'reject']);
      });
    }
  }

  it('is not saved blank by an instant dialog', async () => {
    const ui = await openSection({ attributes: 'instant' });
    let stored;
    ui.dialog.addEventListener('facet-apply', ({ detail }) => (stored = detail.values));
    for (const html of ['', FIELDS]) {
      await ui.render(html);
      await click(ui.field('other')).then(settle);
    }
    expect(stored).to.deep.equal({ ...SAVED, other: false });
  });

  it('keeps a value that the app gives it, and may be reset by a swap', async () => {
    const ui = await openSection({ fields: '<input name="host" value="saved">' });
    await typeOver(ui.field('host'), 'mine');
    await ui.render();
    expect([ui.field('host').value, ui.dialog.dirty]).to.deep.equal(['saved', false]);
    await ui.remake('<input name="host" value="theirs">');
    expect(ui.field('host').value).to.equal('theirs');
  });

  it('is blank once its name is no longer bound', async () => {
    const ui = await openSection();
    await ui.render('');
    ui.dialog.appliedValues = {};
    await ui.render();
    expect(ui.field('host').value).to.equal('');
  });

  it('keeps its own choice if its options no longer have the old one', async () => {
    const select = (option) => `<select name="host"><option>none<option>${option}</select>`;
    const ui = await openSection({ fields: select('saved') });
    await ui.remake(select('new'));
    expect(ui.field('host').value).to.equal('none');
  });
});

describe('a choice with no native control', () => {
  it('is an edit when a list box button shows it', async () => {
    const ui = await openDialog('<button aria-haspopup="listbox">Light</button>');
    const button = ui.dialog.firstElementChild;
    button.onclick = () => (button.textContent = 'Dark');
    await click(button);
    await press('Escape');
    expect(ui.isAsking()).to.be.true;
  });

  it('is put back by Cancel in a menu', async () => {
    const ui = await openDialog(`<div role="menu">
      <div role="menuitemradio" aria-checked="true">A</div><div role="menuitemradio" aria-checked="false">B</div></div>`);
    const items = [...ui.dialog.firstElementChild.children];
    for (const item of items) item.onclick = () => items.forEach((each) => (each.ariaChecked = each === item));
    await click(items[1]);
    await ui.act('cancel');
    expect(items.map((each) => each.ariaChecked)).to.deep.equal(['true', 'false']);
  });
});

describe('Cancel, when putting a checkbox back brings a section back at once', () => {
  for (const keepsState of [false, true]) {
    it(`discards the edit in that section, ${keepsState ? 'which the app holds too' : 'of which the app knows nothing'}`, async () => {
      const ui = await openDialog('<input type="checkbox" name="on" checked><div><input name="host"></div>');
      const warned = warnings();
      let host = '';
      ui.dialog.appliedValues = { on: true, host: 'saved' };
      ui.dialog.addEventListener('input', ({ target }) => {
        if (target.name === 'host') return keepsState && (host = target.value);
        const input = Object.assign(document.createElement('input'), { name: 'host', value: host });
        ui.dialog.lastElementChild.replaceChildren(target.checked ? input : '');
      });
      await typeOver(ui.field('host'), 'mine');
      await click(ui.field('on'));
      await settle();
      await ui.act('cancel');
      expect([ui.dialog.values, host, warned]).to.deep.equal([
        { on: true, host: 'saved' },
        keepsState ? 'saved' : '',
        [],
      ]);
    });
  }
});

describe('an edit whose control has been hidden', () => {
  it('is offered only if it was valid', async () => {
    const ui = await openSection({
      fields: '<input name="host" required><input name="user">',
      applied: { host: 'h', user: 'u' },
    });
    const [applies, section] = [slowApplies(ui.dialog), ui.dialog.lastElementChild];
    await typeOver(ui.field('host'), '');
    await typeOver(ui.field('user'), 'mine');
    await click(ui.field('other'));
    section.replaceChildren();
    await settle();
    await ui.act('ok');
    expect(applies[0].event.detail.removed).to.deep.equal({ user: 'mine' });
    applies[0].resolve();
  });
});

describe("a control that is away at Cancel, while the app's state keeps its edit", () => {
  const EDITED = FIELDS.replace('name="host"', 'name="host" value="junk"');

  for (const attributes of [undefined, 'mode="inline"']) {
    it(`gets its applied value as it comes back, and tells the app, ${attributes ? 'inline' : 'at the next opening'}`, async () => {
      const warned = warnings();
      const ui = await openSection({ attributes });
      await typeOver(ui.field('host'), 'junk');
      for (const name of ['safe', 'mode']) await click(ui.field(name));
      await ui.render('');
      await ui.act('cancel');
      const heard = [];
      ui.dialog.addEventListener('change', ({ target }) => heard.push([target.name, target.value]));
      await ui.render(EDITED);
      void ui.dialog.show();
      expect([ui.dialog.values, ui.dialog.dirty]).to.deep.equal([{ ...SAVED, other: false }, false]);
      expect(heard).to.deep.equal([
        ['host', 'saved'],
        ['safe', 'on'],
        ['mode', 'b'],
      ]);
      expect(warned).to.eql([]);
    });
  }
});

describe('a group of checkboxes that is edited and removed during a save', () => {
  const BOXES = ['http', 'ftp', 'ssh'].map((value) => `<input type="checkbox" name="kinds" value="${value}">`).join('');

  for (const attributes of ['instant', 'actions="apply ok"']) {
    for (const echoes of [true, false]) {
      it(`has its whole value in removed, with ${attributes}${echoes ? ' and an echo' : ''}`, async () => {
        const ui = await openSection({ fields: BOXES, applied: { kinds: ['http'] }, attributes });
        const applies = slowApplies(ui.dialog);
        await click(ui.field('other'));
        if (attributes !== 'instant') await ui.act('apply');
        await click(ui.dialog.querySelector('[value=ssh]'));
        await ui.render('');
        if (echoes) ui.dialog.appliedValues = applies[0].event.detail.values;
        applies[0].resolve();
        await settle();
        if (attributes !== 'instant') await ui.act('ok');
        expect(applies[1].event.detail.removed).to.eql({ kinds: ['http', 'ssh'] });
      });
    }
  }
});

describe('an invalid edit that an apply has left out while its control was away', () => {
  for (const [name, value] of [
    ['as it first came', 'first'],
    ["with that edit, from the app's state", 'x'],
  ]) {
    it(`gives way to the applied value if the control comes back ${name}`, async () => {
      const field = (text) => `<input name="host" pattern="..+" value="${text}">`;
      const ui = await openSection({ fields: field('first'), applied: { host: 'saved' }, attributes: 'instant' });
      const applies = slowApplies(ui.dialog);
      await typeOver(ui.field('host'), 'x');
      await ui.render('');
      await click(ui.field('other'));
      for (const at of [0, 1]) await Promise.resolve(applies[at]?.resolve()).then(settle);
      await ui.render(field(value));
      expect([ui.dialog.values, ui.dialog.dirty]).to.eql([{ other: true, host: 'saved' }, false]);
    });
  }
});

describe('a refusal', () => {
  const FIELD = '<facet-field label="Server"><input name="host"></facet-field>';
  const refusal = () => Object.assign(new Error('Check the fields'), { fields: { host: 'Not allowed' } });

  it("of a hidden edit has its field's label, and moves to the field as that comes back", async () => {
    const ui = await openSection({ fields: FIELD, applied: { host: 'saved' } });
    const applies = slowApplies(ui.dialog);
    await typeOver(ui.field('host'), 'bad');
    await ui.render('');
    await ui.act('ok');
    applies[0].reject(refusal());
    await settle();
    expect(ui.message()).to.contain('Server: Not allowed');
    await ui.render();
    expect([ui.field('host').value, ui.field('host').validationMessage]).to.eql(['bad', 'Not allowed']);
    await typeOver(ui.field('host'), 'good');
    expect(ui.message()).not.to.contain('Not allowed');
  });

  it('of a group marks the option that was chosen, and ends with any change to the group', async () => {
    const fields = ['a', 'b', 'c'].map((value) => `<input type="radio" name="mode" value="${value}">`).join('');
    const ui = await openSection({ fields, applied: { mode: 'a' } });
    const [applies, options] = [slowApplies(ui.dialog), [...ui.dialog.querySelectorAll('[name=mode]')]];
    await click(options[2]);
    await ui.act('ok');
    applies[0].reject({ fields: { mode: 'No' } });
    await settle();
    expect(options.map(({ validity }) => validity.customError)).to.eql([false, false, true]);
    await click(options[1]);
    await ui.render('');
    await ui.act('ok');
    expect(applies[1].event.detail.removed).to.eql({ mode: 'b' });
  });

  for (const isMended of [true, false]) {
    it(`${isMended ? 'lapses if' : 'leaves a hidden edit out unless'} the user has changed another field since`, async () => {
      const ui = await openSection({
        fields: '<input name="host"><input name="login">',
        applied: { host: '', login: '' },
      });
      const applies = slowApplies(ui.dialog);
      await typeOver(ui.field('host'), 'guarded');
      await ui.act('ok');
      applies[0].reject(refusal());
      await settle();
      if (isMended) await typeOver(ui.field('login'), 'me');
      ui.field('other').onchange = () => ui.render('');
      await click(ui.field('other')).then(settle);
      await ui.act('ok');
      expect(applies[1].event.detail.removed).to.eql(isMended ? { host: 'guarded', login: 'me' } : undefined);
    });
  }

  it('of a name whose invalid edit was left out is told, and not tried again and again', async () => {
    const ui = await openSection({
      fields: '<input name="host" required>',
      applied: { host: 'h' },
      attributes: 'instant',
    });
    const applies = slowApplies(ui.dialog);
    await typeOver(ui.field('host'), '');
    await ui.render('');
    await click(ui.field('other'));
    for (let at = 0; at < applies.length && at < 9; at++)
      await Promise.resolve(applies[at].reject(refusal())).then(settle);
    expect([applies.length < 9, ui.message()]).to.satisfy(([isOver, text]) => isOver && text.includes('Not allowed'));
  });

  it('is not held against what the user has entered since', async () => {
    const ui = await openSection({ fields: FIELD, applied: { host: 'saved' } });
    const applies = slowApplies(ui.dialog);
    await typeOver(ui.field('host'), 'bad');
    await ui.act('ok');
    await typeOver(ui.field('host'), 'good');
    applies[0].reject(refusal());
    await settle();
    expect([ui.field('host').validationMessage, ui.message()]).to.eql(['', 'Check the fields']);
    await ui.render('');
    await ui.act('ok');
    expect(applies[1].event.detail.removed).to.eql({ host: 'good' });
  });
});

describe('a valid edit that waits its turn in an instant dialog', () => {
  it('is sent although its field is made invalid and hidden meanwhile', async () => {
    const fields = '<input name="host" required>';
    const ui = await openSection({ fields, applied: { host: 'saved' }, attributes: 'instant' });
    const applies = slowApplies(ui.dialog);
    await click(ui.field('other'));
    for (const text of ['mine', '']) {
      await typeOver(ui.field('host'), text);
      await press('Tab');
    }
    await ui.render('');
    for (const at of [0, 1]) await Promise.resolve(applies[at].resolve()).then(settle);
    expect(applies[1].event.detail.removed).to.eql({ host: 'mine' });
    await ui.render();
    expect([ui.field('host').value, ui.dialog.dirty, applies.length]).to.eql(['mine', false, 2]);
  });
});
