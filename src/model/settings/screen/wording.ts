import { ChangeNotifier } from '../../shared/change-notifier.js';
import { isContainer, isRecord, ownValue } from '../../shared/data.js';
import { isPromise } from '../../shared/failure.js';
import { formatNumber, type NumberTextOptions } from '../../numbers/format.js';
import { formatShortcut } from '../../shortcuts/format.js';
import { extrasOf } from '../draft/relevance.js';
import type { Inspected } from '../inspect/inspected.js';
import { idOf, isSameJson, isUuid, orderedKeys, type Path } from '../json.js';
import type { SettingNode } from '../schema/catalog.js';
import { labelForKey } from '../schema/labels.js';
import { listOf } from '../schema/rules.js';
import {
  type Option,
  type Prose,
  proseOf,
  type SettingKind,
  type Shape,
  shapeFor,
  showValue,
  textIn,
} from '../schema/shape.js';
import type { Setting } from '../store.js';
import { isShortcut } from './bindings.js';

/** One choice that a setting offers. */
export interface SettingOption {
  /** What is stored. */
  readonly value: unknown;
  /** What the user sees. */
  readonly label?: string;
  /** More about the choice. */
  readonly description?: string;
}

/** An app's own words for a setting. */
export interface SettingDescription {
  /** In place of the schema's label. */
  label?: string;
  /** In place of the schema's description. */
  description?: string;
  /** The choices of a text or a number, found at run time; or an enum's labels. */
  options?: readonly SettingOption[] | PromiseLike<readonly SettingOption[]>;
}

export type Describe = (setting: Setting) => SettingDescription | null | undefined | void;

/** The options that an app has given for a setting. While new ones are on their way, the last ones stay. */
export interface FoundOptions {
  state: 'ready' | 'loading' | 'failed';
  list: Option[];
}

/** As much of a setting or a field as it takes to describe it. */
export interface Subject {
  readonly path: Path;
  readonly shape: Shape;
  readonly node?: SettingNode;
}

const NAMING_KEYS = ['name', 'title', 'label', 'id'];
const MOST_IN_SUMMARY = 4;
const LONGEST_IN_SUMMARY = 60;

const optionsIn = (given: unknown): Option[] =>
  (Array.isArray(given) ? given : []).map((each: unknown) => {
    const { value, label, description } = (
      isRecord(each) || typeof each === 'object' ? Object(each) : { value: each }
    ) as SettingOption;
    return { value, label: textIn(label) || showValue(value), description: proseOf('', description) };
  });

/** It tells a person nothing. */
const isMadeUpId = (key: string, item: unknown): boolean => key === 'id' && isUuid(ownValue(item, key));

/** A number with its unit or in its format, as its field shows it. */
function shownNumber(shape: Shape, value: number): string {
  const { suffix, formatOptions, hex } = extrasOf({ shape }) as NumberTextOptions;
  try {
    return (suffix ?? formatOptions ?? hex) ? formatNumber(value, { suffix, formatOptions, hex }) : showValue(value);
  } catch {
    // The field itself warns of options that can't be used.
    return showValue(value);
  }
}

const shownText = (shape: Shape, value: unknown): string =>
  typeof value === 'number'
    ? shownNumber(shape, value)
    : (isShortcut(shape) && formatShortcut(value)) || showValue(value);

/** The words for settings, fields and items: the app's where it has any, else the schema's. */
export class Wording extends ChangeNotifier {
  /** Goes up whenever any of the words may have changed. */
  revision = 0;
  #describe?: Describe | null;
  #isDeep = false;
  readonly #answers = new Map<string, SettingDescription>();
  readonly #options = new Map<string, FoundOptions & { of: unknown }>();

  /** Whether the app's hooks are asked about pages, groups and the insides of lists. */
  get isDeep(): boolean {
    return this.#isDeep;
  }

  setHook(describe: Describe | null | undefined, isDeep: boolean): void {
    if (describe === this.#describe && isDeep === this.#isDeep) return;
    [this.#describe, this.#isDeep] = [describe, isDeep];
    this.forget();
  }

  /** Has the app asked again: about one setting, or all. */
  forget(subject?: Subject): void {
    if (subject) this.#answers.delete(idOf(subject.path));
    else this.#answers.clear();
    this.revision++;
  }

  /** What a hook is told of a subject. */
  settingOf({ path, shape, node }: Subject): Setting {
    const label = node?.label ?? (textIn(shape.own.title) || labelForKey(path.at(-1) ?? ''));
    return { path: [...path], label, kind: node?.children ? 'map' : (node?.kind ?? shape.publicKind) };
  }

  labelOf(subject: Subject): string {
    return textIn(this.#answer(subject).label) || this.settingOf(subject).label;
  }

  descriptionOf(subject: Subject): Prose | undefined {
    const { own } = subject.shape;
    return proseOf(this.#answer(subject).description, '') ?? proseOf(own.markdownDescription, own.description);
  }

  /** The app's words for a page or a group. One that is only a prefix of dotted keys has that as its path. */
  sectionWords(path: Path, label: string): SettingDescription {
    return this.#isDeep ? this.#ask(path, () => ({ path: [...path], label, kind: 'map' as SettingKind })) : {};
  }

  /** Undefined if the app gives none. */
  optionsOf(subject: Subject): FoundOptions | undefined {
    const { options } = this.#answer(subject);
    if (!options) return undefined;
    const id = idOf(subject.path);
    const known = this.#options.get(id);
    if (known?.of === options) return known;
    const found: FoundOptions & { of: unknown } = isPromise(options)
      ? { of: options, state: 'loading', list: known?.list ?? [] }
      : { of: options, state: 'ready', list: optionsIn(options) };
    const settle = (state: FoundOptions['state'], list = found.list): void => {
      const latest = this.#options.get(id) as FoundOptions;
      // An answer that has been overtaken is still better than none.
      if (latest === found) Object.assign(found, { state, list });
      else if (latest.state === 'loading' && state === 'ready') latest.list = list;
      this.fireStateChanged();
    };
    if (isPromise(options))
      options.then(
        (list) => settle('ready', optionsIn(list)),
        () => settle('failed'),
      );
    this.#options.set(id, found);
    return found;
  }

  /** The field that names an item: the one that `itemLabel` names, else its name, title, label, id or first text. */
  namingKey(list: Shape, item: Shape, value: unknown): string | undefined {
    if (!isRecord(value)) return undefined;
    const shape = shapeFor(item, value);
    const named = [shape, item, list]
      .map((each) => extrasOf({ shape: each }).itemLabel)
      .filter((key) => typeof key === 'string');
    const isName = (key: string, types: RegExp): boolean =>
      types.test(typeof ownValue(value, key)) &&
      value[key] !== '' &&
      !isMadeUpId(key, value) &&
      key !== item.tagKey &&
      !shape.inner(key).isSecret;
    return (
      [...named, ...NAMING_KEYS].find((key) => isName(key, /string|number/)) ??
      [...shape.keys, ...orderedKeys(value)].find(
        (key) => isName(key, /string/) && (shape.kind !== 'record' || shape.inner(key).kind !== 'choice'),
      ) ??
      shape.keys.find((key) => typeof listOf(value[key])[0] === 'string' && !shape.inner(key).inner('0').isSecret)
    );
  }

  /** What an item or an entry is called; empty if nothing in it can tell. */
  nameOf({ parent, key, shape, shown }: Inspected): string {
    const holder = parent as Inspected;
    if (!Array.isArray(holder.shown)) return key.trim();
    if (!isContainer(shown))
      return shown === undefined || shape.isSecret || shown === '' ? '' : shownText(shape, shown);
    const naming = this.namingKey(holder.shape, shape, shown);
    return naming === undefined ? '' : [shown[naming]].flat().join(', ');
  }

  /** A few of the values in a list or an object, less the one at `except`. No password is among them. Texts speak for themselves, unless `isLabelled`. */
  summaryOf(
    { path, shape: given }: Subject,
    value: unknown,
    { except = '', isLabelled = false, depth = 0 } = {},
  ): string {
    const shape = shapeFor(given, value);
    if (given.isSecret || shape.isSecret || value === undefined || value === '') return '';
    if (!isContainer(value)) {
      const label = shape.options.find((option) => isSameJson(option.value, value))?.label ?? shownText(shape, value);
      return label.length > LONGEST_IN_SUMMARY ? `${label.slice(0, LONGEST_IN_SUMMARY)}…` : label;
    }
    const keys = shape.kind === 'record' ? [...new Set([...shape.keys, ...orderedKeys(value)])] : orderedKeys(value);
    const told: string[] = [];
    // A union may still hold another branch's password.
    const isTold = (key: string): boolean =>
      key !== except &&
      !isMadeUpId(key, value) &&
      !given.branches.some((branch) => branch.keys.includes(key) && branch.inner(key).isSecret);
    for (const key of keys.filter((each) => isTold(each) && ownValue(value, each) !== undefined)) {
      if (told.length === MOST_IN_SUMMARY || depth > 1) return [...told, '…'].join(', ');
      const subject = { path: [...path, key], shape: shape.inner(key) };
      const inner =
        key === given.tagKey ? branchName(given, shape) : this.summaryOf(subject, value[key], { depth: depth + 1 });
      const label = shape.kind === 'record' ? this.labelOf(subject) : key;
      const needsLabel =
        !Array.isArray(value) && (shape.kind !== 'record' || isLabelled || /number|boolean/.test(typeof value[key]));
      if (value[key] === true && !Array.isArray(value)) told.push(label);
      else if (inner && inner !== '…' && (value[key] !== false || shape.kind !== 'record'))
        told.push(needsLabel ? `${label}: ${inner}` : inner);
      else if (inner && shape.kind !== 'record' && !Array.isArray(value)) told.push(label);
    }
    return told.join(Array.isArray(value) ? ', ' : ' · ');
  }

  #answer(subject: Subject): SettingDescription {
    const isAsked = this.#isDeep || (subject.node && !subject.node.children);
    return isAsked ? this.#ask(subject.path, () => this.settingOf(subject)) : {};
  }

  #ask(path: Path, setting: () => Setting): SettingDescription {
    if (!this.#describe) return {};
    const id = idOf(path);
    if (!this.#answers.has(id)) {
      let answer: SettingDescription = {};
      try {
        answer = this.#describe(setting()) || {};
      } catch (error) {
        console.error(error);
      }
      // A search asks about every setting, and may never show this one's failure.
      if (isPromise(answer.options)) answer.options.then(undefined, () => {});
      this.#answers.set(id, answer);
    }
    return this.#answers.get(id) as SettingDescription;
  }
}

/** A branch's title, else its tag. Empty if it has neither. */
export function branchName({ tagKey }: Shape, branch: Shape): string {
  const isTag = (key: string): boolean => branch.inner(key).kind === 'choice' && branch.inner(key).options.length === 1;
  const key = branch.kind === 'record' ? (tagKey ?? branch.keys.find(isTag)) : undefined;
  const tags = key === undefined ? [] : branch.inner(key).options;
  const nameOf = ({ value, label }: Option): string => (label === value ? labelForKey(label) : label);
  return textIn(branch.own.title) || tags.map(nameOf).join(' / ');
}
