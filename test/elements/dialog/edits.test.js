import { html, LitElement } from 'lit';
import { open, openDialog, THREE_PAGES } from '../../support/dialogs.js';
import {
  click,
  expect,
  focused,
  isShown,
  mount,
  part,
  press,
  record,
  settle,
  type,
  typeOver,
  warnings,
} from '../../support/elements.js';

const component = (tag, template, properties = {}) =>
  customElements.define(
    tag,
    class extends LitElement {
      static properties = properties;
      render = () => template(this);
    },
  );
component(
  'wrapped-dialog',
  () =>
    html`<facet-dialog heading="Wrapped" actions="apply cancel ok"
      ><slot></slot><slot name="actions" slot="actions"></slot
    ></facet-dialog>`,
);
component('own-page', () => html`<facet-page label="Inner"><input name="inner" value="i" /></facet-page>`);
component('proxy-fields', () => html`<label>Proxy <input name="proxy" .value=${'socks'} /></label>`);

const ROWS = ['a', 'b', 'c'].map((value) => `<input name="x" value="${value}">`).join('') + '<button>Change</button>';

async function expectGuarded(ui) {
  await settle();
  expect(ui.button('apply').disabled, 'Apply is off').to.be.false;
  await press('Escape');
  expect(ui.isAsking()).to.be.true;
  await ui.act('keep-editing');
}

async function pressButton(ui, change) {
  const button = ui.dialog.querySelector('button');
  button.onclick = change;
  await click(button);
}

describe('the edits of <facet-dialog>', () => {
  const LIST_CHANGES = {
    removing: (dialog) => dialog.children[1].remove(),
    adding: (dialog) => dialog.prepend(Object.assign(document.createElement('input'), { name: 'x' })),
    reordering: (dialog) => dialog.prepend(dialog.children[2]),
  };
  for (const [name, change] of Object.entries(LIST_CHANGES)) {
    it(`include ${name} a list's member, but only once the user has acted`, async () => {
      const loading = await openDialog(ROWS);
      change(loading.dialog);
      expect(loading.dialog.dirty).to.be.false;
      loading.dialog.remove();

      const warned = warnings();
      const ui = await openDialog(ROWS);
      await pressButton(ui, () => change(ui.dialog));
      await expectGuarded(ui);
      await ui.act('cancel');
      expect((await ui.closed).values).to.deep.equal({ x: ['a', 'b', 'c'] });
      expect(warned)
        .to.have.length(1)
        .and.match(/<facet-value>/);
    });
  }

  it('outlive their control, and are sent as removed', async () => {
    const ui = await openDialog('<input name="a" value="1"><input name="b" value="2">');
    const applied = record(ui.dialog, 'facet-apply', ({ detail }) => detail);
    await typeOver(ui.field('a'), 'typed');
    ui.field('b').focus();
    ui.field('a').remove();
    await expectGuarded(ui);
    await ui.act('apply');
    await ui.act('ok');
    expect(applied).to.deep.equal([
      { values: { b: '2' }, changed: [], removed: { a: 'typed' } },
      { values: { b: '2' }, changed: [] },
    ]);
  });

  it('include typing in contenteditable, and a switch that Cancel clicks back', async () => {
    const warned = warnings();
    const ui = await openDialog('<button role="switch" aria-checked="false">On</button><div contenteditable>a</div>');
    const toggle = ui.dialog.firstElementChild;
    await pressButton(ui, () => (toggle.ariaChecked = toggle.ariaChecked === 'false'));
    await expectGuarded(ui);
    await ui.act('cancel');
    expect([toggle.ariaChecked, warned]).to.deep.equal(['false', []]);
    await open(ui.dialog);
    await click(ui.dialog.lastElementChild);
    await type('b');
    await expectGuarded(ui);
  });

  it('leave out what is marked data-facet-ignore', async () => {
    const ui = await openDialog('<div data-facet-ignore><input name="filter" required></div>');
    await typeOver(ui.field('filter'), 'x');
    await press('Enter');
    expect([ui.dialog.open, ui.dialog.dirty, ui.dialog.values]).to.deep.equal([true, false, {}]);
  });

  it("follow a script's write to a spinner at once", async () => {
    const ui = await openDialog(THREE_PAGES);
    ui.field('tabSize').value = 9;
    await null;
    await null;
    expect(ui.button('apply').disabled).to.be.false;
  });

  it('are none when the options of a select arrive late, which then takes the value that it was given', async () => {
    const ui = await openDialog('<select name="port"></select>');
    ui.dialog.appliedValues = { port: 'b' };
    ui.field('port').append(new Option('a'), new Option('b'));
    expect([ui.dialog.dirty, ui.dialog.values]).to.deep.equal([false, { port: 'b' }]);
  });

  it('survive appliedValues, which the other controls follow', async () => {
    const ui = await openDialog('<input name="a"><input name="b" type="number">');
    await typeOver(ui.field('a'), 'mine');
    for (const b of [1, 2]) ui.dialog.appliedValues = { a: 'theirs', b };
    expect([ui.dialog.values, ui.dialog.appliedValues]).to.deep.equal([
      { a: 'mine', b: 2 },
      { a: 'theirs', b: 2 },
    ]);
    await ui.act('cancel');
    expect(ui.dialog.values).to.deep.equal({ a: 'theirs', b: 2 });
  });

  it('survive a move of the dialog', async () => {
    const ui = await openDialog('<input name="a">');
    await typeOver(ui.field('a'), 'mine');
    ui.dialog.parentElement.append(ui.dialog);
    ui.field('a').focus();
    await expectGuarded(ui);
    expect([ui.field('a').value, part(ui.dialog, 'dialog').matches(':modal')]).to.deep.equal(['mine', true]);
  });

  it('are nested both ways, whichever is set first', async () => {
    const dialog = await mount(`<facet-dialog><input name="a.b"><input name="list[0].n" type="number">
      <input name="tags[]"><input type="checkbox" name="days[]" value="mon"></facet-dialog>`);
    const values = { a: { b: 'x' }, list: [{ n: 2 }], tags: ['t'], days: ['mon'] };
    Object.assign(dialog, { values, nested: true });
    expect(dialog.values).to.deep.equal(values);
  });
});

describe('the flat tree of <facet-dialog>', () => {
  it("has a wrapper's slotted controls and pages, now and later", async () => {
    const wrapper = await mount(`<wrapped-dialog>${THREE_PAGES}</wrapped-dialog>`);
    const ui = await open(wrapper.shadowRoot.firstElementChild);
    expect([ui.dialog.values, focused().role]).to.deep.equal([
      { tabSize: 4, family: 'Mono', ligatures: false, limit: 10 },
      'spinbutton',
    ]);
    wrapper.insertAdjacentHTML('beforeend', '<facet-page label="Late"><input name="late"></facet-page>');
    await settle();
    await click(ui.row('Late'));
    await typeOver(wrapper.querySelector('[name=late]'), 'x');
    await expectGuarded(ui);
    wrapper.querySelector('[name=late]').focus();
    await press('Enter');
    expect((await ui.closed).values.late).to.equal('x');
  });

  it("has a page in a component's shadow root, and a component's fields in a template", async () => {
    const ui = await openDialog(
      '<facet-page label="A"></facet-page><own-page></own-page><facet-page label="Lazy"><template><proxy-fields></proxy-fields></template></facet-page>',
    );
    expect(ui.dialog.values).to.deep.equal({ inner: 'i', proxy: 'socks' });
    await click(ui.row('Inner'));
    expect(isShown(ui.dialog.children[1].shadowRoot.querySelector('input'))).to.be.true;
    await typeOver(part(ui.dialog, 'search'), 'proxy');
    expect([ui.dialog.page, isShown(ui.dialog.querySelector('proxy-fields')), ui.dialog.dirty]).to.deep.equal([
      'Lazy',
      true,
      false,
    ]);
  });

  it('has the fields of a component that is defined late', async () => {
    const ui = await openDialog('<late-fields></late-fields>');
    ui.dialog.values = { late: 'stored' };
    component('late-fields', () => html`<input name="late" />`);
    await settle();
    expect([ui.dialog.firstElementChild.shadowRoot.firstElementChild.value, ui.dialog.dirty]).to.deep.equal([
      'stored',
      false,
    ]);
  });
});

describe('Restore defaults', () => {
  it('leaves alone what the app fills by property, and resets the rest', async () => {
    const dialog = await mount(`<facet-dialog actions="defaults ok"><proxy-fields></proxy-fields>
      <facet-spinner name="bound"></facet-spinner><input type="radio" name="r" value="1"><input type="radio" name="r" value="2">
      <input name="typed"><input name="given"><input name="own" value="d"></facet-dialog>`);
    const field = (name) => dialog.querySelector(`[name=${name}]`);
    Object.assign(field('bound'), { value: 4 });
    Object.assign(field('r'), { checked: true });
    Object.assign(field('own'), { value: 'set' });
    dialog.values = { given: 'g' };
    const ui = await open(dialog);
    await typeOver(field('typed'), 't');
    await ui.act('defaults');
    expect(dialog.values).to.deep.equal({ proxy: 'socks', bound: 4, r: '1', typed: '', given: '', own: 'd' });
  });
});

describe('<facet-value>', () => {
  async function openValue() {
    const dialog = await mount(
      '<facet-dialog actions="defaults apply cancel ok"><input name="first"><facet-value name="tags"><p></p><input name="inside"></facet-value></facet-dialog>',
    );
    const holder = Object.assign(dialog.lastElementChild, { value: ['a'] });
    return { ...(await open(dialog)), holder, restored: record(holder, 'facet-restore', ({ detail }) => detail.value) };
  }

  it('is a control with no box, whose insides are its own', async () => {
    const ui = await openValue();
    const bubbled = record(ui.dialog, 'facet-restore');
    ui.holder.value.push('b');
    ui.holder.value = ui.holder.value.valueOf();
    await expectGuarded(ui);
    expect([ui.dialog.values, getComputedStyle(ui.holder).display]).to.deep.equal([
      { first: '', tags: ['a', 'b'] },
      'contents',
    ]);
    await ui.act('defaults');
    ui.holder.defaultValue = [];
    await ui.act('defaults');
    await ui.act('cancel');
    ui.dialog.values = { tags: ['c'] };
    ui.dialog.appliedValues = { tags: ['c'] };
    expect([ui.restored, bubbled]).to.deep.equal([[[], ['a'], ['c']], []]);
  });

  it('blocks OK with its message, and has focus go inside', async () => {
    const ui = await openValue();
    ui.holder.setCustomValidity('Pick one');
    await ui.act('ok');
    expect([ui.message(), focused().name]).to.deep.equal(['Pick one', 'inside']);
  });
});
