import {
  Contenter,
  ContentRoot,
  DialogActions,
  FacetDialogSurface,
  NumberPolicy,
  SpinnerNumberModel,
  TextContenter,
} from 'facet-elements';

const spinner = document.createElement('facet-spinner');
const policy: NumberPolicy.Ticked = new NumberPolicy.Ticked(0, 1, { format: () => 2 });
spinner.policy = policy;
const [numbers, bigints] = [new SpinnerNumberModel(1), new SpinnerNumberModel(1n)];
numbers.setValue(2);
spinner.model = numbers;
spinner.model = bigints;
// @ts-expect-error a model of bigints takes no number
bigints.setValue(2);

class Page extends Contenter<Node> {
  title() {
    return 'Page';
  }

  newContentRoot() {
    return new ContentRoot<Node>(this.title()).attachFacet(spinner);
  }
}
new FacetDialogSurface(null, null, 'Title', DialogActions.OK, [new Page()]);

class Note extends TextContenter<Node> {}
document.createElement('facet-workspace').types = [
  { description: 'Text', extensions: ['txt'], mediaType: 'text/plain', open: (file) => new Note(file) },
];
