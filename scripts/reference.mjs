export const code = (text) => (!text ? '' : text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

export const page = (paragraphs) => `${paragraphs.filter(Boolean).join('\n\n')}\n`;

export function table(headings, items, cellsOf) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replace(/\s+/g, ' ')).join(' | ')} |`;
  return items?.length ? [headings, headings.map(() => '---'), ...items.map(cellsOf)].map(line).join('\n') : '';
}

const signature = ({ name, parameters = [] }) =>
  `${name}(${parameters.map((each) => each.name.replace(/\s*=[^,}]*/g, ' ') + (each.optional || each.default ? '?' : '')).join(', ')})`;

function section(tag) {
  const ofKind = (kind) => tag.members.filter((member) => member.kind === kind);
  const attributesAlone = tag.attributes
    .filter(({ fieldName }) => !fieldName)
    .map((each) => ({ ...each, name: '', attribute: each.name }));
  const named = (heading, items) =>
    table([heading, 'Meaning'], items, ({ name, description }) => [code(name) || '(default)', description]);
  return [
    `## \`<${tag.tagName}>\``,
    tag.description,
    table(['Property', 'Attribute', 'Type', 'Meaning'], [...ofKind('field'), ...attributesAlone], (each) => [
      code(each.name),
      each.readonly ? 'read-only' : code(each.attribute),
      code(each.type?.text),
      each.description,
    ]),
    table(['Method', 'Meaning'], ofKind('method'), (each) => [code(signature(each)), each.description]),
    table(['Event', 'Meaning'], tag.events, ({ name, description }) => [
      `[${code(name)}](reference-events.md#${name})`,
      description,
    ]),
    named('Slot', tag.slots),
    named('Part', tag.cssParts),
    named('State', tag.cssStates),
    named('CSS property', tag.cssProperties),
  ];
}

/** The text of docs/reference.md. */
export const reference = (tags) =>
  page([
    '# Reference: tags',
    "Made from the JSDoc by `npm run docs`: edit the source, not this page. It lists the tags; [classes, functions and types](reference-classes.md) and [events](reference-events.md) have their own pages. `NumberLike` is a number, a bigint or a numeric string; null and `''` mean none.",
    ...tags.flatMap(section),
  ]);
