import type { Slot } from '../../../model/edits/slot.js';
import type { Control } from '../../controls/control.js';
import { type EditLink, MARK_EDIT } from '../../shared/edit-link.js';
import { flatPath } from '../../shared/flat-tree.js';

/** Shows on one page's controls what the draft knows of them: their edits, and the complaints against them. */
export class Feedback {
  #marked = new Set<EditLink>();
  #refused = new Map<Control, string>();

  /** Takes the complaints off, so that the controls can be read for their own problems. */
  lift(): void {
    for (const [control, message] of this.#refused) if (control.read().problem === message) control.refuse('');
    this.#refused.clear();
  }

  show(slots: readonly Slot<Control>[]): void {
    this.lift();
    const marked = new Set<EditLink>();
    for (const { present, changed, complaint, now } of slots) {
      if (!present) continue;
      if (complaint && !now.refused) {
        now.control.refuse(complaint);
        this.#refused.set(now.control, complaint);
      }
      // A field's marker stands for the controls in it.
      const marker = changed && flatPath(now.control.element).findLast((each) => MARK_EDIT in each);
      if (marker) marked.add(marker as EditLink);
    }
    for (const each of this.#marked) if (!marked.has(each)) each[MARK_EDIT]?.(false);
    for (const each of marked) each[MARK_EDIT]?.(true);
    this.#marked = marked;
  }
}
