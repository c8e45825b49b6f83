import { AppValues, Contenter, ContentRoot, DialogActions, DialogSurface } from 'facet-elements/model';

/** Content that edits one number; negative ones are invalid. */
export class Setting extends Contenter {
  applied = 0;
  value = 0;
  reported = 0;

  constructor(label, size = null) {
    super();
    Object.assign(this, { label, size });
  }

  edit(value) {
    this.value = value;
    this.notify();
  }

  title = () => this.label;
  preferredSize = () => this.size;
  hasChanged = () => this.value !== this.applied;
  validationMessage = () => (this.value < 0 ? `${this.label} is negative` : '');
  reportValidity = () => this.reported++;
  applyChanges = () => (this.applied = this.value);
  reverseChanges = () => (this.value = this.applied);
  restoreDefaults = () => this.edit(0);
  newContentRoot = (previous) => new ContentRoot(this.label).attachFacet(previous?.facet ?? `${this.label} facet`);
}

/** A surface whose facets are strings, and which logs its steps. */
export class TextSurface extends DialogSurface {
  log = [];
  retargets = 0;

  constructor(contents, { actions = DialogActions.APPLY_OK_CANCEL, values = new AppValues(), paged = true } = {}) {
    const host = {
      setTitle: (title) => (host.title = title),
      setLayout: (layout) => (host.layout = layout),
      launch: (bounds) => (host.bounds = bounds),
      dismiss: () => host.bounds,
    };
    super({ values }, host, 'Settings', actions, contents);
    this.paged = paged;
  }

  newContentPages(contents, roots) {
    this.log.push('pages');
    return this.paged ? roots : super.newContentPages(contents, roots);
  }

  attachPageFacet(page) {
    this.log.push('page facet');
    page.attachFacet('tabs');
  }

  attachSurfaceRootFacets(root) {
    this.log.push('root facets');
    root.attachFacet('root', () => this.retargets++);
  }

  newControlButtons(triggers) {
    this.log.push('buttons');
    return triggers.map(({ title }) => title).join();
  }
}
