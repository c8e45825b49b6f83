import { isSameJson } from '../json.js';
import type { Shape } from '../schema/shape.js';

/** A select or a radio button gives text, whatever the setting's type. */
export function typedAs(shape: Shape, given: unknown): unknown {
  const { kind, options, isNullable } = shape;
  if (Array.isArray(given) && kind === 'list') return given.map((item, at) => typedAs(shape.inner(String(at)), item));
  if (typeof given !== 'string') return given;
  const option = options.find(({ value }) => value === given) ?? options.find(({ value }) => String(value) === given);
  if (option) return option.value;
  if (kind === 'union' && !shape.branches.some((branch) => branch.kind === 'text'))
    return shape.branches.map((branch) => typedAs(branch, given)).find((value) => value !== given) ?? given;
  if (!/number|boolean|choice/.test(kind)) return given;
  if (!given.trim()) return isNullable ? null : undefined;
  if (kind === 'boolean' && /^(true|false)$/.test(given)) return given === 'true';
  return kind === 'number' && Number.isFinite(+given) ? +given : given;
}

/**
 * A list after the user has changed what is chosen in a control. Members that the control has no option for stay, and
 * so does the order.
 */
export function withChosen(list: unknown, before: unknown, chosen: unknown): unknown {
  if (!Array.isArray(list) || !Array.isArray(before) || !Array.isArray(chosen)) return chosen;
  const indexIn = (items: unknown[], item: unknown): number => items.findIndex((each) => isSameJson(each, item));
  const result = list.filter((item) => indexIn(chosen, item) >= 0 || indexIn(before, item) < 0) as unknown[];
  chosen.forEach((item, at) => {
    if (indexIn(result, item) >= 0) return;
    const next = result.findIndex((each) => indexIn(chosen, each) > at);
    result.splice(next < 0 ? result.length : next, 0, item);
  });
  return result;
}
