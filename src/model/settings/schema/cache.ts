/** Remembers a result for each object that it is asked about. Other values are worked out each time. */
export function cached<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<object, Result>();
  return (key) => {
    if (typeof key !== 'object' || !key) return compute(key);
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Result;
  };
}
