import { Exact, ONE } from './exact.js';
import { refuse } from './refusal.js';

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

/** Computes `+ - * / ^` and brackets exactly. Any other token is an operand, unless `factorOf` knows it for a unit. */
export function evaluate(
  tokens: readonly string[],
  readOperand: (token: string) => Exact,
  factorOf: (token?: string) => Exact | undefined,
): Exact {
  let position = 0;
  let depth = 0;
  const take = (token: string): boolean => tokens[position] === token && ++position > 0;

  const operand = (): Exact => {
    if (!take('(')) return readOperand(tokens[position++] ?? refuse());
    if (++depth > DEEPEST_NESTING) refuse();
    const value = sum();
    depth--;
    return take(')') ? value : refuse();
  };
  const signed = (): Exact => {
    const negative = !take('+') && take('-');
    const base = operand();
    const value = take('^') ? power(base, signed()) : base;
    return negative ? value.negated() : value;
  };
  const product = (): Exact => {
    // A unit belongs to its whole term, so that 1/2 in is half an inch. Two in one term would be an area.
    let hasUnit = false;
    for (let value = signed(); ;) {
      const factor: Exact | false | undefined = !hasUnit && factorOf(tokens[position]);
      hasUnit ||= !!factor && ++position > 0;
      if (factor) value = value.times(factor);
      else if (take('*')) value = limited(value.times(signed()));
      else if (take('/')) value = limited(divide(value, signed()));
      else return value;
    }
  };
  const sum = (): Exact => {
    for (let value = product(); ;) {
      if (take('+')) value = limited(value.plus(product()));
      else if (take('-')) value = limited(value.minus(product()));
      else return value;
    }
  };

  const value = sum();
  return position < tokens.length ? refuse() : value;
}
