import { NumberPolicy } from '../../../dist/index.js';
import {
  click,
  devtools,
  drag,
  expect,
  itWithDevtools,
  mount,
  mouse,
  part,
  pointIn,
  press,
  record,
  settle,
} from '../../support/elements.js';

const sliderWith = (attributes) => mount(`<facet-slider style="width: 600px" ${attributes}></facet-slider>`);
const parts = (slider, name) => [...slider.shadowRoot.querySelectorAll(`[part=${name}]`)];
const along = (slider, fraction) => pointIn(part(slider, 'track'), fraction);

function positionOf(slider, element) {
  const track = part(slider, 'track').getBoundingClientRect();
  const { left, width } = element.getBoundingClientRect();
  return (left + width / 2 - track.left) / track.width;
}

describe('<facet-slider>', () => {
  it('draws ticks and labels at their true positions', async () => {
    const slider = await sliderWith('min="0" max="102" tick-spacing="5" label-spacing="4" value="51"');
    const ticks = parts(slider, 'tick');
    expect(ticks).to.have.length(21);
    ticks.forEach((tick, index) => expect(positionOf(slider, tick)).to.be.closeTo((index * 5) / 102, 0.002));
    expect(parts(slider, 'tick-label').map((label) => label.textContent)).to.deep.equal([
      '0',
      '20',
      '40',
      '60',
      '80',
      '100',
    ]);
    expect(positionOf(slider, parts(slider, 'tick-label').at(-1))).to.be.closeTo(100 / 102, 0.002);
    expect(positionOf(slider, part(slider, 'thumb'))).to.be.closeTo(0.5, 0.002);
  });

  it('thins a crowded scale until no labels touch', async () => {
    const slider = await sliderWith('min="0" max="1000000000"');
    const boxes = parts(slider, 'tick-label').map((label) => label.getBoundingClientRect());
    expect(parts(slider, 'tick').length).to.be.within(10, 100);
    expect(boxes.length).to.be.above(2);
    boxes.slice(1).forEach((box, index) => expect(box.left).to.be.above(boxes[index].right));
  });

  it('drags with input on the way and one change; taking hold moves nothing', async () => {
    const slider = await sliderWith('value="50" step="10"');
    const events = record(slider, 'input change', ({ type }) => `${type} ${slider.value}`);
    await click(pointIn(part(slider, 'thumb'), 0.9));
    expect(events).to.be.empty;
    await drag(along(slider, 0.21), along(slider, 0.79));
    expect([events[0], ...events.slice(-2)]).to.deep.equal(['input 20', 'input 80', 'change 80']);
    await press('ArrowUp');
    expect(slider.value).to.equal(90);
  });

  it('restores the value when a drag is cancelled', async () => {
    const slider = await sliderWith('value="50"');
    const changes = record(slider, 'change');
    await mouse.moveTo(along(slider, 0.1));
    await mouse.down();
    await press('Escape');
    await mouse.up();
    expect([slider.value, changes]).to.deep.equal([50, []]);
  });

  it('mirrors only Left and Right in right-to-left text', async () => {
    const slider = await sliderWith('value="50" dir="rtl"');
    const values = [];
    slider.focus();
    for (const key of ['ArrowLeft', 'ArrowUp', 'ArrowRight', 'PageDown', 'Home', 'End'])
      values.push((await press(key), slider.value));
    expect(values).to.deep.equal([51, 52, 51, 41, 0, 100]);
    expect(positionOf(slider, part(slider, 'thumb'))).to.be.closeTo(0, 0.002);
  });

  it('rises upwards when vertical', async () => {
    const slider = await sliderWith('value="0" step="25" orientation="vertical"');
    await click(pointIn(part(slider, 'track'), 0.5, 0.25));
    expect(slider.value).to.equal(75);
    expect(pointIn(part(slider, 'thumb'))[1]).to.be.closeTo(pointIn(part(slider, 'track'), 0.5, 0.25)[1], 1);
  });

  it('fills its height when vertical, and no more', async () => {
    const slider = await mount(
      '<facet-slider label="Level" value="0" orientation="vertical" style="height: 400px"></facet-slider>',
    );
    expect(part(slider, 'value').getBoundingClientRect().bottom).to.be.closeTo(
      slider.getBoundingClientRect().bottom,
      1,
    );
  });

  it('recentres a window on release, never under the pointer', async () => {
    const slider = await sliderWith('value="1000" range="20"');
    await mouse.moveTo(along(slider, 0.75));
    await mouse.down();
    await settle();
    expect(positionOf(slider, part(slider, 'thumb'))).to.be.closeTo(0.75, 0.002);
    await mouse.up();
    expect(slider.value).to.equal(1005);
    expect(positionOf(slider, part(slider, 'thumb'))).to.be.closeTo(0.5, 0.002);
  });

  it('snaps to the ticks of a policy, and follows a ValueVariable', async () => {
    const slider = await sliderWith('value="1"');
    slider.policy = new NumberPolicy.Ticked(0, 100, { tickSpacing: 20 });
    await settle();
    await click(along(slider, 0.55));
    expect(slider.value).to.equal(60);
    slider.policy = new NumberPolicy.ValueVariable(1, 1000, { currentValue: () => slider.value });
    await settle();
    await drag(along(slider, 0.5), along(slider, 1));
    expect(slider.value).to.equal(200);
    expect(part(slider, 'thumb').ariaValueMax).to.equal('666');
  });

  itWithDevtools('leaves a vertical swipe to the page, and takes a horizontal one', async () => {
    const holder = await mount(
      '<div style="height: 300vh; padding-top: 300px"><facet-slider value="50"></facet-slider></div>',
    );
    const slider = holder.firstElementChild;
    const events = record(slider, 'input change');
    const swipe = async (dx, dy) => {
      const [x, y] = along(slider, 0.2);
      for (let step = 0; step <= 5; step++) {
        const touchPoints = [{ x: x + (dx * step) / 5, y: y + (dy * step) / 5 }];
        await devtools('Input.dispatchTouchEvent', { type: step ? 'touchMove' : 'touchStart', touchPoints });
      }
      await devtools('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
      await settle();
    };
    await swipe(400, 0);
    expect(slider.value).to.equal(100);
    events.length = 0;
    await swipe(0, -100);
    expect([events, scrollY > 0]).to.deep.equal([[], true]);
  });

  it('keeps values short and steps small with step="any"', async () => {
    const slider = await sliderWith('min="0" max="1" step="any" value="0.5"');
    await click(along(slider, 0.31));
    const clicked = slider.value;
    expect(String(clicked)).to.match(/^0\.3\d\d?$/);
    await press('ArrowUp');
    expect(slider.value).to.be.closeTo(clicked + 0.01, 1e-9);
  });
});
