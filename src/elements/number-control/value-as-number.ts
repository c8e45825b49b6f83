/** What setting `valueAsNumber` means, as on a native input. */
export function fromValueAsNumber(given: number): number | null {
  if (Math.abs(given) === Infinity) throw new TypeError(`valueAsNumber can't be ${given}`);
  return Number.isNaN(+given) ? null : +given;
}
