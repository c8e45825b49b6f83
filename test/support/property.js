import fc from 'fast-check';

/** Checks a property with a fixed seed, so that a failure can be run again. */
export const forAll = (arbitraries, check, numRuns = 300) =>
  fc.assert(
    fc.property(...arbitraries, (...values) => void check(...values)),
    { seed: 20261220, numRuns },
  );
