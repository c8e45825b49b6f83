import { Contenter, ContentRoot, DialogActions, FacetDialogSurface } from '../dist/cdn/facet.js';

/** A page that edits some numbers of a pen. The spinners hold the edits until they are applied. */
class PenPage extends Contenter {
  #spinners;

  constructor(pen, fields) {
    super();
    this.pen = pen;
    this.#spinners = fields.map((field) =>
      Object.assign(document.createElement('facet-spinner'), { ...field, required: true, value: pen[field.name] }),
    );
  }

  newContentRoot() {
    const panel = document.createElement('facet-group');
    panel.append(...this.#spinners);
    return new ContentRoot(this.title()).attachFacet(panel);
  }

  hasChanged() {
    return this.#spinners.some(({ name, value }) => value !== this.pen[name]);
  }

  validationMessage() {
    return this.#invalid()?.validationMessage ?? '';
  }

  reportValidity() {
    this.#invalid().focus();
  }

  applyChanges() {
    for (const { name, value } of this.#spinners) this.pen[name] = value;
  }

  reverseChanges() {
    for (const spinner of this.#spinners) spinner.value = this.pen[spinner.name];
  }

  #invalid() {
    return this.#spinners.find(({ validity }) => !validity.valid);
  }
}

class StrokePage extends PenPage {
  constructor(pen) {
    super(pen, [
      { name: 'width', label: 'Width', min: 1, max: 40, suffix: 'px' },
      { name: 'opacity', label: 'Opacity', min: 0, max: 100, suffix: '%' },
    ]);
  }

  title() {
    return 'Stroke';
  }
}

class TipPage extends PenPage {
  constructor(pen) {
    super(pen, [
      { name: 'angle', label: 'Angle', min: 0, max: 360, cycle: true },
      { name: 'spacing', label: 'Spacing', min: 1, max: 20 },
    ]);
  }

  title() {
    return 'Tip';
  }
}

class PenDialog extends FacetDialogSurface {
  title() {
    return this.contents()[0].pen.name;
  }

  /** One page each, in a tree. By default they would be tabs. */
  newContentPages(_contents, roots) {
    return roots;
  }

  newPageTreeNodes([stroke, tip]) {
    return [PenDialog.newPageTreeNode(stroke, PenDialog.newPageTreeNode(tip))];
  }

  stateKey() {
    return 'pen';
  }
}

let dialog;

/** Resolves to the action that closed the dialog. */
export function editPen(pen) {
  const contents = [new StrokePage(pen), new TipPage(pen)];
  if (dialog) dialog.replaceContents(contents);
  else dialog = new PenDialog(null, null, 'Pen', DialogActions.APPLY_OK_CANCEL, contents);
  return dialog.launch();
}
