import { type Area, ContentRoot } from '../shared/area.js';
import { isPromise } from '../shared/failure.js';
import type { DialogApp } from './app-values.js';
import { Applying } from './applying.js';
import { AT_NOT_SET, type Bounds, launchBounds, readBounds, type Size } from './bounds.js';
import { Contenter } from './contenter.js';
import { DialogActions, type DialogTrigger } from './dialog-actions.js';
import type { DialogHost } from './dialog-host.js';
import { DialogStructure } from './dialog-structure.js';
import { acrossCopies } from '../shared/across-copies.js';

/** Why the last action did not go through. */
export interface DialogProblem {
  /** Whether some content is invalid, or an apply has failed. */
  kind: 'invalid' | 'failed';
  /** What to tell the user. */
  message: string;
}

const rootTriggers = acrossCopies('root-triggers', new WeakMap<object, DialogTrigger[]>());

/** The heart of a dialog. `Facet` is the kind of thing that shows an area. */
export abstract class DialogSurface<Facet = unknown> extends DialogStructure<Facet> {
  /** The same class as the export, where Java nests it. */
  static readonly Contenter = Contenter;
  /** The same class as the export, where Java nests it. */
  static readonly ContentRoot = ContentRoot;
  /** The same class as the export, where Java nests it. */
  static readonly DialogActions = DialogActions;
  /** In bounds, stands for a centred place or a natural size. */
  static readonly AT_NOT_SET = AT_NOT_SET;
  /** What a window with tabs adds to the size of its content. */
  static readonly TRIMMINGS_TAB: Readonly<Size> = { width: 42, height: 176 };
  /** What a window with a page tree adds to the size of its content. */
  static readonly TRIMMINGS_TREE: Readonly<Size> = { width: 262, height: 172 };

  /** What keeps the remembered state. */
  readonly app: DialogApp;
  readonly #host: DialogHost<Facet>;
  readonly #title: string;
  readonly #actions: DialogActions;
  #triggers: DialogTrigger[] = [];
  #launch: { result: Promise<string>; settle(action: string): void } | null = null;
  readonly #applying = new Applying(() => this.editTargets());
  #asking = false;
  #notices = 0;
  #culprit: Contenter<Facet> | null = null;

  constructor(
    app: DialogApp,
    host: DialogHost<Facet>,
    title: string,
    actions: DialogActions,
    contents: readonly Contenter<Facet>[],
  ) {
    super(contents);
    this.app = app;
    this.#host = host;
    this.#title = title;
    this.#actions = actions;
  }

  /** The top-level button with this title or action name, in the dialog that `area` is part of. */
  static findDialogTrigger<Facet>(area: Area<Facet>, title: string): DialogTrigger | null {
    const triggers = rootTriggers.get(DialogSurface.findRootArea(area));
    return triggers?.find((trigger) => trigger.title === title || trigger.action === title) ?? null;
  }

  /** The window's title. */
  title(): string {
    return this.#title;
  }

  /** The window that it is shown in. */
  host(): DialogHost<Facet> {
    return this.#host;
  }

  /** Whether it has been launched, and not yet dismissed. */
  isOpen(): boolean {
    return !!this.#launch;
  }

  /** Whether an action is under way. No other can start until it ends. */
  isBusy(): boolean {
    return this.#applying.isBusy;
  }

  /** Whether the user is being asked about discarding edits. `cancel` or `keepEditing()` answers. */
  isAsking(): boolean {
    return this.#asking;
  }

  /** Whether any contenter has unapplied edits. */
  hasChanged(): boolean {
    return this.contents().some((contenter) => contenter.hasChanged());
  }

  /** Why the last action did not go through; null if it did. */
  problem(): DialogProblem | null {
    return this.problems()[0] ?? null;
  }

  /** Opens the host window, and resolves to the action that closes it. A second call joins the first. */
  launch({ page }: { page?: string | null } = {}): Promise<string> {
    if (this.#launch) {
      if (page) this.showPage(page);
      return this.#launch.result;
    }
    this.surfaceRootTargeter();
    const remembered = this.isWizard() ? this.#usable()[0] : this.recall('page');
    if (!this.showPage(page)) this.showPage(remembered as string);
    let settle!: (action: string) => void;
    const result = new Promise<string>((resolve) => (settle = resolve));
    this.#launch = { result, settle };
    this.retargetNow();
    try {
      this.#host.launch(this.getLaunchBounds());
    } catch (error) {
      this.#launch = null;
      throw error;
    }
    return result;
  }

  /** Shows a page, given by name or contenter, with no check. Returns whether there is such a page. */
  showPage(page?: string | Contenter<Facet> | null): boolean {
    const stop = this.stops().find(({ contenter }) => contenter === page || contenter.name() === page);
    if (!stop || stop.contenter.isDisabled()) return false;
    stop.root.activate();
    this.retargetNow();
    return true;
  }

  /** Goes to a page as the user asks. A wizard goes forward only past valid steps. */
  turnTo(page?: Contenter<Facet>): boolean {
    const steps = this.#usable();
    const target = steps.indexOf(page as Contenter<Facet>);
    const forward = this.isWizard() && target > this.#step();
    return (!forward || this.validate(steps.slice(0, target))) && this.showPage(page);
  }

  /** Whether the button for an action is enabled. */
  isLive(action: string): boolean {
    if (this.#applying.result) return false;
    const onLastStep = (): boolean => this.#step() >= this.#usable().length - 1;
    if (action === 'apply') return this.hasChanged();
    if (action === 'back') return this.#step() > 0;
    if (action === 'next') return !onLastStep();
    return action !== 'finish' || !this.isWizard() || onLastStep();
  }

  /**
   * Does what the action's button does; resolves to whether it went through. It takes effect at once
   * unless an apply has to be waited for. `source` is handed to `mayDismiss`.
   */
  async perform(action: string, source?: unknown): Promise<boolean> {
    if (!this.#launch || this.isBusy()) return false;
    this.#asking = false;
    this.#culprit = null;
    this.#applying.forgetFailure();
    try {
      if (action === 'back' || action === 'next') {
        return this.turnTo(this.#usable()[this.#step() + (action === 'next' ? 1 : -1)]);
      }
      if (action === 'defaults') {
        this.activeContenter()?.restoreDefaults();
        return true;
      }
      if (!['apply', 'ok', 'finish'].includes(action)) return this.#dismiss(action, source);
      return this.validate() && this.#apply(action, source);
    } finally {
      this.retargetNow();
    }
  }

  /** Resolves once no action is under way. */
  async whenIdle(): Promise<void> {
    do await this.#applying.result;
    while (this.#applying.result);
  }

  /** What Escape does: cancels, but asks first if that would lose edits. */
  requestCancel(source?: unknown): void {
    if (!this.#launch || this.#applying.result) return;
    if (!this.hasChanged()) return void this.perform('cancel', source);
    this.#asking = true;
    this.retargetNow();
  }

  /** Answers the question about discarding edits with no. */
  keepEditing(): void {
    this.#asking = false;
    this.retargetNow();
  }

  /** Whether the contents are valid. If not, it shows the first that isn't. */
  validate(contents: readonly Contenter<Facet>[] = this.contents()): boolean {
    const asked = new Set(contents);
    const inPageOrder = new Set([...this.stops().map(({ contenter }) => contenter), ...contents]);
    const culprit = [...inPageOrder].find((each) => asked.has(each) && !each.isDisabled() && each.validationMessage());
    this.#culprit = culprit ?? null;
    if (culprit && !this.showPage(culprit)) this.retargetNow();
    culprit?.reportValidity();
    return !culprit;
  }

  /** Closes the window with no veto. `cancel` discards unapplied edits; any other action leaves them. */
  dismissHostWindow(action = 'close'): void {
    const launch = this.#launch;
    if (!launch) return;
    const keepsEdits = this.keepsEditsAtClose();
    if (!keepsEdits) this.#applying.drop();
    this.#applying.forgetFailure();
    this.#launch = this.#culprit = null;
    this.#asking = false;
    try {
      for (const contenter of this.contents()) {
        if (action === 'cancel' && !keepsEdits && contenter.hasChanged()) contenter.reverseChanges();
        contenter.hostClosing(action);
      }
    } finally {
      this.retargetNow();
      this.hostWindowDismissed(this.#host.dismiss() ?? null);
      launch.settle(action);
      this.wasDismissed(action);
    }
  }

  /** The remembered bounds, else the size in the app's nature, else the content's size with trimmings. */
  getLaunchBounds(): Bounds {
    const sizes = this.contents().flatMap((contenter) => contenter.preferredSize() ?? []);
    const trimmings = this.isMultiPage() ? DialogSurface.TRIMMINGS_TREE : DialogSurface.TRIMMINGS_TAB;
    const natural = this.app.values.nature[this.stateKey() ?? ''];
    return launchBounds(this.persistBoundsState() && this.recall('bounds'), natural, sizes, trimmings);
  }

  /** Remembers the last page, and the bounds if there are any and `persistBoundsState()`. */
  hostWindowDismissed(bounds: Bounds | null): void {
    const page = this.stops().length > 1 && !this.isWizard() && this.activeContenter()?.name();
    if (page) this.remember('page', page);
    if (bounds && this.persistBoundsState()) this.remember('bounds', readBounds(bounds));
  }

  override notify(notice?: unknown): void {
    this.#notices++;
    super.notify(notice);
  }

  /** Whether the window's bounds are remembered. */
  protected persistBoundsState(): boolean {
    return true;
  }

  /** The key of this dialog in the app's nature and state; null to remember nothing. */
  protected stateKey(): string | null {
    return this.title();
  }

  /** The buttons' actions; by default those that it was made with. */
  protected actions(): DialogActions {
    return this.#actions;
  }

  /** Whether the pages are steps to be passed in order. */
  protected isWizard(): boolean {
    return this.actions().has('next');
  }

  /** Whether closing now leaves the edits, and the apply under way, for the next opening. @internal */
  protected keepsEditsAtClose(): boolean {
    return false;
  }

  /** Stands for each edit that could be applied, so that a failure can be forgotten with its edits. @internal */
  protected editTargets(): object[] {
    return this.contents().filter((contenter) => contenter.hasChanged());
  }

  /** Shows the failure of an apply that no action is waiting for. @internal */
  protected showFailure(failure: unknown): void {
    this.#applying.fail(failure);
    this.retargetNow();
  }

  /** Tells of a contenter's problem, but leaves the page and the focus where they are. @internal */
  protected blame(culprit: Contenter<Facet>): void {
    this.#culprit = culprit;
  }

  /** The user has undone all that failed to be applied. @internal */
  protected forgetFailure(): void {
    this.#applying.forgetFailure();
  }

  /** A failure with no words of its own is left out if something invalid explains it. @internal */
  protected problems(): DialogProblem[] {
    const message = this.#culprit?.validationMessage();
    const problems: DialogProblem[] = message ? [{ kind: 'invalid', message }] : [];
    const { failure } = this.#applying;
    if (failure || (failure === '' && !message)) problems.push({ kind: 'failed', message: failure });
    return problems;
  }

  /** @internal */
  protected recall(field: string): unknown {
    const key = this.stateKey();
    return key === null ? undefined : this.app.values.state.get(`dialog:${key}`)[field];
  }

  /** @internal */
  protected remember(field: string, value: unknown): void {
    const key = this.stateKey();
    if (key !== null) this.app.values.state.set(`dialog:${key}`, { [field]: value });
  }

  /** Applies the changed contents, one after another. Returns false for a veto. */
  protected applyContents(): boolean | PromiseLike<unknown> {
    const applyFrom = ([first, ...rest]: readonly Contenter<Facet>[]): true | PromiseLike<unknown> => {
      if (!first) return true;
      const outcome = first.hasChanged() && first.applyChanges();
      return isPromise(outcome) ? outcome.then(() => applyFrom(rest)) : applyFrom(rest);
    };
    return applyFrom(this.contents());
  }

  /** The last word before closing, after any apply. */
  protected mayDismiss(_action: string, _source: unknown): boolean {
    return true;
  }

  /** Is called once the window has closed. */
  protected wasDismissed(_action: string): void {}

  /** Gives the root a facet that shows the pages, and the tree if there is one. */
  protected abstract attachSurfaceRootFacets(root: Area<Facet>): void;

  /** Makes what shows the buttons. */
  protected abstract newControlButtons(triggers: DialogTrigger[]): Facet;

  /** What stands beside the buttons. */
  protected newExtras(_root: Area<Facet>): Facet | null {
    return null;
  }

  /** @internal */
  protected layOutHost(root: Area<Facet>): void {
    this.#triggers = this.actions().newTriggers((action) => this.perform(action));
    rootTriggers.set(root, this.#triggers);
    if (!this.contents().includes(this.#culprit as Contenter<Facet>)) this.#culprit = null;
    this.attachSurfaceRootFacets(root);
    const buttons = this.newControlButtons(this.#triggers);
    this.#host.setTitle(this.title());
    this.#host.setLayout({ content: root.facet, buttons, extras: this.newExtras(root) });
  }

  /** @internal */
  protected override retarget(root: Area<Facet>): void {
    if (!this.#culprit?.validationMessage()) this.#culprit = null;
    if (this.#applying.isUndone) this.forgetFailure();
    for (const trigger of this.#triggers) trigger.live = this.isLive(trigger.action);
    super.retarget(root);
  }

  #usable(): Contenter<Facet>[] {
    return this.stops()
      .map(({ contenter }) => contenter)
      .filter((contenter) => !contenter.isDisabled());
  }

  #step(): number {
    return this.#usable().indexOf(this.activeContenter() as Contenter<Facet>);
  }

  #apply(action: string, source: unknown): boolean | Promise<boolean> {
    const launch = this.#launch;
    const end = (applied: boolean, hasWaited: boolean): boolean => {
      // Closing now would strand what the user typed during the wait.
      const mayClose = (): boolean =>
        !hasWaited || (!(this.#notices !== notices && this.hasChanged()) && this.validate());
      const done =
        applied && this.#launch === launch && (action === 'apply' || (mayClose() && this.#dismiss(action, source)));
      if (hasWaited) this.retargetNow();
      return done;
    };
    const isWanted = (): boolean => this.#launch === launch || this.keepsEditsAtClose();
    const result = this.#applying.run(() => this.applyContents(), isWanted, end);
    const notices = this.#notices;
    return result;
  }

  #dismiss(action: string, source: unknown): boolean {
    if (!this.#launch || !this.#applying.callOut(() => this.mayDismiss(action, source))) return false;
    this.dismissHostWindow(action);
    return true;
  }
}

type AnyContenter<Facet> = Contenter<Facet>;
type AnyContentRoot<Facet> = ContentRoot<Facet>;
type AnyDialogActions = DialogActions;

// eslint-disable-next-line @typescript-eslint/no-namespace -- lets `DialogSurface.Contenter` name the type too
export declare namespace DialogSurface {
  type Contenter<Facet = unknown> = AnyContenter<Facet>;
  type ContentRoot<Facet = unknown> = AnyContentRoot<Facet>;
  type DialogActions = AnyDialogActions;
}
