import { SpinnerNumberModel } from '../../../dist/index.js';
import {
  click,
  engine,
  expect,
  focused,
  mount,
  part,
  pointIn,
  press,
  record,
  replace,
  settle,
  type,
  typeOver,
} from '../../support/elements.js';

const spinnerWith = async (attributes) =>
  (await mount(`<div><facet-spinner label="N" ${attributes}></facet-spinner><input></div>`)).firstElementChild;
const textOf = (spinner) => part(spinner, 'input').value;
const messageOf = (spinner) => (spinner.matches(':state(user-invalid)') ? part(spinner, 'message').textContent : '');

async function clickAfterText(spinner) {
  // WebKit would count the last test's click, in the same place, towards a double click.
  await click([400, 400]);
  await click(pointIn(part(spinner, 'input'), 0.95));
}

describe('<facet-spinner> never misreads:', () => {
  for (const keys of ['500', '5x', '5\b']) {
    it(`a model has what it had before an edit that ends as ${JSON.stringify(keys)}`, async () => {
      const spinner = await spinnerWith('');
      spinner.model = new SpinnerNumberModel(20, 0, 100, 1);
      await typeOver(spinner, keys.replace('\b', ''));
      await press(...(keys.includes('\b') ? ['Backspace'] : []), 'Tab');
      expect(spinner.model.getValue()).to.equal(20);
    });
  }

  it("a phone's keypad mark is the decimal mark, and elsewhere that keypad is not asked for where it could mislead", async () => {
    expect(part(await spinnerWith('min="0" decimals="3"'), 'input').inputMode).to.equal('text');
    const real = matchMedia.bind(window);
    replace(window, 'matchMedia', (query) => (query.includes('coarse') ? { matches: true } : real(query)));
    for (const [attributes, text] of [
      ['decimals="3"', '1,250'],
      ['step="0.25" locale="de"', '1.250'],
    ]) {
      const spinner = await spinnerWith(`min="0" ${attributes}`);
      await typeOver(spinner, text);
      expect([part(spinner, 'input').inputMode, spinner.value]).to.deep.equal(['decimal', 1.25]);
    }
  });

  for (const [attributes, message] of [
    ['locale="de" min="0" max="2" step="0.001" snap', 'This could be 1250 or 1,25. Enter one of them.'],
    ['min="1000" max="2000"', 'This could be 1.25 or 1250. Enter one of them.'],
    ['locale="de" max="1"', 'Enter 1 or less.'],
  ]) {
    it(`1.250 with ${attributes} says: ${message}`, async () => {
      const spinner = await spinnerWith(attributes);
      await typeOver(spinner, '1.250');
      await press('Tab');
      expect([textOf(spinner), messageOf(spinner)]).to.deep.equal(['1.250', message]);
    });
  }

  it('a value that is off the grid is never shown rounded onto it', async () => {
    const spinner = await spinnerWith('decimals="2"');
    await typeOver(spinner, '1.239');
    await press('Tab');
    expect(textOf(spinner)).to.equal('1.239');
    spinner.value = 2.555;
    spinner.reportValidity();
    spinner.blur();
    await settle();
    expect(textOf(spinner)).to.equal('2.555');
  });

  for (const attributes of ['suffix="px"', 'suffix="m2"', `format-options='{"style":"unit","unit":"degree"}'`]) {
    it(`the unit is never in the caret's way with ${attributes}`, async () => {
      const spinner = await spinnerWith(`value="12" ${attributes}`);
      await clickAfterText(spinner);
      await type('5');
      expect(spinner.value).to.equal(125);
      await press('End', 'Backspace', 'ArrowRight', 'Backspace');
      expect(spinner.value).to.equal(1);
      await press('Backspace');
      expect([textOf(spinner), spinner.validity.valid]).to.deep.equal(['', true]);
    });
  }

  it('nor is a currency before the number', async () => {
    const spinner = await spinnerWith(`value="12" format-options='{"style":"currency","currency":"USD"}'`);
    spinner.focus();
    await press('Home');
    await type('3');
    expect(spinner.value).to.equal(312);
  });

  it('a unit typed after the number takes the place of the own one, and an unknown one gets the list', async () => {
    const spinner = await spinnerWith(`value="1" suffix="mm" units='{"cm":10,"in":25.4}'`);
    await clickAfterText(spinner);
    await type('in\n');
    expect([spinner.value, textOf(spinner), spinner.validity.valid]).to.deep.equal([25.4, '25.4 mm', true]);
    await typeOver(spinner, '3 ft\n');
    expect(messageOf(spinner)).to.equal('Use one of these units: mm, cm, in.');
  });

  for (const [attributes, text, message] of [
    ['suffix="kHz" si', '1M', 'This could be 1000 kHz or 1000000 kHz. Enter one of them.'],
    ['suffix="mm" si', '3 ft', 'Use one of these units: mm, pm, nm, µm, km, Mm, Gm.'],
    ['suffix="Ω" si', '470R', 'Use one of these units: Ω, pΩ, nΩ, µΩ, mΩ, kΩ, MΩ, GΩ.'],
    ['suffix="MiB" si', '1G', 'Use one of these units: MiB.'],
    [
      `suffix="mm" units='{"in":25.4}' expressions`,
      '1-1/2 in',
      'This could be 38.1 mm or -11.7 mm. Enter one of them.',
    ],
  ]) {
    it(`${text} with ${attributes} says: ${message}`, async () => {
      const spinner = await spinnerWith(attributes);
      await typeOver(spinner, `${text}\n`);
      expect([spinner.value, messageOf(spinner)]).to.deep.equal([null, message]);
    });
  }

  it("another prefix can be typed in place of the field's own", async () => {
    const spinner = await spinnerWith('value="1" suffix="kHz" si');
    await clickAfterText(spinner);
    await type(' MHz\n');
    expect([spinner.value, textOf(spinner)]).to.deep.equal([1000, '1000 kHz']);
  });

  it('shows no error while typing, even just after a step', async () => {
    const spinner = await spinnerWith('min="10" value="20"');
    spinner.focus();
    await press('ArrowUp');
    await typeOver(spinner, '3');
    expect(messageOf(spinner)).to.equal('');
    await press('Enter');
    expect(messageOf(spinner)).to.equal('Enter 10 or more.');
  });

  it('keeps an exponent for editing, with every digit', async () => {
    const spinner = await spinnerWith(`value="6.62607e-34" step="any" format-options='{"notation":"scientific"}'`);
    const atRest = textOf(spinner);
    spinner.select();
    expect([atRest, textOf(spinner)]).to.deep.equal(['6.626E-34', '6.62607E-34']);
  });

  it('has room for its buttons beside a unit that is a word', async () => {
    const spinner = await mount('<facet-spinner value="250" suffix="milliseconds"></facet-spinner>');
    expect(part(spinner, 'increment').offsetWidth).to.equal(24);
  });

  it('has its buttons give way before its digits', async () => {
    const cell = await mount('<table><td><facet-spinner value="12345" style="width: 82px"></facet-spinner></table>');
    const spinner = cell.querySelector('facet-spinner');
    const input = part(spinner, 'input');
    expect([input.scrollWidth <= input.clientWidth, part(spinner, 'field').offsetWidth]).to.deep.equal([true, 82]);
  });
});

describe('<facet-spinner> beside a native input', () => {
  const FORM =
    '<form><facet-spinner required></facet-spinner><facet-spinner required></facet-spinner><button>Go</button></form>';

  for (const [name, act, shows] of [
    ['checkValidity', (form) => form.checkValidity(), false],
    ['reportValidity', (form) => form.reportValidity(), true],
    ['a submit', (form) => click(form.lastElementChild), true],
    ['Enter', (form) => (form.firstElementChild.focus(), press('Enter')), true],
  ]) {
    it(`${shows ? 'shows' : 'keeps back'} its message at ${name}`, async () => {
      const form = await mount(FORM);
      await act(form);
      await settle();
      expect([...form.querySelectorAll('facet-spinner')].map((each) => !!messageOf(each))).to.deep.equal([
        shows,
        shows,
      ]);
    });
  }

  it('submits on Enter beside a slider, has no message while disabled, and passes autocomplete on', async () => {
    const form = await mount(
      '<form><facet-spinner autocomplete="bday-year" value="5" max="9"></facet-spinner><facet-slider></facet-slider></form>',
    );
    const spinner = form.firstElementChild;
    const submits = record(form, 'submit', (event) => event.preventDefault());
    spinner.focus();
    await press('Enter');
    expect([submits.length, focused().getAttribute('autocomplete')]).to.deep.equal([1, 'bday-year']);
    Object.assign(spinner, { value: 50, disabled: true });
    expect(spinner.validationMessage).to.equal('');
  });

  it('has valueAsNumber', async () => {
    for (const field of [
      await spinnerWith(''),
      await mount('<facet-slider></facet-slider>'),
      // WebKit's own throws at NaN, against the standard.
      ...(engine === 'webkit' ? [] : [await mount('<input type="number">')]),
    ]) {
      const seen = [4, NaN].map((given) => Object.assign(field, { valueAsNumber: given }).valueAsNumber);
      expect(seen).to.deep.equal([4, NaN]);
      expect(() => (field.valueAsNumber = Infinity)).to.throw(TypeError);
    }
  });
});
