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
