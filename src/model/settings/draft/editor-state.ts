import { ChangeNotifier } from '../../shared/change-notifier.js';
import { messageOf } from '../../shared/failure.js';
import { changedPaths, type Inspection } from '../inspect/inspector.js';
import { isSameJson, type Path, shared } from '../json.js';
import { Wording } from '../screen/wording.js';
import type { StoredText } from '../storage/stored-text.js';
import type { StoreCore } from '../store-core.js';
import { SettingsDraft } from './draft.js';
import { type Reviewer, SettingsReview } from './review.js';

/** All of a settings editor's state: its store, a draft for each stored text that it has shown, and its words. */
export class EditorState extends ChangeNotifier {
  readonly wording = new Wording();
  readonly #reviewer: Reviewer;
  readonly #drafts = new Map<StoredText, { draft: SettingsDraft; review: SettingsReview }>();
  readonly #changed = (): void => this.fireStateChanged();
  #core: StoreCore;
  #isFollowing = false;
  #loading?: { of: StoredText; failure?: string };
  #pending?: { of: Inspection; values: unknown };
  /** The state with the valid edits, as `takeChange` last saw it. */
  #reported?: Inspection;

  constructor(core: StoreCore, reviewer: Reviewer) {
    super();
    this.#core = core;
    this.#reviewer = reviewer;
    this.wording.addChangeListener(this.#changed);
  }

  get core(): StoreCore {
    return this.#core;
  }

  get draft(): SettingsDraft {
    return this.#current.draft;
  }

  get review(): SettingsReview {
    return this.#current.review;
  }

  /** Why nothing can be edited yet; null once the store has loaded. */
  get loadState(): { failure?: string } | null {
    const { stored, storages } = this.#core;
    return stored.hasRead && !storages.isInDoubt ? null : { failure: this.#loading?.failure };
  }

  /** The values with the valid edits. They stay the same object until they change. */
  get pendingValues(): unknown {
    return this.valuesOf(this.review.valid);
  }

  valuesOf(inspection: Inspection): unknown {
    if (this.#pending?.of !== inspection)
      this.#pending = { of: inspection, values: shared(this.#pending?.values, inspection.values()) };
    return this.#pending.values;
  }

  /** The paths at which the pending values have changed since this was last asked, with their state now. */
  takeChange(): { paths: Path[]; inspection: Inspection } {
    const [before, inspection] = [this.#reported, this.review.valid];
    const differs = (path: Path): boolean => !isSameJson(before?.root.at(path).value, inspection.root.at(path).value);
    this.#reported = inspection;
    return { paths: before ? changedPaths(before, inspection).filter(differs) : [], inspection };
  }

  /** While it follows a store, it loads it and hears of its changes. */
  follow(core: StoreCore, isFollowing: boolean): void {
    if (core === this.#core && isFollowing === this.#isFollowing) return;
    this.#core.removeChangeListener(this.#storeChanged);
    [this.#core, this.#isFollowing] = [core, isFollowing];
    if (!isFollowing) return;
    core.addChangeListener(this.#storeChanged);
    if (this.#loading?.of === core.stored) this.#changed();
    else this.load();
  }

  /** With `onlyToDecide`, it only waits to learn whose text a new storage object holds. */
  load(onlyToDecide = false): void {
    const { stored, storages } = this.#core;
    const loading: { of: StoredText; failure?: string } = (this.#loading = { of: stored });
    const failed = (failure: unknown): void => {
      loading.failure = messageOf(failure);
      this.#changed();
    };
    storages
      .whenDecided((text) => (onlyToDecide && text.hasRead ? Promise.resolve() : text.load()))
      .then(this.#changed, failed);
    this.#changed();
  }

  /** Drops the edits of every store. */
  discard(): void {
    for (const { draft } of this.#drafts.values()) draft.discard();
  }

  /** A storage that tells of no change may hold something else by now. Editing need not wait for that. */
  opened(): void {
    if (!this.loadState && !this.#core.stored.storage.watch) this.load();
  }

  /** The edits of a store that is no longer assigned are kept only until now. */
  closed(): void {
    const { stored, storages } = this.#core;
    for (const text of this.#drafts.keys()) if (text !== stored) this.#drafts.delete(text);
    storages.forgetParked();
    this.draft.closed();
  }

  readonly #storeChanged = (): void => {
    const { stored } = this.#core;
    if (!stored.hasRead && this.#loading?.of !== stored) this.load();
    else this.#changed();
  };

  get #current(): { draft: SettingsDraft; review: SettingsReview } {
    const { stored, storages } = this.#core;
    let current = this.#drafts.get(stored);
    if (!current) {
      const draft = new SettingsDraft(this.#core, () =>
        this.#reviewer.word({ path: [], reason: 'repeated', details: [] }),
      );
      draft.addChangeListener(this.#changed);
      this.#drafts.set(stored, (current = { draft, review: new SettingsReview(draft, storages, this.#reviewer) }));
    }
    return current;
  }
}
