import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import * as Facet from '../dist/cdn-settings.js';

const isPublic = (member) =>
  !member.static && !/^(private|protected)$/.test(member.privacy) && !member.name.startsWith('#') && member.description;

function analyse() {
  const modules = readdirSync('src/elements', { recursive: true })
    .map((name) => `src/elements/${name.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith('.ts'))
    .map((path) => ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true));
  return create({ modules }).modules.flatMap(({ declarations }) => declarations);
}

/** Descriptions and types come from the JSDoc. Which property has which attribute is asked of the class itself. */
function describeTag(declaration) {
  const { name, tagName, description, slots, cssParts, cssProperties, cssStates } = declaration;
  const properties = Facet[name].elementProperties;
  const attributeOf = (member) => {
    const { attribute = properties.has(member.name) } = properties.get(member.name) ?? {};
    return member.attribute ?? (attribute === true ? member.name.toLowerCase() : attribute || undefined);
  };
  const members = declaration.members.filter(isPublic).map((member) => {
    const { kind, name, description, readonly, parameters } = member;
    const type = member.type && { text: member.type.text.replace(/\s+/g, ' ').replace(' | undefined', '') };
    return {
      kind,
      name,
      description,
      type,
      readonly,
      parameters,
      return: member.return,
      attribute: attributeOf(member),
    };
  });
  const attributes = [
    ...members
      .filter(({ attribute }) => attribute)
      .map(({ attribute, name, description, type }) => ({ name: attribute, fieldName: name, description, type })),
    ...(declaration.attributes ?? []).filter((each) => each.description && !each.fieldName),
  ];
  const events = declaration.events?.filter((event) => event.description);
  return {
    kind: 'class',
    customElement: true,
    name,
    tagName,
    description,
    members,
    attributes,
    events,
    slots,
    cssParts,
    cssProperties,
    cssStates,
  };
}

/** The Custom Elements Manifest. */
export function makeManifest() {
  const tags = analyse()
    .filter(({ tagName }) => tagName)
    .map(describeTag)
    .sort((a, b) => (a.tagName < b.tagName ? -1 : 1));
  const path = 'dist/index.js';
  const exports = tags.flatMap(({ name, tagName }) => [
    { kind: 'js', name, declaration: { name, module: path } },
    { kind: 'custom-element-definition', name: tagName, declaration: { name, module: path } },
  ]);
  return { schemaVersion: '2.1.0', modules: [{ kind: 'javascript-module', path, declarations: tags, exports }] };
}
