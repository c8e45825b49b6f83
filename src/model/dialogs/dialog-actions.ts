import { Unproxied } from '../shared/unproxied.js';

/** One top-level button. Its surface keeps `live` up to date. */
export interface DialogTrigger {
  /** `ok`, `cancel`, `apply`, `defaults`, `back`, `next`, `finish`, `close` or a name of your own. */
  readonly action: string;
  /** What the button says. */
  readonly title: string;
  /** Whether it is enabled. */
  live: boolean;
  /** Does what the button does; resolves to whether it went through. */
  fire(): Promise<boolean>;
}

/** The title of an action that was given none: `ok` is OK, and `save-all` is Save all. */
export const defaultTitle = (action: string): string =>
  action === 'ok' ? 'OK' : action.replace(/[-_]/g, ' ').replace(/^./u, (first) => first.toUpperCase());

/** Which top-level buttons a dialog has, in order. It holds no state, so dialogs can share one. */
export class DialogActions extends Unproxied {
  /** OK alone. */
  static readonly OK = new this('ok');
  /** Close alone. */
  static readonly CLOSE = new this('close');
  /** Cancel and OK. */
  static readonly OK_CANCEL = new this('cancel', 'ok');
  /** Apply, Cancel and OK. */
  static readonly APPLY_OK_CANCEL = new this('apply', 'cancel', 'ok');
  /** Cancel, Back, Next and Finish. */
  static readonly WIZARD = new this('cancel', 'back', 'next', 'finish');

  readonly #titles: Map<string, string>;

  /** Each action is a name, or a name with its title. */
  constructor(...actions: (string | { action: string; title: string })[]) {
    super();
    this.#titles = new Map(
      actions.map((each) => (typeof each === 'string' ? [each, defaultTitle(each)] : [each.action, each.title])),
    );
  }

  /** Whether one of the buttons has this action name. */
  has(action: string): boolean {
    return this.#titles.has(action);
  }

  /** Makes a trigger for each button, which calls `perform` with its action. */
  newTriggers(perform: (action: string) => Promise<boolean>): DialogTrigger[] {
    return [...this.#titles].map(([action, title]) => ({ action, title, live: true, fire: () => perform(action) }));
  }
}
