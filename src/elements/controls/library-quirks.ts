// What is known of particular libraries' markup, where no role or attribute tells the same.

/** Element Plus and Vuetify put a component's name on an input that holds only a search, and never the value. */
export const SEARCH_ONLY = '.el-select__input,.el-input-tag__input,:is(.v-autocomplete,.v-combobox--multiple) input';

/** Element Plus's colour picker is a plain button, described by its colour. */
export const DESCRIBED_BY_VALUE = '.el-color-picker';

/** Vuetify's rating has radio buttons for forms, and doesn't listen to them. */
export const UNHEARD = '.v-rating__hidden';

/** MUI's rating has a radio button for no stars, which it turns on again whenever no other is on. */
export const ON_UNLESS_ANOTHER_IS = '.MuiRating-root [value=""]';

/** Ant Design's pickers show the day under the pointer in their input. */
export const PREVIEWING = '.ant-picker-input-placeholder > input';

/** PrimeVue, PrimeReact and PrimeNG style an input that has no wrapper. */
export const STYLED_BY_LIBRARY = '.p-component';

const isOnVuePage = ({ ownerDocument }: Element): boolean => '__VUE__' in Object(ownerDocument.defaultView);

/** Whether React or Vue may draw an input from state. React puts a `value` of its own on each input that it makes. */
export const mayBeDrawnFromState = (input: Element): boolean =>
  Object.hasOwn(input, 'value') || (isOnVuePage(input) && !(input.getRootNode() as ShadowRoot).host);

const hasVueMark = (input: Element, mark: string): boolean =>
  Object.getOwnPropertySymbols(input).some(({ description }) => description === mark);

/**
 * A radio button with `v-model`, or with a listener and a bound `checked`, can tell Vue only that it is chosen.
 * Turning it off would leave Vue's state behind.
 */
export const goesOffOnlyForAnother = (input: Element): boolean =>
  input.matches('[type=radio]') &&
  (hasVueMark(input, '_assign') || (hasVueMark(input, '_vei') && input.hasAttribute('checked')));

/** Vue works out a checkbox group's new list from the one that it last rendered, so it takes one change in a tick. */
export const takesOneChangeInATick = isOnVuePage;
