import { css, type PropertyDeclarations, type PropertyValues } from '@lit/reactive-element';
import { nativeLook } from '../field/native-look.styles.js';

import { PortableElement } from '../shared/base/portable.js';
import { flatPath } from '../shared/dom/flat-dom.js';
import { buttonStyles } from '../shared/styles/button.styles.js';
import { tokens } from '../shared/styles/tokens.styles.js';
import { editorStyles } from './editors/editors.styles.js';
import { listStyles } from './editors/list.styles.js';
import { shortcutEditorStyles } from './editors/shortcut.styles.js';
import { rowStyles } from './rows/row.styles.js';

/** A `<facet-settings>` has this method. It is called when a `<facet-setting>` in it has come, gone or changed. */
export const ON_PLACED = Symbol.for('facet-elements.on-placed');

interface PlacementOwner {
  [ON_PLACED]?(): void;
}

/**
 * Puts a setting on one of the app's own pages in a `<facet-settings>`, and takes it off the generated ones.
 *
 * @tag facet-setting
 * @slot - Your own control, of any kind that a dialog knows, in place of the editor.
 * @slot after - Beside the editor: a Browse button, a status.
 * @csspart setting - Each row. One that the user has set is also `set`.
 * @csspart key - The raw key under the label. It is hidden too if that of the `<facet-settings>` is.
 */
export class FacetSetting extends PortableElement {
  static override styles = [
    tokens,
    buttonStyles,
    nativeLook,
    rowStyles,
    editorStyles,
    listStyles,
    shortcutEditorStyles,
    css`
      :host {
        display: block;
      }
    `,
  ];
  static override properties: PropertyDeclarations = { path: {}, label: {}, hint: {} };

  /** A setting, an object, or a prefix of dotted keys. The property also takes an array of keys. */
  declare path: string | readonly (string | number)[] | null | undefined;
  /** In place of the schema's title. */
  declare label: string | null | undefined;
  /** In place of the schema's description. */
  declare hint: string | null | undefined;

  readonly #states = this.attachInternals().states;
  #owner?: PlacementOwner;
  readonly #observer = new MutationObserver(() => this.#tellOwner());

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this, { childList: true, attributeFilter: ['hidden'] });
    this.#tellOwner();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
    this.#tellOwner();
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    this.#tellOwner();
  }

  #tellOwner(): void {
    this.#states[this.querySelector(':scope > [slot=after]') ? 'add' : 'delete']('has-after');
    const owner = flatPath(this).find(({ localName }) => localName === 'facet-settings') as PlacementOwner | undefined;
    for (const each of new Set([this.#owner, owner])) each?.[ON_PLACED]?.();
    this.#owner = owner;
  }
}
