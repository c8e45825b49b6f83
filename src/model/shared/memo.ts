const MOST_ENTRIES = 200;

/** Remembers results by their arguments' JSON. It starts afresh when full, so it cannot leak. */
export function memo<Args extends unknown[], Result>(compute: (...args: Args) => Result): (...args: Args) => Result {
  const results = new Map<string, Result>();
  return (...args) => {
    const key = args.length === 1 && typeof args[0] === 'string' ? args[0] : JSON.stringify(args);
    if (!results.has(key)) {
      if (results.size >= MOST_ENTRIES) results.clear();
      results.set(key, compute(...args));
    }
    return results.get(key) as Result;
  };
}
