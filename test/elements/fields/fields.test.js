import { openDialog } from '../../support/dialogs.js';
import {
  click,
  expect,
  expectAccessible,
  focused,
  isShown,
  mount,
  part,
  press,
  settle,
  typeOver,
  until,
} from '../../support/elements.js';
import { EVERY_CONTROL } from '../../support/every-control.js';

const RESETS = {
  'no CSS': 'data:text/css,',
  Bootstrap: '/node_modules/bootstrap/dist/css/bootstrap.css',
  "Tailwind's preflight": '/node_modules/tailwindcss/preflight.css',
};

async function loadReset(href) {
  const link = await mount('<link rel="stylesheet">');
  await new Promise((onload) => Object.assign(link, { onload, href }));
}

const boxOf = (element) => element.getBoundingClientRect();
const rowsIn = (page) => [...page.querySelectorAll('facet-group > *')];
const controlOf = (row) => row.querySelector('input, select, textarea') ?? part(row, 'label').nextElementSibling;
const message = (field) => (isShown(part(field, 'message')) ? part(field, 'message').textContent : '');

for (const [name, href] of Object.entries(RESETS)) {
  describe(`fields with ${name}`, () => {
    beforeEach(() => loadReset(href));

    for (const [dir, start, end] of [
      ['ltr', 'left', 'right'],
      ['rtl', 'right', 'left'],
    ]) {
      it(`start on one line beside their labels, ${dir}`, async () => {
        const page = await mount(
          `<div dir="${dir}" style="width: 640px; --facet-label-width: 10em">${EVERY_CONTROL}</div>`,
        );
        for (const row of rowsIn(page)) {
          const [label, control] = [boxOf(part(row, 'label')), boxOf(controlOf(row))];
          expect(Math.abs(control[start] - boxOf(page)[start]), row.label).to.be.closeTo(160, 1);
          expect(label[end], row.label).to.be.closeTo(control[start], 1);
          expect(control.top - label.top, row.label).to.be.within(0, 8);
          expect(boxOf(row).bottom - control.bottom, row.label).to.be.at.least(7);
        }
        const hint = boxOf(part(rowsIn(page)[0], 'hint'));
        expect(hint[start]).to.be.closeTo(boxOf(controlOf(rowsIn(page)[0]))[start], 1);
      });
    }

    it('have room for their labels at the very width where the layout changes', async () => {
      const page = await mount(`<div style="font-size: 16px; width: 400px">${EVERY_CONTROL}</div>`);
      for (const row of rowsIn(page)) expect(boxOf(part(row, 'label')).width, row.label).to.be.at.least(170);
    });

    it('have their labels above where it is narrow, and stay inside', async () => {
      const page = await mount(`<div style="width: 320px">${EVERY_CONTROL}</div>`);
      for (const row of rowsIn(page)) {
        const control = boxOf(controlOf(row));
        expect(control.top, row.label).to.be.at.least(boxOf(part(row, 'label')).bottom - 1);
        expect([control.left, control.right <= boxOf(page).right], row.label).to.deep.equal([boxOf(page).left, true]);
      }
    });

    it("have the spinner's height and border", async () => {
      const page = await mount(`<div>${EVERY_CONTROL}</div>`);
      const look = (element) => [
        boxOf(element).height,
        ...['borderTopWidth', 'borderTopColor', 'borderTopLeftRadius'].map((each) => getComputedStyle(element)[each]),
      ];
      const wanted = look(part(page.querySelector('facet-spinner'), 'field'));
      for (const each of page.querySelectorAll(
        '[name=host], [name=protocol], [type=date], [type=color], [type=file], [type=number], button',
      ))
        expect(look(each), each.name).to.deep.equal(wanted);
    });

    it('leave released markup stacked and spaced', async () => {
      const { dialog } = await openDialog(
        `${'<label>A <input></label>'.repeat(2)}${'<facet-spinner label="B"></facet-spinner>'.repeat(2)}`,
      );
      const boxes = [...dialog.children].map(boxOf);
      expect(boxes.slice(1).map(({ top }, at) => Math.round(top - boxes[at].bottom))).to.deep.equal([8, 8, 12]);
    });
  });
}

describe('<facet-field>', () => {
  it('is accessible, also on a dark page that sets no color-scheme', async () => {
    const page = await mount(`<div style="background: #fff">${EVERY_CONTROL}</div>`);
    await expectAccessible(page);
    page.style = 'background: #111; color: #eee';
    await until(() =>
      [...page.querySelectorAll('facet-field, facet-spinner')].every(
        (each) => getComputedStyle(each).colorScheme === 'dark',
      ),
    );
    await expectAccessible(page);
    expect(getComputedStyle(part(page.querySelector('facet-spinner'), 'field')).backgroundColor).to.equal(
      'rgb(30, 32, 36)',
    );
  });

  it("names and describes its control, keeps the page's own words, and takes its own back", async () => {
    const page = await mount(`<div><p id="own">Own</p><facet-field label="A" hint="Hint"><input></facet-field>
      <facet-field hint="Hint"><b slot="label">B</b><input aria-label="Mine" aria-describedby="own"></facet-field></div>`);
    const [first, second] = page.querySelectorAll('input');
    const described = second
      .getAttribute('aria-describedby')
      .split(' ')
      .map((id) => document.getElementById(id).textContent);
    expect([first.ariaLabel, first.getAttribute('aria-description'), second.ariaLabel, described]).to.deep.equal([
      'A',
      'Hint',
      'Mine',
      ['Own', 'Hint'],
    ]);
    page.append(first, second);
    await settle();
    expect([first.getAttributeNames(), second.getAttribute('aria-describedby')]).to.deep.equal([[], 'own']);
  });

  it("acts on a click as a native label does, and a set's label changes nothing", async () => {
    const page = await mount(`<div>${EVERY_CONTROL}</div>`);
    const clickLabel = (name) => click(part(page.querySelector(`[name=${name}]`).closest('facet-field'), 'label'));
    await clickLabel('host');
    expect(focused().name).to.equal('host');
    await clickLabel('ask');
    await clickLabel('record');
    expect([...page.querySelectorAll('[name=ask], [name=record]')].map(({ checked }) => checked)).to.deep.equal([
      false,
      false,
      true,
    ]);
  });

  it('shows a message once editing has ended or the form is submitted, and not for a mere check', async () => {
    const form = await mount(
      '<form><facet-field label="Mail"><input type="email" required></facet-field><button>Go</button></form>',
    );
    const [field, input] = [form.firstElementChild, form.elements[0]];
    form.checkValidity();
    await settle();
    await typeOver(input, 'a');
    expect(message(field)).to.equal('');
    await press('Tab');
    expect([message(field), input.ariaInvalid]).to.deep.equal([input.validationMessage, 'true']);
    await typeOver(input, 'a@b');
    expect([message(field), input.ariaInvalid]).to.deep.equal(['', null]);
    form.reset();
    await click(form.lastElementChild);
    await settle();
    expect(message(field)).to.equal(input.validationMessage).and.not.equal('');
  });

  it('leaves the look alone when unstyled', async () => {
    const page = await mount('<div><input><facet-field label="A" unstyled><input></facet-field></div>');
    const [plain, inField] = [...page.querySelectorAll('input')].map(
      (each) => getComputedStyle(each).border + boxOf(each).height,
    );
    expect(inField).to.equal(plain);
  });

  it("gives a dialog its label for search and messages, and shows the dialog's marker", async () => {
    const ui =
      await openDialog(`<facet-page label="A"></facet-page><facet-page label="B"><facet-group label="More" collapsible collapsed>
      <facet-field label="Proxy"><input name="p" value="x" required></facet-field></facet-group></facet-page>`);
    const field = ui.dialog.querySelector('facet-field');
    await typeOver(part(ui.dialog, 'search'), 'proxy');
    await typeOver(ui.field('p'), '');
    await ui.act('ok');
    expect([ui.message(), field.matches(':state(changed)')]).to.deep.equal([`Proxy: ${message(field)}`, true]);
  });
});

describe('<facet-group>', () => {
  it('folds by pointer and key, and unfolds for an error', async () => {
    const form = await mount('<form><facet-group label="More" collapsible><input required></facet-group></form>');
    const [group, input] = [form.firstElementChild, form.elements[0]];
    const state = () => [group.collapsed, part(group, 'label').ariaExpanded, isShown(input)];
    await click(part(group, 'label'));
    expect(state()).to.deep.equal([true, 'false', false]);
    part(group, 'label').focus();
    await press('Enter');
    expect(state()).to.deep.equal([false, 'true', true]);
    await press('Enter');
    form.requestSubmit();
    await settle();
    expect([state(), focused() === input]).to.deep.equal([[false, 'true', true], true]);
  });
});
