import { click, expect, focused, part, record, settle, type, typeOver } from '../../support/elements.js';
import { choose, openSettings } from '../../support/settings.js';

const text = { type: 'string' };
const schema = {
  properties: { font: text, styles: { type: 'array', items: text }, more: { properties: { a: text } } },
};
const STORED = '{"font": "Fira", "styles": ["Fira", "Mono"]}';
const NAMES = ['Arial', 'Fira', 'Mono'];

const options = (names) => names.map((name) => `<option>${name}</option>`).join('');
const inputs = (type) => (names) =>
  names.map((name) => `<input type="${type}" name="own" value="${name}" aria-label="${name}">`).join('');
const placed = (path, control) =>
  `<facet-page name="own" label="Own"><facet-setting path="${path}">${control}</facet-setting></facet-page>`;

describe("<facet-settings>: an app's control whose options come late", () => {
  for (const [kind, path, control, markupOf, chosen] of [
    ['select', 'font', '<select id="own"></select>', options, ['Fira']],
    ['multiple select', 'styles', '<select id="own" multiple></select>', options, ['Fira', 'Mono']],
    ['radio group', 'font', '<div id="own"></div>', inputs('radio'), ['Fira']],
    ['group of checkboxes', 'styles', '<div id="own"></div>', inputs('checkbox'), ['Fira', 'Mono']],
  ]) {
    it(`a ${kind} shows the stored value once it can, and stores nothing`, async () => {
      const ui = await openSettings({
        schema,
        text: STORED,
        setting: path,
        markup: placed(path, control),
        instant: true,
      });
      const own = ui.dialog.querySelector('#own');
      for (const names of [['Arial', 'Times'], NAMES, NAMES]) {
        own.innerHTML = markupOf(names);
        await settle();
        expect([ui.storage.text, ui.dialog.dirty]).to.eql([STORED, false]);
      }
      expect([...own.querySelectorAll(':checked')].map(({ value }) => value)).to.eql(chosen);
    });
  }

  async function openSelect() {
    const select = Object.assign(document.createElement('select'), { innerHTML: options(NAMES) });
    const createEditor = ({ path }) => (path[0] === 'font' ? select : null);
    return { select, ...(await openSettings({ schema, text: STORED, setting: 'font', createEditor })) };
  }

  it("keeps the user's choice when they are replaced, even while another page is in view", async () => {
    const { select, ...ui } = await openSelect();
    await choose(select, 'Mono');
    await click(ui.row('More'));
    select.innerHTML = options(NAMES);
    await click(ui.row('General'));
    await settle();
    expect([select.value, (await ui.saved()).font]).to.eql(['Mono', 'Mono']);
  });

  it('takes an option that a script adds and selects for an edit', async () => {
    const { select, ...ui } = await openSelect();
    select.append(new Option('Mine'));
    select.value = 'Mine';
    await settle();
    expect((await ui.saved()).font).to.equal('Mine');
  });
});

describe("<facet-settings>: an app's component with no name", () => {
  it('is the editor once it is defined', async () => {
    const ui = await openSettings({
      schema,
      text: STORED,
      setting: 'font',
      markup: placed('font', '<div><font-wheel>Next</font-wheel></div>'),
    });
    customElements.define(
      'font-wheel',
      class extends HTMLElement {
        value = '';
        connectedCallback() {
          this.onclick = () => (this.value = NAMES[NAMES.indexOf(this.value) + 1]);
        }
      },
    );
    await settle();
    await click(ui.dialog.querySelector('font-wheel'));
    await settle();
    expect((await ui.saved()).font).to.equal('Mono');
  });
});

describe("<facet-settings>: an app's control that gives text", () => {
  const [integer, flag] = [{ type: 'integer' }, { type: 'boolean' }];
  const list = (items) => ({ type: 'array', items });
  const [radios, boxes] = [inputs('radio'), inputs('checkbox')];
  const pick = (ui, value) => click(ui.dialog.querySelector(`[value="${value}"]`));
  const opened = (own, stored, markup) =>
    openSettings({
      schema: { properties: { own } },
      text: JSON.stringify({ own: stored }),
      setting: 'own',
      markup: placed('own', markup),
    });

  for (const [name, own, stored, markup, value, expected] of [
    ['a boolean', flag, true, radios(['true', 'false']), 'false', false],
    ['a list of numbers', list(integer), [1, 3], boxes([1, 2, 3]), 2, [1, 2, 3]],
    ['a list from one checkbox', list(text), [], boxes(['a']), 'a', ['a']],
    ['a number or a word', { anyOf: [integer, { const: 'auto' }] }, 'auto', radios(['auto', 2]), 2, 2],
    ['null', { type: ['integer', 'null'] }, 2, radios(['', 2]), '', null],
    ['a list with members that it lacks', list(text), ['c', 'gone', 'a'], boxes(['a', 'b', 'c']), 'a', ['c', 'gone']],
  ]) {
    it(`stores ${name}`, async () => {
      const ui = await opened(own, stored, markup);
      await pick(ui, value);
      expect(await ui.saved()).to.eql({ own: expected });
    });
  }

  it('keeps the order of a list that is not that of its options', async () => {
    const ui = await opened(list(text), ['fr', 'en'], boxes(['de', 'en', 'fr']));
    for (const each of ['fr', 'fr']) await pick(ui, each);
    expect(ui.dialog.dirty).to.be.false;
    await pick(ui, 'de');
    expect(await ui.saved()).to.eql({ own: ['fr', 'en', 'de'] });
  });

  it('has no edit once a member is ticked and unticked again', async () => {
    const ui = await opened(list(text), ['sun', 'tue'], boxes(['mon', 'tue']));
    for (const isDirty of [true, false]) {
      await pick(ui, 'mon');
      expect(ui.dialog.dirty).to.equal(isDirty);
    }
  });
});

describe("<facet-settings>: an app's control that follows its setting", () => {
  const opened = (more) =>
    openSettings({ schema, text: STORED, setting: 'font', markup: placed('font', '<input id="own">'), ...more });

  it('is told of an edit from script and of Cancel, also while its page is not in view', async () => {
    const ui = await opened();
    const told = record(ui.dialog.querySelector('#own'), 'change', ({ target }) => target.value);
    await click(ui.row('More'));
    ui.dialog.edit('font', 'Mono');
    await settle();
    await ui.act('cancel');
    expect(told).to.eql(['Mono', 'Fira']);
  });

  it("doesn't end the typing in another field", async () => {
    const ui = await opened({ instant: true });
    await click(ui.row('More'));
    await typeOver(ui.editor('more.a'), 'ha');
    await ui.dialog.store.set('font', 'Mono');
    await settle();
    expect([ui.dialog.querySelector('#own').value, ui.dialog.store.get('more.a')]).to.eql(['Mono', undefined]);
    await type('lf');
    expect(ui.editor('more.a').value).to.equal('half');
  });
});

describe('<facet-settings>: options that are found at run time', () => {
  it('are searched', async () => {
    const describe = ({ path }) =>
      path[0] === 'font' && { options: Promise.resolve([{ value: 'k', label: 'Keystation' }]) };
    const ui = await openSettings({ schema, describe });
    await ui.search('keystation');
    await settle();
    expect(ui.shown()).to.eql(['font']);
  });
});

describe("<facet-settings>: the rows of an app's page", () => {
  it("don't press a button for a click on its label", async () => {
    const markup = placed('font', '').replace(
      '</facet-page>',
      '<facet-field label="Cache"><button>Clear</button></facet-field>$&',
    );
    const ui = await openSettings({ schema, setting: 'font', markup });
    const button = ui.dialog.querySelector('button');
    const presses = record(button, 'click');
    await click(part(button.parentElement, 'label'));
    expect([presses.length, focused()]).to.eql([0, button]);
  });

  it('dim a control while its setting is disabled', async () => {
    const properties = { on: { type: 'boolean' }, font: { ...text, 'x-facet': { enabledBy: 'on' } } };
    const ui = await openSettings({ schema: { properties }, setting: 'font', markup: placed('font', '<input>') });
    const opacity = () => +getComputedStyle(ui.dialog.querySelector('input')).opacity;
    expect(opacity()).to.be.below(1);
    ui.dialog.edit('on', true);
    await settle();
    expect(opacity()).to.equal(1);
  });
});
