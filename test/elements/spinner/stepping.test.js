import { NumberPolicy } from '../../../dist/index.js';
import {
  click,
  drag,
  expect,
  itExcept,
  manualTimers,
  mount,
  mouse,
  part,
  pointIn,
  press,
  record,
  settle,
  typeOver,
  until,
} from '../../support/elements.js';

const spinnerWith = (attributes) => mount(`<facet-spinner ${attributes}></facet-spinner>`);

async function valuesAfter(attributes, ...keys) {
  const spinner = await spinnerWith(attributes);
  const values = [];
  spinner.focus();
  for (const key of keys) values.push((await press(key), spinner.value));
  return values;
}

describe('stepping <facet-spinner>', () => {
  it('is exact', async () => {
    expect(await valuesAfter('value="0.28" step="0.01"', 'ArrowUp', 'ArrowUp')).to.deep.equal([0.29, 0.3]);
    expect(await valuesAfter('value="0" step="0.00000001"', 'ArrowUp')).to.deep.equal([1e-8]);
    expect(
      await valuesAfter('bigint value="18446744073709551614" max="0xFFFFFFFFFFFFFFFF"', 'ArrowUp', 'ArrowUp'),
    ).to.deep.equal([2n ** 64n - 1n, 2n ** 64n - 1n]);
  });

  it('goes ten steps with Shift and the Page keys, and stops on the grid', async () => {
    expect(
      await valuesAfter('value="1" min="1" max="44" step="2"', 'Shift+ArrowUp', 'PageUp', 'PageUp', 'PageDown'),
    ).to.deep.equal([21, 41, 43, 23]);
  });

  it('wraps, cycles, and starts from empty', async () => {
    expect(await valuesAfter('value="59" min="0" max="59" wrap', 'ArrowUp', 'ArrowDown', 'PageUp')).to.deep.equal([
      0, 59, 9,
    ]);
    expect(await valuesAfter('value="360" min="0" max="360" cycle', 'ArrowUp', 'ArrowDown', 'ArrowDown')).to.deep.equal(
      [1, 0, 359],
    );
    expect(await valuesAfter('min="16"', 'ArrowDown', 'ArrowUp')).to.deep.equal([16, 17]);
    expect(await valuesAfter('value="0.25" max="2" step="any"', 'ArrowUp', 'ArrowUp')).to.deep.equal([1.25, 2]);
  });

  it('steps by the last place shown', async () => {
    expect(await valuesAfter('value="1" decimals="2"', 'ArrowUp')).to.deep.equal([1.01]);
    expect(await valuesAfter(`value="0.07" format-options='{"style":"percent"}'`, 'ArrowUp')).to.deep.equal([0.08]);
  });

  it('starts from the visible text', async () => {
    const spinner = await spinnerWith('value="5"');
    const changes = record(spinner, 'change', () => spinner.value);
    await typeOver(spinner, '20');
    await click(part(spinner, 'increment'));
    expect(changes).to.deep.equal([21]);
  });

  it('keeps unreadable text rather than step from nothing', async () => {
    const spinner = await spinnerWith('value="5"');
    await typeOver(spinner, '2o');
    await press('ArrowUp');
    expect([part(spinner, 'input').value, part(spinner, 'message').textContent]).to.deep.equal([
      '2o',
      'This is not a number.',
    ]);
  });

  it('fires nothing for stepUp and stepDown, however many', async () => {
    const spinner = await spinnerWith('value="0" step="0.1"');
    const events = record(spinner, 'input change');
    spinner.stepUp(1e9);
    spinner.stepDown();
    expect([spinner.value, events]).to.deep.equal([99999999.9, []]);
  });

  it('follows a policy: its grid, format, titles and snapping', async () => {
    const spinner = await spinnerWith('value="1"');
    spinner.policy = new NumberPolicy(0, 2, { format: 2, unitJump: 25, incrementTitles: ['Colder', 'Warmer'] });
    await settle();
    await click(part(spinner, 'increment'));
    expect([part(spinner, 'input').value, part(spinner, 'increment').ariaLabel]).to.deep.equal(['1.25', 'Warmer']);
    await typeOver(spinner, '9');
    await press('Enter');
    expect(part(spinner, 'input').value).to.equal('2.00');
  });

  it('shows the places that the unit of a ValueVariable needs', async () => {
    const spinner = await spinnerWith('value="2"');
    spinner.policy = new NumberPolicy.ValueVariable(0.01, 100, { currentValue: () => spinner.value });
    await settle();
    await click(part(spinner, 'increment'));
    spinner.blur();
    expect(part(spinner, 'input').value).to.equal('2.05');
  });

  it("steps once for a screen reader's click", async () => {
    const spinner = await spinnerWith('value="5"');
    part(spinner, 'decrement').click();
    expect(spinner.value).to.equal(4);
  });

  itExcept(['webkit'], 'its driver cannot close the context menu')('ignores a right-click', async () => {
    const spinner = await spinnerWith('value="5"');
    spinner.addEventListener('contextmenu', (event) => event.preventDefault());
    await click(part(spinner, 'increment'), 'right');
    expect(spinner.value).to.equal(5);
  });

  const endings = {
    'release elsewhere': () => mouse.moveTo([400, 300]).then(mouse.up),
    disabling: (spinner) => (spinner.disabled = true),
    removal: (spinner) => spinner.remove(),
    'a context menu': (spinner) => spinner.dispatchEvent(new Event('contextmenu')),
  };
  for (const [name, end] of Object.entries(endings)) {
    it(`repeats ever faster while held, until ${name}`, async () => {
      const spinner = await spinnerWith('value="0"');
      const runTimers = manualTimers();
      await mouse.moveTo(part(spinner, 'increment'));
      await mouse.down();
      await until(() => spinner.value);
      const delays = [runTimers(), runTimers(), runTimers()].flat();
      expect(delays).to.deep.equal([...new Set(delays)].sort((a, b) => b - a));
      await end(spinner);
      await settle();
      runTimers();
      if (name !== 'release elsewhere') await mouse.up();
      expect(spinner.value).to.equal(4);
    });
  }

  it('lets the page scroll over it, unless it has both wheel and focus', async () => {
    const holder = await mount(
      '<div style="height: 300vh; padding-top: 200px"><facet-spinner value="5"></facet-spinner></div>',
    );
    const spinner = holder.firstElementChild;
    spinner.focus();
    await mouse.moveTo(spinner);
    await mouse.wheel(60);
    await until(() => scrollY > 0);
    expect(spinner.value).to.equal(5);
  });

  it('steps by the wheel when asked to', async () => {
    const spinner = await spinnerWith('value="5" wheel');
    await mouse.moveTo(spinner);
    await mouse.wheel(-120);
    expect(spinner.value).to.equal(5);
    spinner.focus();
    await settle();
    await mouse.wheel(-120);
    await until(() => spinner.value !== 5);
    expect(spinner.value).to.equal(6);
  });

  it('scrubs by its label, with one change; Escape takes it back', async () => {
    const spinner = await spinnerWith('value="5" label="Radius" scrub');
    const changes = record(spinner, 'change', () => spinner.value);
    const [x, y] = pointIn(part(spinner, 'label'));
    await drag([x, y], [x + 40, y]);
    await mouse.moveTo([x - 10, y]);
    await mouse.down();
    await mouse.moveTo([x + 60, y]);
    await press('Escape');
    await mouse.up();
    expect([changes, spinner.value]).to.deep.equal([[15], 15]);
  });
});
