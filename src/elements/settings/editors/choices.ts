import { extrasOf } from '../../../model/settings/draft/relevance.js';
import { isSameJson } from '../../../model/settings/json.js';
import { listOf } from '../../../model/settings/schema/rules.js';
import { type Option, showValue } from '../../../model/settings/schema/shape.js';
import type { FoundOptions } from '../../../model/settings/screen/wording.js';
import { create, listen, setAttributes, setText } from '../../shared/dom/dom.js';
import { button, type Editor, type EditorContext, type EditorMaker, focusIn, named, newId } from './editor.js';
import { proseNodes } from './prose.js';

/** More options than this are made only when the select is used: a page may have hundreds of such selects. */
const MOST_OPTIONS_AT_ONCE = 50;

/** Shows options, one of which is chosen. */
interface Picker {
  node: HTMLElement;
  list(options: Option[], chosen: Option): void;
}

function select(context: EditorContext): Picker {
  const control = create('select', { 'data-facet-look': 'select', ...named(context) });
  const about = create('div', { class: 'about', dir: 'auto' });
  let [all, listed]: [Option[], Option[]] = [[], []];
  const fill = (options: Option[], chosen?: Option): void => {
    const optionOf = ({ label, value, description }: Option): HTMLElement =>
      create('option', { value: value === undefined ? '' : showValue(value), title: description?.text }, label);
    if (!isSameJson(options, listed)) control.replaceChildren(...options.map(optionOf));
    listed = options;
    control.selectedIndex = options.indexOf(chosen as Option);
  };
  const describe = (): void => {
    if (context.room !== 'line')
      about.replaceChildren(...proseNodes(listed[control.selectedIndex]?.description, context.screen));
  };
  const listAll = (): unknown => listed === all || fill(all, listed[0]);
  listen(control, {
    focus: listAll,
    pointerdown: listAll,
    change() {
      describe();
      context.emit(listed[control.selectedIndex]?.value);
    },
  });
  return {
    node: create('div', { class: 'line' }, control, about),
    list(options, chosen) {
      all = options;
      fill(options.length <= MOST_OPTIONS_AT_ONCE || control.matches(':focus') ? options : [chosen], chosen);
      describe();
    },
  };
}

function radioButtons(context: EditorContext): Picker {
  const node = create('div', { class: 'radios', role: 'radiogroup', ...named(context) });
  const name = newId();
  let listed: Option[] = [];
  const radioOf = ({ label, value, description }: Option): HTMLElement => {
    const about =
      description &&
      create('div', { id: newId(), class: 'about', dir: 'auto' }, ...proseNodes(description, context.screen));
    const input = create('input', { type: 'radio', name, 'data-facet-look': 'radio', 'aria-describedby': about?.id });
    input.addEventListener('change', () => context.emit(value));
    return create('div', {}, create('label', {}, input, label), about ?? '');
  };
  return {
    node,
    list(given, chosen) {
      // No button at all is on while nothing is set.
      const options = given.filter(({ value }) => value !== undefined);
      const hadFocus = node.matches(':focus-within');
      if (!isSameJson(options, listed)) node.replaceChildren(...options.map(radioOf));
      listed = options;
      node.querySelectorAll('input').forEach((input, at) => (input.checked = options[at] === chosen));
      if (hadFocus && !node.matches(':focus-within')) focusIn(node);
    },
  };
}

/** The schema's options with the app's labels, or the app's options where the schema has none. */
function offered({ shape, screen }: EditorContext, found?: FoundOptions): Option[] {
  const relabelled = (option: Option): Option => {
    const own = found?.list.find(({ value }) => isSameJson(value, option.value));
    return own ? { ...own, description: own.description ?? option.description } : option;
  };
  const options = shape.kind === 'choice' ? shape.options.map(relabelled) : (found?.list ?? []);
  return shape.isNullable && !options.some(({ value }) => value === null)
    ? [...options, { value: null, label: screen.say('nullType') }]
    : options;
}

export const choiceEditor: EditorMaker = (context): Editor => {
  const { screen, field, shape } = context;
  const { say, wording } = screen;
  const emit = (given: unknown): void => context.emit((value = given));
  const picker = (extrasOf(context).control === 'radio' && context.room !== 'line' ? radioButtons : select)({
    ...context,
    emit,
  });
  const status = create('span');
  const retry = button(say('tryAgain'), () => {
    focusIn(picker.node);
    wording.forget(field.place);
    screen.redraw();
  });
  const news = create('div', { class: 'options-status', role: 'status' }, status, retry);
  const node = create('div', { class: 'stack' }, picker.node);
  let value: unknown;
  /** The value that it was shown. If that is none of the options, it stays on offer after another is chosen. */
  let first: unknown;
  let drawn: unknown[] = [];

  function draw(): void {
    const found = wording.optionsOf(field.place);
    if (drawn.length && drawn[0] === found?.list && drawn[1] === found?.state) return;
    drawn = [found?.list, found?.state];
    const own = offered(context, found);
    const isMissing = shape.kind !== 'choice' && found?.state === 'ready';
    const optionFor = (each: unknown): Option => {
      const label =
        each === undefined || each === ''
          ? say('noValue')
          : isMissing
            ? say('unavailable', showValue(each))
            : showValue(each);
      return own.find((option) => isSameJson(option.value, each)) ?? { value: each, label };
    };
    const chosen = optionFor(value);
    const strays = [...new Set([isSameJson(first, value) ? chosen : optionFor(first), chosen])].filter(
      (each) => !own.includes(each),
    );
    picker.list([...strays, ...own], chosen);
    if (found && !news.parentNode) node.append(news);
    setText(
      status,
      found?.state === 'failed'
        ? say('optionsFailed')
        : found?.state === 'loading' && !found.list.length
          ? say('loading')
          : '',
    );
    setAttributes(status, { class: found?.state === 'failed' && 'problem' });
    retry.hidden = found?.state !== 'failed';
  }
  return {
    node,
    draw,
    show(given) {
      value = first = given;
      drawn = [];
    },
  };
};

/** A set of choices. The value keeps its order, and what is newly ticked goes last. */
export const checkboxesEditor: EditorMaker = (context) => {
  const { field, screen, shape } = context;
  const { draft } = screen;
  const boxes = shape.inner('0').options.map(({ value, label, description }) => {
    const input = create('input', { type: 'checkbox', 'data-facet-look': 'checkbox' });
    input.addEventListener('change', () => draft.setMember(field, value, input.checked));
    return { value, input, node: create('label', { title: description?.text }, input, label) };
  });
  return {
    node: create('div', { class: 'set', role: 'group', ...named(context) }, ...boxes.map(({ node }) => node)),
    show(given) {
      for (const { value, input } of boxes) input.checked = listOf(given).some((each) => isSameJson(each, value));
    },
  };
};
