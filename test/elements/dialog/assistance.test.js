import { Contenter, ContentRoot, DialogActions, FacetDialogSurface } from '../../../dist/index.js';
import { openDialog, THREE_PAGES } from '../../support/dialogs.js';
import {
  click,
  devtools,
  expect,
  expectAccessible,
  focused,
  isShown,
  itWithDevtools,
  mount,
  part,
  press,
  settle,
  typeOver,
} from '../../support/elements.js';

const nudges = (parent) => [...parent.querySelectorAll('.nudge')];

describe('for those who need no drag, or no sight', () => {
  it('a dialog is moved and resized by clicks', async () => {
    const ui = await openDialog('<input aria-label="Name">', 'style="--facet-dialog-width: 400px"');
    const box = part(ui.dialog, 'dialog');
    const { left, width } = box.getBoundingClientRect();
    await click(box.querySelector('.grip'));
    await expectAccessible(ui.dialog);
    for (const at of [0, 0, 5]) await click(nudges(box)[at]);
    const now = box.getBoundingClientRect();
    expect([now.left - left, now.width - width].map(Math.round)).to.deep.equal([-96, 48]);
  });

  it('a splitter is moved by clicks, and has a target of 24 pixels', async () => {
    const ui = await openDialog(THREE_PAGES);
    const splitter = part(ui.dialog, 'splitter');
    const { left, top, height } = splitter.getBoundingClientRect();
    for (const [across, down] of [
      [-3, -11],
      [19, 11],
    ]) {
      expect(ui.dialog.shadowRoot.elementFromPoint(left + across, top + height / 2 + down) === splitter).to.be.true;
    }
    await click(splitter);
    await click(nudges(splitter)[1]);
    expect(splitter.ariaValueNow).to.equal('32');
  });

  it("Escape clears the page's own search field first", async () => {
    const ui = await openDialog('<input type="search" aria-label="Find" data-facet-ignore>');
    const input = ui.dialog.querySelector('input');
    await typeOver(input, 'abc');
    await press('Escape');
    expect([input.value, ui.dialog.open, ui.isAsking(), focused() === input]).to.deep.equal(['', true, false, true]);
    await press('Escape');
    expect(ui.dialog.open).to.be.false;
  });

  it('a field is named by an image, keeps both descriptions, and names its buttons and its error', async () => {
    const holder = await mount(`<div><p id="note">Outer</p>
      <label><img alt="Width"><facet-spinner hint="Inner" max="1" aria-describedby="note"></facet-spinner></label></div>`);
    const spinner = holder.querySelector('facet-spinner');
    const input = part(spinner, 'input');
    const described = input
      .getAttribute('aria-describedby')
      .split(' ')
      .map((id) => spinner.shadowRoot.getElementById(id).textContent);
    const more = part(spinner, 'increment');
    expect([input.ariaLabel, described, more.ariaLabel, more.getAttribute('aria-description')]).to.deep.equal([
      'Width',
      ['Inner', 'Outer'],
      'More',
      'Width',
    ]);
    await typeOver(input, '5\n');
    expect(part(spinner, 'message').dataset.field).to.equal('Width');
  });

  it('the page in view is current in the tree, and has a bar beside its tint', async () => {
    const ui = await openDialog(THREE_PAGES);
    const row = ui.row('Editor');
    expect([row.ariaCurrent, getComputedStyle(row, '::before').borderLeftWidth]).to.deep.equal(['page', '3px']);
  });

  itWithDevtools('nothing moves under reduced motion', async () => {
    const tree = await mount('<facet-page-tree label="Lazy"></facet-page-tree>');
    tree.nodes = [{ id: 'a', label: 'A', children: () => new Promise(() => {}) }];
    tree.expand('a');
    const counts = [];
    for (const value of ['reduce', 'no-preference']) {
      await devtools('Emulation.setEmulatedMedia', { features: [{ name: 'prefers-reduced-motion', value }] });
      await settle();
      counts.push(tree.shadowRoot.getAnimations().length);
    }
    expect(counts).to.deep.equal([0, 1]);
  });

  itWithDevtools('at 200% zoom of a small laptop, the buttons and the fields stay in reach', async () => {
    const screen = (width, height, deviceScaleFactor) =>
      devtools('Emulation.setDeviceMetricsOverride', { width, height, deviceScaleFactor, mobile: false });
    const size = [innerWidth, innerHeight];
    await screen(640, 360, 2);
    try {
      const ui = await openDialog(THREE_PAGES);
      for (const element of [ui.button('ok'), ui.button('defaults'), part(ui.dialog, 'close'), ui.field('tabSize')]) {
        const { left, top, right, bottom } = element.getBoundingClientRect();
        expect(left >= 0 && top >= 0 && right <= 640 && bottom <= 360, element.outerHTML).to.be.true;
      }
    } finally {
      await screen(...size, 1);
    }
  });
});

describe("a dialog's slots and hooks", () => {
  it('the heading and extras slots show their content', async () => {
    const ui = await openDialog('<b slot="heading">Own</b><a slot="extras" href="#help">Help</a><p>Text</p>');
    const [heading, extras] = ui.dialog.children;
    expect([isShown(heading), heading.assignedSlot.closest('h2').id]).to.deep.equal([true, 'heading']);
    expect([isShown(extras), part(ui.dialog, 'footer').contains(extras.assignedSlot)]).to.deep.equal([true, true]);
  });

  it('hostClosing hears the action, and bounds are kept only if persistBoundsState says so', async () => {
    const heard = [];
    class Page extends Contenter {
      title = () => 'Page';
      newContentRoot = () => new ContentRoot('Page').attachFacet(document.createElement('output'));
      hostClosing = (action) => heard.push(action);
    }
    const stored = [];
    for (const persists of [false, true]) {
      const dialog = await mount('<facet-dialog></facet-dialog>');
      const surface = new FacetDialogSurface(null, dialog, 'Title', DialogActions.OK_CANCEL, [new Page()]);
      Object.assign(surface, { persistBoundsState: () => persists, stateKey: () => 'hooks' });
      const closed = surface.launch();
      await settle();
      dialog.shadowRoot.querySelector('.grip').focus();
      await press('ArrowRight');
      dialog.close(persists ? 'ok' : 'cancel');
      await closed;
      stored.push(/"x"/.test(Object.values(localStorage).join()));
    }
    expect([heard, stored]).to.deep.equal([
      ['cancel', 'ok'],
      [false, true],
    ]);
  });
});
