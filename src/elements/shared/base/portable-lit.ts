import { LitElement } from 'lit';
import { styledRoot } from './portable.js';

/** As `PortableElement`, for the elements that have templates. */
export class PortableLitElement extends LitElement {
  /** @internal */
  adoptedCallback(): void {
    if (this.renderRoot) styledRoot(this);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return styledRoot(this);
  }
}
