/** A small schema with one setting of each kind. */
export const SCHEMA = {
  type: 'object',
  properties: {
    editor: {
      type: 'object',
      properties: {
        tabSize: { type: 'integer', minimum: 1, maximum: 16, default: 4, description: 'Spaces in a tab.' },
        font: { type: 'string', minLength: 2, default: 'Mono' },
        wrap: { type: 'boolean', default: false },
        wrapColumn: {
          type: ['integer', 'null'],
          default: 80,
          'x-facet': { enabledBy: 'editor.wrap', suffix: 'ch', onclick: 'x' },
        },
        caret: { enum: ['line', 'block'], enumDescriptions: ['Thin', 'Covers a letter'], default: 'line' },
        rulers: { type: 'array', items: { type: 'number' } },
        oldFont: { type: 'string', deprecated: true },
      },
    },
    'files.autoSave': {
      anyOf: [
        { const: false },
        { type: 'object', properties: { delay: { type: 'number' } }, required: ['delay'] },
        { type: 'null' },
      ],
      default: false,
    },
    'files.exclude': { type: 'array', items: { type: 'string' }, default: ['a', 'b'] },
    'files.tidy': { type: 'array', uniqueItems: true, items: { enum: ['imports', 'spaces'] } },
    'files.types': { type: 'object', additionalProperties: { type: 'string' } },
    'files.extra': {
      markdownDescription: 'See `tab` <img src=x> [here](javascript:alert(1)) or [there](https://example.org/).',
    },
    proxy: {
      type: 'object',
      properties: {
        on: { type: 'boolean', default: false },
        host: { type: 'string' },
        password: { type: 'string', format: 'password' },
      },
      if: { properties: { on: { const: true } } },
      then: { required: ['host'] },
    },
  },
};

/** A storage in memory. `text` is what it holds, and `tell()` reports a change from elsewhere. */
export function memoryStorage(text = null) {
  const storage = {
    text,
    writes: 0,
    read: () => storage.text,
    write: (given) => void ((storage.text = given), storage.writes++),
    watch: (listener) => ((storage.tell = listener), () => delete storage.tell),
  };
  return storage;
}
