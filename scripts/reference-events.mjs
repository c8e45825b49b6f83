import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { membersOf, memberTable } from './reference-classes.mjs';
import { code, page, table } from './reference.mjs';
import { docOf } from './typings.mjs';

const FLAGS = ['bubbles', 'composed', 'cancelable'];

/** Each place that makes an event by name, with the flags that it sets. No type says whether an event bubbles. */
function dispatches() {
  const found = [];
  function visit(node) {
    const callee = (ts.isCallExpression(node) || ts.isNewExpression(node)) && node.expression.getText();
    const given = /^(emit|Event|CustomEvent)$/.test(callee) ? node.arguments : [];
    const [type, init] = callee === 'emit' ? [given[1], given[3]] : given;
    if (type && ts.isStringLiteral(type)) {
      const isSet = (flag) => init?.properties.some((each) => each.getText() === `${flag}: true`);
      found.push({ name: type.text, flags: FLAGS.map((flag) => (isSet(flag) ? 'Yes' : 'No')) });
    }
    node.forEachChild(visit);
  }
  for (const name of readdirSync('src/elements', { recursive: true }).filter((each) => each.endsWith('.ts')))
    visit(ts.createSourceFile(name, readFileSync(`src/elements/${name}`, 'utf8'), ts.ScriptTarget.Latest, true));
  return found;
}

function flagsOf(name, places) {
  const ways = new Set(places.filter((each) => each.name === name).map(({ flags }) => flags.join()));
  if (ways.size !== 1) throw new Error(`Expected one way of firing ${name}, but found ${ways.size}`);
  return [...ways][0].split(',');
}

/** The fields of the `Detail` in `CustomEvent<Detail>`. */
function detailOf(node, typings) {
  const [detail] = (node.type ?? node.heritageClauses[0].types[0]).typeArguments;
  return membersOf(detail.typeName ? typings.lookUp(detail.typeName) : detail, typings);
}

/** The text of docs/reference-events.md. */
export function eventReference(tags, typings) {
  const fired = tags.flatMap(({ tagName, events = [] }) => events.map((event) => ({ ...event, tagName })));
  const names = [...new Set(fired.map(({ name }) => name))].sort();
  const places = dispatches();
  const sourcesOf = (name) => fired.filter((event) => event.name === name);
  const tagLink = ({ tagName }) => `[${code(`<${tagName}>`)}](reference.md#${tagName})`;

  function section(name) {
    const typeName = sourcesOf(name)[0].type.text;
    const type = [...typings.exported.values()].find((each) => each.name === typeName);
    const [bubbles, composed, cancelable] = flagsOf(name, places).map((flag) => flag === 'Yes');
    const travel = bubbles
      ? `It bubbles${composed ? ', out of shadow roots too' : ', but not out of a shadow root'}.`
      : "It doesn't bubble.";
    const detail = type && memberTable(detailOf(type.node, typings), typings, 'Field of `detail`');
    return [
      `## ${code(name)}`,
      type && docOf(type.node),
      [
        travel,
        cancelable ? '`preventDefault()` cancels it.' : "It can't be cancelled.",
        type
          ? `Its type is ${code(typeName)}, from ${type.entries.map(code).join(', ')}.`
          : `It is a plain ${code(typeName)}.`,
        detail ? '' : 'It has no `detail`.',
      ]
        .join(' ')
        .trim(),
      table(['Fired by', 'When'], sourcesOf(name), (event) => [tagLink(event), event.description]),
      detail,
      type?.node.members && memberTable([...type.node.members], typings, 'Member of the event'),
    ];
  }

  return page([
    '# Reference: events',
    "Made from the source by `npm run docs`: edit the source, not this page. Listen on the tag itself for an event that doesn't bubble. The types are in [Classes, functions and types](reference-classes.md).",
    table(['Event', 'Bubbles', 'Leaves a shadow root', 'Can be cancelled'], names, (name) => [
      `[${code(name)}](#${name})`,
      ...flagsOf(name, places),
    ]),
    ...names.flatMap(section),
  ]);
}
