import { DraftDialog } from './draft-dialog.js';

/** A text that its own control finds invalid. */
export const INVALID = 'invalid';
/** A text, and an option of each group, that the server refuses. */
export const REFUSED = 'refused';

const BLANK = { host: '', days: [], kind: null };

/** A control of an app. It tells the app of a change only by `announce`, as a real one does by its events. */
class Field {
  constructor(app, name, kind, option) {
    Object.assign(this, { app, name, kind, option });
  }

  read() {
    const { name, kind, state } = this;
    return { name, kind, state, problem: state.value === INVALID ? 'Invalid' : '' };
  }

  write(state) {
    const others = this.kind === 'radio' && state.checked ? this.group : [];
    for (const other of others) other.state = { ...other.state, checked: false };
    this.state = { ...state };
  }

  /** A bound radio button can tell the app only that it is chosen. */
  canTake({ checked }) {
    return checked || this.kind !== 'radio' || !this.app.isBound;
  }

  draw(values) {
    const value = values[this.name];
    const checked = this.option ? [value].flat().includes(this.option) : value;
    this.state = this.kind === 'text' ? { value } : { value: this.option ?? 'on', checked };
  }

  announce() {
    const { app, name, kind, option, state } = this;
    if (!app.fields.includes(this) || (kind === 'radio' && !state.checked)) return;
    if (kind === 'text' || kind === 'radio') app.state[name] = state.value;
    else if (!option) app.state[name] = state.checked;
    else
      app.state[name] = [...app.state[name].filter((day) => day !== option), ...(state.checked ? [option] : [])].sort();
    app.isStale = true;
  }
}

/**
 * A screen whose box `on` shows a section with a text, a group of boxes and a group of radio buttons. Its controls
 * are made anew each time: from the app's own state if it `isBound`, and otherwise blank. With `isElsewhere`, the box is on
 * another page.
 */
export class SectionApp {
  isStale = false;
  #section = [];
  #outside = [new Field(this, 'on', 'checkbox'), new Field(this, 'title', 'text')];

  constructor(values, { isBound, rendersAtOnce, isInstant, isElsewhere, assigns = true }, save, validator) {
    Object.assign(this, { isBound, state: structuredClone(values) });
    for (const field of this.#outside) Object.assign(field, { isElsewhere }).draw(values);
    this.#render();
    const dialog = (this.dialog = new DraftDialog(this.fields, isInstant, save, validator));
    dialog.tell = (fields) => {
      for (const field of fields) field.announce();
      if (rendersAtOnce && this.isStale) dialog.fields = this.#render();
    };
    dialog.isOpen = false;
    if (assigns) dialog.follow(values);
    dialog.open();
  }

  get fields() {
    return [...this.#outside, ...this.#section];
  }

  /** The user types a text, or clicks a box or an option. Returns whether that has done anything. */
  enter(name, given) {
    const field = this.fields.find((each) => each.name === name && (each.option ?? given) === given);
    const { kind, state } = field ?? {};
    if (!field || (kind === 'radio' && state.checked)) return false;
    this.dialog.draft.touch(this.dialog.pageOf(field));
    field.write(kind === 'text' ? { value: given } : { ...state, checked: kind === 'radio' || !state.checked });
    this.dialog.tell([field]);
    this.dialog.catchUp();
    return true;
  }

  /** The section is shown anew, as it is after a spell of "Saving". */
  remake() {
    this.#section = [];
    this.dialog.fields = this.fields;
    this.dialog.catchUp();
    this.isStale = true;
  }

  /** Renders until nothing changes any more. */
  settle() {
    for (let round = 0; round < 3 || this.isStale; round++) {
      if (round > 20) throw new Error('It never stops rendering');
      if (this.isStale) this.dialog.fields = this.#render();
      this.dialog.catchUp();
    }
    this.dialog.applyIfDue();
  }

  #render() {
    this.isStale = false;
    if (!this.state.on) this.#section = [];
    else if (!this.#section.length) this.#makeSection();
    if (this.isBound) for (const field of this.fields) field.draw(this.state);
    return this.fields;
  }

  #makeSection() {
    const groupOf = (name, kind, options) => {
      const group = options.map((option) => new Field(this, name, kind, option));
      return group.map((field) => Object.assign(field, { group }));
    };
    this.#section = [
      new Field(this, 'host', 'text'),
      ...groupOf('days', 'checkbox', ['a', 'b', REFUSED]),
      ...groupOf('kind', 'radio', ['x', 'y', REFUSED]),
    ];
    for (const field of this.#section) field.draw(BLANK);
  }
}
