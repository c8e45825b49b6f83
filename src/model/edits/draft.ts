import { copyData, type DataRecord, groupBy } from '../shared/data.js';
import { Assignments } from './assignments.js';
import type { Delivery } from './edits.js';
import { lookUp } from './names.js';
import { type ControlState, type DraftControl, isSameState, type Reading, valueOfGroup } from './reading.js';
import { Remakes } from './remakes.js';
import { Sending, type Write } from './sending.js';
import { Sendings } from './sendings.js';
import { Sheet, type SlotId } from './sheet.js';
import { note, type Slot } from './slot.js';
import { type Undoing, undoingOf } from './undoing.js';
import { lastValueOf, valuesOf } from './values.js';

/** What the user is doing, as far as a draft needs to know. */
export interface DraftUser<Control> {
  /** Whether the dialog is open. */
  isPresent(): boolean;
  /** Whether the control holds input that the user has not committed, even if its value is the same as before. */
  isTyping(control: Control): boolean;
  /** Whether the user is known to be neither typing nor dragging in it. */
  hasFinished(control: Control): boolean;
  /** Tells the app of controls that have been written, as if the user had changed them. */
  announce?(controls: Control[]): void;
}

/** For each name, the applied value, the present one and any problem. It decides what is an edit. */
export class Draft<Page, Control extends DraftControl = DraftControl> {
  /** Whether names such as `a.b` and `list[0]` make objects and arrays. */
  nested = false;
  /** Goes up whenever a control is found to hold something else. */
  revision = 0;
  #sheets = new Map<Page, Sheet<Control>>();
  readonly #changed = new Set<Sheet<Control>>();
  /** The sheets that have a slot with no control. */
  readonly #withAbsentControls = new Set<Sheet<Control>>();
  readonly #remakes = new Remakes<Control>();
  readonly #sendings = new Sendings<Control>();
  readonly #assignments: Assignments<Control>;
  /** Whether the edits are waiting for the dialog to be opened again. */
  #isKept = false;
  readonly #given = new WeakMap<Control, ControlState>();
  readonly #shown: (pages: Page[]) => void;
  readonly #user: DraftUser<Control>;

  /** `shown` is told of the pages whose edits or complaints may have changed. */
  constructor(
    shown: (pages: Page[]) => void = () => {},
    user: DraftUser<Control> = { isPresent: () => true, isTyping: () => false, hasFinished: () => false },
  ) {
    this.#shown = shown;
    this.#user = user;
    this.#assignments = new Assignments(this.#sendings, user.isTyping, (writes) => this.#write(writes));
  }

  get hasWaitingValues(): boolean {
    return this.#assignments.areWaiting;
  }

  /** Sets the pages and their order. Edits on one that is left out live on. */
  arrange(pages: readonly Page[]): void {
    const old = this.#sheets;
    this.#sheets = new Map(pages.map((page) => [page, old.get(page) ?? new Sheet()]));
    for (const [page, sheet] of old) {
      sheet.gone = !this.#sheets.has(page);
      if (!sheet.gone) continue;
      sheet.release([]);
      this.#sumUp(sheet);
      if (sheet.slots.size) this.#sheets.set(page, sheet);
    }
  }

  /** The one way in: reads the controls that these pages now have. */
  update(pages: Iterable<[Page, readonly Control[]]>): void {
    const read = [...pages].flatMap(([page, controls]) => {
      const sheet = this.#sheets.get(page);
      if (!sheet || sheet.gone) return [];
      const before = sheet.present.map(({ now }) => now);
      const readings = controls.map(note);
      const isSame = ({ name, state }: Reading, at: number): boolean =>
        name === before[at]?.name && isSameState(state, before[at].state);
      if (readings.length !== before.length || !readings.every(isSame)) this.revision++;
      const states = new Map(before.map(({ control, state }) => [control, state]));
      for (const { control, state } of readings) {
        const last = states.get(control);
        if (!this.#given.has(control) || (last && !sheet.touched && !isSameState(last, state)))
          this.#given.set(control, state);
      }
      const ids = sheet.release(readings);
      if (sheet.present.length < sheet.slots.size) this.#withAbsentControls.add(sheet);
      return { page, sheet, readings, ids, shapes: new Map(before.map(({ control, shape }) => [control, shape])) };
    });
    const refilled = read.flatMap(({ sheet, readings, ids }) =>
      this.#remakes.fill(sheet, readings, ids, this.nested, this.#isKept || this.#user.isPresent()),
    );
    const arrivals = read.flatMap(({ sheet, readings, ids }) => sheet.take(readings, ids, (id) => this.#adopt(id)));
    if (arrivals.length) this.#assignments.offer(this.slots(), arrivals, this.nested);
    for (const { sheet, shapes } of read) {
      const reloaded = sheet.present.filter(({ wanted, now }) => wanted && now.shape !== shapes.get(now.control));
      this.#write(reloaded.filter((slot) => !slot.changed).map((slot) => [slot, slot.wanted as ControlState]));
      for (const slot of sheet.present) if (this.#user.hasFinished(slot.now.control)) slot.finish();
      this.#remakes.follow(sheet);
      this.#sumUp(sheet);
    }
    this.#shown(read.map(({ page }) => page));
    const written = this.#remakes.toAnnounce(refilled);
    if (written.length) this.#user.announce?.(written);
  }

  /** The user has acted on this page. */
  touch(page: Page): void {
    const sheet = this.#sheets.get(page);
    if (sheet) sheet.touched = true;
    for (const slot of this.slots(page)) slot.awaitsRewording = false;
    this.#remakes.touch();
  }

  /** Whether some change on this page might be no edit, and so must be read before the user's next act. */
  mayBeLoading(page: Page): boolean {
    return !this.#sheets.get(page)?.touched || this.slots(page).some((slot) => slot.awaitsRewording);
  }

  /** The dialog has opened, on any edits that were kept for it. */
  wake(): void {
    this.#isKept = false;
  }

  /** The dialog is closed, and so has no edits, unless it closed during an apply that has not stored them all. */
  rest(): void {
    this.#isKept ||= !!this.#sendings.current;
    if (!this.#isKept) this.restart();
  }

  /** Cancel has written the applied states back. A control with a value that has refused keeps its edit. */
  discarded(): void {
    const refused = new Set(this.undoing().writes.map(([control]) => control));
    for (const slot of this.slots()) if (slot.present && slot.name && refused.has(slot.now.control)) slot.leaveOver();
    this.#remakes.noteDiscarded(this.slots().filter(({ present }) => !present));
    this.restart();
  }

  /**
   * These may yet come out with a discarded edit: the one given, or with none given any other state.
   * If that is before the user next acts, it stays unapplied.
   */
  doubt(edits: ReadonlyMap<Control, ControlState | undefined>): void {
    for (const slot of this.slots().filter(({ name, now }) => name && edits.has(now.control))) {
      const edit = edits.get(slot.now.control);
      slot.doubts = (state) => !edit || isSameState(edit, state);
    }
  }

  /** Gives controls their discarded edits again, as that is what the user still sees. */
  leaveOver(edits: readonly [Control, ControlState][]): void {
    const states = new Map(edits);
    const slots = this.slots().filter(({ present, listed, now }) => present && !listed && states.has(now.control));
    const applied = slots.map((slot) => slot.applied);
    this.#write(slots.map((slot) => [slot, states.get(slot.now.control) as ControlState]));
    slots.forEach((slot, at) => slot.leaveOver(applied[at]));
    this.#sumUpAll();
  }

  /** Takes everything as it stands, with no complaints and no edits but those left over. */
  restart(): void {
    this.#isKept = false;
    for (const sheet of this.#sheets.values()) {
      for (const [id, slot] of sheet.slots) {
        slot.complaint = '';
        if (slot.isAwaited) slot.doubts = () => true;
        if (!slot.isLeftOver || !slot.edited) slot.settle();
        if (!slot.present) sheet.slots.delete(id);
      }
      sheet.touched = false;
      sheet.order = sheet.indexedNames();
    }
    this.#remakes.restart(this.nested);
    this.#forgetSending();
    this.#sendings.restart();
    this.#sumUpAll();
  }

  /** Whether there are unapplied edits: on one page, or anywhere. */
  hasChanged(page?: Page): boolean {
    return page === undefined ? this.#changed.size > 0 : !!this.#sheets.get(page)?.changed;
  }

  /** The page's first slot with a problem. */
  culprit(page: Page): Slot<Control> | undefined {
    return this.#sheets.get(page)?.culprit;
  }

  /** The slots of one page, or of all, with those whose control has gone. */
  slots(page?: Page): Slot<Control>[] {
    const sheets = page === undefined ? [...this.#sheets.values()] : [this.#sheets.get(page)];
    return sheets.flatMap((sheet) => [...(sheet?.slots.values() ?? [])]);
  }

  /** The slots that have an edit. It costs only as much as the pages that they are on. */
  edits(): Slot<Control>[] {
    const sheets = [...this.#sheets.values()].filter((sheet) => sheet.pending);
    return sheets.flatMap((sheet) => [...sheet.slots.values()].filter((slot) => slot.pending));
  }

  /** Whether the app, a validator or a server has something against a control of this page. */
  hasRefusal(page: Page): boolean {
    return this.slots(page).some(({ problem, complaint, now }) => problem && (complaint || now.refused));
  }

  pagesWith(name: string): Page[] {
    return [...this.#sheets].flatMap(([page, { names }]) => (names.has(name) ? [page] : []));
  }

  /** What the app itself last put in a control, unless it does so through `assign`. */
  givenByApp(control: Control): ControlState | undefined {
    return this.#assignments.has(control) ? undefined : this.#given.get(control);
  }

  values(): DataRecord {
    return valuesOf(this.slots(), this.nested, (slot) => (slot.present ? slot.now : null));
  }

  appliedValues(): DataRecord {
    return valuesOf(this.slots(), this.nested, (slot) => slot.applied);
  }

  /** Sets applied values, and fills the controls: all of them, or with `keepEdits` those that have no edit. */
  assign(values: object, keepEdits: boolean): void {
    this.#remakes.bound = keepEdits ? copyData(values) : {};
    for (const sheet of this.#withAbsentControls) {
      for (const [id, slot] of sheet.slots) {
        const isOver = !slot.present && !(keepEdits && slot.pending) && lookUp(values, slot.name, this.nested);
        if (isOver && sheet.slots.delete(id)) slot.settle();
      }
    }
    this.#assignments.assign(this.slots(), values, keepEdits, this.nested);
    this.#sumUpAll();
  }

  /** Offers the assigned values again to controls that have had none, as when `nested` is turned on. */
  refill(): void {
    this.#assignments.offer(this.slots(), this.slots(), this.nested);
    this.#sumUpAll();
  }

  /** Replaces all complaints. */
  complain(complaints: ReadonlyMap<Slot<Control>, string>): void {
    const slots = this.slots().filter((slot) => slot.complaint !== (complaints.get(slot) ?? ''));
    for (const slot of slots) slot.complaint = complaints.get(slot) ?? '';
    if (slots.length) this.#sumUpAll();
  }

  undoing(): Undoing<Control> {
    return undoingOf(this.slots(), (name) => !!lookUp(this.#remakes.bound, name, this.nested));
  }

  /** Begins an apply. The slots for which `holdsBack` is true keep their unfinished edits to themselves. */
  send(holdsBack: (slot: Slot<Control>) => boolean = () => false): Delivery {
    const slots = this.slots();
    const sending = new Sending([...this.#sheets.values()], holdsBack);
    this.#sendings.begin(sending);
    const shown = new Set(slots.flatMap(({ present, name }) => (present ? [name] : [])));
    const names = [...new Set([...sending.edits.keys()].map(({ name }) => name))].filter(Boolean);
    // An invalid edit that has been hidden can't be mended, and so is left out. A list's removed member is only told of.
    const isInvalid = ({ wasInvalid, displaced }: Slot<Control>): boolean => wasInvalid && !displaced;
    const groups = [...groupBy(slots, ({ name }) => name)].filter(([name]) => names.includes(name));
    const lost = groups.filter(([name, group]) => !shown.has(name) && !group.some(isInvalid));
    const edited = groups
      .filter(([name]) => shown.has(name))
      .map(([name, group]) => [name, valueOfGroup(group.flatMap((slot) => sending.readingOf(slot) ?? []))]);
    return {
      values: valuesOf(this.slots(), this.nested, (slot) => sending.readingOf(slot)),
      changed: names.filter((name) => shown.has(name)),
      ...(lost.length && {
        removed: Object.fromEntries(lost.map(([name, group]) => [name, lastValueOf(group)])),
      }),
      shown,
      edited: Object.fromEntries(edited) as DataRecord,
      takenOut: lost.flatMap(([name, group]) => (group.some(({ displaced }) => displaced) ? name : [])),
      accept: () => this.#end(sending, true),
      reject: () => this.#end(sending, false),
      detach: () => {
        if (sending === this.#sendings.current) this.#end(sending, true);
        this.#sendings.detach(sending);
      },
      abandon: (ended) => this.#sendings.abandon(sending, ended),
    };
  }

  #end(sending: Sending<Control>, isStored: boolean): void {
    this.#sendings.end(sending, isStored);
    if (sending === this.#sendings.current) {
      if (isStored) this.#dropUnsent(sending);
      if (isStored) this.#write(sending.accept(this.#user.isTyping));
      else sending.reject();
      this.#forgetSending();
    } else if (isStored ? sending === this.#sendings.last : sending.isDetached) {
      this.#write(sending.correct(isStored));
      this.#isKept ||= !isStored && !this.#user.isPresent();
    }
    this.#sumUpAll();
  }

  /** An invalid edit of an absent control was left out, and must not come back with it as if it had been applied. */
  #dropUnsent({ edits }: Sending<Control>): void {
    const dropped = [...edits.keys()].filter(
      (slot) => slot.sent === null && !slot.present && !slot.listed && slot.wasInvalid,
    );
    this.#remakes.noteDiscarded(dropped);
    for (const slot of dropped) slot.dropLeftOver();
  }

  #forgetSending(): void {
    if (!this.#sendings.current) return;
    for (const slot of this.slots()) Object.assign(slot, { sent: undefined, tidied: undefined, overtaken: false });
    this.#sendings.current = undefined;
  }

  /** What the controls make of these states is applied. All are written first, since radio buttons affect each other. */
  #write(writes: Write<Control>[]): void {
    for (const [slot, state] of writes) slot.now.control.write(state);
    for (const [slot, state] of writes) {
      if (!this.#remakes.willAnnounce(slot.now.control)) slot.now.control.wroteQuietly?.();
      slot.now = note(slot.now.control);
      slot.wanted = isSameState(slot.now.state, state) ? undefined : state;
      slot.complaint = '';
      slot.doubts = undefined;
      slot.awaitsRewording = slot.now.control.shownByStandIn?.() !== undefined;
      slot.settle();
      if (this.#sendings.current) Object.assign(slot, { sent: slot.now, tidied: undefined });
      this.revision++;
    }
  }

  #adopt(id: SlotId): Slot<Control> | undefined {
    for (const sheet of this.#withAbsentControls) {
      const slot = sheet.slots.get(id);
      if (!slot || slot.present) continue;
      sheet.slots.delete(id);
      this.#sumUp(sheet);
      return slot;
    }
    return undefined;
  }

  #sumUp(sheet: Sheet<Control>): void {
    sheet.sumUp();
    this.#changed[sheet.changed ? 'add' : 'delete'](sheet);
    this.#withAbsentControls[sheet.present.length < sheet.slots.size ? 'add' : 'delete'](sheet);
  }

  #sumUpAll(): void {
    for (const sheet of this.#sheets.values()) this.#sumUp(sheet);
    this.#isKept &&= !!this.#sendings.current || this.hasChanged();
    this.#shown([...this.#sheets.keys()]);
  }
}
