import { html, nothing, type TemplateResult } from 'lit';
import type { Localizer } from '../../shared/language/localizer.js';
import { statusMark } from '../../shared/widgets/status-mark.js';
import { dialogStrings } from '../../shared/language/strings.js';
import { isDisabled, type PageEntry, statusOf } from './page-entry.js';

/** A wizard's numbered steps. */
export function stepList(
  steps: PageEntry[],
  active: PageEntry | undefined,
  localizer: Localizer,
  choose: (step: PageEntry) => void,
): TemplateResult {
  const reached = steps.indexOf(active as PageEntry);
  return html`<ol part="steps" aria-label=${localizer.say(dialogStrings, 'steps')}>
    ${steps.map((step, index) => {
      const passed = index < reached;
      // Steps still to come are expected to be incomplete.
      const status = passed && statusOf(step.contents) === 'error' ? 'error' : undefined;
      return html`<li>
        <button
          class=${passed ? 'passed' : ''}
          aria-current=${step === active ? 'step' : nothing}
          ?disabled=${isDisabled(step)}
          @click=${() => choose(step)}
        >
          <b>${(index + 1).toLocaleString(localizer.locale)}</b><span class="name">${step.page.title}</span>
          ${statusMark(status, localizer)}
        </button>
      </li>`;
    })}
  </ol>`;
}
