import { open, openDialog, slowApplies, THREE_PAGES } from '../../support/dialogs.js';
import {
  click,
  drag,
  expect,
  expectAccessible,
  focused,
  isShown,
  mount,
  mouse,
  part,
  pointIn,
  press,
  record,
  settle,
  type,
  typeOver,
  warnings,
} from '../../support/elements.js';

const SMALL = 'style="--facet-dialog-width: 640px; --facet-dialog-height: 360px"';
const FIELDS =
  '<facet-field label="Host"><input name="host" value="h" required></facet-field><facet-spinner name="port" label="Port" value="1" max="9"></facet-spinner>';
const isLocked = () => document.documentElement.style.overflow === 'hidden';
const actionsOf = (dialog) =>
  [...dialog.shadowRoot.querySelectorAll('[part=button]')].map(({ dataset }) => dataset.action).join(' ');

for (const mode of ['modal', 'overlay', 'modeless', 'inline']) {
  describe(`every mode: ${mode}`, () => {
    const closes = mode !== 'inline';
    const openPages = () => openDialog(THREE_PAGES, `mode="${mode}" actions="apply cancel ok" ${SMALL}`);

    it('marks an edit, applies it, and puts a later one back', async () => {
      const ui = await openPages();
      const applied = record(ui.dialog, 'facet-apply', ({ detail }) => detail.changed);
      const marks = () => [
        ui.row('Editor').querySelector('[part=mark]')?.ariaLabel,
        ui.field('tabSize').matches(':state(changed)'),
      ];
      await typeOver(ui.field('tabSize'), '8');
      expect(marks()).to.deep.equal(['Changed', true]);
      await ui.act('apply');
      expect([applied, marks()]).to.deep.equal([[['tabSize']], [undefined, false]]);
      await typeOver(ui.field('tabSize'), '2');
      await ui.act('cancel');
      expect([ui.field('tabSize').value, ui.dialog.dirty, ui.dialog.open]).to.deep.equal([8, false, !closes]);
    });

    it('searches, and clears the search on Escape', async () => {
      const ui = await openPages();
      await typeOver(part(ui.dialog, 'search'), 'limit');
      expect([ui.dialog.page, ui.rows().length]).to.deep.equal(['files', 1]);
      await press('Escape');
      expect([ui.rows().length, ui.dialog.open]).to.deep.equal([3, true]);
    });

    it('goes to an invalid control', async () => {
      const ui = await openPages();
      ui.field('family').value = '';
      await ui.act('ok');
      expect([ui.dialog.page, focused().name]).to.deep.equal(['font', 'family']);
      await expectAccessible(ui.dialog);
    });

    it('loses no edit to Escape, and applies on Enter', async () => {
      const ui = await openPages();
      ui.dialog.page = 'files';
      await typeOver(ui.field('limit'), '3');
      await press('Escape');
      expect(ui.isAsking()).to.equal(closes);
      if (closes) await press('Escape');
      expect(focused().name).to.equal('limit');
      await press('Enter');
      expect([ui.dialog.appliedValues.limit, ui.dialog.open]).to.deep.equal([3, !closes]);
    });

    it('takes focus and gives it back, unless it is a part of the page', async () => {
      const opener = await mount('<button>Open</button>');
      opener.focus();
      const ui = await openPages();
      expect([focused() === opener, isLocked()]).to.deep.equal([!closes, /modal$|overlay/.test(mode)]);
      ui.dialog.close();
      expect([focused() === opener, isLocked()]).to.deep.equal([true, false]);
    });

    it('locks nothing while CSS hides it', async () => {
      const page = await mount(
        `<div><button>Page</button><div hidden><facet-dialog mode="${mode}" heading="H" open>${FIELDS}</facet-dialog></div></div>`,
      );
      const clicks = record(page.firstElementChild, 'click');
      await click(page.firstElementChild);
      expect([clicks.length, isLocked()]).to.deep.equal([1, false]);
      page.lastElementChild.hidden = false;
      await settle();
      await settle();
      expect([isShown(page.querySelector('input')), isLocked()]).to.deep.equal([true, /modal$|overlay/.test(mode)]);
    });

    it('keeps its edits when it becomes another mode', async () => {
      const ui = await openDialog(FIELDS, `mode="${mode}"`);
      await typeOver(ui.field('host'), 'x');
      ui.dialog.mode = mode === 'inline' ? 'modal' : 'inline';
      await settle();
      expect([ui.dialog.dirty, isShown(ui.field('host')), isLocked()]).to.deep.equal([true, true, mode === 'inline']);
    });
  });
}

describe('an overlay', () => {
  it('makes inert what was showing, but for live regions, and gives it all back', async () => {
    const page = await mount(`<div><main><button>A</button><p role="status">Saved</p></main><div id="portal"></div>
      <aside inert>B</aside><facet-dialog mode="overlay">${FIELDS}</facet-dialog></div>`);
    const inert = () => [...page.querySelectorAll('[inert]')].map(({ localName }) => localName);
    const ui = await open(page.lastElementChild);
    expect([
      inert(),
      part(ui.dialog, 'dialog').matches(':modal'),
      getComputedStyle(part(ui.dialog, 'dialog')).zIndex,
    ]).to.deep.equal([['button', 'aside'], false, '1000']);
    ui.dialog.lightDismiss = true;
    await click([5, 300]);
    expect([inert(), ui.dialog.open]).to.deep.equal([['aside'], false]);
  });

  it('can open above another, from inside what that one froze', async () => {
    const page = await mount(
      `<div><main>A<facet-dialog mode="overlay">${FIELDS}</facet-dialog></main><facet-dialog mode="overlay">${FIELDS}</facet-dialog></div>`,
    );
    const [second, first] = page.querySelectorAll('facet-dialog');
    await open(first);
    await open(second);
    await click(second.querySelector('input'));
    await press('Escape');
    expect([second.open, first.open, page.firstElementChild.inert]).to.deep.equal([false, true, true]);
  });
});

describe('a modeless dialog', () => {
  it('leaves the page usable, hears only its own Escape, and comes to the front when used', async () => {
    const page = await mount(`<div><input>${`<facet-dialog mode="modeless">${FIELDS}</facet-dialog>`.repeat(2)}</div>`);
    const [outside, first, second] = page.children;
    await open(first);
    const header = pointIn(part(first, 'header'), 0.1);
    await drag(header, [header[0] - 60, header[1] - 60]);
    await open(second);
    const order = () => [first, second].map((each) => getComputedStyle(part(each, 'dialog')).zIndex);
    expect(order()).to.deep.equal(['1000', '1001']);
    await click(pointIn(part(first, 'header'), 0.1));
    expect(order()).to.deep.equal(['1001', '1000']);
    await click(outside);
    await type('x');
    await press('Escape');
    expect([outside.value, first.open, second.open]).to.deep.equal(['x', true, true]);
  });
});

describe('an inline dialog', () => {
  it('always shows, fills its container, and drills in where that is narrow', async () => {
    const box = await mount(
      `<div style="width: 300px; height: 400px"><facet-dialog mode="inline">${THREE_PAGES}</facet-dialog></div>`,
    );
    const dialog = box.firstElementChild;
    dialog.open = false;
    await settle();
    expect(part(dialog, 'dialog').getBoundingClientRect()).to.include({ width: 300, height: 400 });
    expect([dialog.open, part(dialog, 'close'), actionsOf(dialog)]).to.deep.equal([true, null, 'cancel apply']);
    expect([isShown(part(dialog, 'tree')), isShown(part(dialog, 'page'))]).to.deep.equal([true, false]);
  });

  it('is what a bad mode is not', async () => {
    const warned = warnings();
    const ui = await openDialog(FIELDS, 'mode="docked"');
    expect([part(ui.dialog, 'dialog').matches(':modal'), warned.length]).to.deep.equal([true, 1]);
  });
});

describe('an instant dialog', () => {
  async function openInstant(content = FIELDS) {
    const ui = await openDialog(content, 'instant');
    return { ...ui, applied: record(ui.dialog, 'facet-apply', ({ detail }) => detail.values) };
  }

  it('has only Close, or no buttons when inline', async () => {
    const { dialog } = await openInstant();
    expect(actionsOf(dialog)).to.equal('close');
    dialog.mode = 'inline';
    await settle();
    expect([actionsOf(dialog), isShown(part(dialog, 'footer'))]).to.deep.equal(['', false]);
  });

  it('applies each committed edit once, and holds back an invalid one', async () => {
    const ui = await openInstant();
    await typeOver(ui.field('host'), 'ab');
    await settle();
    expect(ui.applied).to.deep.equal([]);
    await press('Enter');
    await typeOver(ui.field('port'), '50');
    await typeOver(ui.field('host'), 'c');
    await press('Tab');
    await settle();
    expect(ui.applied).to.deep.equal([
      { host: 'ab', port: 1 },
      { host: 'c', port: 1 },
    ]);
    await ui.act('close');
    expect(ui.isAsking()).to.be.true;
  });

  it('applies a drag when it ends', async () => {
    const ui = await openInstant('<facet-slider name="gain" label="Gain" value="0"></facet-slider>');
    await mouse.moveTo(part(ui.field('gain'), 'thumb'));
    await mouse.down();
    await mouse.moveTo(pointIn(part(ui.field('gain'), 'track'), 1.01));
    expect(ui.applied).to.deep.equal([]);
    await mouse.up();
    await settle();
    expect(ui.applied).to.deep.equal([{ gain: 100 }]);
  });

  it('keeps an edit whose apply fails, marked, with the message and a way to try again', async () => {
    const ui = await openInstant();
    const applies = slowApplies(ui.dialog);
    await click(part(ui.field('port'), 'increment'));
    await settle();
    applies[0].reject(new Error('Offline'));
    await settle();
    expect([applies.length, ui.message(), ui.field('port').matches(':state(changed)')]).to.deep.equal([
      1,
      'Offline',
      true,
    ]);
    await ui.act('retry');
    applies[1].resolve();
    await settle();
    expect([applies.length, ui.message(), ui.dialog.dirty, ui.button('retry')]).to.deep.equal([2, '', false, null]);
  });

  it('applies what is being typed, and what comes during a wait, before it closes', async () => {
    const ui = await openInstant();
    const applies = slowApplies(ui.dialog);
    await click(part(ui.field('port'), 'increment'));
    await typeOver(ui.field('host'), 'x');
    await ui.act('close');
    for (const index of [0, 1]) {
      applies[index].resolve();
      await settle();
    }
    expect([(await ui.closed).action, ui.applied.at(-1)]).to.deep.equal(['close', { host: 'x', port: 2 }]);
  });

  it("holds back what the validator complains of, and applies others' edits", async () => {
    const ui = await openInstant();
    ui.dialog.validator = ({ host }) => ({ host: host === 'bad' && 'No such host' });
    await typeOver(ui.field('host'), 'bad');
    await click(part(ui.field('port'), 'increment'));
    await settle();
    expect([ui.applied, ui.message()]).to.deep.equal([[{ host: 'h', port: 2 }], 'Host: No such host']);
  });
});
