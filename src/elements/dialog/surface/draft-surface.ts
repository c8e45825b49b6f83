import type { Contenter } from '../../../model/dialogs/contenter.js';
import { DialogActions } from '../../../model/dialogs/dialog-actions.js';
import type { PageTreeNode } from '../../../model/dialogs/dialog-structure.js';
import { Applier } from '../../../model/edits/applier.js';
import { isValidator, type Validator } from '../../../model/edits/complaints.js';
import { isReady } from '../../../model/edits/edits.js';
import { InstantEdits } from '../../../model/edits/instant-edits.js';
import { type NoticeFacts, noticeOf } from '../../../model/edits/notice.js';
import { Area, type ContentRoot } from '../../../model/shared/area.js';
import { Burst } from '../../../model/shared/burst.js';
import { isSameList } from '../../../model/shared/data.js';
import { isPromise } from '../../../model/shared/failure.js';
import { leaveHeldText } from '../../controls/held-text.js';
import { commitFocusedEditor, commitFocusedField, listen } from '../../shared/dom/dom.js';
import { dialogStrings } from '../../shared/language/strings.js';
import { warnUnusable } from '../../shared/base/warn.js';
import type { DialogLayoutName } from '../views/dialog-body.js';
import type { DialogWindow } from '../window/dialog-window.js';
import type { WindowState } from '../window/window-controller.js';
import type { EditSource } from './edit-source.js';
import { Handover } from './handover.js';
import { MovedOn } from './moved-on.js';
import { Waits } from './waits.js';
import { type DialogShell, WindowSurface } from './window-surface.js';

/** The tag's properties that shape its surface. */
export interface DialogOptions extends HTMLElement {
  layout?: string | null;
  actions?: string | null;
  heading?: string | null;
  persist?: string | null;
  instant?: boolean;
  validator?: Validator | null;
}

const APPLIES = /^(apply|ok|finish)$/;

/** The surface over a draft. Its source supplies the contenters, and one `facet-apply` speaks for them all. */
export class DraftSurface extends WindowSurface {
  #source!: EditSource;
  readonly #options: DialogOptions;
  readonly #window: DialogWindow;
  #applier!: Applier;
  #instant!: InstantEdits;
  readonly #applyingSoon = new Burst(() => this.#applyAtOnce());
  /** Whether the apply under way is of the committed edits alone. */
  #isPartial = false;
  #hasActedSinceFailure = false;
  /** What the user has done during the last apply, if that was waited for. */
  #movedOn?: MovedOn;
  #builtWith: unknown[] = [];
  readonly #waits = new Waits();
  readonly #handover: Handover;

  constructor(shell: DialogShell, options: DialogOptions, source: EditSource) {
    super(null, shell, source.stage, '', DialogActions.OK_CANCEL, [source.common]);
    this.#options = options;
    this.#window = shell.window;
    this.#handover = new Handover(options, this.#waits, {
      isOpen: () => this.isOpen(),
      stopMessage: () => shell.window.localizer.say(dialogStrings, 'stoppedWaiting'),
      slow: () => this.notify(),
    });
    this.#takeSource(source);
    const acted = (): unknown => (this.#hasActedSinceFailure = true);
    listen(options, { input: acted, click: acted }, { capture: true });
  }

  /** Shows another source in place of the present one, even while open. */
  setSource(source: EditSource): void {
    this.#takeSource(source);
    this.setStage(source.stage);
    this.restructure();
  }

  /** The tag's properties may have changed. */
  followOptions(): void {
    if (!isSameList(this.#builtWith, this.#shapingOptions())) this.restructure();
  }

  /** Builds anew on the source's pages. If the one in view has gone, its replacement or its neighbour is shown. */
  restructure(): void {
    const { common, pages } = this.#source;
    // One that was in view for want of any other is no choice to keep.
    const old =
      this.contents().length > 2 || pages.includes(this.contents()[1] as Contenter<Node>)
        ? this.activeContenter()
        : null;
    const neighbour = pages[Math.min(this.contents().indexOf(old as Contenter<Node>) - 1, pages.length - 1)];
    const same = pages.find((each) => each === old) ?? pages.find((each) => each.name() === old?.name());
    this.#builtWith = this.#shapingOptions();
    this.rebuild([common, ...pages], same ?? neighbour);
  }

  override catchUp(): this {
    this.#source.catchUp();
    return this;
  }

  override launch(options?: { page?: string | null }): Promise<string> {
    if (this.isOpen()) this.catchUp();
    else this.#source.setOpen(true);
    if (this.#applier.hasLateFailure) this.#applyingSoon.request();
    return super.launch(options);
  }

  override isLive(action: string): boolean {
    if (action === 'apply' && this.#source.awaitsText) return super.isLive('cancel');
    // An instant apply begins as a field is left, which is just before the click on Close.
    return (!!this.#options.instant && /^(close|cancel)$/.test(action)) || super.isLive(action);
  }

  override perform(action: string, source?: unknown): Promise<boolean> {
    if (this.#options.instant && action !== 'cancel') return this.#afterInstantEdits(action, source);
    if (this.#options.instant && this.isBusy()) return this.whenIdle().then(() => this.perform(action, source));
    if (APPLIES.test(action) || action === 'next') commitFocusedField(this.#options);
    else this.catchUp();
    if (APPLIES.test(action) && !this.isBusy()) this.#forgetFailures();
    return super.perform(action, source);
  }

  override requestCancel(source?: unknown): void {
    if (this.#options.instant) return void this.#afterInstantEdits('cancel', source);
    this.catchUp();
    super.requestCancel(source);
  }

  override validate(steps?: readonly Contenter<Node>[]): boolean {
    if (this.#isPartial) return true;
    // Content outside the pages is on every step.
    const contents = steps && [this.#source.common, ...steps];
    this.#source.readWhole(contents);
    return super.validate(contents);
  }

  override dismissHostWindow(action?: string): void {
    if (this.#options.instant && this.isOpen()) this.#sendWhatIsDue();
    if (this.isOpen() && action === 'cancel' && !this.keepsEditsAtClose()) {
      // The question gives focus back as it closes.
      this.keepEditing();
      leaveHeldText(this.#options);
    }
    super.dismissHostWindow(action);
  }

  /**
   * An apply that fails after a removal must still have its edits. An instant dialog has handed its own on,
   * and an apply that waits for the user's answer is cancelled with the dialog.
   */
  protected override keepsEditsAtClose(): boolean {
    return !this.#options.instant && this.#applier.isUnderWay && !this.#window.hasOwnQuestion;
  }

  protected override editTargets(): object[] {
    // An edit that is held back is no part of an instant apply.
    const edits = this.#source.pending().filter((edit) => !this.#isPartial || isReady(edit));
    return edits.map(({ target }) => target);
  }

  /** If the app's own rollback has undone the edits, the user has yet to learn why. */
  protected override forgetFailure(): void {
    if (!this.#hasActedSinceFailure) return;
    super.forgetFailure();
    this.#forgetFailures();
  }

  protected override hasUnsentEdits(): boolean {
    if (this.#source.awaitsText) return true;
    if (!this.isBusy()) return super.hasUnsentEdits();
    this.catchUp();
    return this.#applier.hasUnannounced || this.#applier.unsent().length > 0;
  }

  protected override layoutName(): DialogLayoutName {
    return this.#source.pages.length > 1 ? (this.#askedLayout() ?? 'tree') : 'single';
  }

  protected override windowState(): WindowState {
    const state = super.windowState();
    const facts: NoticeFacts = {
      problems: state.messages,
      hasFailed: this.problem()?.kind === 'failed',
      hasChanged: state.hasChanged,
      unmarked: () => this.#source.unmarkedComplaints(),
      pageProblems: () => this.contents().map((each) => each.validationMessage()),
      fallback: this.#window.localizer.say(dialogStrings, 'applyFailed'),
    };
    return {
      ...state,
      ...noticeOf(facts, this.#applier.objections, this.#options.instant && this.isOpen() ? this.#instant : undefined),
      tools: this.#source.tools,
      mayLoseEdits: state.mayLoseEdits || this.#source.awaitsText,
      wait: this.isBusy() && this.#waits.latest?.isSlow ? 'slow' : state.wait,
    };
  }

  protected override afterLateText(act: () => void): void {
    this.#source.afterLateText(act);
  }

  protected override stopWaiting(): void {
    this.#waits.latest?.stop();
  }

  protected override isWizard(): boolean {
    return this.#askedLayout() === 'wizard';
  }

  protected override actions(): DialogActions {
    const { actions, instant } = this.#options;
    const isInline = this.#window.mode === 'inline';
    const usual = instant
      ? isInline
        ? ''
        : 'close'
      : isInline
        ? 'cancel apply'
        : (this.#source.usualActions ?? 'cancel ok');
    const names = actions ?? (this.isWizard() ? 'cancel back next finish' : usual);
    return new DialogActions(...(String(names).match(/[^\s,]+/g) ?? []));
  }

  protected override stateKey(): string | null {
    const { persist, id } = this.#options;
    return (persist !== 'none' && (persist || id)) || null;
  }

  protected override newContentPages(_contents: readonly Contenter<Node>[], roots: ContentRoot<Node>[]): Area<Node>[] {
    const pages = roots.length > 1 ? roots.slice(1) : roots;
    const isOnePage = pages.length > 1 && /single|tabs/.test(this.layoutName());
    return isOnePage ? [new Area(this.#options.heading ?? '', pages)] : pages;
  }

  protected override newPageTreeNodes(pages: Area<Node>[]): PageTreeNode<Node>[] {
    const top: PageTreeNode<Node>[] = [];
    const childrenOf = new Map<Contenter<Node> | null, PageTreeNode<Node>[]>();
    this.#source.pages.forEach((contenter, index) => {
      const children: PageTreeNode<Node>[] = [];
      if (contenter === this.#source.unlisted) return;
      childrenOf.set(contenter, children);
      (childrenOf.get(this.#source.parentOf(contenter)) ?? top).push({ page: pages[index] as Area<Node>, children });
    });
    return top;
  }

  protected override applyContents(): boolean | PromiseLike<unknown> {
    const isPartial = this.#isPartial;
    let movedOn: MovedOn | undefined;
    this.#movedOn = undefined;
    const fail = (failure: unknown): never => {
      this.#hasActedSinceFailure = false;
      // The user is taken to what the app has refused, but not away from an edit that they have gone on to.
      const refused = this.contents().filter((each) => !isPartial && this.isOpen() && this.#source.hasRefusal(each));
      if (refused[0] && movedOn?.isSo) this.blame(refused[0]);
      else if (refused[0]) super.validate(refused);
      throw failure;
    };
    return this.#handover.run((announce, stopped) => {
      const outcome = (isPartial ? this.#instant : this.#applier).apply(announce, stopped);
      if (isPromise(outcome)) movedOn = this.#movedOn = new MovedOn(this.#options, outcome);
      return outcome;
    }, fail);
  }

  /** OK has committed what was typed before it, so this has been begun during the save. */
  protected override mayDismiss(action: string, source: unknown): boolean {
    return !(APPLIES.test(action) && this.#isUserMidway) && super.mayDismiss(action, source);
  }

  protected override wasDismissed(action: string): void {
    const applier = this.#applier;
    this.#waits.outlast(this.#options, () => applier.hasUnannounced);
    this.#forgetFailures();
    this.#source.setOpen(false);
    super.wasDismissed(action);
  }

  get #isUserMidway(): boolean {
    return this.#source.isTypingHeldText || !!this.#movedOn?.isMidway;
  }

  #takeSource(source: EditSource): void {
    this.#source = source;
    const changed = (): void => {
      this.#applier.recheck();
      if (this.#options.instant) this.#applyingSoon.request();
      this.notify();
    };
    this.#applier = new Applier(source, () => this.#validator(), changed);
    this.#instant = new InstantEdits(source, this.#applier);
    source.listen({ changed, restructured: () => this.restructure(), discarded: () => this.#forgetFailures() });
  }

  /** Closing discards only what the user has not committed. */
  #sendWhatIsDue(): void {
    void this.#handover.run((announce, stopped) => this.#instant.leave(announce, stopped));
  }

  /** Nobody is there to press Try again, and one refused field must not take other edits down with it. */
  #sendRestOfRefused(): void {
    if (this.#applier.hasLateFailure && this.#waits.takeSecondTry() && this.#instant.setRefusedAside())
      this.#sendWhatIsDue();
  }

  #applyAtOnce(): void {
    if (!this.isOpen()) return this.#sendRestOfRefused();
    if (this.isBusy()) return;
    const late = this.#instant.takeLateFailure();
    if (late) {
      this.#hasActedSinceFailure = false;
      this.showFailure(late.failure);
    }
    if (!this.#instant.isDue()) return;
    this.#isPartial = true;
    void super.perform('apply');
    this.#isPartial = false;
    void this.whenIdle().then(() => this.#applyingSoon.request());
  }

  /** Applies what the user has entered, and only then acts. Leaving asks first if some edit couldn't be applied. */
  async #afterInstantEdits(action: string, source: unknown): Promise<boolean> {
    commitFocusedField(this.#options);
    if (action === 'cancel') commitFocusedEditor(this.#options);
    this.catchUp();
    if (APPLIES.test(action)) {
      this.#forgetFailures();
      this.#source.takeUpLeftOvers?.();
    }
    for (this.#applyingSoon.runNow(); this.isBusy(); this.#applyingSoon.runNow()) {
      await this.whenIdle();
      // The user has gone back to work, and moving focus now would commit half a text.
      if (this.#isUserMidway || this.#source.pending().some(({ isBeingEdited }) => isBeingEdited)) return false;
    }
    if (action === 'apply') return !this.hasChanged();
    if (!/^(close|cancel)$/.test(action) || !this.hasChanged()) return super.perform(action, source);
    if (this.#window.mode !== 'inline') super.requestCancel(source);
    return false;
  }

  #shapingOptions(): unknown[] {
    const { layout, actions, heading, instant } = this.#options;
    return [layout, actions, heading, instant, this.#window.mode];
  }

  #forgetFailures(): void {
    this.#instant.forget();
    this.#applier.forget();
  }

  #validator(): Validator | null {
    const { validator } = this.#options;
    if (validator && !isValidator(validator)) warnUnusable(this.#options, 'validator', validator);
    return isValidator(validator) ? validator : null;
  }

  #askedLayout(): DialogLayoutName | null {
    const { layout } = this.#options;
    if (layout && /^(single|tabs|tree|wizard)$/.test(layout)) return layout as DialogLayoutName;
    if (layout) warnUnusable(this.#options, 'layout', layout);
    return null;
  }
}
