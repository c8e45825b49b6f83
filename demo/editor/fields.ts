import type { JsonIndex, JsonKind } from './json-index.js';
import { withStringValue } from './json-string.js';
import { make } from './make.js';

const LONGEST_STRING = 20_000;
const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE](\+|-)?\d+)?$/;

/** `digits` is a number that a spinner would round or respell; `source` is a value that only the source view can hold. */
export type Control = JsonKind | 'digits' | 'lines' | 'source';

/** A control for one value. It speaks in JSON source text, both ways. */
export interface Field {
  element: HTMLElement;
  holds: readonly Control[];
  show(source: string): void;
}

type Write = (source: string, group?: unknown) => void;

const labelled = (label: string, control: HTMLElement): HTMLElement =>
  make('label', { className: 'field' }, make('span', {}, label), control);

const decimalsOf = (source: string): number => source.split('.')[1]?.length ?? 0;

const noteField = (label: string, control: Control): Field => ({
  element: make(
    'div',
    { className: 'field' },
    make('span', {}, label),
    make('span', { className: 'quiet' }, control === 'source' ? 'Edit this in the source' : control),
  ),
  holds: [control],
  show() {},
});

function numberField(label: string, write: Write): Field {
  const spinner = make('facet-spinner', { label, locale: 'en', step: 'any', expressions: true, required: true });
  let shown = '';
  // What is already a JSON number is written as typed, before the spinner tidies or refuses it.
  const takeTyped = (event: Event): void => {
    const text = (event.composedPath()[0] as HTMLInputElement).value?.trim();
    if (text !== shown && JSON_NUMBER.test(text)) write(text);
  };
  spinner.addEventListener('keydown', (event) => event.key === 'Enter' && takeTyped(event), { capture: true });
  spinner.addEventListener('blur', takeTyped, { capture: true });
  spinner.addEventListener('change', () => {
    const isNew = spinner.bigint ? String(spinner.value) !== shown : spinner.value !== Number(shown);
    if (spinner.value !== null && isNew) write(String(spinner.value));
  });
  return {
    element: spinner,
    holds: ['number'],
    show(source) {
      // An unrelated edit must not wipe what is being typed.
      if (source === shown) return;
      shown = source;
      spinner.bigint = /^-?\d+$/.test(source) && !Number.isSafeInteger(Number(source));
      spinner.formatOptions = {
        minimumFractionDigits: source.endsWith('0') ? decimalsOf(source) : 0,
        useGrouping: false,
      };
      spinner.value = source;
    },
  };
}

function digitsField(label: string, write: Write): Field {
  const input = make('input', { spellcheck: false, required: true, pattern: JSON_NUMBER.source });
  input.addEventListener('change', () => input.reportValidity() && write(input.value));
  let shown = '';
  return {
    element: labelled(label, input),
    holds: ['digits', 'number'],
    show(source) {
      if (source !== shown) input.value = shown = source;
    },
  };
}

function stringField(label: string, write: Write, multiline: boolean): Field {
  const input = make(multiline ? 'textarea' : 'input', { spellcheck: false });
  let shown = '""';
  let run = {};
  input.addEventListener('input', () => write(withStringValue(shown, input.value), run));
  input.addEventListener('change', () => (run = {}));
  return {
    element: labelled(label, input),
    holds: multiline ? ['lines', 'string'] : ['string'],
    show(source) {
      const value = JSON.parse((shown = source)) as string;
      if (input.value !== value) input.value = value;
    },
  };
}

function booleanField(label: string, write: Write): Field {
  const box = make('input', { type: 'checkbox', onchange: () => write(String(box.checked)) });
  return { element: labelled(label, box), holds: ['boolean'], show: (source) => (box.checked = source === 'true') };
}

export function controlFor(index: JsonIndex, node: number): Control {
  const kind = index.kind(node);
  if (kind !== 'string' && kind !== 'number') return kind;
  const source = index.source(node);
  if (source.length > LONGEST_STRING) return 'source';
  if (kind === 'number') {
    const isExact = decimalsOf(source) <= 20 && String(Number(source)) === source.replace(/\.0*$|(?<=\.\d*)0+$/, '');
    return /^(?!-0)-?\d{1,300}$/.test(source) || (isExact && !/e/.test(source)) ? kind : 'digits';
  }
  const value = JSON.parse(source) as string;
  return value.includes('\r') ? 'source' : value.includes('\n') ? 'lines' : kind;
}

export function newField(control: Control, label: string, write: Write): Field {
  if (control === 'number') return numberField(label, write);
  if (control === 'digits') return digitsField(label, write);
  if (control === 'boolean') return booleanField(label, write);
  if (control === 'string' || control === 'lines') return stringField(label, write, control === 'lines');
  return noteField(label, control);
}
