import type { Slot } from '../../model/edits/slot.js';
import type { DraftControl } from '../../model/edits/reading.js';
import type { Entry } from '../../model/settings/entry.js';
import type { Fault } from '../../model/settings/faults.js';
import type { InForce } from '../../model/settings/in-force.js';
import type { Place } from '../../model/settings/schema/catalog.js';
import type { Prose } from '../../model/settings/schema/shape.js';
import type { SettingsEdits } from '../../model/settings/settings-edits.js';
import { ownValue } from '../../model/shared/data.js';
import { appEditor } from './editors/app-editor.js';
import type { Say } from './words.js';
import { type RowState, SettingRow } from './setting-row.js';

export interface RowsLink<Page> {
  host: Element;
  inForce: InForce;
  edits: SettingsEdits<Page>;
  say: Say;
  pageOf(setting: Place): Page;
  wordsOf(setting: Place): { label: string; description?: Prose };
  word(fault: Fault, setting: Place): string;
  createEditor(setting: Place): Element | null | undefined | void;
  /** Whether nothing can be edited for now. */
  isFrozen(): boolean;
}

/** The rows that have been needed so far, kept in step with the edits. */
export class SettingRows<Page> {
  /** The setting in which the user is typing or dragging. */
  editing?: Place;
  readonly #link: RowsLink<Page>;
  readonly #rows = new Map<Place, SettingRow>();
  readonly #faults = new Map<Place, { value: unknown; message: string }>();
  readonly #fallbacks = new Map<Place, unknown>();
  readonly #holders: Element[] = [];

  constructor(link: RowsLink<Page>) {
    this.#link = link;
  }

  rowOf(setting: Place): SettingRow {
    const { edits, say, host, wordsOf, createEditor } = this.#link;
    const known = this.#rows.get(setting);
    if (known) return known;
    const words = wordsOf(setting);
    const row = new SettingRow(setting, {
      ...words,
      say,
      enter: (value, unreadable) => edits.enter(setting, value, unreadable),
      reset: () => edits.reset([setting]),
      appEditor: (context) => {
        const own = createEditor(setting);
        const editor = own ? appEditor(own, host, words.label, context) : undefined;
        if (editor) this.#holders.push(editor.holder);
        return editor;
      },
    });
    this.#rows.set(setting, row);
    return row;
  }

  /** The setting whose editor an event is from, among these. */
  settingAt(event: Event, settings: readonly Place[]): Place | undefined {
    const path = event.composedPath();
    return settings.find((each) => this.#rows.get(each)?.isOn(path));
  }

  refresh(settings: readonly Place[]): void {
    const { edits, pageOf } = this.#link;
    for (const setting of settings) edits.entry(setting);
    const slots = [...new Set(settings.map(pageOf))].flatMap((page) => edits.draft.slots(page));
    const slotOf = new Map(slots.map((slot) => [slot.now.control, slot]));
    for (const setting of settings) {
      const entry = edits.entry(setting);
      this.rowOf(setting).show(this.#stateOf(entry, slotOf.get(entry)));
    }
  }

  /** After Cancel, an editor must drop text that stood for the very value that comes back. */
  forgetInput(): void {
    this.editing = undefined;
    for (const row of this.#rows.values()) row.forgetInput();
  }

  release(): void {
    for (const holder of this.#holders) holder.remove();
  }

  #stateOf({ setting, value, unreadable }: Entry, slot?: Slot<DraftControl>): RowState {
    const { inForce, isFrozen } = this.#link;
    if (!this.#fallbacks.has(setting)) this.#fallbacks.set(setting, inForce.value(setting));
    const isLocked = inForce.isLocked(setting);
    return {
      own: value,
      fallback: this.#fallbacks.get(setting),
      isUnreadable: !!unreadable,
      isEdited: !!slot?.changed,
      problem: isLocked ? '' : slot?.problem || this.#oldFault(setting, value),
      isEditing: this.editing === setting,
      isLocked,
      isFrozen: isFrozen(),
      isDisabled: setting.isReadOnly || !this.#isEnabled(setting),
    };
  }

  /** One that was there already is shown too, though it stops nothing. */
  #oldFault(setting: Place, value: unknown): string {
    const known = this.#faults.get(setting);
    if (known && known.value === value) return known.message;
    const [fault] = this.#link.edits.faultsOf(setting, value);
    const message = fault ? this.#link.word(fault, setting) : '';
    this.#faults.set(setting, { value, message });
    return message;
  }

  #isEnabled({ shape }: Place): boolean {
    const { inForce, edits } = this.#link;
    const path = ownValue(shape.own['x-facet'], 'enabledBy');
    if (typeof path !== 'string' && !Array.isArray(path)) return true;
    const other = inForce.catalog.placeAt(inForce.catalog.pathOf(path as string));
    return !!other.children || !!inForce.value(other, edits.own(other));
  }
}
