import type { Control } from '../../controls/control.js';
import { hasScriptsPick } from './offered-options.js';

/** An app's render follows an edit within this many frames, and nothing tells of it. */
const FRAMES_WATCHED = 30;

const lacksOptionFor = ({ element }: Control, value: unknown): boolean =>
  element.matches('select:not([multiple])') &&
  ![...(element as HTMLSelectElement).options].some((each) => each.value === value);

/**
 * Keeps blank an app's select that has no option for its setting's value. React shows its first option at each
 * render, and choosing that would then fire nothing.
 */
export class BlankSelects {
  #selects: Control[] = [];
  #framesLeft = 0;

  findIn(controls: Control[], valueOf: (control: Control) => unknown): void {
    this.#selects = controls.filter((each) => lacksOptionFor(each, valueOf(each)));
    for (const each of this.#selects) each.write({ value: [] });
    this.watch();
  }

  /** Something has been chosen. */
  forget(): void {
    this.#selects = [];
  }

  /** Blanks them again, unless a script has chosen an option. Returns whether it did. */
  putRight(): boolean {
    if (this.#selects.some(hasScriptsPick)) return false;
    for (const each of this.#selects) if (each.state().value) each.write({ value: [] });
    return this.#selects.length > 0;
  }

  watch(): void {
    const isWatching = this.#framesLeft > 0;
    const next = (): void => {
      this.putRight();
      if (--this.#framesLeft > 0) requestAnimationFrame(next);
    };
    if (!this.#selects.length) return;
    this.#framesLeft = FRAMES_WATCHED;
    if (!isWatching) requestAnimationFrame(next);
  }
}
