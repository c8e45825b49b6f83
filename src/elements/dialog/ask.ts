import type { FacetDialog } from './dialog.js';
import { create } from '../shared/dom/dom.js';

export interface Question<Answer extends string> {
  heading: string;
  content: Node | string;
  /** Button titles by answer. */
  answers: Record<Answer | 'cancel', string>;
  /** The answer that Enter gives, if not the last. */
  usual?: Answer | 'cancel';
  locale: string;
  /** Withdraws the question, which answers `cancel`. */
  signal?: AbortSignal;
}

/** Asks in a `<facet-dialog>` that is in `parent` only meanwhile. Escape answers `cancel`. */
export async function ask<Answer extends string>(
  parent: ParentNode,
  question: Question<Answer>,
): Promise<Answer | 'cancel'> {
  const { heading, content, answers, locale, signal, usual = Object.keys(answers).at(-1) } = question;
  const isText = typeof content === 'string';
  const buttons = Object.entries<string>(answers).map(([action, title]) => {
    const isUsual = action === usual;
    return create(
      'button',
      {
        slot: 'actions',
        'data-action': action,
        class: isUsual ? 'push primary' : 'push',
        autofocus: isUsual && isText,
      },
      title,
    );
  });
  const dialog: FacetDialog = create(
    'facet-dialog',
    { heading, locale },
    isText ? create('p', {}, content) : content,
    ...buttons,
  );
  parent.append(dialog);
  const withdraw = (): void => dialog.remove();
  signal?.addEventListener('abort', withdraw);
  const { action } = await dialog.show();
  signal?.removeEventListener('abort', withdraw);
  withdraw();
  return action as Answer;
}
