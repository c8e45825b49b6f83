import {
  click,
  expect,
  expectAccessible,
  focused,
  mount,
  part,
  press,
  record,
  settle,
} from '../../support/elements.js';

/** Each control's values, the keys that take it from the first to the second, and what it says while empty. */
const NUMBER = { values: ['5', '6', '9'], keys: ['ArrowUp'], missing: 'Enter a number.' };
const CONTROLS = {
  'facet-spinner': NUMBER,
  'facet-slider': NUMBER,
  'facet-shortcut': { values: ['F2', 'F4', 'Mod+S'], keys: ['Enter', 'F4'], missing: 'Choose a shortcut.' },
};

for (const [tag, { values, keys, missing }] of Object.entries(CONTROLS)) {
  describe(`<${tag}> keeps the contract of every form control`, () => {
    const [first, second, third] = values;
    async function inForm(attributes = `value="${first}"`, after = '') {
      const form = await mount(
        `<form><fieldset><${tag} id="n" name="n" ${attributes}></${tag}></fieldset>${after}</form>`,
      );
      const control = form.querySelector(tag);
      const edit = () => (control.focus(), press(...keys));
      return { form, control, edit, data: () => new FormData(form).get('n'), events: record(form, 'input change') };
    }

    it('submits at once, and fires events only for the user', async () => {
      const { control, data, edit, events } = await inForm();
      expect(data()).to.equal(first);
      await edit();
      expect([data(), events.splice(0)]).to.deep.equal([second, ['input', 'change']]);
      control.value = third;
      expect(data()).to.equal(third);
      control.formStateRestoreCallback(first, 'restore');
      expect([data(), events]).to.deep.equal([first, []]);
    });

    it('resets to the attribute, which stops mattering once it is edited', async () => {
      const { form, control, data, edit, events } = await inForm('');
      control.setAttribute('value', first);
      await edit();
      control.setAttribute('value', third);
      expect(data()).to.equal(second);
      form.reset();
      expect([data(), events.length]).to.deep.equal([third, 2]);
    });

    it('blocks submission while required and empty, and then says why', async () => {
      const { form, control } = await inForm('required label="Field"');
      const submits = record(form, 'submit', (event) => event.preventDefault());
      expect([control.validity.valueMissing, part(control, 'message').textContent]).to.deep.equal([true, '']);
      form.requestSubmit();
      await settle();
      expect([submits, part(control, 'message').textContent]).to.deep.equal([[], missing]);
      await expectAccessible(form);
      control.required = false;
      expect(form.checkValidity()).to.be.true;
      control.setCustomValidity('Taken');
      expect([form.checkValidity(), control.validationMessage]).to.deep.equal([false, 'Taken']);
    });

    it('takes no input while disabled or read-only', async () => {
      const { form, control, data, edit } = await inForm(`value="${first}" label="Field" hint="Help"`);
      form.querySelector('fieldset').disabled = true;
      await settle();
      await edit();
      expect([data(), document.activeElement === control]).to.deep.equal([null, false]);
      form.querySelector('fieldset').disabled = false;
      control.readonly = true;
      await settle();
      await edit();
      expect([data(), document.activeElement === control]).to.deep.equal([first, true]);
      await expectAccessible(form);
    });

    it('is named and focused by a label, which changes nothing', async () => {
      const { form, control, data } = await inForm(undefined, '<label for="n">Outer</label>');
      await click(form.querySelector('label'));
      expect([focused().id, focused().ariaLabel, control.labels.length]).to.deep.equal(['control', 'Outer', 1]);
      await expectAccessible(form);
      control.blur();
      control.label = 'Inner';
      await settle();
      await click(part(control, 'label'));
      await press('F4');
      expect([focused().id, data()]).to.deep.equal(['control', first]);
    });

    it('takes properties before it is upgraded', async () => {
      const element = document.implementation.createHTMLDocument().createElement(tag);
      Object.assign(element, { value: third, name: 'late', required: true });
      const form = await mount('<form></form>');
      form.append(element);
      await settle();
      expect([new FormData(form).get('late'), element.hasAttribute('required')]).to.deep.equal([third, true]);
    });
  });
}
