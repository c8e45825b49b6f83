import { supply, type View } from './supply.js';

/** Opening and closing a `<dialog>`. Nothing behind a modal one is made inert. */
export function addDialogs(view: View): void {
  supply(view.HTMLDialogElement.prototype, {
    show(): void {
      this.setAttribute('open', '');
    },
    showModal(): void {
      this.show();
    },
    close(): void {
      if (!this.hasAttribute('open')) return;
      this.removeAttribute('open');
      view.setTimeout(() => this.dispatchEvent(new view.Event('close')));
    },
  });
}
