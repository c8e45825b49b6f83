/** How long a page that is being reloaded may take to let go, and a living one to answer. */
const PATIENCE = 1000;

type Release = () => void;

const byLock = (name: string): Promise<Release | null> =>
  new Promise((resolve) => {
    const hold = (): Promise<void> => new Promise((release) => resolve(release));
    navigator.locks
      .request(name, { signal: AbortSignal.timeout(PATIENCE) }, hold)
      // Where locks are forbidden so is storage, which is what gets reported.
      .catch(({ name: cause }: Error) => resolve(cause === 'SecurityError' ? () => {} : null));
  });

/** Pages served without TLS have no locks, so they ask round. */
function byAsking(name: string, isNew: boolean): Promise<Release | null> {
  const channel = new BroadcastChannel(name);
  return new Promise((resolve) => {
    const own = (): void => {
      channel.onmessage = () => channel.postMessage('mine');
      resolve(() => channel.close());
    };
    if (isNew) return own();
    const timer = setTimeout(own, PATIENCE);
    channel.onmessage = () => {
      clearTimeout(timer);
      channel.close();
      resolve(null);
    };
    channel.postMessage('whose?');
  });
}

/** Makes a name this page's until it is released, or the page ends in any way. Null if a living page has it. */
export const claim = (name: string, isNew = false): Promise<Release | null> =>
  navigator.locks ? byLock(name) : byAsking(name, isNew);
