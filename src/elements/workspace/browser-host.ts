import type { ReactiveElement } from 'lit';
import type { FileSink, FileSpecifier } from '../../model/documents/files.js';
import type { WorkspaceHost } from '../../model/documents/workspace-model.js';
import { messageOf } from '../../model/shared/failure.js';
import { commitFocusedField, create } from '../shared/dom.js';
import { Localizer } from '../shared/localizer.js';
import { actionStrings, workspaceStrings } from '../shared/strings.js';
import { downloadSink, pickFileToSave } from './file-access.js';
import { ask } from './questions.js';

export type WorkspaceString = keyof typeof workspaceStrings;

/** Gives the workspace model the browser's pickers, and puts its questions and failures into words. */
export class BrowserHost implements WorkspaceHost {
  readonly localizer: Localizer;
  /** What went wrong, until the user dismisses it or tries again. */
  problems: string[] = [];
  readonly #element: ReactiveElement;

  constructor(
    element: ReactiveElement,
    readonly retargeted: () => void,
  ) {
    this.#element = element;
    this.localizer = new Localizer(element);
  }

  say(key: WorkspaceString, ...values: (string | number)[]): string {
    return this.localizer.say(workspaceStrings, key, ...values);
  }

  report(...problems: string[]): void {
    this.problems = problems;
    this.#element.requestUpdate();
  }

  commitEdits(): void {
    commitFocusedField(this.#element);
  }

  saveFailed(name: string, failure?: unknown): void {
    this.report(`${this.say('saveFailed', name)} ${failure ? messageOf(failure) : this.say('sinkRefused')}`);
  }

  async pickSink(name: string, kinds: readonly FileSpecifier[], asks: boolean): Promise<FileSink | null> {
    const picked = await pickFileToSave(name, kinds);
    if (picked !== undefined) return picked;
    const input = create('input', { value: name, required: true });
    const field = create('label', {}, this.say('fileName'), input);
    const answer = asks ? await this.#ask(name, field, { ok: this.say('save') }) : 'ok';
    return answer === 'ok' ? downloadSink(input.value, kinds[0]?.mediaType) : null;
  }

  askToSave(name: string): Promise<'save' | 'discard' | 'cancel'> {
    return this.#ask(name, this.say('saveQuestion'), { discard: this.say('dontSave'), save: this.say('save') });
  }

  askToOverwrite(name: string): Promise<'overwrite' | 'saveAs' | 'cancel'> {
    return this.#ask(name, this.say('overwriteQuestion'), {
      overwrite: this.say('overwrite'),
      saveAs: this.say('saveAs'),
    });
  }

  askToConvert(name: string, character: string): Promise<'convert' | 'cancel'> {
    return this.#ask(name, this.say('convertQuestion', character), { convert: this.say('convert') });
  }

  #ask<Answer extends string>(
    heading: string,
    content: Node | string,
    others: Record<Answer, string>,
  ): Promise<Answer | 'cancel'> {
    const { localizer } = this;
    const answers = { cancel: localizer.say(actionStrings, 'cancel'), ...others };
    return ask<Answer>(this.#element.renderRoot, { heading, content, answers, locale: localizer.locale });
  }
}
