import { make } from './dom.js';

const part = ({ target }, selector) => target.closest('.example').querySelector(selector);

/** It listens at the document, since a frame can start before the rest of the page has been read. */
export function connectExamples() {
  const on = (type, listener) => document.addEventListener(type, listener, true);

  on('example-start', (event) => part(event, '.output')?.replaceChildren());

  on('example-output', (event) => {
    const { kind, expression, text } = event.detail;
    const log = part(event, '.output');
    log.append(
      make('div', { className: kind }, expression ? make('span', {}, expression) : '', make('samp', {}, text)),
    );
    // What the reader has just caused is worth hearing and seeing. What loading logs is read from the top.
    if (document.activeElement !== event.target) return;
    log.ariaLive = 'polite';
    log.scrollTop = log.scrollHeight;
  });

  on('example-layout', (event) => {
    const { height, isBlank, dialog } = event.detail;
    event.target.style.setProperty('--height', `${height}px`);
    part(event, '.live').classList.toggle('blank', isBlank && !dialog);
    Object.assign(part(event, '.open'), {
      hidden: !isBlank || !dialog || dialog.open,
      onclick: () => open(event.target, dialog),
    });
  });

  on('click', async (event) => {
    const button = event.target;
    if (button.matches('.again')) part(event, 'iframe').contentWindow.location.reload();
    if (!button.matches('.copy')) return;
    const code = part(event, 'pre');
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = 'Copied';
      button.onblur = () => (button.textContent = 'Copy');
    } catch {
      // There is no clipboard over plain HTTP.
      getSelection().selectAllChildren(code);
    }
  });
}

function open(frame, dialog) {
  frame.contentWindow.focus();
  dialog.show();
}
