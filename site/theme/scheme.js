const KEY = 'facet-manual-scheme';
const SYSTEM = 'light dark';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const metaOf = (page) => page?.querySelector('meta[name=color-scheme]');

function apply(scheme) {
  const frames = [...document.querySelectorAll('iframe')].map((frame) => frame.contentDocument);
  for (const page of [document, ...frames]) metaOf(page)?.setAttribute('content', scheme);
}

/** A browser that blocks storage throws, and the choice then lasts for this page alone. */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

export const restoreScheme = () => apply(withStorage((storage) => storage.getItem(KEY)) ?? SYSTEM);

export function connectScheme() {
  const button = document.querySelector('.scheme');
  const isDark = () =>
    metaOf(document).content === SYSTEM ? systemIsDark.matches : metaOf(document).content === 'dark';
  const show = () => (button.ariaPressed = isDark());
  button.addEventListener('click', () => {
    // Going back to the system's scheme goes back to following it.
    const scheme = isDark() !== systemIsDark.matches ? SYSTEM : isDark() ? 'light' : 'dark';
    apply(scheme);
    withStorage((storage) => storage.setItem(KEY, scheme));
    show();
  });
  systemIsDark.addEventListener('change', show);
  show();
}
