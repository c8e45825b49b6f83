import { unsafeCSS } from '@lit/reactive-element';

/** The declarations that leave text to screen readers alone. */
export const unseen = /* @__PURE__ */ unsafeCSS(
  'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap',
);
