/** A boolean attribute. Vue and Svelte write a bound false as the text "false", so that is off too. */
export const FLAG = {
  type: Boolean,
  converter: { fromAttribute: (text: string | null): boolean => text !== null && text !== 'false' },
};
