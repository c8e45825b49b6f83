import fc from 'fast-check';

/** As `forAll`, for a check that awaits. */
export const forAllAsync = (arbitraries, check, numRuns = 300) =>
  fc.assert(
    fc.asyncProperty(...arbitraries, async (...values) => void (await check(...values))),
    { seed: 20261220, numRuns },
  );
