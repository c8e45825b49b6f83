/** A row of number-input.json as `parseNumber` would answer it. */
export const expectedResult = ({ expect }) =>
  expect?.refused ? expect : { value: expect?.bigint ? BigInt(expect.bigint) : expect };
