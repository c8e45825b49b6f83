import { type FacetSettings, SettingsStore } from 'facet-elements';

interface Preferences {
  source: { fontSize: number; tabSize: number; lineNumbers: boolean; wrap: boolean };
  appearance: { scheme: 'system' | 'light' | 'dark'; previews: boolean };
}

const schema = {
  type: 'object',
  properties: {
    source: {
      type: 'object',
      properties: {
        fontSize: { type: 'integer', minimum: 9, maximum: 28, default: 13, 'x-facet': { suffix: 'px' } },
        tabSize: { title: 'Tab width', type: 'integer', minimum: 1, maximum: 8, default: 2 },
        lineNumbers: { title: 'Number the lines', type: 'boolean', default: true },
        wrap: { title: 'Wrap long lines', type: 'boolean', default: false },
      },
    },
    appearance: {
      type: 'object',
      properties: {
        scheme: {
          title: 'Colour scheme',
          enum: ['system', 'light', 'dark'],
          enumItemLabels: ['System', 'Light', 'Dark'],
          default: 'system',
        },
        previews: { title: 'Show values in the outline', type: 'boolean', default: true },
      },
    },
  },
};

const store = new SettingsStore<Preferences>({ schema, storage: 'json-editor-demo' });

export const preferences = { ...store.values.source, ...store.values.appearance };

/** Keeps `preferences` in step with the store, which the dialog edits. */
export function usePreferences(dialog: FacetSettings, changed: () => void): void {
  const adopt = (): void => {
    Object.assign(preferences, store.values.source, store.values.appearance);
    document.documentElement.style.colorScheme = preferences.scheme === 'system' ? '' : preferences.scheme;
    changed();
  };
  Object.assign(dialog, { store });
  store.subscribe(adopt);
  adopt();
}
