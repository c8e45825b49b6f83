import { Contenter, ContentRoot, DialogActions, FacetDialogSurface } from '../../../dist/index.js';
import { click, expect, expectAccessible, isShown, mount, part, settle, typeOver } from '../../support/elements.js';

class TextPage extends Contenter {
  constructor(data, key) {
    super();
    this.input = Object.assign(document.createElement('input'), { value: data[key], ariaLabel: key });
    Object.assign(this, { data, key });
  }

  title = () => this.key;
  newContentRoot = () => new ContentRoot(this.key).attachFacet(this.input);
  hasChanged = () => this.input.value !== this.data[this.key];
  applyChanges = async () => (this.data[this.key] = this.input.value);
  reverseChanges = () => (this.input.value = this.data[this.key]);
}

class PagedSurface extends FacetDialogSurface {
  newContentPages = (_, roots) => roots;
  newExtras = () => document.createTextNode('Help');
}

const pagesOf = (data) => Object.keys(data).map((key) => new TextPage(data, key));
const act = (surface, action) => click(surface.dialog.shadowRoot.querySelector(`[data-action=${action}]`));

describe('FacetDialogSurface', () => {
  it('builds a multi-page dialog with no markup, and relaunches it on other data', async () => {
    const [ann, bob] = [
      { name: 'Ann', town: 'Ely' },
      { name: 'Bob', town: 'Rye' },
    ];
    const surface = new PagedSurface(null, null, 'Person', DialogActions.APPLY_OK_CANCEL, pagesOf(ann));
    const first = surface.launch();
    await settle();
    await click(part(surface.dialog, 'tree').shadowRoot.querySelector('[aria-posinset="2"]'));
    await typeOver(surface.contents()[1].input, 'Wells');
    expect(part(surface.dialog, 'footer').textContent).to.contain('Help');
    await expectAccessible(surface.dialog);
    await act(surface, 'ok');
    expect([await first, ann.town, surface.dialog.isConnected]).to.deep.equal(['ok', 'Wells', false]);

    surface.replaceContents(pagesOf(bob));
    const second = surface.launch();
    await settle();
    expect([...surface.dialog.querySelectorAll('input')].filter(isShown).map(({ value }) => value)).to.deep.equal([
      'Rye',
    ]);
    await typeOver(surface.contents()[1].input, 'Deal');
    await act(surface, 'apply');
    await typeOver(surface.contents()[1].input, 'Hove');
    await act(surface, 'cancel');
    expect([await second, ann.town, bob.town]).to.deep.equal(['cancel', 'Wells', 'Deal']);
  });

  it('shows several contenters as tabs, in a given element', async () => {
    const dialog = await mount('<facet-dialog></facet-dialog>');
    const surface = new FacetDialogSurface(
      null,
      dialog,
      'Person',
      DialogActions.OK,
      pagesOf({ name: 'Ann', town: 'Ely' }),
    );
    dialog.show();
    await settle();
    await click(part(dialog, 'tabs').lastElementChild);
    expect([dialog.page, surface.contents().map(({ input }) => isShown(input))]).to.deep.equal(['town', [false, true]]);
  });
});
