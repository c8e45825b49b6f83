import { isContainer, ownValue } from '../../shared/data.js';
import { foldText, searchWords } from '../../shared/search-text.js';
import { formatShortcut } from '../../shortcuts/format.js';
import { readShortcut } from '../../shortcuts/shortcut-text.js';
import { extrasOf } from '../draft/relevance.js';
import type { Inspected } from '../inspect/inspected.js';
import { idOf, orderedKeys, type Path } from '../json.js';
import type { SettingNode } from '../schema/catalog.js';
import { type Shape, shapeFor } from '../schema/shape.js';
import { isShortcut, pathsBoundTo } from './bindings.js';
import type { Subject, Wording } from './wording.js';

/** What the user is shown of a setting beside the schema's own words. */
export interface Shown {
  label: string;
  /** The titles of its page and group, and any hint. */
  context: string;
}

type Test = (text: string) => boolean;

/** A shorter word is one slip away from too many others. */
const SHORTEST_FORGIVEN = 4;
const DEEPEST = 8;
/** The place, among a setting's texts, of the one that has its fields' words too. */
const BY_FIELDS = 3;

const wordsIn = (shape: Shape, depth = 0): string =>
  [
    ...[extrasOf({ shape }).keywords ?? []].flat().map(String),
    ...shape.options.flatMap(({ value, label, description }) => [label, String(value), description?.text ?? '']),
    ...(depth > 1 ? [] : shape.kind === 'list' ? [shape.inner('0')] : shape.branches).map((each) =>
      wordsIn(each, depth + 1),
    ),
  ].join(' ');

/** Finds a word that starts as this one does, but for a letter that is wrong, missing, extra or out of turn. */
function forgiving(word: string): Test {
  const letters = [...word].map((letter) => letter.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&'));
  if (letters.length < SHORTEST_FORGIVEN) return (text) => text.includes(word);
  const slips = letters.flatMap((letter, at) => [
    letters.with(at, '\\S'),
    letters.toSpliced(at, 0, '\\S'),
    letters.toSpliced(at, 2, letters[at + 1] ?? '', letter),
    [...letters.toSpliced(at, 1), '(?!\\p{L})'],
  ]);
  const pattern = RegExp(`(?<!\\p{L})(?:${slips.map((each) => each.join('')).join('|')})`, 'u');
  return (text) => text.includes(word) || pattern.test(text);
}

/** The tests that a text must pass to have every word of a query. */
export const testsFor = (query: string, forgives = false): Test[] =>
  searchWords(query).map((word) => (forgives ? forgiving(word) : (text) => text.includes(word)));

/** The keys and values in a value, other than passwords. */
export function textOfValue(given: Shape, value: unknown, depth = 0): string {
  const shape = shapeFor(given, value);
  if (given.isSecret || shape.isSecret || value === undefined || depth > DEEPEST) return '';
  if (isShortcut(shape)) return formatShortcut(value);
  if (!isContainer(value)) return typeof value === 'boolean' || value === null ? '' : String(value);
  const isMap = !Array.isArray(value) && shape.kind !== 'record';
  return Object.keys(value)
    .map((key) => `${isMap ? key : ''} ${textOfValue(shape.inner(key), value[key], depth + 1)}`)
    .join(' ');
}

/** Finds settings and the fields of their items by their words, without any of them being on the screen. */
export class SettingsSearch {
  readonly #wording: Wording;
  readonly #shownOf: (setting: SettingNode) => Shown;
  /** For each setting: its label, that with its names, that with all else that the schema says, and that with its fields. */
  readonly #texts = new Map<SettingNode, string[]>();
  readonly #fieldTexts = new WeakMap<Shape, Map<string, string>>();

  constructor(wording: Wording, shownOf: (setting: SettingNode) => Shown) {
    this.#wording = wording;
    this.#shownOf = shownOf;
  }

  /** The paths of what a query finds. One that is a shortcut, such as `ctrl+s`, finds what is bound to it. */
  find(settings: readonly SettingNode[], root: Inspected, query: string, forgives: boolean): Path[] {
    const { shortcut } = readShortcut(query);
    const hasModifiers = !!shortcut?.modifiers.length;
    // A single letter is more likely the start of a word, and is looked for in the values anyway.
    const bound = hasModifiers || query.trim().length > 1 ? pathsBoundTo(root, query) : [];
    const commands = bound
      .filter((path) => settings.includes(root.at(path).setting.node as SettingNode))
      .map((path) => (Array.isArray(root.at(path).parent?.shown) ? path.slice(0, -1) : path));
    const others =
      hasModifiers && (commands.length || forgives) ? [] : this.#withWords(settings, root, query, forgives);
    return [...new Map([...commands, ...others].map((path) => [idOf(path), path])).values()];
  }

  /** The paths of those that have every word, the best first: in the label, then in the key, then anywhere. */
  #withWords(settings: readonly SettingNode[], root: Inspected, query: string, forgives: boolean): Path[] {
    const all = searchWords(query);
    const phrase = all.filter((word) => word !== '@modified').join(' ');
    const tests = testsFor(phrase, forgives);
    const found: { path: Path; rank: number }[] = [];
    for (const setting of settings) {
      const { path } = setting;
      const { own, shown, shape } = root.at(path);
      if (all.includes('@modified') && own === undefined) continue;
      const texts = tests.length ? this.#withOptions(setting, this.#textsOf(setting)) : [''];
      const hasAll = (text: string): boolean => tests.every((test) => test(text));
      const rank = texts[0] === phrase ? -1 : texts.findIndex(hasAll);
      const inside =
        tests.length && isContainer(shown)
          ? this.#inside(
              { path, shape },
              shown,
              tests.filter((test) => !test(texts[0] as string)),
              0,
            )
          : [];
      // A field that is listed itself needs no second row for what holds it.
      if (rank === BY_FIELDS ? !inside.length : rank >= 0 || texts[0] === phrase) found.push({ path, rank });
      else if (!inside.length && hasAll(`${texts[BY_FIELDS]} ${foldText(textOfValue(shape, shown))}`))
        found.push({ path, rank: BY_FIELDS + 1 });
      for (const each of inside) found.push({ path: each, rank: 1.5 });
    }
    return found.sort((a, b) => a.rank - b.rank).map(({ path }) => path);
  }

  /** `tests` are those that the words further up have not passed. */
  #inside({ path, shape: given }: Subject, value: unknown, tests: Test[], depth: number): Path[] {
    const shape = shapeFor(given, value);
    if (!tests.length || depth > DEEPEST || !isContainer(value) || !shape.fits(value)) return [];
    const isRecord = shape.kind === 'record';
    if (!isRecord && !/list|map/.test(shape.kind)) return [];
    return (isRecord ? shape.keys : orderedKeys(value)).flatMap((key) => {
      const inner = { path: [...path, key], shape: shape.inner(key) };
      const member = ownValue(value, key);
      const left = (text: string): Test[] => tests.filter((test) => !test(text));
      if (isRecord) {
        if (key === given.tagKey) return [];
        const words = this.#textOfField(shape, inner);
        const deeper = left(words).length ? this.#inside(inner, member, tests, depth + 1) : [];
        return deeper.length || left(`${words} ${foldText(textOfValue(inner.shape, member))}`).length
          ? deeper
          : [inner.path];
      }
      if (!isContainer(member)) return [];
      const naming = Array.isArray(value) ? this.#wording.namingKey(shape, inner.shape, member) : undefined;
      const rest = left(foldText(Array.isArray(value) ? String(ownValue(member, naming ?? '') ?? '') : key));
      return rest.length
        ? this.#inside(inner, member, rest, depth + 1)
        : [naming === undefined ? inner.path : [...inner.path, naming]];
    });
  }

  /** It is the same in every item, so the first one speaks for all. */
  #textOfField(record: Shape, field: Subject): string {
    const texts = this.#fieldTexts.get(record) ?? new Map<string, string>();
    const key = field.path.at(-1) as string;
    if (!texts.has(key)) {
      const words = [this.#wording.labelOf(field), key, this.#wording.descriptionOf(field)?.text, wordsIn(field.shape)];
      this.#fieldTexts.set(record, texts.set(key, foldText(words.join(' '))));
    }
    return texts.get(key) as string;
  }

  /** Options that are found at run time may come at any moment, so their words are not kept. */
  #withOptions(node: SettingNode, texts: string[]): string[] {
    const found = this.#wording.optionsOf({ path: node.path, shape: node.shape, node })?.list ?? [];
    const words = found.length ? foldText(found.map(({ label }) => label).join(' ')) : '';
    return words ? texts.map((text, at) => (at > 1 ? `${text} ${words}` : text)) : texts;
  }

  #textsOf(setting: SettingNode): string[] {
    if (!this.#texts.has(setting)) {
      const { label, context } = this.#shownOf(setting);
      const { path, shape } = setting;
      const named = `${label} ${context} ${setting.name}`;
      const description = this.#wording.descriptionOf({ path, shape, node: setting })?.text ?? '';
      // A list with no items has no fields to find, and is where one would go to add them.
      const item = /list|map/.test(shape.kind) ? shape.inner('0') : shape;
      const fields = [item, ...item.branches].flatMap((each) =>
        each.kind === 'record'
          ? each.keys.map((key) =>
              this.#textOfField(each, {
                path: [...path, ...(item === shape ? [] : ['0']), key],
                shape: each.inner(key),
              }),
            )
          : [],
      );
      const described = `${named} ${description} ${wordsIn(shape)}`;
      this.#texts.set(setting, [label, named, described, `${described} ${fields.join(' ')}`].map(foldText));
    }
    return this.#texts.get(setting) as string[];
  }
}
