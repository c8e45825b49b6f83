import { html, nothing, type TemplateResult } from 'lit';
import type { DocumentCommand } from '../../model/documents/viewer-areas.js';
import type { AnyDocument, DocumentView, WorkspaceModel } from '../../model/documents/workspace-model.js';
import { CROSS, icon } from '../shared/widgets/icons.js';
import { statusMark } from '../shared/widgets/status-mark.js';
import { actionStrings } from '../shared/language/strings.js';
import { type Tab, tabList } from '../shared/widgets/tab-list.js';
import type { BrowserHost } from './browser-host.js';
import type { DocumentFiles } from './document-files.js';
import { encodingName } from './encoding-choice.js';

/** Not `disabled`, which would drop focus from Undo as it runs out. */
function commandButton(command: DocumentCommand): TemplateResult {
  const live = command.isLive?.() ?? true;
  return html`<button part="button" aria-disabled=${!live} @click=${() => live && command.run()}>
    ${command.title}
  </button>`;
}

function encodingButton(
  document: AnyDocument<Node>,
  host: BrowserHost,
  files: DocumentFiles,
): TemplateResult | typeof nothing {
  const format = document.textFormat;
  if (!format) return nothing;
  const name = encodingName(format);
  return html`<button
    part="encoding"
    title=${host.say('encoding')}
    aria-haspopup="dialog"
    @click=${() => files.changeEncoding(document)}
  >
    <bdi>${format.guessed ? host.say('guessed', name) : name}</bdi>
  </button>`;
}

const banner = (content: unknown, dismiss: () => void, host: BrowserHost, kind = 'problem'): TemplateResult =>
  html`<div class=${kind}>
    <div>${content}</div>
    <button aria-label=${host.localizer.say(actionStrings, 'close')} @click=${dismiss}>${icon(CROSS)}</button>
  </div>`;

function outdatedBanner(document: AnyDocument<Node>, host: BrowserHost, files: DocumentFiles): TemplateResult {
  const content = html`<p>${host.say('changedOnDisk', document.title())}</p>
    <button class="push" @click=${() => files.reload(document)}>${host.say('reload')}</button>`;
  return banner(content, () => files.keepOutdated(document), host, 'notice');
}

export function workspaceTemplate(
  model: WorkspaceModel<Node>,
  host: BrowserHost,
  files: DocumentFiles,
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

  return html`<div part="toolbar">
      ${[...commands, ...(active?.root.elements() ?? [])].map(commandButton)}
      <slot name="tools"></slot>
    </div>
    <div part="message" role="alert">
      ${
        host.problems.length
          ? banner(
              host.problems.map((problem) => html`<p>${problem}</p>`),
              () => host.report(),
              host,
            )
          : nothing
      }
      ${active && files.isOutdated(active.document) ? outdatedBanner(active.document, host, files) : nothing}
    </div>
    ${
      active
        ? html`<div @keydown=${closeOnDelete}>${tabList(host.say('documents'), views.map(tabOf))}</div>
            <div id="panel" part="view" role="tabpanel" aria-labelledby="tab" tabindex="-1">
              <slot name="facet-view"></slot>
            </div>
            <div part="status">
              <span role="status">${model.isSaving(active.document) ? host.say('saving') : nothing}</span>
              ${encodingButton(active.document, host, files)}
            </div>`
        : html`<div part="empty" tabindex="-1"><slot name="empty">${host.say('nothingOpen')}</slot></div>`
    }`;
}
