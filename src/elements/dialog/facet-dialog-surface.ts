import type { DialogApp } from '../../model/dialogs/app-values.js';
import type { Contenter } from '../../model/dialogs/contenter.js';
import type { DialogActions } from '../../model/dialogs/dialog-actions.js';
import type { Area } from '../../model/shared/area.js';
import { facetOf } from '../shared/widgets/area-facet.js';
import { create, listen } from '../shared/dom/dom.js';
import type { Localizer } from '../shared/language/localizer.js';
import type { FacetDialog } from './dialog.js';
import { SlottedPages } from './markup/slotted-pages.js';
import { WindowSurface } from './surface/window-surface.js';

/** A `DialogSurface` whose facets are DOM nodes, shown in a `<facet-dialog>`. */
export class FacetDialogSurface extends WindowSurface {
  /** The element that it is shown in. */
  readonly dialog: FacetDialog;
  readonly #stage: SlottedPages;
  readonly #localizer: Localizer;
  readonly #ownsDialog: boolean;

  /**
   * With no `app`, state is remembered in `localStorage`. With no `host`, it makes a `<facet-dialog>`
   * that is on the page only while open.
   */
  constructor(
    app: DialogApp | null,
    host: FacetDialog | null,
    title: string,
    actions: DialogActions,
    contents: readonly Contenter<Node>[],
  ) {
    const dialog = host ?? document.createElement('facet-dialog');
    const { shell } = dialog;
    if (!shell) throw new TypeError(`The host of "${title}" must be a <facet-dialog> or null`);
    if (!dialog.dropMarkup()) throw new TypeError(`The host of "${title}" is already open`);
    const stage = new SlottedPages(dialog);
    super(app, shell, stage, title, actions, contents);
    this.dialog = dialog;
    this.#stage = stage;
    this.#localizer = shell.window.localizer;
    this.#ownsDialog = !host;
    dialog.setSurface(this);
  }

  override launch(options: { page?: string | null } = {}): Promise<string> {
    if (this.#ownsDialog && !this.isOpen()) document.body.append(this.dialog);
    return super.launch(options);
  }

  /** Puts each content root's nodes in a `<facet-page>` of the dialog. */
  protected override attachSurfaceRootFacets(root: Area<Node>): void {
    const pages = this.stops().map(({ contenter, root }) => {
      const page = create('facet-page', { label: root.title });
      const facet = facetOf(root, this.#localizer);
      // A subclass's own page facet may already hold it.
      if (!root.parent?.facet?.contains(facet)) page.append(facet);
      const notify = (): void => contenter.notify();
      listen(page, { input: notify, change: notify });
      return [contenter, this.dialog.appendChild(page)] as const;
    });
    for (const old of this.#stage.setPages(new Map(pages))) old.remove();
    super.attachSurfaceRootFacets(root);
  }

  /** Called once it has closed. It removes the `<facet-dialog>` if it made that itself. */
  protected override wasDismissed(action: string): void {
    super.wasDismissed(action);
    if (this.#ownsDialog && !this.isOpen()) this.dialog.remove();
  }
}
