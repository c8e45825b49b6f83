import { html, nothing, type TemplateResult } from 'lit';
import type { DialogLayout } from '../../../model/dialogs/dialog-host.js';
import { CHEVRON, CROSS, icon } from '../../shared/widgets/icons.js';
import type { Localizer } from '../../shared/language/localizer.js';
import { nudge } from '../../shared/widgets/nudge.js';
import { actionStrings, dialogStrings } from '../../shared/language/strings.js';
import type { DialogMode } from './modes.js';
import type { WindowController, WindowState } from './window-controller.js';
import type { Edges, Placement } from './placement.js';

const MOVE = 'M8 2v12M2 8h12M6 4l2-2 2 2M6 12l2 2 2-2M4 6 2 8l2 2m8-4 2 2-2 2';
const PAD_WIDTH = 216;
const WIDEN = 'M2 8h12M5 5 2 8l3 3m6-6 3 3-3 3';
const NARROW = 'M1 8h5M3 5l3 3-3 3m12-3h-5m3-3-3 3 3 3';

/** Sides, then corners, which lie on top. */
const EDGES: Edges[] = [
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
  [-1, -1],
  [1, -1],
  [-1, 1],
  [1, 1],
];

function edgeStyle([across, down]: Edges): string {
  const reach = across && down ? 'calc(100% - 8px)' : 'calc(100% - 3px)';
  const ends = (edge: number): string[] => (edge ? (edge < 0 ? ['-5px', reach] : [reach, '-5px']) : ['0', '0']);
  const [left, right] = ends(across);
  const [top, bottom] = ends(down);
  const cursor = across && down ? (across === down ? 'nwse' : 'nesw') : across ? 'ew' : 'ns';
  return `inset:${top} ${right} ${bottom} ${left};cursor:${cursor}-resize`;
}

interface WindowView {
  mode: DialogMode;
  heading: string;
  hasSlotted(name: string): boolean;
  layout?: DialogLayout<Node>;
  controller?: WindowController;
  state?: WindowState;
  placement(): Placement | undefined;
  localizer: Localizer;
}

type Say = (key: keyof typeof dialogStrings) => string;

const headingOf = (heading: string): TemplateResult =>
  html`<h2 id="heading"><slot name="heading">${heading}</slot></h2>`;

/** The move button, which takes keys, and the pad of buttons that a click on it shows. */
function mover(placement: WindowView['placement'], say: Say): TemplateResult {
  // It stays under the pointer while the dialog moves.
  const placePad = ({ currentTarget, clientX, clientY }: PointerEvent): void => {
    const { style } = (currentTarget as Element).nextElementSibling as HTMLElement;
    style.inset = `${clientY + 18}px auto auto clamp(0px, ${clientX - PAD_WIDTH / 2}px, 100% - ${PAD_WIDTH}px)`;
  };
  const onClick = ({ currentTarget, detail }: MouseEvent): void =>
    detail ? (currentTarget as HTMLElement).focus() : placement()?.reset();
  const step = (path: string, turns: number, way: Edges, resizes = false): TemplateResult =>
    nudge(path, turns, () => placement()?.step(way, resizes, 3));
  // In a toolbar a screen reader lets the arrow keys through.
  return html`<div role="toolbar" class="mover">
    <button
      class="grip"
      aria-label=${say('moveDialog')}
      @keydown=${(event: KeyboardEvent) => placement()?.onKey(event)}
      @pointerdown=${placePad}
      @click=${onClick}
    >
      ${icon(MOVE)}
    </button>
    <div class="pad">
      ${[
        step(CHEVRON, 0.5, [-1, 0]),
        step(CHEVRON, 0, [1, 0]),
        step(CHEVRON, 0.75, [0, -1]),
        step(CHEVRON, 0.25, [0, 1]),
        step(NARROW, 0, [-1, 0], true),
        step(WIDEN, 0, [1, 0], true),
        step(NARROW, 0.25, [0, -1], true),
        step(WIDEN, 0.25, [0, 1], true),
      ]}
    </div>
  </div>`;
}

function titleBar({ heading, controller, placement, localizer }: WindowView, say: Say, busy: boolean): TemplateResult {
  const move = (press: PointerEvent): void => {
    if (!(press.target as Element).closest('button, a, input, select')) placement()?.drag(press);
  };
  return html`<div part="header" @pointerdown=${move}>
    ${headingOf(heading)} ${mover(placement, say)}
    <button
      part="close"
      aria-label=${localizer.say(actionStrings, 'close')}
      ?disabled=${busy}
      @click=${(event: Event) => controller?.requestCancel(event.currentTarget)}
    >
      ${icon(CROSS)}
    </button>
  </div>`;
}

const button = (action: string, title: string, run: (event: Event) => unknown): TemplateResult =>
  html`<button class="push" data-action=${action} @click=${run}>${title}</button>`;

function belowTitle(view: WindowView, say: Say, state?: WindowState): TemplateResult {
  const { layout, controller } = view;
  const waits = !!state && state.wait !== 'none';
  const isBare =
    view.mode === 'inline' &&
    !state?.hasButtons &&
    !waits &&
    !state?.tools &&
    !layout?.extras &&
    !view.hasSlotted('extras');
  return html`${layout?.content}
    <div class="notice" ?data-empty=${!state?.messages.length}>
      <div part="message" role="alert">${state?.messages.map((message) => html`<p>${message}</p>`)}</div>
      ${state?.canRetry ? button('retry', say('tryAgain'), () => controller?.perform('apply')) : nothing}
    </div>
    <div
      part="footer"
      ?hidden=${isBare}
      @pointerenter=${controller?.catchUp}
      @pointerdown=${() => view.placement()?.holdStill()}
    >
      <div class="extras">
        ${state?.tools}<slot name="extras">${layout?.extras}</slot>
        <span class="busy" role="status">${waits ? say('applying') : nothing}</span>
        ${state?.wait === 'slow' ? button('stop-waiting', say('stopWaiting'), () => controller?.stopWaiting()) : nothing}
      </div>
      <div class="buttons" @click=${controller?.onButton} @keydown=${controller?.onButton}>
        <slot id="actions" name="actions" @slotchange=${controller?.redraw}></slot>${layout?.buttons}
      </div>
    </div>
    <div class="news" aria-live="polite" aria-atomic="true">${state?.news}</div>`;
}

const question = (controller: WindowController, say: Say): TemplateResult =>
  html`<h2 id="question">${say('discardQuestion')}</h2>
    <div>
      ${button('discard', say('discard'), (event) => controller.perform('cancel', event.currentTarget))}
      <button class="push primary" data-action="keep-editing" autofocus @click=${controller.keepEditing}>
        ${say('keepEditing')}
      </button>
    </div>`;

/** The box round a surface's facets, and after it the question about discarding edits. */
export function windowTemplate(view: WindowView): TemplateResult {
  const { mode, controller, heading, state } = view;
  const say: Say = (key) => view.localizer.say(dialogStrings, key);
  const content = belowTitle(view, say, state);
  const hasHeading = !!heading || view.hasSlotted('heading');
  const edge = (edges: Edges): TemplateResult =>
    html`<div
      class="edge"
      .style=${edgeStyle(edges)}
      @pointerdown=${(press: PointerEvent) => view.placement()?.drag(press, edges)}
    ></div>`;

  const box =
    mode === 'inline'
      ? html`<section
          part="dialog"
          tabindex="-1"
          aria-labelledby=${hasHeading ? 'heading' : nothing}
          data-mode="inline"
        >
          <div part="header" ?hidden=${!hasHeading}>${headingOf(heading)}</div>
          ${content}
        </section>`
      : html`<dialog
          part="dialog"
          tabindex="-1"
          autofocus
          aria-labelledby="heading"
          aria-describedby=${state?.isTextOnly ? 'panel' : nothing}
          data-mode=${mode}
          data-layout=${state?.layout ?? nothing}
        >
          ${titleBar(view, say, !!state && state.wait !== 'none')}${content}${EDGES.map(edge)}
        </dialog>`;
  return html`${box}
    <dialog part="question" class="question" role="alertdialog" aria-labelledby="question">
      ${controller && state?.asking ? question(controller, say) : nothing}
    </dialog>`;
}
