import { registerTranslation, SpinnerNumberModel } from '../../../dist/index.js';
import {
  click,
  devtools,
  expect,
  itWithDevtools,
  manualTimers,
  mount,
  part,
  pointIn,
  press,
  record,
  settle,
  type,
  typeOver,
} from '../../support/elements.js';
import { expectedResult } from '../../support/number-cases.js';

async function spinnerWith(attributes) {
  const holder = await mount(`<div><facet-spinner ${attributes}></facet-spinner><button>Elsewhere</button></div>`);
  const [spinner, elsewhere] = holder.children;
  const events = record(spinner, 'input change', ({ type }) => `${type} ${spinner.value}`);
  return {
    holder,
    spinner,
    elsewhere,
    events,
    input: part(spinner, 'input'),
    message: () => part(spinner, 'message').textContent,
  };
}
const GROUPED = `format-options='{"useGrouping":true}'`;

describe('typing in <facet-spinner>', () => {
  it('gives every row of the table its value, or refuses it', async () => {
    const { cases } = await (await fetch('/test/cases/number-input.json')).json();
    for (const row of cases) {
      const { holder, spinner, input } = await spinnerWith(`step="any" locale="${row.locale}"`);
      Object.assign(spinner, row.field);
      spinner.focus();
      // Keys can't type every script, so the text goes in through the browser's own editing command.
      document.execCommand('insertText', false, row.text.trimEnd());
      await press('Enter');
      const { value = null, refused } = expectedResult(row);
      expect([row.text, spinner.value, spinner.validity.badInput]).to.deep.equal([row.text, value, !!refused]);
      if (refused) expect(input.value).to.equal(row.text);
      holder.remove();
    }
  });

  it('does not disturb 30 at the 3 when min is 16', async () => {
    const { spinner, input, events, message } = await spinnerWith('min="16" value="20" snap');
    await typeOver(spinner, '3');
    expect([input.value, message()]).to.deep.equal(['3', '']);
    await type('0');
    await press('Enter');
    expect(events).to.deep.equal(['input 3', 'input 30', 'change 30']);
  });

  it('makes 102 of 1,024 after Backspace', async () => {
    const { spinner, input } = await spinnerWith(`value="1024" ${GROUPED}`);
    expect(input.value).to.equal('1,024');
    await click(pointIn(input, 0.95));
    await press('Backspace', 'Enter');
    expect(spinner.value).to.equal(102);
  });

  it('keeps the caret by the digit that was clicked', async () => {
    const { input } = await spinnerWith(`value="1234567" style="font: 20px monospace" ${GROUPED}`);
    const pen = Object.assign(document.createElement('canvas').getContext('2d'), { font: '20px monospace' });
    const [left, middle] = pointIn(input, 0);
    await click([Math.round(left + 8 + pen.measureText('1,234,5').width), middle]);
    expect([input.value, input.selectionStart]).to.deep.equal(['1234567', 5]);
  });

  it('changes and fires nothing on focus and blur', async () => {
    const { spinner, input, elsewhere, events } = await spinnerWith('value="1.23456" decimals="3" snap');
    await click(input);
    expect(input.value).to.equal('1.23456');
    await click(elsewhere);
    expect([input.value, spinner.value, events]).to.deep.equal(['1.235', 1.23456, []]);
  });

  it('refreshes the text on every commit, and announces a snap', async () => {
    const { spinner, input, message } = await spinnerWith('snap value="5"');
    for (const text of ['1.1', '1.2']) {
      await typeOver(spinner, text);
      await press('Enter');
      expect([input.value, spinner.value, message()]).to.deep.equal(['1', 1, 'Changed to 1.']);
    }
  });

  it('leaves an invalid value as typed, and shows why only once editing ends', async () => {
    const { spinner, message, elsewhere } = await spinnerWith('max="10"');
    await typeOver(spinner, '50');
    expect(message()).to.equal('');
    await click(elsewhere);
    expect([spinner.value, message(), spinner.matches(':state(user-invalid)')]).to.deep.equal([
      50,
      'Enter 10 or less.',
      true,
    ]);
    await typeOver(spinner, '5');
    expect(message()).to.equal('');
  });

  it('shows both readings of ambiguous text', async () => {
    const { spinner, message } = await spinnerWith('locale="fr" step="any"');
    await typeOver(spinner, '-1.234');
    await press('Enter');
    expect(message()).to.contain('-1,234').and.contain('-1234');
  });

  it('refuses a paste of several lines, and keeps it in view', async () => {
    const { spinner, input } = await spinnerWith('');
    const source = await mount('<textarea>1\n234</textarea>');
    source.focus();
    source.select();
    await press('Control+c');
    spinner.focus();
    await press('Control+v', 'Enter');
    expect([spinner.value, spinner.validity.badInput, input.value]).to.deep.equal([null, true, '1↵234']);
  });

  it('undoes an edit on Escape, and otherwise lets the key pass', async () => {
    const { holder, spinner, input, events } = await spinnerWith('value="5"');
    await typeOver(spinner, '7');
    const passed = record(holder, 'keydown', ({ key }) => key);
    await press('Escape', 'Escape');
    expect([input.value, events, passed]).to.deep.equal(['5', ['input 7', 'input 5'], ['Escape']]);
  });

  it('is not disturbed by a framework that writes the value back', async () => {
    const { spinner, input, elsewhere } = await spinnerWith('step="any" value="3"');
    spinner.addEventListener('input', () => queueMicrotask(() => (spinner.value = spinner.value ?? '')));
    await typeOver(spinner, '-1.050');
    expect([input.value, input.selectionStart]).to.deep.equal(['-1.050', 6]);
    await type('x');
    await click(elsewhere);
    spinner.value = null;
    await settle();
    expect(input.value).to.equal('-1.050x');
  });

  it('is cleared of unreadable text by a script', async () => {
    const runTimers = manualTimers();
    const { spinner, input, elsewhere } = await spinnerWith('');
    await typeOver(spinner, 'abc');
    await click(elsewhere);
    runTimers();
    spinner.value = '';
    await settle();
    expect([input.value, spinner.validity.valid]).to.deep.equal(['', true]);
  });

  it('takes a typed 370 round the circle', async () => {
    const { spinner, events } = await spinnerWith('min="0" max="360" cycle');
    await typeOver(spinner, '370');
    await press('Enter');
    expect(events.slice(-2)).to.deep.equal(['input 10', 'change 10']);
  });

  it('keeps out of a model what is beyond its bounds', async () => {
    const { spinner } = await spinnerWith('');
    spinner.model = new SpinnerNumberModel(20, 16, 40);
    const heard = [];
    spinner.model.addChangeListener(({ source }) => heard.push(source.getValue()));
    await typeOver(spinner, '300');
    await press('Enter');
    expect([heard, spinner.validity.rangeOverflow]).to.deep.equal([[30, 20], true]);
  });

  itWithDevtools('reads digits composed through an IME, with one change', async () => {
    const { spinner, input, elsewhere, events } = await spinnerWith('locale="ja"');
    spinner.focus();
    for (const text of ['１', '１２'])
      await devtools('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    expect(input.value).to.equal('１２');
    await click(elsewhere);
    expect([input.value, events.filter((each) => each.startsWith('change'))]).to.deep.equal(['12', ['change 12']]);
  });

  it('follows the nearest lang across shadow roots, live', async () => {
    registerTranslation('gsw', { valueMissing: 'E Zahl, bitte.' });
    const holder = await mount('<div lang="de"></div>');
    const spinner = Object.assign(document.createElement('facet-spinner'), { value: 1.5, required: true });
    holder.attachShadow({ mode: 'open' }).append(spinner);
    await settle();
    expect(part(spinner, 'input').value).to.equal('1,5');
    holder.lang = 'gsw-CH';
    await settle();
    expect(part(spinner, 'input').value).to.equal('1.5');
    spinner.value = null;
    expect(spinner.validationMessage).to.equal('E Zahl, bitte.');
  });

  it('asks for a phone keyboard with the keys that it needs', async () => {
    const modes = [];
    for (const attributes of ['', 'min="0"', 'min="0" step="0.5"', 'min="0" hex', 'inputmode="tel"']) {
      modes.push((await spinnerWith(attributes)).input.inputMode);
    }
    expect(modes).to.deep.equal(['text', 'numeric', 'decimal', 'text', 'tel']);
  });

  it('shows no message because a script checks it, or its form while the user types', async () => {
    const form = await mount('<form><facet-spinner required min="16"></facet-spinner></form>');
    const spinner = form.firstElementChild;
    expect(spinner.checkValidity()).to.be.false;
    await settle();
    expect(part(spinner, 'message').textContent).to.equal('');
    form.oninput = () => form.checkValidity();
    await typeOver(spinner, '3');
    expect(part(spinner, 'message').textContent).to.equal('');
  });

  it('has its grid at the default value as natively, unless the step comes from the places shown', async () => {
    const values = [];
    for (const attributes of ['value="0.1" step="0.5"', 'value="1.23456" decimals="3"']) {
      const { spinner } = await spinnerWith(`${attributes} snap`);
      await typeOver(spinner, '2\n');
      values.push(spinner.value);
    }
    expect(values).to.deep.equal([2.1, 2]);
  });

  it('takes focus for autofocus', async () => {
    const { spinner } = await spinnerWith('autofocus');
    expect(document.activeElement === spinner, document.activeElement.outerHTML.slice(0, 60)).to.be.true;
  });
});

describe('<facet-spinner> under a capturing listener', () => {
  it('keeps a keystroke though the listener makes it update first', async () => {
    const page = await mount('<div><facet-spinner label="N" value="4"></facet-spinner></div>');
    const spinner = page.firstElementChild;
    page.addEventListener('input', () => spinner.setCustomValidity(''), true);
    await typeOver(spinner, '25');
    expect(spinner.value).to.equal(25);
  });
});
