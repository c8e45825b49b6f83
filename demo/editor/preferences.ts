import type { FacetDialog } from 'facet-elements';

const STORAGE_KEY = 'facet-demo:json-editor';

export const preferences = {
  scheme: 'system',
  fontSize: 13,
  tabSize: 2,
  wrap: false,
  lineNumbers: true,
  previews: true,
};

/** Fills `preferences` from storage, and again at each apply. */
export function usePreferences(dialog: FacetDialog, changed: () => void): void {
  const adopt = (): void => {
    Object.assign(preferences, dialog.values);
    document.documentElement.style.colorScheme = preferences.scheme === 'system' ? '' : preferences.scheme;
    changed();
  };
  try {
    dialog.values = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? 'null');
  } catch {
    // With no usable storage, the markup's defaults stand.
  }
  adopt();
  dialog.addEventListener('facet-apply', () => {
    adopt();
    try {
      localStorage.setItem(STORAGE_KEY, JSON.stringify(preferences));
    } catch {
      // They still hold until the page is left.
    }
  });
}
