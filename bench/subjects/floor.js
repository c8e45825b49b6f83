import { html, LitElement } from 'lit';
import { fieldWorks } from './shared.js';

/** The least that a form-associated number field in Lit can be. */
class BareField extends LitElement {
  static formAssociated = true;
  static properties = { value: {} };
  #internals = this.attachInternals();

  render() {
    this.#internals.setFormValue(this.value);
    return html`<div>
      <input .value=${this.value} @input=${(event) => (this.value = event.target.value)} />
      <button @click=${() => this.value--}>−</button><button @click=${() => this.value++}>+</button>
    </div>`;
  }
}
customElements.define('bare-field', BareField);

window.works = { ...fieldWorks('bare-field') };
