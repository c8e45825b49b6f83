const choices = (type) => [...(type?.text.matchAll(/'([^']*)'/g) ?? [])].map(([, name]) => ({ name }));

/** For VS Code's `html.customData` setting. */
export const vsCodeData = (tags) => ({
  version: 1.1,
  tags: tags.map(({ tagName, description, attributes }) => ({
    name: tagName,
    description,
    attributes: attributes.map(({ name, description, type }) => ({
      name,
      description,
      ...(type?.text === 'boolean' ? { valueSet: 'v' } : { values: choices(type) }),
    })),
  })),
});

/** For JetBrains IDEs, which find it through package.json. */
export const webTypes = (tags, { name, version }) => ({
  name,
  version,
  'description-markup': 'markdown',
  contributions: {
    html: {
      elements: tags.map(({ tagName, description, attributes, members, events = [] }) => ({
        name: tagName,
        description,
        attributes: attributes.map(({ name, description, type }) => ({
          name,
          description,
          value: { type: type?.text },
        })),
        js: {
          properties: members
            .filter(({ kind }) => kind === 'field')
            .map(({ name, description, type }) => ({ name, description, type: type?.text })),
          events: events.map(({ name, description }) => ({ name, description })),
        },
      })),
    },
  },
});
