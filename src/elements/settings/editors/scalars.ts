import { exactFrom } from '../../../model/numbers/exact.js';
import { extrasOf } from '../../../model/settings/draft/relevance.js';
import { listOf } from '../../../model/settings/schema/rules.js';
import { textIn } from '../../../model/settings/schema/shape.js';
import { numeralsIn, parseJson } from '../../../model/settings/text/parse.js';
import { printJson } from '../../../model/settings/text/print.js';
import { ownValue } from '../../../model/shared/data.js';
import { create, listen } from '../../shared/dom/dom.js';
import { type EditorMaker, named, newId } from './editor.js';

export const booleanEditor: EditorMaker = (context) => {
  const node = create('input', { type: 'checkbox', 'data-facet-look': 'checkbox', ...named(context) });
  node.addEventListener('change', () => context.emit(node.checked));
  return { node, show: (value) => (node.checked = value === true) };
};

/** The input types that a format asks for, each with the values that it can hold unchanged. */
const FORMATS: Record<string, [type: string, look: string, holds: RegExp]> = {
  date: ['date', 'date', /^(\d{4}-\d\d-\d\d)?$/],
  uri: ['url', 'text', /^\S*$/],
  url: ['url', 'text', /^\S*$/],
  password: ['password', 'text', /^.*$/],
};

export const textEditor: EditorMaker = (context) => {
  const { own, options } = context.shape;
  const node = create('div', { class: 'line' });
  const suggestions = [...options.map(({ value }) => value), ...listOf(own.examples)].filter(
    (each) => typeof each === 'string',
  );
  const list =
    suggestions.length > 0 &&
    create('datalist', { id: newId() }, ...suggestions.map((value) => create('option', { value })));
  let input: HTMLInputElement | HTMLTextAreaElement | undefined;
  let shownAs = '';
  // Chrome's own field for an address rewrites its domain, and may make it another one.
  const isEmail = own.format === 'email';
  node.addEventListener('input', () =>
    input?.validity.badInput
      ? context.emit(undefined, { problem: input.validationMessage })
      : context.emit(isEmail ? input?.value.trim() : input?.value),
  );

  function show(value: unknown): void {
    const text = typeof value === 'string' ? value : '';
    const format = ownValue(FORMATS, String(own.format)) as (typeof FORMATS)[string] | undefined;
    const hasLines = /[\r\n]/.test(text) || own.editPresentation === 'multilineText';
    const isHeld =
      format &&
      (value === undefined ||
        (format[2].test(text) &&
          Object.assign(create('input', { type: format[0] }), { value: text }).value.length === text.length));
    const [type, look] = hasLines ? ['', 'lines'] : isHeld ? format : ['text', 'text'];
    if (!input || shownAs !== type) {
      const attributes = {
        'data-facet-look': look,
        spellcheck: 'false',
        dir: 'auto',
        inputmode: isEmail && 'email',
        autocapitalize: isEmail && 'none',
        autocomplete: type === 'password' ? 'new-password' : 'off',
        placeholder: textIn(extrasOf(context).placeholder) || undefined,
        ...named(context),
      };
      input = hasLines
        ? create('textarea', { ...attributes, rows: 4 })
        : create('input', { ...attributes, type, list: list && list.id });
      node.replaceChildren(input, list || '');
    }
    shownAs = type;
    if (input.value !== text || input.validity.badInput) input.value = text;
  }
  return { node, show };
};

/** All of the number controls' options that a schema may set. */
const NUMBER_OPTIONS =
  'suffix step decimals formatOptions hex wrap cycle expressions snap wheel scrub placeholder units si tickSpacing labelSpacing range scale typeable';

export const numberEditor: EditorMaker = (context) => {
  const { own } = context.shape;
  const extras = extrasOf(context);
  const node = create(extras.control === 'slider' ? 'facet-slider' : 'facet-spinner', named(context));
  const isWhole = own.type === 'integer';
  const unit = typeof own.multipleOf === 'number' && own.multipleOf > 0 ? own.multipleOf : isWhole ? 1 : 0;
  const bound = (name: string, exclusiveName: string, side: 1 | -1): number | undefined => {
    const exclusive = own[exclusiveName] === true ? own[name] : own[exclusiveName];
    const limit = typeof exclusive === 'number' ? exclusive : own[name];
    if (typeof limit !== 'number' || Math.abs(limit) >= Number.MAX_SAFE_INTEGER) return undefined;
    if (!unit) return limit;
    // The control's grid starts at its bound, and the schema's at 0.
    const steps = Number(((side * limit) / unit).toPrecision(15));
    return Number((side * (limit === exclusive ? Math.floor(steps) + 1 : Math.ceil(steps)) * unit).toPrecision(15)) + 0;
  };
  Object.assign(node, {
    step: unit || 'any',
    min: bound('minimum', 'exclusiveMinimum', 1),
    max: bound('maximum', 'exclusiveMaximum', -1),
  });
  for (const name of NUMBER_OPTIONS.split(' '))
    if (Object.hasOwn(extras, name) && name in node) Object.assign(node, { [name]: extras[name] });

  const emit = (): void => {
    const { value, validity, validationMessage } = node;
    const tooLarge = typeof value === 'bigint' && context.screen.say('rangeOverflow', Number.MAX_SAFE_INTEGER);
    const problem = validity.badInput ? validationMessage : tooLarge;
    context.emit(
      problem ? undefined : (value ?? undefined),
      problem ? { problem, text: `typed:${node.shadowRoot?.querySelector('input')?.value ?? ''}` } : undefined,
    );
  };
  listen(node, { input: emit, change: emit });
  return {
    node,
    show(value, typed) {
      node.formResetCallback();
      if (typed === undefined) node.value = value as number | undefined;
      else node.formStateRestoreCallback(typed);
    },
  };
};

/** Whether reading it would change a digit of its whole part, as with a long id. */
const isRounded = (numeral: string): boolean => Number.isFinite(+numeral) && exactFrom(numeral)?.fitsNumber() === false;

export const jsonEditor: EditorMaker = (context) => {
  const node = create('textarea', {
    class: 'code',
    'data-facet-look': 'lines',
    spellcheck: 'false',
    dir: 'ltr',
    ...named(context),
  });
  const fit = (): unknown => (node.rows = Math.min(12, node.value.split('\n').length));
  node.addEventListener('input', () => {
    const { root, fault } = parseJson(node.value);
    fit();
    const rounded = root && numeralsIn(node.value, root).find(isRounded);
    const problem = fault ? context.screen.word(fault) : rounded && `${rounded}: ${context.screen.say('precision')}`;
    context.emit(root?.value, problem ? { problem, text: node.value } : undefined);
  });
  return {
    node,
    show(value, typed) {
      const flat = printJson(value);
      node.value = typed ?? (flat.length > 40 ? printJson(value, '') : flat);
      fit();
    },
  };
};
