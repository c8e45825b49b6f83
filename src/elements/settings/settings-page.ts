import { Contenter } from '../../model/dialogs/contenter.js';
import type { Page } from '../../model/settings/screen/outline.js';
import { ContentRoot } from '../../model/shared/area.js';

/** Whatever has the edits of the settings' pages. */
export interface PageEdits {
  hasChanged(page: SettingsPage): boolean;
  problemOn(page: SettingsPage): string;
  showProblem(page: SettingsPage): void;
  restoreDefaults(page: SettingsPage): void;
  discard(): void;
}

/** A page of the settings dialog: a generated one, one of the app's, or both in one. The JSON view is neither. */
export class SettingsPage extends Contenter<Node> {
  label = '';
  outline?: Page;
  /** The app's `<facet-page>`. */
  app?: Contenter<Node>;
  parent: SettingsPage | null = null;
  readonly #name: string;
  readonly #edits: PageEdits;

  constructor(name: string, edits: PageEdits) {
    super();
    this.#name = name;
    this.#edits = edits;
  }

  title(): string {
    return this.label;
  }

  override name(): string {
    return this.#name;
  }

  override isDisabled(): boolean {
    return !this.outline && !!this.app?.isDisabled();
  }

  newContentRoot(): ContentRoot<Node> {
    return new ContentRoot<Node>(this.title());
  }

  override hasChanged(): boolean {
    return this.#edits.hasChanged(this) || !!this.app?.hasChanged();
  }

  override validationMessage(): string {
    return this.#edits.problemOn(this) || (this.app?.validationMessage() ?? '');
  }

  override reportValidity(): void {
    if (this.#edits.problemOn(this)) this.#edits.showProblem(this);
    else this.app?.reportValidity();
  }

  override reverseChanges(): void {
    this.#edits.discard();
  }

  override restoreDefaults(): void {
    this.#edits.restoreDefaults(this);
    this.app?.restoreDefaults();
  }
}
