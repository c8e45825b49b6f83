import type { ReactiveElement } from 'lit';
import type { Conversion, EncodingChoice } from '../../model/documents/conversion.js';
import type { FileSink, FileSpecifier } from '../../model/documents/files.js';
import type { WorkspaceHost } from '../../model/documents/workspace-model.js';
import { messageOf } from '../../model/shared/failure.js';
import { commitFocusedField, create, windowOf } from '../shared/dom/dom.js';
import { Localizer } from '../shared/language/localizer.js';
import { actionStrings, fileStrings, workspaceStrings } from '../shared/language/strings.js';
import { encodingChooser, encodingName } from './encoding-choice.js';
import { downloadSink, MissingGesture, pickFileToSave, UnconfirmedDownload } from './file-access.js';
import { ask } from '../dialog/ask.js';

const WORDS = { ...fileStrings, ...workspaceStrings };

export type WorkspaceString = keyof typeof WORDS;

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
    return this.localizer.say(WORDS, key, ...values);
  }

  report(...problems: string[]): void {
    this.problems = problems;
    this.#element.requestUpdate();
  }

  commitEdits(): void {
    commitFocusedField(this.#element);
  }

  saveFailed(name: string, failure?: unknown): void {
    if (failure instanceof UnconfirmedDownload) this.report(this.say('downloadTried', failure.message));
    else this.report(`${this.say('saveFailed', name)} ${this.#causeOf(failure)}`);
  }

  async pickSink(name: string, kinds: readonly FileSpecifier[], asks: boolean): Promise<FileSink | null> {
    const picked = await pickFileToSave(windowOf(this.#element), name, kinds);
    if (picked !== undefined) return picked;
    const input = create('input', { value: name, required: true });
    const field = create('label', {}, this.say('fileName'), input);
    const answer = asks ? await this.#ask(name, field, { ok: this.say('save') }) : 'ok';
    return answer === 'ok' ? downloadSink(input.value, kinds[0]?.mediaType) : null;
  }

  askToSave(name: string): Promise<'save' | 'discard' | 'cancel'> {
    return this.#ask(name, this.say('saveQuestion'), { discard: this.say('dontSave'), save: this.say('save') });
  }

  askToDropEntry(name: string): Promise<'discard' | 'cancel'> {
    return this.#ask(
      name,
      this.say('entryQuestion'),
      { discard: this.localizer.say(actionStrings, 'close') },
      'cancel',
    );
  }

  askToReload(name: string): Promise<'reload' | 'cancel'> {
    return this.#ask(name, this.say('reloadQuestion'), { reload: this.say('reload') }, 'cancel');
  }

  askToOverwrite(name: string, canReload: boolean): Promise<'overwrite' | 'saveAs' | 'reload' | 'cancel'> {
    return this.#ask<'overwrite' | 'saveAs' | 'reload'>(name, this.say('overwriteQuestion'), {
      ...(canReload && { reload: this.say('reload') }),
      overwrite: this.say('overwrite'),
      saveAs: this.say('saveAs'),
    });
  }

  askToConvert(name: string, { from, to, refused, strays }: Conversion): Promise<'convert' | 'cancel'> {
    const reason = refused?.character
      ? this.say('convertQuestion', refused.character)
      : refused && this.say('unwritable', encodingName({ ...refused, bom: false }));
    const question = [
      from.guessed && this.say('guessWarning', encodingName(from)),
      reason,
      strays && this.say('strayWarning', strays.line, strays.replacement),
    ];
    const convert = refused ? this.say('convert') : this.say('convertTo', encodingName(to));
    return this.#ask(
      name,
      question.filter(Boolean).join(' '),
      { convert },
      from.guessed || strays ? 'cancel' : 'convert',
    );
  }

  /** `bytes` are the saved file's, if it can be reopened. */
  async askForEncoding(
    name: string,
    current: EncodingChoice,
    bytes: Uint8Array | null,
  ): Promise<{ action: 'save' | 'reopen' | 'cancel'; choice: EncodingChoice }> {
    const words = { label: this.say('encoding'), preview: this.say('preview'), locale: this.localizer.locale };
    const { node, chosen } = encodingChooser(current, bytes, words);
    const answers = { save: this.say('save'), ...(bytes && { reopen: this.say('reopen') }) };
    return { action: await this.#ask<'save' | 'reopen'>(name, node, answers), choice: chosen() };
  }

  #causeOf(failure: unknown): string {
    if (failure instanceof MissingGesture) return this.say('needsGesture');
    return failure ? messageOf(failure) : this.say('sinkRefused');
  }

  #ask<Answer extends string>(
    heading: string,
    content: Node | string,
    others: Partial<Record<Answer, string>>,
    usual?: NoInfer<Answer> | 'cancel',
  ): Promise<Answer | 'cancel'> {
    const { localizer } = this;
    const answers = { cancel: localizer.say(actionStrings, 'cancel'), ...others } as Record<Answer | 'cancel', string>;
    return ask<Answer>(this.#element.renderRoot, { heading, content, answers, usual, locale: localizer.locale });
  }
}
