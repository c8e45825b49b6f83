import { SpinnerNumberModel } from '../../../dist/index.js';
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
  warnings,
} from '../../support/elements.js';

for (const tag of ['facet-spinner', 'facet-slider']) {
  describe(`<${tag}> as a form control`, () => {
    async function inForm(attributes, after = '') {
      const form = await mount(
        `<form><fieldset><${tag} id="n" name="n" ${attributes}></${tag}></fieldset>${after}</form>`,
      );
      const submits = record(form, 'submit', (event) => (event.preventDefault(), new FormData(form).get('n')));
      return { form, submits, control: form.querySelector(tag), data: () => new FormData(form).get('n') };
    }
    const focusable = (control) => control.shadowRoot.querySelector('[role=spinbutton],[role=slider]');

    it('submits plain ASCII decimal, at once', async () => {
      const { control, data } = await inForm('value="12.5" step="any" locale="ar-EG"');
      expect(data()).to.equal('12.5');
      control.value = 1e-7;
      expect(data()).to.equal('0.0000001');
      control.value = '';
      expect([data(), control.value]).to.deep.equal(['', null]);
    });

    it('submits on Enter, through the default button', async () => {
      const { control, submits, form } = await inForm('value="5"', '<input><button>Go</button>');
      control.focus();
      await press('ArrowUp', 'Enter');
      form.querySelector('button').disabled = true;
      await press('Enter');
      expect(submits).to.deep.equal(['6']);
    });

    it('submits on Enter when it is the only field', async () => {
      const { control, submits } = await inForm('value="5"');
      control.focus();
      await press('Enter');
      expect(submits).to.deep.equal(['5']);
    });

    it('resets to the attribute, which stops mattering once it is edited', async () => {
      const { form, control } = await inForm('value="5"');
      control.setAttribute('value', '6');
      expect(control.value).to.equal(6);
      control.focus();
      await press('ArrowUp');
      const events = record(form, 'input change');
      control.setAttribute('value', '9');
      expect(control.value).to.equal(7);
      form.reset();
      expect([control.value, events]).to.deep.equal([9, []]);
    });

    it('restores', async () => {
      const { control, data } = await inForm('value="5"');
      control.formStateRestoreCallback('42', 'restore');
      expect([control.value, data()]).to.deep.equal([42, '42']);
    });

    it('blocks submission while required and empty, and then says why', async () => {
      const { form, control, submits } = await inForm('required label="Count"');
      expect([control.validity.valueMissing, part(control, 'message').textContent]).to.deep.equal([true, '']);
      form.requestSubmit();
      await settle();
      expect([submits, part(control, 'message').textContent]).to.deep.equal([[], 'Enter a number.']);
      await expectAccessible(form);
      control.required = false;
      expect(form.checkValidity()).to.be.true;
    });

    it('follows a disabled fieldset', async () => {
      const { form, control, data } = await inForm('value="500" max="10" label="Count"');
      form.querySelector('fieldset').disabled = true;
      await settle();
      await click(part(control, 'increment') ?? part(control, 'track'));
      expect([data(), control.value, form.checkValidity(), control.matches(':focus')]).to.deep.equal([
        null,
        500,
        true,
        false,
      ]);
      await expectAccessible(form);
      form.querySelector('fieldset').disabled = false;
      expect([data(), form.checkValidity()]).to.deep.equal(['500', false]);
    });

    it('is submitted but not edited while read-only', async () => {
      const { form, control, data } = await inForm('value="5" readonly label="Count" hint="Fixed"');
      control.focus();
      await press('ArrowUp');
      expect(data()).to.equal('5');
      await expectAccessible(form);
    });

    it('is named and focused by a native label', async () => {
      const { form, control } = await inForm('value="1"', '<label for="n">Count</label>');
      await expectAccessible(form);
      await click(form.querySelector('label'));
      expect(focused() === focusable(control)).to.be.true;
      expect([focusable(control).ariaLabel, control.labels.length]).to.deep.equal(['Count', 1]);
    });

    it('is named by aria-label, or by a slot', async () => {
      await expectAccessible(
        await mount(`<div><${tag} aria-label="A" value="1"></${tag}><${tag}><b slot="label">B</b></${tag}></div>`),
      );
    });

    it('takes custom validity', async () => {
      const { form, control } = await inForm('value="1"');
      control.setCustomValidity('Taken');
      expect([form.checkValidity(), control.validity.customError, control.validationMessage]).to.deep.equal([
        false,
        true,
        'Taken',
      ]);
      control.setCustomValidity('');
      expect(form.checkValidity()).to.be.true;
    });

    it('names the limit that is broken', async () => {
      const { control } = await inForm('min="2" max="20" step="3"');
      const verdict = (value, flag) => ((control.value = value), control.validity[flag] && control.validationMessage);
      expect(verdict(1, 'rangeUnderflow')).to.equal('Enter 2 or more.');
      expect(verdict(21, 'rangeOverflow')).to.equal('Enter 20 or less.');
      expect(verdict(6, 'stepMismatch')).to.equal('The nearest valid values are 5 and 8.');
    });

    it('takes properties in any order, and before it is upgraded', async () => {
      const element = document.implementation.createHTMLDocument().createElement(tag);
      Object.assign(element, { value: '1000', name: 'late', max: 2000 });
      const form = await mount('<form></form>');
      form.append(element);
      await settle();
      expect([element.value, element.validity.valid, new FormData(form).get('late')]).to.deep.equal([
        1000,
        true,
        '1000',
      ]);
    });

    it('warns once of each bad attribute, and falls back', async () => {
      const warned = warnings();
      const { control } = await inForm(
        'value="3" min="low" step="-1" decimals="99" locale="en_US!" format-options="{"',
      );
      control.focus();
      await press('ArrowUp');
      expect(control.value).to.equal(4);
      expect(warned.map((text) => /: (\w+)/.exec(text)[1])).to.have.members([
        'min',
        'step',
        'decimals',
        'locale',
        'formatOptions',
      ]);
    });

    it('shares a model both ways, and lets go of it when removed', async () => {
      const { form, control } = await inForm('', '<facet-spinner></facet-spinner>');
      const model = new SpinnerNumberModel(0.1, 0, 0.3, 0.1);
      control.model = form.lastElementChild.model = model;
      control.focus();
      await press('ArrowUp', 'ArrowUp', 'ArrowUp');
      expect([model.getValue(), form.lastElementChild.value]).to.deep.equal([0.3, 0.3]);
      model.setValue(0);
      expect(control.value).to.equal(0);
      form.replaceChildren();
      expect(model.getChangeListeners()).to.be.empty;
    });
  });
}
