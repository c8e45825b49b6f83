import { css } from '@lit/reactive-element';

/** The theme. Each `--facet-*` property is read once, into a private one with its default. */
export const tokens = css`
  :host {
    --_accent: var(--facet-accent, light-dark(#2563d9, #7aa7ff));
    --_on-accent: var(--facet-on-accent, light-dark(#fff, #10141c));
    --_background: var(--facet-background, light-dark(#fff, #1e2024));
    --_panel: var(--facet-panel, light-dark(#f5f6f8, #26292e));
    --_border: var(--facet-border, light-dark(#dcdfe4, #3a3e45));
    --_outline: var(--facet-control-border, light-dark(#8d939d, #737a85));
    --_muted: var(--facet-muted, light-dark(#5c636e, #a4abb6));
    --_danger: var(--facet-danger, light-dark(#c22a2a, #ff918b));
    --_radius: var(--facet-radius, 5px);
    --_height: var(--facet-control-height, 28px);
    --_hover: #8882;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  @media (forced-colors: active) {
    :host {
      --_accent: Highlight;
      --_on-accent: HighlightText;
      --_background: Canvas;
      --_border: CanvasText;
      --_outline: CanvasText;
      --_muted: CanvasText;
    }
  }
`;
