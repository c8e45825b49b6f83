import { html, nothing, type TemplateResult } from 'lit';
import type { TextFormat } from '../../model/documents/text-file.js';
import type { DocumentCommand } from '../../model/documents/viewer-areas.js';
import type { DocumentView, WorkspaceModel } from '../../model/documents/workspace-model.js';
import { CROSS, icon } from '../shared/icons.js';
import { statusMark } from '../shared/status-mark.js';
import { actionStrings } from '../shared/strings.js';
import { type Tab, tabList } from '../shared/tab-list.js';
import type { BrowserHost } from './browser-host.js';

const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Windows-1252',
};

/** Not `disabled`, which would drop focus from Undo as it runs out. */
function commandButton(command: DocumentCommand): TemplateResult {
  const live = command.isLive?.() ?? true;
  return html`<button part="button" aria-disabled=${!live} @click=${() => live && command.run()}>
    ${command.title}
  </button>`;
}

function encodingName({ encoding, bom, guessed }: TextFormat, host: BrowserHost): string {
  const name = `${ENCODINGS[encoding]}${bom ? ' BOM' : ''}`;
  return guessed ? host.say('guessed', name) : name;
}

export function workspaceTemplate(
  model: WorkspaceModel<Node>,
  host: BrowserHost,
  commands: DocumentCommand[],
): TemplateResult {
  const { active, views } = model;
  const tabOf = (view: DocumentView<Node>): Tab => {
    const close = (event: Event): void => {
      event.stopPropagation();
      void model.close(view);
    };
    // A tab can't hold a second control, so the cross is for pointers. Delete and the toolbar do the same.
    const content = html`<bdi class="name">${view.document.title() || view.root.title}</bdi>
      ${view.number > 1 ? `(${view.number})` : nothing}
      ${statusMark(view.document.hasChanged() ? 'changed' : undefined, host.localizer)}
      <span class="shut" aria-hidden="true" @click=${close}>${icon(CROSS)}</span>`;
    return { content, selected: view === active, select: () => model.activate(view) };
  };
  const closeOnDelete = (event: KeyboardEvent): unknown => event.key === 'Delete' && active && model.close(active);
  const format = active?.document.textFormat;

  return html`<div part="toolbar">
      ${[...commands, ...(active?.root.elements() ?? [])].map(commandButton)}
      <slot name="tools"></slot>
    </div>
    <div part="message" role="alert">
      ${
        host.problems.length
          ? html`<div>
              <div>${host.problems.map((problem) => html`<p>${problem}</p>`)}</div>
              <button aria-label=${host.localizer.say(actionStrings, 'close')} @click=${() => host.report()}>
                ${icon(CROSS)}
              </button>
            </div>`
          : nothing
      }
    </div>
    ${
      active
        ? html`<div @keydown=${closeOnDelete}>${tabList(host.say('documents'), views.map(tabOf))}</div>
            <div id="panel" part="view" role="tabpanel" aria-labelledby="tab" tabindex="-1">
              <slot name="facet-view"></slot>
            </div>
            <div part="status">
              <span role="status">${model.isSaving(active.document) ? host.say('saving') : nothing}</span>
              <bdi>${format ? encodingName(format, host) : nothing}</bdi>
            </div>`
        : html`<div part="empty" tabindex="-1"><slot name="empty">${host.say('nothingOpen')}</slot></div>`
    }`;
}
