import { Contenter } from '../../model/dialogs/contenter.js';
import type { Page } from '../../model/settings/schema/outline.js';
import { ContentRoot } from '../../model/shared/area.js';

/** What a page needs of the settings as a whole. */
export interface SettingsPageLink {
  titleOf(page: SettingsPage): string;
  hasChanged(page: SettingsPage): boolean;
  problemOn(page: SettingsPage): string;
  showProblem(page: SettingsPage): void;
  restoreDefaults(page: SettingsPage): void;
  discard(): void;
}

/** A page of settings as a contenter. The JSON view, and the content that is in no page, have no `outline`. */
export class SettingsPage extends Contenter<Node> {
  readonly #name: string;
  readonly #link: SettingsPageLink;

  constructor(
    name: string,
    link: SettingsPageLink,
    readonly outline?: Page,
  ) {
    super();
    this.#name = name;
    this.#link = link;
  }

  title(): string {
    return this.#link.titleOf(this);
  }

  override name(): string {
    return this.#name;
  }

  newContentRoot(): ContentRoot<Node> {
    return new ContentRoot<Node>(this.title());
  }

  override hasChanged(): boolean {
    return this.#link.hasChanged(this);
  }

  override validationMessage(): string {
    return this.#link.problemOn(this);
  }

  override reportValidity(): void {
    this.#link.showProblem(this);
  }

  override reverseChanges(): void {
    this.#link.discard();
  }

  override restoreDefaults(): void {
    this.#link.restoreDefaults(this);
  }
}
