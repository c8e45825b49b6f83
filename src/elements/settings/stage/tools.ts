import type { EditorState } from '../../../model/settings/draft/editor-state.js';
import { countLostSecrets, withoutSecrets, withSecretsOf } from '../../../model/settings/secrets.js';
import { messageOf } from '../../../model/shared/failure.js';
import { create, setAttributes, setText } from '../../shared/dom/dom.js';
import { download } from '../../shared/dom/download.js';
import { button } from '../editors/editor.js';
import type { Say } from '../words.js';
import type { Notice } from './notice-bar.js';
import { readSettingsFile } from './transfer.js';

/** The stage that the tools act on. */
interface ToolsStage {
  readonly state: EditorState;
  readonly say: Say;
  toggleJson(): void;
  /** Shows the place where the text is at fault. */
  showText(): void;
  report(notice?: Notice): void;
}

/** The JSON, Import and Export buttons. */
export class Tools {
  readonly node: HTMLElement;
  readonly #stage: ToolsStage;
  readonly #picker = create('input', { type: 'file', hidden: true });
  readonly #buttons: Record<'editJson' | 'import' | 'export', HTMLElement>;

  constructor(stage: ToolsStage) {
    this.#stage = stage;
    this.#picker.addEventListener('change', () => void this.#import());
    this.#buttons = {
      editJson: button('', () => stage.toggleJson(), { 'data-tool': 'json' }),
      import: button('', () => this.#picker.click(), { 'data-tool': 'import' }),
      export: button('', () => this.#export(), { 'data-tool': 'export' }),
    };
    this.node = create('div', { class: 'tools', part: 'tools' }, ...Object.values(this.#buttons), this.#picker);
  }

  draw(showsText: boolean): void {
    const { say, state } = this.#stage;
    for (const name of ['editJson', 'import', 'export'] as const) {
      setText(this.#buttons[name], say(name));
      setAttributes(
        this.#buttons[name],
        name === 'editJson' ? { 'aria-pressed': String(showsText) } : { disabled: !!state.loadState },
      );
    }
  }

  focusImport(): void {
    this.#buttons.import.focus();
  }

  async #import(): Promise<void> {
    const { say, state } = this.#stage;
    const { draft } = state;
    const [file] = this.#picker.files ?? [];
    if (!file) return;
    try {
      const { text, caveat } = await readSettingsFile(file, draft.inspector, say);
      const old = draft.log.inspection.data;
      draft.importText(withSecretsOf(draft.inspector, old, text), file.name);
      const lost = countLostSecrets(draft.inspector, old, draft.log.inspection.data);
      const caveats = [caveat, lost && say('passwordsLost', lost)].filter(Boolean).join(' ');
      this.#stage.report(caveats ? { text: caveats, tone: 'calm' } : undefined);
    } catch (failure) {
      this.#stage.report({ text: messageOf(failure), tone: 'alarm' });
    }
    this.#picker.value = '';
  }

  #export(): void {
    const { say, state } = this.#stage;
    const text = withoutSecrets(state.draft.inspector, state.draft.log.text);
    if (text !== null) return download(text, 'settings.json', 'application/json');
    this.#stage.showText();
    this.#stage.report({ text: say('mendToExport'), tone: 'alarm' });
  }
}
