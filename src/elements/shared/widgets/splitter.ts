import { css, html, type TemplateResult } from 'lit';
import { clamp } from '../../../model/shared/clamp.js';
import { isReserved, isRightToLeft } from '../dom/dom.js';
import { isPrimaryPress, trackDrag } from '../dom/drag.js';
import { CHEVRON } from './icons.js';
import { nudge, nudgeStyles } from './nudge.js';
import { unseen } from '../styles/unseen.styles.js';

export interface Splitter {
  label: string;
  /** Whether the panes are one above the other. */
  stacked?: boolean;
  /** How much of the container the first pane takes, in percent. */
  value: number;
  min: number;
  max: number;
  change(value: number): void;
}

const KEY_STEP = 2;
const CLICK_STEP = 5;

/** The draggable line between two panes, as a child of their container. */
export function splitter({ label, stacked, value, min, max, change }: Splitter): TemplateResult {
  const moveTo = (to: number): void => change(Math.round(clamp(to, min, max) * 10) / 10);
  const direction = (event: Event): number =>
    !stacked && isRightToLeft((event.target as Element).closest('[role=separator]') as Element) ? -1 : 1;

  const onPress = (press: PointerEvent): void => {
    if (!isPrimaryPress(press)) return;
    const container = (press.currentTarget as Element).parentElement?.parentElement as Element;
    const percentPerPixel = (100 * direction(press)) / (stacked ? container.clientHeight : container.clientWidth);
    trackDrag(press, {
      move: (dx, dy) => moveTo(value + (stacked ? dy : dx) * percentPerPixel),
      end: (cancelled) => cancelled && moveTo(value),
    });
  };
  const onKey = (event: KeyboardEvent): void => {
    const step = KEY_STEP * direction(event);
    const to = {
      [stacked ? 'ArrowUp' : 'ArrowLeft']: value - step,
      [stacked ? 'ArrowDown' : 'ArrowRight']: value + step,
      Home: min,
      End: max,
    }[event.key];
    if (to === undefined || isReserved(event)) return;
    event.preventDefault();
    moveTo(to);
  };

  const step = (way: number): TemplateResult =>
    nudge(CHEVRON, (stacked ? 0.25 : 0) + (way < 0 ? 0.5 : 0), (event) =>
      moveTo(value + way * CLICK_STEP * direction(event)),
    );

  // In a toolbar a screen reader lets the arrow keys through. Orca says nothing of a separator's value.
  return html`<div role="toolbar" class="splitting">
    <div
      role="separator"
      part="splitter"
      tabindex="0"
      aria-label=${label}
      aria-orientation=${stacked ? 'horizontal' : 'vertical'}
      aria-valuenow=${value}
      aria-valuemin=${min}
      aria-valuemax=${max}
      @pointerdown=${onPress}
      @keydown=${onKey}
    >
      <div class="pad">${[-1, 1].map(step)}</div>
    </div>
    <span aria-live="polite" aria-atomic="true">${`${value}%`}</span>
  </div>`;
}

export const splitterStyles = css`
  ${nudgeStyles}

  .splitting {
    display: contents;
  }
  .splitting > span {
    ${unseen}
  }
  [role='separator'] {
    position: relative;
    z-index: 1;
    flex: 0 0 1px;
    background: var(--_border);
    cursor: col-resize;
    outline-offset: 0;
    touch-action: none;
    forced-color-adjust: none;
    -webkit-user-select: none;
    user-select: none;
  }
  [role='separator'][aria-orientation='horizontal'] {
    cursor: row-resize;
  }
  [role='separator']:is(:hover, :focus-visible) {
    background: var(--_accent);
    outline: 1px solid var(--_accent);
  }
  [role='separator']::after {
    content: '';
    position: absolute;
    inset: 0 -4px;
  }
  [role='separator'][aria-orientation='horizontal']::after {
    inset: -4px 0;
  }
  /* A target of full size, on the side away from a tree's rows and scroll bar. */
  [role='separator']::before {
    content: '';
    position: absolute;
    inset-block-start: calc(50% - 12px);
    inset-inline-start: -4px;
    width: 24px;
    height: 24px;
  }
  [role='separator'][aria-orientation='horizontal']::before {
    inset-block-start: -4px;
    inset-inline-start: calc(50% - 12px);
  }
  [role='separator'] .pad {
    inset: calc(50% + 16px) auto auto -28px;
  }
  [role='separator'][aria-orientation='horizontal'] .pad {
    inset: -15px auto auto calc(50% + 16px);
  }
`;
