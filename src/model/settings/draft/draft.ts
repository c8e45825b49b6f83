import { ChangeNotifier } from '../../shared/change-notifier.js';
import { copyData, isRecord, ownValue } from '../../shared/data.js';
import type { PathEdit } from '../edits/edit.js';
import type { Fault } from '../faults.js';
import type { Inspection, Inspector } from '../inspect/inspector.js';
import { frozen, isSameJson } from '../json.js';
import type { SettingPath } from '../schema/paths.js';
import type { Shape } from '../schema/shape.js';
import type { StoreCore } from '../store-core.js';
import { listAt } from '../inspect/edit-maker.js';
import { keepingPassedOver } from '../inspect/in-force.js';
import { withLaterMembers } from './blank.js';
import { indexIn, placeFor } from './chosen-members.js';
import { EditLog } from './edit-log.js';
import type { Field, Typed } from './field.js';
import { importInto } from './import-undo.js';
import { leaveBranch } from './leave-branch.js';
import { Leftovers } from './leftovers.js';
import { MemberEdits } from './member-edits.js';
import { newMember } from './new-member.js';
import { Relevance } from './relevance.js';
import { TypedTexts } from './typed-texts.js';
import { Typing } from './typing.js';
import { defaultsRequiredBeside, meansUnset } from './unset.js';

/** The last thing that took a value away, and the way back. */
export interface Undoable {
  kind: 'removed' | 'wasReset' | 'leftover' | 'imported';
  fields: Field[];
  /** What a removed item, or an imported file, was called. */
  name?: string;
  /** Returns the field that has its value again. */
  undo(): Field | undefined;
}

/** All that the user can do to one store's settings before applying. It outlives every view of them. */
export class SettingsDraft extends ChangeNotifier {
  readonly log: EditLog;
  readonly relevance = new Relevance(() => this.inspector);
  undoable?: Undoable;
  /** What an imported file had wrong. Like the store's own problems, that stops nothing. */
  importedFaults: readonly Fault[] = [];
  /** The fields that a validator or a server has something against. */
  complained: Field[] = [];
  /** Whether a problem has stopped an apply. Until then, a required field that is still empty is no error. */
  wasRefused = false;
  readonly #typed = new TypedTexts();
  readonly #typing = new Typing((field, value) => this.#set(field, value));
  readonly #leftovers = new Leftovers((field, value) => this.#set(field, value));
  readonly #members: MemberEdits;
  readonly #starts = new WeakMap<Field, unknown>();
  readonly #core: StoreCore;

  /** `takenProblem` words what is wrong with an entry whose key another writer has taken. */
  constructor(core: StoreCore, takenProblem: () => string) {
    super();
    this.#core = core;
    this.log = new EditLog(core, (field, text) =>
      this.#typed.set(field, 'typedKey', field.typedKey ?? { problem: takenProblem(), text }),
    );
    this.#members = new MemberEdits(this.log, this.#typed);
  }

  get inspector(): Inspector {
    return this.#core.inspector;
  }

  get root(): Field {
    return this.log.root;
  }

  /** Goes up with each change of a value or of typed text. */
  get revision(): number {
    return this.log.inspection && this.log.revision + this.#typed.revision;
  }

  get typedFields(): Field[] {
    return this.#typed.fields;
  }

  get complainedOf(): Field[] {
    return this.complained.filter(({ complaint, isGone }) => complaint && !isGone);
  }

  /** The field in which the user is typing or dragging. The root stands for the text as a whole. */
  get editing(): Field | undefined {
    return this.#typing.field;
  }
  set editing(field: Field | undefined) {
    if (field) this.#typing.begin(field);
    else if (this.#typing.end()) this.fireStateChanged();
  }

  /** Chrome ends an edit as it removes the field from the page, and that is not the user committing it. */
  resumeEditing(): void {
    this.#typing.resume();
  }

  fieldAt(path: SettingPath): Field {
    return this.root.at(this.inspector.paths.resolve(path, this.log.inspection.data));
  }

  /** Takes what an editor gives. Coming back to what an unset field showed leaves it unset. */
  enter(field: Field, value: unknown, typed?: Typed): void {
    const earlier = field.given;
    this.#act(
      field,
      () => {
        this.#typed.set(field, 'typed', typed);
        if (!typed) this.#enter(field, value);
      },
      () => (this.#set(field, earlier), field),
    );
  }

  /** Whether Reset would change anything. */
  canReset(field: Field): boolean {
    const { place } = field;
    return (
      !this.relevance.isReadOnly(place) &&
      !field.isMember &&
      !(field.isRequired && isSameJson(place.own, place.fallback ?? place.own))
    );
  }

  /** Whether its value is another than it was before the user first edited it, even if that has been applied. */
  differsFromStart(field: Field): boolean {
    const { value } = field.place;
    return this.#starts.has(field)
      ? !isSameJson(this.#starts.get(field), value)
      : field.place.level !== 'part' && !isSameJson(this.log.applied.root.at(field.path).value, value);
  }

  /**
   * Takes a value for a field, or for each setting of an object. One past a list's end is added to it.
   * The invalid members that stay are those of `base`.
   */
  enterWhole(top: Field, value: unknown, base?: Inspection): void {
    const { inspector, editMaker } = this.#core;
    const enterAll = (field: Field, inner: unknown): void => {
      const { level, parent, key } = field.place;
      this.#typed.forget(field);
      if (level === 'object' && isRecord(inner))
        for (const each of Object.keys(inner)) enterAll(field.member(each), inner[each]);
      else if (parent && Array.isArray(parent.shown) && +key === parent.shown.length)
        this.log.add(field, { kind: 'insert', value: inner });
      else {
        const editTo = (whole: unknown): PathEdit =>
          editMaker.edit(inspector.catalog, field.place, { kind: 'set', value: frozen(whole) });
        const from = base ?? this.log.inspection;
        this.#enter(field, keepingPassedOver(inspector, from, from.root.at(field.path), inner, editTo));
      }
    };
    this.#act(top, () => enterAll(top, value));
  }

  /** Takes the user's values out. A required field gets its default instead, as its item needs one. */
  reset(fields: readonly Field[]): void {
    const all = fields.flatMap((field) =>
      field.place.level === 'object' && !field.place.isNull
        ? (field.place.node?.settings() ?? []).map(({ path }) => this.root.at(path))
        : field,
    );
    const values = all.map(({ given }) => given);
    const changed = all.filter((_, at) => values[at] !== undefined);
    const putBack = (field: Field, at: number): void =>
      this.#set(field, field.isRequired ? values[at] : withLaterMembers(values[at], field.place.own));
    const undo = this.#undoer(
      () => (all.forEach(putBack), changed[0]),
      () => changed[0] as Field,
    );
    this.#act(all[0] ?? this.root, () => {
      for (const field of all) {
        this.#typed.forget(field);
        if (field.place.own !== undefined) this.#set(field, field.isRequired ? field.place.fallback : undefined);
      }
    });
    if (changed.length) this.#offer({ kind: 'wasReset', fields: changed, undo });
  }

  /** Adds an item to a list, or an entry that has no key yet to a map. With `original`, it is a copy of that. */
  add(holder: Field, shape: Shape, keyProblem: string, original?: Field): Field {
    const isList = shape.kind === 'list';
    const unfinished =
      !isList &&
      !original &&
      this.typedFields.find(({ parent, typedKey }) => parent === holder && typedKey?.text === '');
    if (unfinished) return unfinished;
    const { key, value } = newMember(holder, shape, original);
    let added = holder;
    this.#act(holder, () => {
      added = this.#members.insert(holder, key, frozen(copyData(value)), isList);
      if (!isList) this.#typed.set(added, 'typedKey', { problem: keyProblem, text: '' });
    });
    return added;
  }

  /** Takes an item out of its list, or an entry out of its map. */
  remove(field: Field, name?: string): void {
    const { key, given } = field;
    const holder = field.parent as Field;
    const isList = Array.isArray(holder.place.shown);
    const at = (): string => (isList ? String(Math.min(+key, holder.memberKeys.length)) : key);
    let giveKeysBack = (): void => {};
    const undo = this.#undoer(
      () => (giveKeysBack(), this.#members.insert(holder, at(), given, isList)),
      () => holder.member(at()),
    );
    const isUnfinished = field.typedKey?.text === '';
    // Removals in a row are undone one by one.
    const earlier = this.undoable?.kind === 'removed' ? this.undoable : undefined;
    const undoInTurn = (): Field | undefined => {
      const restored = undo();
      if (earlier) this.#offer(earlier);
      return restored;
    };
    this.#act(holder, () => {
      this.#members.remove(field);
      giveKeysBack = this.#members.giveFreedKeys(holder);
    });
    if (!isUnfinished) this.#offer({ kind: 'removed', fields: [holder], name, undo: undoInTurn });
  }

  /** Takes out an item with no offer of Undo, as for one that was added and never filled in. */
  drop(field: Field): void {
    this.#act(field.parent as Field, () => this.#members.remove(field));
  }

  /** Empties a text that may be out of the user's sight, and so offers Undo. */
  empty(field: Field, name: string): void {
    const { given } = field;
    const undo = this.#undoer(
      () => (this.#set(field, given), field),
      () => field,
    );
    this.enter(field, '');
    this.#offer({ kind: 'removed', fields: [field], name, undo });
  }

  /** Puts a value into a list of unique ones, or takes it out. */
  setMember(list: Field, value: unknown, isMember: boolean): void {
    const items = listAt(list.place);
    const at = indexIn(items, value);
    const order = this.log.applied.root.at(list.path).value;
    this.#act(list, () => {
      if (isMember && at < 0) this.#members.insert(list, String(placeFor(items, value, order)), value, true);
      if (!isMember && at >= 0) this.#members.remove(list.member(String(at)));
    });
  }

  move(field: Field, to: number): void {
    const holder = field.parent as Field;
    if (to >= 0 && to < holder.memberKeys.length) this.#act(holder, () => this.#members.move(field, to));
  }

  /** `problem` says why the entry can't have that key. */
  rename(field: Field, key: string, problem: string): void {
    this.#act(field, () => {
      this.#typed.set(field, 'typedKey', problem ? { problem, text: key } : undefined);
      if (!problem && key !== field.key) this.log.rename(field, key);
      this.#members.giveFreedKeys(field.parent as Field);
    });
  }

  /** Gives a union's value another branch, by its index, or a constant. What it held is kept for coming back. */
  switchBranch(field: Field, choice: number | { value: unknown }): void {
    const { own } = field.place;
    const { value, typed, from, to, removed } = leaveBranch(field, choice);
    this.#act(field, () => {
      this.#typed.forget(field);
      field.chosenBranch = to;
      // The fields that stay are not named, so what another writer does to them stands.
      if (isRecord(own) && isRecord(value) && !field.original)
        for (const key of new Set([...Object.keys(value), ...Object.keys(own)])) {
          if (!isSameJson(ownValue(own, key), ownValue(value, key))) this.#set(field.member(key), ownValue(value, key));
        }
      else this.#enter(field, value);
      this.#typed.set(field, 'typed', typed);
    });
    if (from === undefined || !removed) return;
    const undo = (): Field => {
      this.switchBranch(field, from);
      this.undoable = undefined;
      return field;
    };
    this.#offer({ kind: 'leftover', fields: [field], name: removed, undo });
  }

  /** Takes a whole text as the edits. With `keepsEdits`, the edits that it can't have shown stay on top of it. */
  replaceText(text: string, { keepsEdits = false } = {}): void {
    if (!keepsEdits) this.#typed.forget(this.root);
    this.log.replace(text, keepsEdits ? this.log.entries : []);
    this.undoable = undefined;
    this.fireStateChanged();
  }

  /** Takes a file's text in place of all else. */
  importText(text: string, name: string): void {
    const { importedFaults, log } = this;
    // What was wrong before the import must not stop its undoing.
    const faults = [...importedFaults, ...log.applied.faults()];
    this.#typed.forget(this.root);
    const takeBack = importInto(log, text);
    const undo = (): undefined => void this.#act(this.root, () => (takeBack(), (this.importedFaults = faults)));
    this.importedFaults = log.inspection.faults();
    this.#offer({ kind: 'imported', fields: [], name, undo });
  }

  discard(): void {
    this.log.discard();
    this.#typed.forget(this.root);
    for (const field of this.root.descendants()) field.original = undefined;
    this.importedFaults = [];
    this.#typing.forget();
    this.closed();
    this.fireStateChanged();
  }

  /** Forgets what was kept only for as long as the dialog was open. */
  closed(): void {
    this.undoable = undefined;
    this.wasRefused = false;
    this.#leftovers.clear();
    for (const field of this.root.descendants()) field.leftBranches.clear();
  }

  /** An apply has gone through. What hidden fields held, and was left out of it, goes. */
  applied(dropped: readonly Field[]): void {
    const edited = new Set(this.log.entries.map(({ field }) => field));
    this.wasRefused = false;
    for (const field of dropped) this.#typed.forget(field);
    for (const field of this.root.descendants()) if (!edited.has(field)) field.original = undefined;
    this.fireStateChanged();
  }

  /** Gives a hidden field back what it had before the user edited it. A new item that is hidden with it goes. */
  revert(field: Field): void {
    if (field.isGone) return;
    const isNew = (each: Field): boolean =>
      this.log.entries.some((entry) => entry.field === each && entry.edit.kind === 'insert');
    const added = field.ancestry.find((each) => isNew(each) && !this.relevance.isVisible(each.place));
    if (added) this.#members.remove(added);
    else if (field.original && !this.log.takeBack(field)) this.#set(field, field.original.value);
  }

  #enter(field: Field, value: unknown): void {
    this.#set(field, meansUnset(field, value, this.log, this.inspector.catalog) ? undefined : value);
  }

  #set(field: Field, value: unknown): void {
    if (field !== this.editing && this.log.putBack(field, value)) return this.log.dropIfUndone(field.setting);
    field.original ??= { value: field.given };
    this.#noteStart(field);
    this.log.setValue(field, frozen(copyData(value)));
    this.log.dropIfUndone(field.setting);
  }

  #noteStart(field: Field): void {
    if (!this.#starts.has(field)) this.#starts.set(field, field.place.value);
  }

  /** Runs one action of the user's, with all that it brings about. `back` undoes it, should that remove a value. */
  #act(field: Field, action: () => void, back?: () => Field): void {
    const before = this.log.inspection;
    const undo = back && this.#undoer(back, () => field);
    const { setting } = field;
    if (field.parent) this.#noteStart(setting);
    this.undoable = undefined;
    action();
    for (const each of [...field.ancestry, ...field.descendants()]) each.complaint = '';
    const { catalog } = this.inspector;
    const fields = undo ? this.#leftovers.remove(catalog, before.root, this.root) : [];
    this.#leftovers.bringBack(catalog, field);
    for (const [each, value] of defaultsRequiredBeside(field)) this.#set(each, value);
    this.log.dropIfUndone(setting);
    if (undo && fields.length) this.undoable = { kind: 'leftover', fields, undo };
    this.fireStateChanged();
  }

  /** Until an apply has taken them, the edits are put back as they were, comments and all. After that, `inverse` runs. */
  #undoer(inverse: () => Field | undefined, restored?: () => Field): () => Field | undefined {
    const { entries, whole, sendCount } = this.log;
    return () => {
      const isSent = this.log.entries.some(({ edit }) => this.log.isSent(edit));
      const canRestore = restored && !isSent && this.log.sendCount === sendCount && this.log.whole === whole;
      let field: Field | undefined;
      this.#act(this.root, () => {
        if (canRestore) this.log.restore(entries);
        field = canRestore ? restored() : inverse();
        if (field) this.log.dropIfUndone(field.setting);
      });
      return field;
    };
  }

  #offer(undoable: Undoable): void {
    this.undoable = undoable;
    this.fireStateChanged();
  }
}
