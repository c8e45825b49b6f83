import { changeAsUser, type Control, type ControlState, nameOf, readState, sameState, writeState } from './controls.js';
import { groupByName, writeGroup } from './values.js';

/** The state of each control at opening or at the last apply. */
export class Baseline {
  readonly #states = new Map<Control, ControlState>();
  /** By what a framework's replacement for a control would have in common with it. */
  readonly #byIdentity = new Map<string, Control>();
  /** Values that were set before any control had their name. */
  readonly #awaited = new Map<string, unknown>();

  get awaitsControls(): boolean {
    return this.#awaited.size > 0;
  }

  /** Forgets all controls: each is taken as it stands when it is next tracked. */
  clear(): void {
    this.#states.clear();
    this.#byIdentity.clear();
  }

  /** Takes note of controls that are new. `page` names where they are. */
  track(controls: readonly Control[], page: string): void {
    const added = controls.filter((control) => !this.#states.has(control));
    if (!added.length) return;
    for (const [name, group] of this.awaitsControls ? groupByName(added) : []) {
      if (this.#awaited.has(name)) writeGroup(group, this.#awaited.get(name));
      this.#awaited.delete(name);
    }
    for (const control of added) {
      const state = readState(control);
      const identity = [page, nameOf(control), control.type, state.checked === undefined || control.value].join('\n');
      // A framework may drop an edited field and make it anew, edit and all. That is still an edit.
      const old = this.#byIdentity.get(identity);
      const replaces = old && nameOf(control) && !controls.includes(old) && this.isChanged(old);
      this.#states.set(control, replaces ? (this.#states.get(old) as ControlState) : state);
      if (replaces) this.#states.delete(old);
      this.#byIdentity.set(identity, control);
    }
  }

  isChanged(control: Control): boolean {
    const state = this.#states.get(control);
    return !!state && !sameState(state, readState(control));
  }

  /** Returns a function that makes the controls' present state the baseline, whatever they hold by then. */
  snapshot(controls: readonly Control[]): () => void {
    const states = controls.map(readState);
    return () => controls.forEach((control, index) => this.#states.set(control, states[index] as ControlState));
  }

  /** Fills controls by name, as applied. A name that no control has waits for one. */
  fill(controls: readonly Control[], values: object): void {
    const groups = groupByName(controls);
    for (const [name, value] of Object.entries(values)) {
      const group = groups.get(name);
      if (group) {
        writeGroup(group, value);
        this.snapshot(group)();
      } else {
        this.#awaited.set(name, value);
      }
    }
  }

  /** Puts controls back; by default all that were ever tracked, including those since removed. */
  restore(controls: readonly Control[] = [...this.#states.keys()]): void {
    const stateOf = (control: Control): ControlState | undefined => this.#states.get(control);
    changeAsUser(
      controls.filter((control) => this.isChanged(control)),
      (control) => this.isChanged(control) && writeState(control, stateOf(control) as ControlState),
      (control) => stateOf(control)?.checked,
    );
  }
}
