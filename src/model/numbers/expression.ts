import { Exact, ONE } from './exact.js';
import { refuse } from './refusal.js';
import type { Unit } from './units.js';

/** Stands for the field's own currency or unit. No text can bring one in: controls are refused. */
export const OWN_UNIT = '\t';

interface Quantity {
  value: Exact;
  hasUnit?: boolean;
  /** The field's own unit stands before it, as a currency does. */
  isLabelled?: boolean;
}

const DEEPEST_NESTING = 50;
/** The most hex digits in a result on the way: about 2,400 decimal digits. */
const LARGEST_SIZE = 2000;

const size = ({ top, bottom }: Exact): number => Math.max(top.toString(16).length, bottom.toString(16).length);

const limited = (value: Exact): Exact => (size(value) > LARGEST_SIZE ? refuse('precision') : value);

const divide = (a: Exact, b: Exact): Exact => (b.top ? a.over(b) : refuse());

function power(base: Exact, exponent: Exact): Exact {
  const times = Math.abs(exponent.toNumber());
  // A root is seldom a decimal, so it could not be exact.
  if (!exponent.isWhole() || size(base) * times > LARGEST_SIZE * 4) refuse('precision');
  const result = limited(new Exact(base.top ** BigInt(times), base.bottom ** BigInt(times)));
  return exponent.top < 0n ? divide(ONE, result) : result;
}

/**
 * Computes `+ - * / ^` and brackets exactly. Any other token is an operand, unless `unitOf` knows it. A lone prefix
 * has two readings: it multiplies its own number, or with `prefixAsUnit` it is short for a unit.
 */
export function evaluate(
  tokens: readonly string[],
  readOperand: (token: string) => Exact,
  unitOf: (token?: string) => Unit | undefined,
  prefixAsUnit: boolean,
): Exact {
  let position = 0;
  let depth = 0;
  const take = (token: string): boolean => tokens[position] === token && ++position > 0;

  const operand = (): Quantity => {
    if (!take('(')) return { value: readOperand(tokens[position++] ?? refuse()) };
    if (++depth > DEEPEST_NESTING) refuse();
    const inner = sum();
    depth--;
    return take(')') ? inner : refuse();
  };
  const signed = (): Quantity => {
    const isLabelledFirst = take(OWN_UNIT);
    const negative = !take('+') && take('-');
    const isLabelled = isLabelledFirst || take(OWN_UNIT);
    const { value: base, hasUnit } = operand();
    const exponent = take('^') && signed();
    if (exponent && (hasUnit || exponent.hasUnit)) refuse();
    const value = exponent ? power(base, exponent.value) : base;
    return { value: negative ? value.negated() : value, hasUnit, isLabelled };
  };
  const product = (): Quantity => {
    let [value, units, divides] = [ONE, 0, false];
    do {
      const next = signed();
      const unit: Unit | undefined = tokens[position] === OWN_UNIT ? { factor: ONE } : unitOf(tokens[position]);
      if (unit) position++;
      units += Number(!!next.hasUnit) + Number(unit ? !unit.isMultiplier || next.isLabelled : next.isLabelled);
      // Two units in one term would be an area, and one below the line a rate.
      if (units > 1 || (divides && next.hasUnit)) refuse();
      // A unit belongs to its whole term, so that 1/2 in is half an inch.
      const [ofNumber, ofTerm] =
        unit?.asPrefix && !prefixAsUnit ? [unit.factor] : [ONE, unit?.asPrefix ?? unit?.factor];
      const scaled = next.value.times(ofNumber);
      value = limited((divides ? divide(value, scaled) : value.times(scaled)).times(ofTerm ?? ONE));
      divides = take('/');
    } while (divides || take('*'));
    return { value, hasUnit: units > 0 };
  };
  const sum = (): Quantity => {
    for (let { value, hasUnit } = product(); ;) {
      const subtracts = take('-');
      if (!subtracts && !take('+')) return { value, hasUnit };
      const term = product();
      value = limited(subtracts ? value.minus(term.value) : value.plus(term.value));
      hasUnit ||= term.hasUnit;
    }
  };

  const { value } = sum();
  return position < tokens.length ? refuse() : value;
}
