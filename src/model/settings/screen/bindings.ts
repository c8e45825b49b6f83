import { groupBy, isContainer } from '../../shared/data.js';
import { currentPlatform, identityOf } from '../../shortcuts/platform.js';
import { readShortcut } from '../../shortcuts/shortcut-text.js';
import type { Inspected } from '../inspect/inspected.js';
import { orderedKeys, type Path } from '../json.js';
import { cached } from '../schema/cache.js';
import { type SettingNode, wordsOfKey } from '../schema/catalog.js';
import { type Shape, shapeFor } from '../schema/shape.js';

const DEEPEST = 8;

export const isShortcut = ({ kind, own }: Shape): boolean => kind === 'text' && own.format === 'shortcut';

/** Whether it is one command's keys: a shortcut, or a list of them. */
export const isCommand = (shape: Shape): boolean =>
  isShortcut(shape) ||
  (shape.kind === 'list' && isShortcut(shape.inner('0'))) ||
  (shape.kind === 'union' && shape.branches.some(isShortcut));

const hasOnlyCommands = cached(({ children }: SettingNode): boolean =>
  [...(children?.values() ?? [])].every((child) => child.children ?? isCommand(child.shape)),
);

/** Whether it is a command in an object of nothing else. Dotted keys such as `keys.save` make such an object too. */
export function isInCommandTable({ shape, node, parent }: Inspected): boolean {
  if (!parent || !isCommand(shape)) return false;
  if (node?.parent) return wordsOfKey(node.key).length > 1 || hasOnlyCommands(node.parent);
  const record = shapeFor(parent.shape, parent.shown);
  return record.keys.every((key) => isCommand(record.inner(key)));
}

/** Undefined for a text that is empty or can't be read. */
function identityIn(text: unknown): string | undefined {
  const { shortcut } = readShortcut(typeof text === 'string' ? text : '');
  return shortcut && identityOf(shortcut, currentPlatform());
}

interface Binding {
  identity: string;
  path: Path;
}

function bindingsIn(given: Shape, value: unknown, path: Path, depth = 0): Binding[] {
  const shape = shapeFor(given, value);
  if (!isContainer(value))
    return [isShortcut(shape) && identityIn(value)].flatMap((identity) => (identity ? { identity, path } : []));
  if (depth > DEEPEST || !/list|map|record/.test(shape.kind)) return [];
  return orderedKeys(value).flatMap((key) => bindingsIn(shape.inner(key), value[key], [...path, key], depth + 1));
}

/** Keyed by the value, so that an edit of one setting costs no walk through the others. */
const known = new WeakMap<SettingNode, { shown: unknown; bindings: Binding[] }>();

function bindingsOf(setting: SettingNode, root: Inspected): Binding[] {
  if (!/list|map|record|union/.test(setting.shape.kind) && !isShortcut(setting.shape)) return [];
  const { shown, shape } = root.at(setting.path);
  const last = known.get(setting);
  const bindings = last && last.shown === shown ? last.bindings : bindingsIn(shape, shown, setting.path);
  known.set(setting, { shown, bindings });
  return bindings;
}

const byIdentity = cached((root: Inspected): Map<string, Binding[]> => {
  const bindings = (root.node as SettingNode).settings().flatMap((setting) => bindingsOf(setting, root));
  return groupBy(bindings, ({ identity }) => identity);
});

/** The paths, at any depth, of the shortcuts that are the same on this platform as a text. */
export function pathsBoundTo(root: Inspected, text: unknown): Path[] {
  const identity = identityIn(text);
  return identity ? (byIdentity(root).get(identity) ?? []).map(({ path }) => path) : [];
}
