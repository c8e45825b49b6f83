import type { Field } from '../../../model/settings/draft/field.js';
import type { SettingNode } from '../../../model/settings/schema/catalog.js';
import type { Layout } from '../../../model/settings/screen/layout.js';
import { nativeLook } from '../../field/native-look.styles.js';
import { adoptStyles } from '../../shared/base/portable.js';
import { create, setAttributes, setText } from '../../shared/dom/dom.js';
import { setChildren } from '../editors/editor.js';
import type { DraftScreen } from '../rows/draft-screen.js';
import type { SettingRow } from '../rows/setting-row.js';
import type { FacetSetting } from '../setting.js';
import { placementOf } from '../settings-pages.js';

/** The rows of one `<facet-setting>`. They are drawn in its shadow root, so that none of the app's nodes moves. */
export class PlacedRows {
  rows = new Map<Field, SettingRow>();
  readonly #element: FacetSetting;
  readonly #screen: DraftScreen;
  readonly #heading = create('div', { class: 'placed-heading' });
  readonly #intro = create('div', { class: 'intro' });
  #builtFor = { isAlone: false, hasControl: false };
  #found?: { layout: Layout<unknown>; settings: SettingNode[] };

  constructor(element: FacetSetting, screen: DraftScreen) {
    this.#element = element;
    this.#screen = screen;
  }

  /** Has the app's own control follow its setting while its page is not in view. */
  drawOwnControl(): void {
    const { isAlone, hasControl } = this.#builtFor;
    for (const row of isAlone && hasControl ? this.rows.values() : []) if (row.node.isConnected) row.draw();
  }

  draw(layout: Layout<unknown>, isListed: (setting: SettingNode) => boolean, hidesKeys: boolean): void {
    const host = this.#element;
    const { path, label, hint, hasControl } = placementOf(host);
    if (this.#found?.layout !== layout) this.#found = { layout, settings: layout.settingsAt(path) };
    const isAlone = this.#found.settings.length === 1;
    // Of an object's settings, those that the app has placed or hidden one by one are not here too.
    const settings = this.#found.settings.filter(
      (each) => isAlone || (isListed(each) && String(layout.placementOf(each)?.path) === String(path)),
    );
    const isAsBuilt = isAlone === this.#builtFor.isAlone && hasControl === this.#builtFor.hasControl;
    const old = isAsBuilt ? this.rows : new Map<Field, SettingRow>();
    const fields = settings.map((setting) => this.#screen.draft.root.at(setting.path));
    const newRow = (field: Field): SettingRow =>
      this.#screen.newRow({
        field,
        room: 'row',
        host,
        isSlotted: isAlone && hasControl,
        after: isAlone ? create('slot', { name: 'after', class: 'after' }) : undefined,
      });
    this.#builtFor = { isAlone, hasControl };
    this.rows = new Map(fields.map((field) => [field, old.get(field) ?? newRow(field)]));
    setText(this.#heading, label);
    setText(this.#intro, hint);
    const above = isAlone ? [] : [this.#heading, this.#intro].filter(({ textContent }) => textContent);
    if (host.shadowRoot) setChildren(host.shadowRoot, [...above, ...[...this.rows.values()].map(({ node }) => node)]);
    for (const row of this.rows.values()) {
      setAttributes(row.node, { 'data-keyless': hidesKeys });
      row.draw();
    }
    const plain = ':scope > :is(button, select, input[type=button]):not([class], [data-facet-look])';
    for (const each of host.querySelectorAll(plain)) {
      setAttributes(each, { 'data-facet-look': each.localName === 'select' ? 'select' : 'button' });
      adoptStyles(host.getRootNode(), [nativeLook]);
    }
  }
}
