import { openDialog } from '../../support/dialogs.js';
import {
  click,
  drag,
  expect,
  expectAccessible,
  focused,
  mount,
  mouse,
  part,
  pointIn,
  press,
  settle,
  record,
  type,
  typeOver,
  warnings,
} from '../../support/elements.js';

const parts = (slider, name) => [...slider.shadowRoot.querySelectorAll(`[part~=${name}]`)];
const labelsOf = (slider) => parts(slider, 'tick-label').map(({ textContent }) => textContent);
const sliderWith = (attributes, tag = 'slider') =>
  mount(`<facet-${tag} label="N" style="display: block; width: 700px" ${attributes}></facet-${tag}>`);
const at = (slider, position) => pointIn(part(slider, 'track'), position);

async function valuesAfter(slider, ...keys) {
  const values = [];
  for (const key of keys) values.push((await press(key), slider.value));
  return values;
}

describe('<facet-slider> to the pixel', () => {
  it('keeps its value for a move across the track, and has another for each pixel along it', async () => {
    const slider = await sliderWith('max="10000" value="1234"');
    const [x, y] = pointIn(part(slider, 'thumb'));
    await mouse.moveTo([x, y]);
    await mouse.down();
    const values = [];
    for (const point of [
      [x, y + 1],
      [x + 1, y],
      [x + 2, y],
      [x, y],
    ])
      values.push((await mouse.moveTo(point), slider.value));
    await mouse.up();
    const perPixel = 10000 / part(slider, 'track').getBoundingClientRect().width;
    expect(values).to.deep.equal([0, 1, 2, 0].map((pixels) => Math.round(1234 + pixels * perPixel)));
  });

  it('takes any Intl options, and any size of number', async () => {
    const francs = await sliderWith(
      `value="1" max="2" format-options='{"style":"currency","currency":"CHF","roundingIncrement":5}'`,
    );
    francs.focus();
    expect(await valuesAfter(francs, 'ArrowUp')).to.deep.equal([1.05]);
    expect(
      part(await sliderWith(`value="12" format-options='{"roundingIncrement":5,"maximumFractionDigits":0}'`), 'value')
        .textContent,
    ).to.equal('10');
    const tiny = await sliderWith('max="1e-24" step="any" value="5e-25" label-spacing="50"');
    expect([labelsOf(tiny), part(tiny, 'value').textContent]).to.deep.equal([['0E0', '5E-25', '1E-24'], '5E-25']);
  });
});

describe('scale="log"', () => {
  it('has its decades evenly spaced, and values that are round for their size', async () => {
    const slider = await sliderWith('scale="log" min="10" max="100000" value="100"');
    expect(labelsOf(slider)).to.include.members(['10', '100', '1000', '10000', '100000']);
    const [x, y] = at(slider, 0.5);
    const reached = [];
    // The middle may lie between two pixels.
    for (const offset of [-1, 0, 1]) {
      slider.value = 10;
      await settle();
      await click([x + offset, y]);
      reached.push(slider.value);
    }
    expect(reached).to.include(1000);
    slider.value = 1000;
    slider.focus();
    expect(
      await valuesAfter(
        slider,
        'ArrowUp',
        'ArrowUp',
        'ArrowDown',
        'ArrowDown',
        'PageUp',
        'PageUp',
        'Home',
        'ArrowUp',
        'End',
        'ArrowUp',
      ),
    ).to.deep.equal([1120, 1260, 1120, 1000, 3160, 10000, 10, 11.2, 100000, 100000]);
  });

  it('keeps to a step that is given, and warns of a range that has no logarithm', async () => {
    const slider = await sliderWith('scale="log" min="1" max="1000" step="1" value="1"');
    slider.focus();
    expect(await valuesAfter(slider, 'ArrowUp', 'ArrowUp')).to.deep.equal([2, 3]);
    const warned = warnings();
    await sliderWith('scale="log" min="0"');
    expect(warned).to.have.length(1).and.match(/scale/);
  });
});

describe('typeable', () => {
  it("reads the readout as a spinner does, and says what it can't read", async () => {
    const slider = await sliderWith('typeable value="5" max="2000" suffix="Hz" locale="de"');
    const changes = record(slider, 'change', () => slider.value);
    await click(part(slider, 'value'));
    await type('1.200\n');
    expect([changes, part(slider, 'value').value]).to.deep.equal([[1200], '1200 Hz']);
    await typeOver(part(slider, 'value'), '7');
    await press('Escape');
    await typeOver(part(slider, 'value'), 'x\n');
    expect([slider.value, part(slider, 'message').textContent]).to.deep.equal([null, 'This is not a number.']);
    await expectAccessible(slider);
  });
});

describe('<facet-range-slider>', () => {
  const rangeWith = (attributes) => sliderWith(attributes, 'range-slider');

  it('gives a form two entries, spans its range by default, and resets', async () => {
    const form = await mount(
      '<form><facet-range-slider name="a" value="80 20"></facet-range-slider><facet-range-slider max="7"></facet-range-slider></form>',
    );
    const [given, blank] = form.children;
    Object.assign(blank, { name: 'b', min: 2 });
    expect([...new FormData(form)].join(' ')).to.equal('a,20 a,80 b,2 b,7');
    given.value = [1, '2'];
    expect(given.value).to.deep.equal([1, 2]);
    form.reset();
    expect(given.value).to.deep.equal([20, 80]);
  });

  it('stops a thumb at the other, by key and by pointer, and both stay reachable', async () => {
    const slider = await rangeWith('value="20 22"');
    await expectAccessible(slider);
    slider.focus();
    expect(await valuesAfter(slider, 'PageUp', 'Tab', 'Home', 'End')).to.deep.equal([
      [22, 22],
      [22, 22],
      [22, 22],
      [22, 100],
    ]);
    await drag(part(slider, 'low'), at(slider, 1.02));
    expect(slider.value).to.deep.equal([100, 100]);
    await drag(part(slider, 'high'), at(slider, 0.5));
    expect([slider.value, focused().ariaLabel]).to.deep.equal([[50, 100], 'N, from']);
  });

  it('drags its span, with one change, and brings the nearer thumb to a click', async () => {
    const slider = await rangeWith('value="20 50"');
    const changes = record(slider, 'change', () => slider.value);
    await drag(at(slider, 0.3), at(slider, 0.4));
    await drag(at(slider, 0.4), at(slider, 1));
    await click(at(slider, 0.9));
    await click(at(slider, 0.1));
    expect(changes).to.deep.equal([
      [30, 60],
      [70, 100],
      [70, 90],
      [10, 90],
    ]);
  });

  it('can be typed in, on a log scale, in a dialog', async () => {
    const ui = await openDialog(
      '<facet-range-slider name="band" label="Band" scale="log" min="20" max="20000" value="200 2000" typeable></facet-range-slider>',
    );
    await typeOver(parts(ui.field('band'), 'value')[0], '5000');
    await press('Tab');
    expect([ui.dialog.values, ui.button('apply').disabled]).to.deep.equal([{ band: [2000, 2000] }, false]);
    await ui.act('cancel');
    expect(ui.field('band').value).to.deep.equal([200, 2000]);
  });
});
