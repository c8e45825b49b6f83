/** Gives undefined if `use` throws, as another library's element may before its first render. */
export function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
