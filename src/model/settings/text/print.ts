import type { DataRecord } from '../../shared/data.js';
import { orderedKeys } from '../json.js';

/** A text's ways of writing JSON. */
export interface JsonStyle {
  lineEnd: string;
  indentUnit: string;
  /** With the spaces round it. */
  colon: string;
  spellings?: ReadonlyMap<unknown, string>;
}

export const USUAL_STYLE: JsonStyle = { lineEnd: '\n', indentUnit: '  ', colon: ': ' };

const LONGEST_FLAT_LIST = 60;

/** With no `indent`, it is all on one line. */
export function printJson(value: unknown, indent: string | null = null, style = USUAL_STYLE): string {
  const { lineEnd, indentUnit, colon, spellings } = style;
  // A number too large for JavaScript is read as Infinity, which `JSON.stringify` would turn into null.
  if (typeof value === 'number') return spellings?.get(value) ?? String(value).replace('Infinity', '1e999');
  if (typeof value !== 'object' || !value) return JSON.stringify(value) ?? '';
  const isArray = Array.isArray(value);
  const inner = indent === null ? null : indent + indentUnit;
  const items = orderedKeys(value as DataRecord).map(
    (key) => (isArray ? '' : JSON.stringify(key) + colon) + printJson((value as DataRecord)[key], inner, style),
  );
  const flat = items.join(colon.endsWith(' ') ? ', ' : ',');
  const fitsLine =
    indent === null || !items.length || (isArray && flat.length <= LONGEST_FLAT_LIST && !/[\r\n]/.test(flat));
  const lead = lineEnd + inner;
  const body = fitsLine ? flat : lead + items.join(`,${lead}`) + lineEnd + indent;
  return isArray ? `[${body}]` : `{${body}}`;
}
