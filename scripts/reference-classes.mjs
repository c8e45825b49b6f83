import { slug } from 'github-slugger';
import ts from 'typescript';
import { code, page, table } from './reference.mjs';
import { docOf, hasModifier, oneLine } from './typings.mjs';

const byName = (a, b) => a.name.localeCompare(b.name, 'en');
const list = (names) => names.map(code).join(', ');
const nameOf = (member) =>
  ts.isConstructorDeclaration(member) ? 'constructor' : (member.name?.getText() ?? member.getText());
const keyOf = (member) => `${hasModifier(member, 'Static')} ${nameOf(member)}`;
const isPublic = (member) => !hasModifier(member, 'Private') && !/^[#ɵ]/.test(nameOf(member));
const rankOf = (member) => (hasModifier(member, 'Static') ? 2 : Number(hasModifier(member, 'Protected')));
const parentsOf = (node) =>
  node.heritageClauses?.filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword).flatMap(({ types }) => types) ??
  [];

/** A class's or interface's members, with those of any parent that has no section of its own. */
export function membersOf(node, typings, hasSection = () => false) {
  const own = [...(node.members ?? node.type?.members ?? [])];
  const inherited = parentsOf(node)
    .map(({ expression }) => typings.lookUp(expression))
    .filter((parent) => parent && !hasSection(parent))
    .flatMap((parent) => membersOf(parent, typings, hasSection));
  return [...own, ...inherited.filter((member) => !own.some((each) => keyOf(each) === keyOf(member)))].filter(isPublic);
}

/** A member's JSDoc, or else that of the member that it overrides or implements. */
function meaningOf(member, typings) {
  const parents = member.parent.heritageClauses?.flatMap(({ types }) => types) ?? [];
  const overridden = parents
    .map(({ expression }) => typings.lookUp(expression))
    .flatMap((parent) => (parent ? membersOf(parent, typings) : []))
    .find((each) => keyOf(each) === keyOf(member) && nameOf(member) !== 'constructor');
  return docOf(member) || (overridden ? meaningOf(overridden, typings) : '');
}

/** A getter and its setter are shown as the one property that they make. */
function signatureOf(member, members) {
  const text = oneLine(member.getText());
  if (!ts.isGetAccessor(member)) return text;
  const setter = members.find((each) => ts.isSetAccessor(each) && keyOf(each) === keyOf(member));
  const accepted = setter && oneLine(setter.parameters[0].type.getText());
  const property = text.replace(/\bget (\S+)\(\)/, setter ? '$1' : 'readonly $1');
  return !setter || accepted === oneLine(member.type.getText()) ? property : `${property} (set: ${accepted})`;
}

export function memberTable(members, typings, heading = 'Member') {
  const rows = members
    .filter(
      (member) =>
        !ts.isSetAccessor(member) || !members.some((each) => ts.isGetAccessor(each) && keyOf(each) === keyOf(member)),
    )
    .sort((a, b) => ts.isConstructorDeclaration(b) - ts.isConstructorDeclaration(a) || rankOf(a) - rankOf(b))
    .map((member) => [code(signatureOf(member, members)), meaningOf(member, typings)]);
  const hasMeanings = rows.some(([, meaning]) => meaning);
  return table(hasMeanings ? [heading, 'Meaning'] : [heading], rows, (row) => (hasMeanings ? row : row.slice(0, 1)));
}

function descendants(node) {
  const found = [node];
  node.forEachChild((child) => void found.push(...descendants(child)));
  return found;
}

/** Classes that are reached through another, as `NumberPolicy.Ticked` is. */
const nestedClasses = ({ name, node, entries }, typings) =>
  (node.members ?? [])
    .filter((member) => hasModifier(member, 'Static') && member.type && ts.isTypeQueryNode(member.type))
    .map((member) => ({ name: `${name}.${nameOf(member)}`, node: typings.lookUp(member.type.exprName), entries }))
    .filter((each) => each.node && ts.isClassDeclaration(each.node) && !typings.exported.has(each.node));

/** The text of docs/reference-classes.md. */
export function classReference(tags, typings) {
  const all = [...typings.exported.values()].sort(byName);
  const tagOf = ({ name }) => tags.find((tag) => tag.name === name);
  const isEvent = ({ name }) => /^Facet\w+Event$/.test(name);
  const items = all
    .filter((item) => !tagOf(item) && !isEvent(item))
    .flatMap((item) => [item, ...nestedClasses(item, typings)]);
  const sections = new Map(items.map((item) => [item.node, item]));
  const isType = (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
  const shownMembers = (node) => membersOf(node, typings, (parent) => sections.has(parent));
  const link = ({ name }) => `[${code(name)}](#${slug(name)})`;

  /** The package's types and classes that a declaration names. */
  const namedBy = (node) => [
    ...new Set(
      (node.members ? [...shownMembers(node), ...(node.typeParameters ?? [])] : [node])
        .flatMap(descendants)
        .flatMap((each) => each.typeName ?? (ts.isImportTypeNode(each) && each.qualifier ? each.qualifier : []))
        .map(typings.lookUp)
        .filter((each) => each && each !== node && (isType(each) || ts.isClassDeclaration(each))),
    ),
  ];

  // A signature can't be read without the types that it names. The loop also visits those that it adds.
  for (const { node } of sections.values())
    for (const named of namedBy(node))
      if (isType(named) && !sections.has(named) && !typings.exported.has(named))
        sections.set(named, { name: named.name.text, node: named, entries: [] });

  /** The nearest ancestors that a reader can look up. */
  const knownParents = (node) =>
    parentsOf(node).flatMap((parent) => {
      const declaration = typings.lookUp(parent.expression);
      if (!declaration) return code(oneLine(parent.getText()));
      return sections.has(declaration) ? link(sections.get(declaration)) : knownParents(declaration);
    });

  function section({ name, node, entries }) {
    const parents = knownParents(node);
    const named = namedBy(node).flatMap((each) => sections.get(each) ?? []);
    const parameters = node.members && node.typeParameters?.map((each) => oneLine(each.getText()));
    const overloads = ts.isFunctionDeclaration(node)
      ? node.parent.statements.filter((each) => each.name?.text === node.name.text)
      : [node];
    const declare = (each) => oneLine(each.getText()).replace(/^(export )?(declare )?/, '');
    const facts = [
      entries.length && `From ${list(entries)}.`,
      hasModifier(node, 'Abstract') && 'It is abstract.',
      parameters && `Type ${parameters.length > 1 ? 'parameters' : 'parameter'}: ${list(parameters)}.`,
      parents.length && `It extends ${parents.join(' and ')}.`,
    ];
    const members = shownMembers(node);
    return [
      `### ${code(name)}`,
      docOf(node),
      facts.filter(Boolean).join(' '),
      node.members || members.length
        ? memberTable(members, typings)
        : `\`\`\`ts\n${overloads.map(declare).join('\n')}\n\`\`\``,
      named.length && `See ${named.sort(byName).map(link).join(', ')}.`,
    ];
  }

  const group = (heading, belongs, introduction) => {
    const members = [...sections.values()].filter(belongs).sort(byName);
    return [`## ${heading}`, introduction, members.map(link).join(' · '), ...members.flatMap(section)];
  };
  const entriesOf = (tag, isWanted) =>
    list(
      all
        .filter(({ name }) => name === tag.name)
        .flatMap(({ entries }) => entries)
        .filter(isWanted)
        .sort(),
    );
  const isFramework = (entry) => /\/(react|vue)/.test(entry);

  return page([
    '# Reference: classes, functions and types',
    'Made from the source by `npm run docs`: edit the source, not this page. [Tags](reference.md) and [events](reference-events.md) have their own pages. A `protected` member is for a subclass to call or override.',
    ...group('Classes', ({ node }) => ts.isClassDeclaration(node)),
    ...group('Functions', ({ node }) => !ts.isClassDeclaration(node) && !isType(node)),
    '## Element classes and components',
    "A tag's class has the members that its tag lists. Its React and Vue components have the same name as the class.",
    table(['Name', 'Tag', 'The class is in', 'The component is in'], tags, (tag) => [
      code(tag.name),
      `[${code(`<${tag.tagName}>`)}](reference.md#${tag.tagName})`,
      entriesOf(tag, (entry) => !isFramework(entry)),
      entriesOf(tag, isFramework),
    ]),
    ...group('Types', ({ node, entries }) => isType(node) && entries.length, 'Import these with `import type`.'),
    ...group(
      'Other types',
      ({ entries }) => !entries.length,
      'The signatures above name these, but no entry exports them.',
    ),
  ]);
}
