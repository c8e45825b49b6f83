import type { SettingsDraft } from '../../../model/settings/draft/draft.js';
import type { EditorState } from '../../../model/settings/draft/editor-state.js';
import type { Field } from '../../../model/settings/draft/field.js';
import type { Fault } from '../../../model/settings/faults.js';
import { isSameJson } from '../../../model/settings/json.js';
import { type Prose, textIn } from '../../../model/settings/schema/shape.js';
import type { Layout } from '../../../model/settings/screen/layout.js';
import type { Wording } from '../../../model/settings/screen/wording.js';
import type { Setting } from '../../../model/settings/store.js';
import { copyData } from '../../../model/shared/data.js';
import type { EditorOptions, Screen } from '../editors/editor.js';
import { ValueEditor } from '../editors/value-editor.js';
import { type Say, wordForUser } from '../words.js';
import { type RowOptions, SettingRow } from './setting-row.js';

export type CreateEditor = (
  setting: Setting & { readonly schema: Record<string, unknown> },
) => Element | null | undefined | void;

/** The stage that a screen is drawn on. */
export interface ScreenStage extends Pick<
  Screen,
  'say' | 'edition' | 'active' | 'isTabbing' | 'isPressed' | 'isNarrow' | 'open' | 'goTo' | 'redraw' | 'announce'
> {
  readonly state: EditorState;
  readonly layout: Layout<unknown>;
  readonly createEditor?: CreateEditor | null;
}

/** Makes the views of one draft, and answers what they all ask. */
export class DraftScreen implements Screen {
  readonly say: Say;
  readonly draft: SettingsDraft;
  readonly wording: Wording;
  readonly #stage: ScreenStage;
  /** Each control of the app's, with the slot that shows it and the element that it is a child of. */
  readonly #holders = new Map<HTMLElement, { slot: HTMLElement; host: Element }>();

  constructor(stage: ScreenStage) {
    this.#stage = stage;
    this.say = stage.say;
    this.draft = stage.state.draft;
    this.wording = stage.state.wording;
  }

  get edition(): string {
    return this.#stage.edition;
  }

  get editorHook(): unknown {
    return this.#stage.createEditor;
  }

  get active(): readonly EventTarget[] {
    return this.#stage.active;
  }

  get isTabbing(): boolean {
    return this.#stage.isTabbing;
  }

  get isPressed(): boolean {
    return this.#stage.isPressed;
  }

  get isNarrow(): boolean {
    return this.#stage.isNarrow;
  }

  get isFrozen(): boolean {
    return !!this.#stage.state.loadState || !!this.draft.log.base.fault;
  }

  readonly word = (fault: Fault): string => wordForUser(fault, this.say, this.draft.root);

  labelOf(field: Field): string {
    const { place } = field;
    const { node, parent, key, shape } = place;
    if (node && !node.children) return this.#stage.layout.labelOf(node);
    if (place.level !== 'part' || !field.isMember) return this.wording.labelOf(place);
    const isItem = Array.isArray(parent?.shown);
    const title = isItem && +key < (parent?.shape.places ?? 0) ? textIn(shape.own.title) : '';
    const name = title || (field.typedKey?.text === '' ? '' : this.wording.nameOf(place));
    return name || this.say('itemNumber', (isItem ? +key : (field.parent?.memberKeys.indexOf(key) ?? 0)) + 1);
  }

  descriptionOf({ place }: Field): Prose | undefined {
    return place.node ? this.#stage.layout.descriptionOf(place.node) : this.wording.descriptionOf(place);
  }

  isDisabled({ place }: Field): boolean {
    const { relevance } = this.draft;
    return (
      this.isFrozen ||
      place.isLocked ||
      relevance.isReadOnly(place) ||
      !relevance.isEnabled(place) ||
      !relevance.isVisible(place)
    );
  }

  isEdited(field: Field): boolean {
    if (field.place.level !== 'part') return this.#stage.state.review.changedSettings.includes(field);
    return field
      .descendants()
      .some((each) => each.typed ?? (each.original && !isSameJson(each.original.value, each.given)));
  }

  createEditor({ place }: Field): Element | undefined {
    const { createEditor } = this.#stage;
    if (!createEditor || (place.level === 'part' && !this.wording.isDeep)) return undefined;
    try {
      return createEditor({ ...this.wording.settingOf(place), schema: copyData(place.shape.own) }) || undefined;
    } catch (error) {
      console.error(error);
      return undefined;
    }
  }

  keepHolder(holder: HTMLElement, slot: HTMLElement): void {
    this.#holders.set(holder, { slot, host: holder.parentElement as Element });
  }

  /** Leaves in the app's DOM only those of its controls that are in view. */
  sweepHolders(isInView: boolean): void {
    for (const [holder, { slot, host }] of this.#holders) {
      if (!slot.parentNode) this.#holders.delete(holder);
      if (!isInView || !slot.isConnected) holder.remove();
      else if (!holder.parentNode) host.append(holder);
    }
  }

  newEditor(options: EditorOptions): ValueEditor {
    return new ValueEditor(options, this);
  }

  newRow(options: RowOptions): SettingRow {
    return new SettingRow(options, this);
  }

  fieldNamed(name: string): Field | undefined {
    const [setting] = this.#stage.layout.settingsAt(name);
    return setting && this.#stage.layout.pageOf(setting) ? this.draft.root.at(setting.path) : undefined;
  }

  open(field: Field, isNew?: boolean): void {
    this.#stage.open(field, isNew);
  }

  goTo(field: Field): void {
    this.#stage.goTo(field);
  }

  redraw(): void {
    this.#stage.redraw();
  }

  announce(text: string): void {
    this.#stage.announce(text);
  }
}
