import { html, type TemplateResult } from 'lit';

export const CHEVRON = 'm6 4 4 4-4 4';
export const CROSS = 'm4 4 8 8m0-8-8 8';

/** A 16-pixel line icon. */
export const icon = (path: string, className = ''): TemplateResult =>
  html`<svg class=${className} viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>`;
