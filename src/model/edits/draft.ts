import type { DataRecord } from '../shared/data.js';
import { Assignments } from './assignments.js';
import type { Complaint } from './complaints.js';
import { contentsOf } from './delivering.js';
import type { Delivery } from './edits.js';
import { lookUp } from './names.js';
import { areSameReadings, type ControlState, type DraftControl, isSameState } from './reading.js';
import { Remakes } from './remakes.js';
import { Sending, type Write } from './sending.js';
import { Sendings } from './sendings.js';
import { Sheet, type SlotId } from './sheet.js';
import { note, type Noted, type Slot } from './slot.js';
import { type Undoing, undoingOf } from './undoing.js';
import { valuesOf } from './values.js';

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
      this.#release(sheet, []);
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
      if (!areSameReadings(readings, before)) this.revision++;
      this.#assignments.noteGiven(readings, sheet.touched ? [] : before);
      const ids = this.#release(sheet, readings);
      if (sheet.present.length < sheet.slots.size) this.#withAbsentControls.add(sheet);
      return { page, sheet, readings, ids, shapes: new Map(before.map(({ control, shape }) => [control, shape])) };
    });
    for (const { sheet, readings, ids } of read) this.#remakes.fill(sheet, readings, ids, this.nested);
    const arrivals = read.flatMap(({ sheet, readings, ids }) => sheet.take(readings, ids, (id) => this.#adopt(id)));
    const leftOver = read.flatMap(({ sheet }) => this.#remakes.leaveOver(sheet));
    const unfilled = arrivals.filter((slot) => !leftOver.includes(slot));
    if (unfilled.length) this.#assignments.offer(this.slots(), unfilled, this.nested);
    for (const { sheet, shapes } of read) {
      const reloaded = sheet.present.filter(({ wanted, now }) => wanted && now.shape !== shapes.get(now.control));
      this.#write(reloaded.filter((slot) => !slot.changed).map((slot) => [slot, slot.wanted as ControlState]));
      for (const slot of sheet.present) if (this.#user.hasFinished(slot.now.control)) slot.finish();
      this.#remakes.follow(sheet);
      this.#sumUp(sheet);
    }
    this.#shown(read.map(({ page }) => page));
    const written = this.#remakes.takeWritten();
    if (written.length) this.#user.announce?.(written);
  }

  /** The user has acted on this page. */
  touch(page: Page): void {
    const sheet = this.#sheets.get(page);
    if (sheet) sheet.touched = true;
    for (const slot of this.slots(page)) slot.awaitsRewording = false;
    // What the user has changed since may have mended a refusal, as by a rule that spans two fields.
    for (const slot of this.edits())
      if (slot.present && slot.refused?.revision !== this.revision) slot.refused = undefined;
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
    this.#remakes.giveUp(this.slots().filter(({ present }) => !present));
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
      for (const slot of sheet.slots.values()) {
        slot.complaint = '';
        if (slot.isAwaited) slot.doubts = () => true;
        if (!slot.isLeftOver || !slot.edited) slot.settle();
      }
      sheet.forget(() => true);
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

  /** Whether the app has ever assigned a value to this name. */
  isAssigned(name: string): boolean {
    return this.#assignments.hasValueFor(name, this.nested);
  }

  /** What the app itself last put in a control, unless it does so through `assign`. */
  givenByApp(control: Control): ControlState | undefined {
    return this.#assignments.givenByApp(control);
  }

  values(): DataRecord {
    return valuesOf(this.slots(), this.nested, (slot) => (slot.present ? slot.now : null));
  }

  appliedValues(): DataRecord {
    return valuesOf(this.slots(), this.nested, (slot) => slot.applied);
  }

  /** Sets applied values, and fills the controls: all of them, or with `keepEdits` those that have no edit. */
  assign(values: object, keepEdits: boolean): void {
    const isOver = ({ pending, name }: Slot<Control>): boolean =>
      !(keepEdits && pending) && !!lookUp(values, name, this.nested);
    for (const sheet of this.#withAbsentControls) for (const slot of sheet.forget(isOver)) slot.settle();
    this.#remakes.bind(keepEdits ? values : {}, this.slots(), this.nested);
    this.#assignments.assign(this.slots(), values, keepEdits, this.nested);
    this.#sumUpAll();
  }

  /** Offers the assigned values again to controls that have had none, as when `nested` is turned on. */
  refill(): void {
    this.#assignments.offer(this.slots(), this.slots(), this.nested);
    this.#sumUpAll();
  }

  /** Replaces all complaints. */
  complain(complaints: ReadonlyMap<Slot<Control>, Complaint>): void {
    const messageOf = (slot: Slot<Control>): string => complaints.get(slot)?.message ?? '';
    const slots = this.slots().filter((slot) => slot.complaint !== messageOf(slot));
    for (const slot of slots) slot.complaint = messageOf(slot);
    if (slots.length) this.#sumUpAll();
  }

  undoing(): Undoing<Control> {
    return undoingOf(this.slots(), (name) => this.#remakes.isBound(name, this.nested));
  }

  /** Begins an apply. The slots for which `holdsBack` is true keep their unfinished edits to themselves. */
  send(holdsBack?: (slot: Slot<Control>) => boolean): Delivery {
    const sending = new Sending([...this.#sheets.values()], holdsBack);
    this.#sendings.begin(sending);
    const end = (isStored: boolean): void => {
      sending.land();
      this.#end(sending, isStored);
    };
    return {
      ...contentsOf(sending, this.slots(), this.nested),
      accept: (unstored) => {
        if (unstored?.size) this.#correct(sending, false, unstored);
        end(true);
      },
      reject: () => end(false),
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
      if (isStored) this.#accept(sending);
      else sending.reject();
      this.#forgetSending();
    } else if (isStored ? sending === this.#sendings.last : sending.isDetached) {
      this.#correct(sending, isStored);
    }
    this.#sumUpAll();
  }

  #correct(sending: Sending<Control>, isStored: boolean, names?: ReadonlySet<string>): void {
    if (names) this.#sendings.noteUnstored(sending, names);
    this.#write(sending.correct(isStored, names));
    this.#isKept ||= !isStored && !this.#user.isPresent();
  }

  #accept(sending: Sending<Control>): void {
    const { dropped } = sending;
    this.#write(sending.accept(this.#user.isTyping));
    this.#remakes.giveUp(dropped);
  }

  /** An edit that was left over goes with its control. */
  #release(sheet: Sheet<Control>, readings: Noted<Control>[]): SlotId[] {
    const isGone = ({ isLeftOver, now }: Slot<Control>): boolean =>
      isLeftOver && !readings.some(({ control }) => control === now.control);
    this.#remakes.giveUp([...sheet.slots.values()].filter(isGone));
    return sheet.release(readings);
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
