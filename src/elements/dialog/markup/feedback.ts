import type { Slot } from '../../../model/edits/slot.js';
import type { Control } from '../../controls/control.js';
import { fieldOf } from '../../controls/label.js';
import { type EditHooks, MARK_EDIT } from '../../shared/base/edit-hooks.js';

const markerOf = ({ element }: Control): EditHooks => (fieldOf(element) ?? element) as EditHooks;

export const showsMessages = (control: Control): boolean => MARK_EDIT in markerOf(control);

/** Shows on one page's controls what the draft knows of them: their edits, and the complaints against them. */
export class Feedback {
  #marked = new Map<EditHooks, boolean>();
  #complainedOf = new Set<Control>();
  #refused = new Map<Control, string>();

  /** Takes the complaints off, so that the controls can be read for their own problems. */
  lift(): void {
    for (const [control, message] of this.#refused) if (control.read().problem === message) control.refuse('');
    this.#refused.clear();
  }

  show(slots: readonly Slot<Control>[]): void {
    this.lift();
    const marked = new Map<EditHooks, boolean>();
    for (const { present, changed, problem, complaint, now } of slots) {
      if (!present) continue;
      if (complaint && !now.refused) {
        now.control.refuse(complaint);
        this.#refused.set(now.control, complaint);
        if (!this.#complainedOf.has(now.control)) now.control.showProblem();
      }
      // A field's marker stands for the controls in it. It is told of problems too, so that its message follows.
      const marker = (changed || problem) && markerOf(now.control);
      if (marker) marked.set(marker, changed || !!marked.get(marker));
    }
    for (const each of this.#marked.keys()) if (!marked.has(each)) each[MARK_EDIT]?.(false);
    for (const [each, changed] of marked) each[MARK_EDIT]?.(changed);
    this.#marked = marked;
    this.#complainedOf = new Set(this.#refused.keys());
  }
}
