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

/** Ant Design's pickers take any text, and go on holding their own date. */
export const IGNORES_TEXT = '.ant-picker-input > input';

/** PrimeVue and Ant Design style an input that has no wrapper. */
export const STYLED_BY_LIBRARY = '.p-component,.ant-input';

/** A control of Angular's forms, which may be set to take a value only as it is left. */
export const IN_ANGULAR_FORM = '.ng-untouched,.ng-touched';

/** With `ngValue` or `multiple`, Angular keeps the options' values, and gives them ids such as `1: 20` instead. */
export const hasAngularIds = (select: HTMLSelectElement): boolean =>
  select.matches(IN_ANGULAR_FORM) && [...select.options].some(({ value }) => /^\d+: /.test(value));

const isOnVuePage = ({ ownerDocument }: Element): boolean => '__VUE__' in Object(ownerDocument.defaultView);

/** Whether React or Vue may draw an input from state. React puts a `value` of its own on each input that it makes. */
export const mayBeDrawnFromState = (input: Element): boolean =>
  Object.hasOwn(input, 'value') || (isOnVuePage(input) && !(input.getRootNode() as ShadowRoot).host);

const hasVueMark = (input: Element, mark: string): boolean =>
  Object.getOwnPropertySymbols(input).some(({ description }) => description === mark);

/**
 * A radio button that is bound to Vue's or Angular's state can tell it only that it is chosen.
 * Turning it off would leave that state behind.
 */
export const goesOffOnlyForAnother = (input: Element): boolean =>
  input.matches('[type=radio]') &&
  (input.matches(`${IN_ANGULAR_FORM},mat-radio-button *`) ||
    hasVueMark(input, '_assign') ||
    (hasVueMark(input, '_vei') && input.hasAttribute('checked')));

/** Vue works out a checkbox group's new list from the one that it last rendered, so it takes one change in a tick. */
export const takesOneChangeInATick = isOnVuePage;
