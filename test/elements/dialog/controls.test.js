import { open, openDialog, THREE_PAGES } from '../../support/dialogs.js';
import { click, expect, mount, part, press, record, settle, typeOver } from '../../support/elements.js';

/** Another library's element: form-associated, with a value and nothing else to go by. */
class StarRating extends HTMLElement {
  static formAssociated = true;
  #internals = this.attachInternals();
  #value = 0;

  connectedCallback() {
    this.textContent = '★';
    this.formResetCallback();
    this.onclick = () => {
      this.value++;
      this.dispatchEvent(new Event('change', { bubbles: true }));
    };
  }

  formResetCallback() {
    this.value = Number(this.getAttribute('value'));
  }

  get value() {
    return this.#value;
  }

  set value(value) {
    this.#value = value;
    this.#internals.setValidity({ rangeOverflow: value > 5 }, 'Too many');
  }
}
customElements.define('star-rating', StarRating);

const CONTROLS = `
  <input name="text" value="a"> <input name="__proto__" type="number" value="1">
  <input type="radio" name="size" value="s" checked> <input type="radio" name="size" value="l">
  <input type="checkbox" name="days" value="mon" checked> <input type="checkbox" name="days" value="tue">
  <input type="checkbox" name="on">
  <select name="one"><option>x<option>y</select>
  <select name="some" multiple><option selected>x<option>y<option>z</select>
  <textarea name="notes">n</textarea> <input type="range" name="level" value="5">
  <input type="date" name="day" value="2026-01-02"> <input type="color" name="ink" value="#112233">
  <input type="file" name="files"> <star-rating name="stars" value="2"></star-rating>`;
const file = new File(['x'], 'x.txt');
const FIRST = {
  text: 'a',
  ['__proto__']: 1,
  size: 's',
  days: ['mon'],
  on: false,
  one: 'x',
  some: ['x'],
  notes: 'n',
  level: 5,
  day: '2026-01-02',
  ink: '#112233',
  files: [],
  stars: 2,
};
const EDITED = {
  text: 'b',
  ['__proto__']: 2,
  size: 'l',
  days: ['mon', 'tue'],
  on: true,
  one: 'y',
  some: ['z'],
  notes: 'm',
  level: 6,
  day: '2027-03-04',
  ink: '#445566',
  files: [file],
  stars: 3,
};

async function editAll({ dialog, field }) {
  for (const [name, text] of [
    ['text', 'b'],
    ['__proto__', '2'],
    ['notes', 'm'],
  ])
    await typeOver(field(name), text);
  for (const selector of ['[value=l]', '[value=tue]', '[name=on]', 'star-rating'])
    await click(dialog.querySelector(selector));
  for (const [name, key] of [
    ['one', 'y'],
    ['some', 'End'],
    ['level', 'ArrowRight'],
  ]) {
    field(name).focus();
    await press(key);
  }
  // The system's own pickers are out of a test's reach, so these are set as the pickers would.
  const transfer = new DataTransfer();
  transfer.items.add(file);
  for (const [name, change] of [
    ['day', { value: EDITED.day }],
    ['ink', { value: EDITED.ink }],
    ['files', { files: transfer.files }],
  ]) {
    Object.assign(field(name), change).dispatchEvent(new Event('change', { bubbles: true }));
  }
  await settle();
}

describe('the controls of <facet-dialog>', () => {
  it('all go back on Cancel, each with input and change', async () => {
    const ui = await openDialog(CONTROLS);
    expect(ui.dialog.values).to.deep.equal(FIRST);
    await editAll(ui);
    expect(ui.dialog.values).to.deep.equal(EDITED);
    const [inputs, changes] = ['input', 'change'].map((type) =>
      record(ui.dialog, type, ({ target }) => target.getAttribute('name')),
    );
    await ui.act('cancel');
    expect(await ui.closed).to.deep.equal({ action: 'cancel', values: FIRST });
    expect(inputs).to.have.members(Object.keys(FIRST));
    expect(changes).to.include.members(Object.keys(FIRST));
  });

  it('all stay on Apply, and come back from Restore defaults on Cancel', async () => {
    const ui = await openDialog(CONTROLS);
    const applied = record(ui.dialog, 'facet-apply', ({ detail }) => detail);
    await editAll(ui);
    await ui.act('apply');
    expect(applied).to.deep.equal([{ values: EDITED, changed: Object.keys(FIRST) }]);
    expect([ui.dialog.dirty, ui.button('apply').disabled]).to.deep.equal([false, true]);
    await ui.act('defaults');
    expect([ui.dialog.values, ui.dialog.dirty]).to.deep.equal([FIRST, true]);
    await ui.act('cancel');
    expect(ui.dialog.values).to.deep.equal(EDITED);
  });

  it('are filled by values, silently and as applied', async () => {
    const ui = await openDialog(CONTROLS);
    const events = record(ui.dialog, 'input change');
    await typeOver(ui.field('text'), 'z');
    events.length = 0;
    ui.dialog.values = { stars: 4 };
    expect([ui.dialog.dirty, ui.field('text').value]).to.deep.equal([true, 'z']);
    ui.dialog.values = EDITED;
    expect([ui.dialog.values, ui.dialog.dirty, events]).to.deep.equal([EDITED, false, []]);
  });

  it("stop OK when another library's element is invalid", async () => {
    const ui = await openDialog('<star-rating name="stars" value="5" aria-label="Stars"></star-rating>');
    await click(ui.field('stars'));
    await ui.act('ok');
    expect([ui.dialog.open, ui.message()]).to.deep.equal([true, 'Stars: This value is not valid.']);
  });

  it('count unreadable text as an edit, and clear it on Cancel', async () => {
    const ui = await openDialog('<facet-spinner name="n" label="N"></facet-spinner>');
    await typeOver(ui.field('n'), 'abc');
    expect(ui.dialog.dirty).to.be.true;
    await ui.act('cancel');
    expect(part(ui.field('n'), 'input').value).to.equal('');
  });

  it('take part when added while open, or made anew with their edit', async () => {
    const ui = await openDialog('');
    ui.dialog.values = { late: 'stored' };
    const add = () => ui.dialog.appendChild(Object.assign(document.createElement('input'), { name: 'late' }));
    const first = add();
    await settle();
    expect([first.value, ui.dialog.dirty]).to.deep.equal(['stored', false]);
    await typeOver(first, 'edited');
    first.remove();
    add().value = 'edited';
    await settle();
    await ui.act('cancel');
    expect(ui.dialog.values).to.deep.equal({ late: 'stored' });
  });

  it("take part from inside a component's shadow root, but not from a dialog inside", async () => {
    const dialog = await mount(
      '<facet-dialog><div></div><facet-dialog><input name="inner"></facet-dialog></facet-dialog>',
    );
    const input = Object.assign(document.createElement('input'), { name: 'deep', value: 'a' });
    dialog.firstElementChild.attachShadow({ mode: 'open' }).append(input);
    const ui = await open(dialog);
    await typeOver(input, 'b');
    await ui.act('cancel');
    expect((await ui.closed).values).to.deep.equal({ deep: 'a' });
  });

  it('are reset by Restore defaults on the active page only', async () => {
    const ui = await openDialog(THREE_PAGES);
    ui.dialog.values = { tabSize: 8, family: 'Serif' };
    await ui.act('defaults');
    expect(ui.dialog.values).to.include({ tabSize: 4, family: 'Serif' });
  });

  it('in a template are put on the page only when seen, yet have values and are validated', async () => {
    const ui = await openDialog(`${THREE_PAGES}<facet-page name="lazy" label="Lazy"><template>
      <facet-spinner name="depth" label="Depth" value="2" max="5"></facet-spinner></template></facet-page>`);
    expect(ui.dialog.values.depth).to.equal(2);
    ui.dialog.values = { depth: 9 };
    expect(ui.field('depth')).to.be.null;
    await ui.act('ok');
    expect([ui.dialog.page, document.activeElement.value, ui.message()]).to.deep.equal([
      'lazy',
      9,
      'Depth: Enter 5 or less.',
    ]);
  });
});
