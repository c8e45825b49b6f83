import type { Complaint } from '../../edits/complaints.js';
import { type Delivery, type Edits, isReady, type PendingEdit, type Proposal } from '../../edits/edits.js';
import { type DataRecord, groupBy } from '../../shared/data.js';
import type { Edit } from '../edits/edit.js';
import { type Fault, newFaults } from '../faults.js';
import { changedPaths, type Inspection } from '../inspect/inspector.js';
import { locate } from '../inspect/in-force.js';
import { idOf, isSameJson, type Path, startsWith } from '../json.js';
import type { StorageSwitch } from '../storage/storage-switch.js';
import type { SettingsText } from '../text/settings-text.js';
import type { SettingsDraft } from './draft.js';
import type { Field } from './field.js';
import { extrasOf } from './relevance.js';

/** Something that stops an apply, and the field where it can be mended. The root stands for the text. */
export interface Obstacle {
  field: Field;
  message: string;
}

/** What a review asks of the screen. */
export interface Reviewer {
  word(fault: Fault): string;
  /** False if the app has hidden the field's row, or disabled its page. */
  isInReach(field: Field): boolean;
}

/** A setting that the user has changed. */
interface Changed {
  setting: Field;
  obstacle?: Obstacle;
  /** Fields that are invalid but hidden. The user can't mend those, so their edits are left out. */
  hidden: Field[];
}

export type SettingsDelivery = Omit<Delivery, 'store'> & {
  store(stopped: Promise<never>, overwrite?: boolean): Promise<void>;
};

/** Answers a dialog from a settings draft: what has changed, what is wrong, and what an apply sends. */
export class SettingsReview implements Edits {
  readonly #draft: SettingsDraft;
  readonly #storages: StorageSwitch;
  readonly #reviewer: Reviewer;
  /** The complaints by the schema's own rules, which know their fields exactly. */
  readonly #fieldOf = new WeakMap<Complaint, Field>();
  #known?: { revision: number; checked: Map<Field, Obstacle[]>; valid?: Inspection };
  #inFlight = 0;

  constructor(draft: SettingsDraft, storages: StorageSwitch, reviewer: Reviewer) {
    this.#draft = draft;
    this.#storages = storages;
    this.#reviewer = reviewer;
  }

  get revision(): number {
    return this.#draft.revision;
  }

  /** The settings that have unapplied edits, and the root if the text has been edited as a whole. */
  get changedSettings(): Field[] {
    return [...this.#checked.keys()];
  }

  get obstacles(): Obstacle[] {
    const complaints = this.#draft.complainedOf;
    return [
      ...this.#changed.flatMap(({ obstacle }) => obstacle ?? []),
      ...complaints.map((field) => ({ field, message: field.complaint })),
    ];
  }

  /** The state with only the valid edits. */
  get valid(): Inspection {
    const faulty = [...this.#checked].flatMap(([setting, obstacles]) => (obstacles.length ? setting : []));
    return ((this.#known as { valid?: Inspection }).valid ??= this.#without(faulty).inspection);
  }

  /** Each edit tells the draft of itself. */
  catchUp(): void {}

  pending(): PendingEdit[] {
    const { editing, log, root } = this.#draft;
    const { obstacles } = this;
    return this.changedSettings.map((setting) => {
      const isWithin = (field: Field): boolean =>
        setting === root ? field === root : field.ancestry.includes(setting);
      const obstacle = obstacles.find(({ field }) => isWithin(field));
      return {
        target: setting,
        state: setting === root ? log.whole?.text : setting.place.own,
        problem: obstacle?.message ?? '',
        hasComplaint: !!obstacle?.field.complaint,
        isBeingEdited: !!editing && isWithin(editing),
      };
    });
  }

  proposal(): Proposal {
    return this.#proposalOf(this.#draft.log.inspection);
  }

  /** Returns the messages that belong to no setting. */
  complain(complaints: readonly Complaint[]): string[] {
    return this.place(complaints).map(({ keys, message }) => (keys.length ? `${keys.join('.')}: ${message}` : message));
  }

  /** Puts each complaint on its field, and returns those that have none. */
  place(complaints: readonly Complaint[]): Complaint[] {
    for (const field of this.#draft.complained) field.complaint = '';
    this.#draft.complained = [];
    return complaints.filter((complaint) => {
      const field = this.#fieldOf.get(complaint) ?? this.#fieldNamed(complaint.keys);
      if (field && !field.complaint)
        this.#draft.complained.push(Object.assign(field, { complaint: complaint.message }));
      return !field;
    });
  }

  send(onlyReady: boolean, alsoHeld: readonly object[] = []): SettingsDelivery {
    const draft = this.#draft;
    const { log, root } = draft;
    const held = onlyReady
      ? this.pending().flatMap((edit) =>
          isReady(edit) && !alsoHeld.includes(edit.target) ? [] : (edit.target as Field),
        )
      : [];
    const dropped = this.#changed.flatMap(({ setting, hidden }) => (held.includes(setting) ? [] : hidden));
    for (const field of dropped) draft.revert(field);
    // A whole text is one edit, and can't be sent without all that is in it.
    const { edits, inspection } = this.#without(log.whole && held.length ? [root] : held);
    const paths = this.#inSchemaOrder(this.#editedPaths(inspection));
    const restart = paths.filter((path) => this.#needsRestart(inspection, path));
    const { stored } = log;
    // The storage may be assigned again before the listeners have agreed.
    const target = this.#storages.targetOf(stored);
    const check = this.#mergeCheck(inspection);
    log.markSent(edits);
    this.#inFlight++;
    const end = (): void => {
      this.#inFlight--;
      this.#known = undefined;
    };
    return {
      ...this.#proposalOf(inspection),
      changed: paths.map((path) => path.join('.')),
      extras: restart.length ? { restart: restart.map((path) => [...path]) } : {},
      store: (stopped: Promise<never>, overwrite = false) =>
        target((storage) => stored.save(overwrite, { edits, storage, stopped, check, saved: log.saved }), stopped),
      accept: () => (end(), draft.applied(dropped)),
      reject: end,
    };
  }

  /** Edits that were valid may not be on a text that another writer has changed since, and could void a whole record. */
  #mergeCheck(proposed: Inspection): (before: SettingsText, after: SettingsText) => void {
    const { inspector, log } = this.#draft;
    const seen = log.stored.current;
    return (before, after) => {
      if (before.text === seen.text) return;
      const [old, merged] = [before, after].map(({ data }) => inspector.inspect(data).faults()) as [Fault[], Fault[]];
      const [fault] = newFaults(merged, [...old, ...proposed.faults()]);
      if (fault) throw new Error([fault.path.join('.'), this.#reviewer.word(fault)].filter(Boolean).join(': '));
    };
  }

  /** The app can hide a row at any time, so this is not kept. */
  get #changed(): Changed[] {
    return [...this.#checked].map(([setting, obstacles]) => {
      const byReach = groupBy(obstacles, ({ field }) => this.#canBeMended(field));
      return {
        setting,
        obstacle: byReach.get(true)?.[0],
        hidden: (byReach.get(false) ?? []).map(({ field }) => field),
      };
    });
  }

  /** Each changed setting, with all that is wrong with it. */
  get #checked(): Map<Field, Obstacle[]> {
    const { revision, log, root, typedFields } = this.#draft;
    if (this.#known?.revision === revision) return this.#known.checked;
    const { whole, base, entries } = log;
    const settings = new Set([
      ...(whole ? [root] : []),
      ...(base.fault
        ? entries.map(({ field }) => field.setting)
        : this.#editedPaths(log.inspection).map((path) => root.at(path))),
      ...typedFields.map(({ setting }) => setting),
      // What undoes an edit that is being saved is itself an edit.
      ...(this.#inFlight ? entries.filter(({ field }) => !field.isGone).map(({ field }) => field.setting) : []),
    ]);
    const ofText = whole && base.fault ? [{ field: root, message: this.#reviewer.word(base.fault) }] : [];
    const checked = new Map(
      [...settings].map((setting) => [setting, setting === root ? ofText : this.#check(setting)]),
    );
    this.#known = { revision, checked };
    return checked;
  }

  /** Once the user has edited the text, a value that has no row can be mended there. */
  #canBeMended(field: Field, place = field.place): boolean {
    const { relevance, log, root } = this.#draft;
    const isInText = !!log.whole && !(field.typed ?? field.typedKey);
    return (
      field === root ||
      (relevance.isVisible(place) && (isInText || (relevance.isEnabled(place) && this.#reviewer.isInReach(field))))
    );
  }

  #editedPaths(inspection: Inspection): Path[] {
    const { applied } = this.#draft.log;
    return changedPaths(applied, inspection).filter(
      (path) => !isSameJson(applied.root.at(path).own, inspection.root.at(path).own),
    );
  }

  #check(setting: Field): Obstacle[] {
    const { typedFields, importedFaults, log, root } = this.#draft;
    const { faults, path } = setting.place;
    const known = faults.length
      ? [...log.applied.root.at(path).faults, ...importedFaults.filter((each) => startsWith(each.path, path))]
      : [];
    return [
      ...typedFields
        .filter((field) => field.setting === setting)
        .map((field) => ({ field, message: (field.typedKey ?? field.typed)?.problem ?? '' })),
      ...newFaults(faults, known).map((fault) => ({ field: root.at(fault.path), message: this.#reviewer.word(fault) })),
    ];
  }

  /** The edits, and their state, less those of some settings. */
  #without(settings: readonly Field[]): { edits: Edit[]; inspection: Inspection } {
    const { log, root } = this.#draft;
    if (settings.includes(root)) return { edits: [], inspection: log.applied };
    const entries = log.entries.filter(({ field }) => !field.ancestry.some((each) => settings.includes(each)));
    const edits = [...(log.whole ? [log.whole] : []), ...entries.map(({ edit }) => edit)];
    return { edits, inspection: entries.length === log.entries.length ? log.inspection : log.inspect(entries) };
  }

  /** The rules that span settings. What was broken before is no reason to refuse, and nor is what can't be seen. */
  #proposalOf(inspection: Inspection): Proposal {
    const { log, importedFaults, root } = this.#draft;
    const faults = inspection.data === log.applied.data ? [] : inspection.faults();
    const complaints = (faults.length ? newFaults(faults, [...log.applied.faults(), ...importedFaults]) : [])
      .filter(
        ({ path, reason }) => reason !== 'notMigrated' && this.#canBeMended(root.at(path), inspection.root.at(path)),
      )
      .map((fault) => {
        const complaint = { keys: fault.path, message: this.#reviewer.word(fault) };
        const field = this.#shownField(root.at(fault.path));
        if (field) this.#fieldOf.set(complaint, field);
        return complaint;
      });
    return { values: inspection.values() as DataRecord, complaints };
  }

  /** A validator sees the values in force, so its indexes count those. */
  #fieldNamed(keys: readonly string[]): Field | undefined {
    const { inspector, log, root } = this.#draft;
    const { data, root: top } = log.inspection;
    return keys.length
      ? this.#shownField(root.at(locate(top, inspector.paths.resolve(keys.join('.'), data)).path))
      : undefined;
  }

  /** An object of settings has no row, so its first setting stands for it. */
  #shownField(field: Field): Field | undefined {
    const { node } = field.setting.place;
    const first = node?.parent && node.settings()[0];
    return first ? (node.children ? this.#draft.root.at(first.path) : field) : undefined;
  }

  #needsRestart({ root }: Inspection, path: Path): boolean {
    const isMarked = path.some((_, at) => extrasOf(root.at(path.slice(0, at + 1))).restart === true);
    const hasMarkedPart = this.#draft.log.entries.some(
      ({ field }) => !field.isGone && startsWith(field.path, path) && extrasOf(field.place).restart === true,
    );
    return (isMarked || hasMarkedPart) && !isSameJson(this.#draft.log.applied.root.at(path).value, root.at(path).value);
  }

  #inSchemaOrder(paths: Path[]): Path[] {
    if (paths.length < 2) return paths;
    const left = new Map(paths.map((path) => [idOf(path), path]));
    const known = this.#draft.inspector.catalog.settings.filter(({ path }) => left.delete(idOf(path)));
    return [...known.map(({ path }) => path), ...left.values()];
  }
}
