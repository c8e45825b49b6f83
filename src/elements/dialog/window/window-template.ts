import { html, nothing, type TemplateResult } from 'lit';
import { CROSS, icon } from '../../shared/icons.js';
import { actionStrings, dialogStrings } from '../../shared/strings.js';
import type { DialogWindow } from './dialog-window.js';
import type { Edges } from './placement.js';

const MOVE = 'M8 2v12M2 8h12M6 4l2-2 2 2M6 12l2 2 2-2M4 6 2 8l2 2m8-4 2 2-2 2';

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

/** The window round a surface's facets, and after it the question about discarding edits. */
export function windowTemplate(host: DialogWindow, heading: string): TemplateResult {
  const { surface, layout, localizer } = host;
  const say = (key: keyof typeof dialogStrings): string => localizer.say(dialogStrings, key);
  const problem = surface?.problem();
  const busy = surface?.isOpen() && !surface.isLive('cancel');
  const move = (press: PointerEvent): void => {
    if (!(press.target as Element).closest('button, a, input, select')) host.placement?.drag(press);
  };

  return html`<dialog
      part="dialog"
      tabindex="-1"
      autofocus
      aria-labelledby="heading"
      data-layout=${surface?.layoutName() ?? nothing}
    >
      <div part="header" @pointerdown=${move}>
        <h2 id="heading"><slot name="heading">${heading}</slot></h2>
        <button
          class="grip"
          aria-label=${say('moveDialog')}
          @keydown=${(event: KeyboardEvent) => host.placement?.onKey(event)}
          @click=${() => host.placement?.reset()}
        >
          ${icon(MOVE)}
        </button>
        <button
          part="close"
          aria-label=${localizer.say(actionStrings, 'close')}
          ?disabled=${busy}
          @click=${(event: Event) => surface?.requestCancel(event.currentTarget)}
        >
          ${icon(CROSS)}
        </button>
      </div>
      ${layout?.content}
      <div part="message" role="alert">
        ${problem ? html`<p>${problem.message || say('applyFailed')}</p>` : nothing}
      </div>
      <div part="footer" @pointerenter=${() => surface?.catchUp()} @pointerdown=${() => host.placement?.holdStill()}>
        <div class="extras">
          <slot name="extras">${layout?.extras}</slot>
          <span class="busy" role="status">${busy ? say('applying') : nothing}</span>
        </div>
        <slot name="actions" @click=${surface?.buttons} @keydown=${surface?.buttons}>${layout?.buttons}</slot>
      </div>
      ${EDGES.map(
        (edges) =>
          html`<div
            class="edge"
            .style=${edgeStyle(edges)}
            @pointerdown=${(press: PointerEvent) => host.placement?.drag(press, edges)}
          ></div>`,
      )}
    </dialog>
    <dialog part="question" class="question" role="alertdialog" aria-labelledby="question">
      ${
        surface?.isAsking()
          ? html`<h2 id="question">${say('discardQuestion')}</h2>
              <div>
                <button
                  class="push"
                  data-action="discard"
                  @click=${(event: Event) => surface.perform('cancel', event.currentTarget)}
                >
                  ${say('discard')}
                </button>
                <button class="push primary" data-action="keep-editing" autofocus @click=${() => surface.keepEditing()}>
                  ${say('keepEditing')}
                </button>
              </div>`
          : nothing
      }
    </dialog>`;
}
