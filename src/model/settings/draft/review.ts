import type { Complaint } from '../../edits/complaints.js';
import { type Delivery, type Edits, isReady, type PendingEdit, type Proposal } from '../../edits/edits.js';
import { type DataRecord, groupBy } from '../../shared/data.js';
import type { Edit } from '../edits/edit.js';
import { type Fault, newFaults } from '../faults.js';
import { changedPaths, type Inspection } from '../inspect/inspector.js';
import type { Inspected } from '../inspect/inspected.js';
import { locate } from '../inspect/in-force.js';
import { idOf, isSameJson, type Path, startsWith } from '../json.js';
import type { StorageSwitch } from '../storage/storage-switch.js';
import type { SettingsDraft } from './draft.js';
import type { Field } from './field.js';
import { type HeldBack, isWithin, leastHeldBack } from './held-back.js';
import { hiddenFaults } from './hidden-faults.js';
import { mergeCheck, type MergeWords } from './merge-check.js';
import { extrasOf } from './relevance.js';

/** Something that stops an apply, and the field where it can be mended. The root stands for the text. */
export interface Obstacle {
  field: Field;
  message: string;
}

/** What a review asks of the screen. */
export interface Reviewer extends MergeWords {
  /** False if the app has hidden the field's row, or disabled its page. */
  isInReach(field: Field): boolean;
}

/** A setting that the user has changed. */
interface Changed {
  setting: Field;
  /** What the user has yet to mend. */
  unmended: Obstacle[];
  /** Fields that are invalid but hidden. The user can't mend those, so their edits are left out. */
  hidden: Field[];
}

/** What has been worked out for one revision of the draft. */
interface Known {
  revision: number;
  checked: Map<Field, Obstacle[]>;
  heldBack: Map<string, HeldBack>;
  valid?: Inspection;
}

export type SettingsDelivery = Omit<Delivery, 'store'> & {
  store(stopped: Promise<never>, overwrite?: boolean): Promise<void>;
};

/** Answers a dialog from a settings draft: what has changed, what is wrong, and what an apply sends. */
export class SettingsReview implements Edits {
  readonly #draft: SettingsDraft;
  readonly #storages: StorageSwitch;
  readonly #reviewer: Reviewer;
  /** The fields of the complaints that have been placed, and of those by the schema's own rules, which know them exactly. */
  readonly #fieldOf = new WeakMap<Complaint, Field>();
  /** The edits of applies that the user has stopped waiting for. They may yet be stored. */
  readonly #abandoned = new WeakSet<Edit>();
  #known?: Known;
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
    return [...this.#changed.flatMap(({ unmended }) => unmended[0] ?? []), ...this.#complaints];
  }

  /** The state with only the valid edits. */
  get valid(): Inspection {
    const checked = this.#checked;
    const known = this.#known as Known;
    const faultyIn = ([setting, obstacles]: [Field, Obstacle[]]): Field[] =>
      obstacles.length
        ? this.#heldBack(
            setting,
            obstacles.map(({ field }) => field),
          ).fields
        : [];
    return (known.valid ??= this.#without([...checked].flatMap(faultyIn)).inspection);
  }

  /** Each edit tells the draft of itself. */
  catchUp(): void {}

  /** A setting is one edit, unless only some parts of it are unfinished. Each of those is then an edit of its own. */
  pending(): PendingEdit[] {
    const { editing, log, root } = this.#draft;
    const obstacles = [...this.#changed.flatMap(({ unmended }) => unmended), ...this.#complaints];
    const isIn = (target: Field, field: Field): boolean =>
      target === root ? field === root : isWithin(field, [target]);
    const editOf = (target: Field): PendingEdit => {
      const obstacle = obstacles.find(({ field }) => isIn(target, field));
      return {
        target,
        state: target === root ? log.whole?.text : target.place.own,
        problem: obstacle?.message ?? '',
        hasComplaint: !!obstacle?.field.complaint,
        isBeingEdited: !!editing && isIn(target, editing),
      };
    };
    return this.#changed.flatMap(({ setting, unmended }) => {
      const others = [...this.#draft.complainedOf, ...(editing ? [editing] : [])];
      const unfinished = [...unmended.map(({ field }) => field), ...others.filter((field) => isIn(setting, field))];
      if (!unfinished.length) return editOf(setting);
      const { fields, rest } = this.#heldBack(setting, unfinished);
      const ready = { target: setting, state: rest?.own, problem: '', hasComplaint: false, isBeingEdited: false };
      return [...fields.map(editOf), ...(rest ? [ready] : [])];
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
      if (field && !field.complaint) {
        this.#draft.complained.push(Object.assign(field, { complaint: complaint.message }));
        this.#fieldOf.set(complaint, field);
      }
      return !field;
    });
  }

  isStanding(complaint: Complaint): boolean {
    const field = this.#fieldOf.get(complaint);
    return field?.complaint === complaint.message && !field.isGone && this.#checked.has(field.setting);
  }

  send(onlyReady: boolean, alsoHeld: readonly object[] = []): SettingsDelivery {
    const draft = this.#draft;
    const { log, root } = draft;
    const held = onlyReady
      ? this.pending().flatMap((edit) =>
          isReady(edit) && !alsoHeld.includes(edit.target) ? [] : (edit.target as Field),
        )
      : [];
    const dropped = this.#changed.flatMap(({ hidden }) => hidden.filter((field) => !isWithin(field, held)));
    for (const field of dropped) draft.revert(field);
    // A whole text is one edit, and can't be sent without all that is in it.
    const { edits, inspection } = this.#without(log.whole && held.length ? [root] : held);
    const inDoubt = log.entries.filter(({ edit }) => this.#abandoned.has(edit) && edits.includes(edit));
    const paths = this.#inSchemaOrder([
      ...this.#editedPaths(inspection),
      ...inDoubt.map(({ field }) => field.setting.path),
    ]);
    const restart = paths.filter((path) => this.#needsRestart(inspection, path));
    const { stored } = log;
    // The storage may be assigned again before the listeners have agreed.
    const target = this.#storages.targetOf(stored);
    const check = mergeCheck(draft, edits, inspection, this.#reviewer);
    log.markSent(edits);
    this.#inFlight++;
    const end = (): void => {
      this.#inFlight--;
      log.setHandedOn(edits, false);
      this.#known = undefined;
    };
    return {
      ...this.#proposalOf(inspection),
      changed: paths.map((path) => path.join('.')),
      extras: restart.length ? { restart: restart.map((path) => [...path]) } : {},
      store: (stopped: Promise<never>, overwrite = false) =>
        target((storage) => stored.save(overwrite, { edits, storage, stopped, check, saved: log.saved }), stopped),
      detach: () => log.setHandedOn(edits, true),
      abandon: () => edits.forEach((edit) => this.#abandoned.add(edit)),
      accept: () => (end(), draft.applied(dropped)),
      reject: end,
    };
  }

  get #complaints(): Obstacle[] {
    return this.#draft.complainedOf.map((field) => ({ field, message: field.complaint }));
  }

  /** The app can hide a row at any time, so this is not kept. */
  get #changed(): Changed[] {
    return [...this.#checked].map(([setting, obstacles]) => {
      const byReach = groupBy(obstacles, ({ field }) => this.#canBeMended(field));
      return {
        setting,
        unmended: byReach.get(true) ?? [],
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
      // What undoes an edit that may yet be saved is itself an edit.
      ...entries
        .filter(({ field, edit }) => (this.#inFlight && !field.isGone) || this.#abandoned.has(edit))
        .map(({ field }) => field.setting),
    ]);
    const ofText = whole && base.fault ? [{ field: root, message: this.#reviewer.word(base.fault) }] : [];
    const hidden = hiddenFaults(log, this.#draft.inspector.catalog.checker);
    const checked = new Map(
      [...settings].map((setting) => [setting, setting === root ? ofText : this.#check(setting, hidden)]),
    );
    this.#known = { revision, checked, heldBack: new Map() };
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

  #check(setting: Field, hidden: readonly Fault[]): Obstacle[] {
    const { typedFields, root } = this.#draft;
    const faults = [
      ...this.#newFaultsIn(setting.place),
      ...hidden.filter(({ path }) => startsWith(path, setting.path)),
    ];
    return [
      ...typedFields
        .filter((field) => field.setting === setting)
        .map((field) => ({ field, message: (field.typedKey ?? field.typed)?.problem ?? '' })),
      ...faults.map((fault) => ({
        field: root.at(fault.path),
        message: this.#reviewer.word(fault),
      })),
    ];
  }

  #newFaultsIn({ faults, path }: Inspected): Fault[] {
    const { importedFaults, log } = this.#draft;
    if (!faults.length) return [];
    const imported = importedFaults.filter((each) => startsWith(each.path, path));
    return newFaults(faults, [...log.applied.root.at(path).faults, ...imported]);
  }

  #heldBack(setting: Field, unfinished: readonly Field[]): HeldBack {
    const { heldBack } = this.#known as Known;
    const id = unfinished.map(({ path }) => idOf(path)).join('\n');
    const isValid = (place: Inspected): boolean => !this.#newFaultsIn(place).length;
    if (!heldBack.has(id)) heldBack.set(id, leastHeldBack(this.#draft.log, setting, unfinished, isValid));
    return heldBack.get(id) as HeldBack;
  }

  /** The edits, and their state, less those in some fields. */
  #without(fields: readonly Field[]): { edits: Edit[]; inspection: Inspection } {
    const { log, root } = this.#draft;
    if (fields.includes(root)) return { edits: [], inspection: log.applied };
    const entries = log.entries.filter(({ field }) => !isWithin(field, fields));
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
