import { copyData, type DataRecord, groupBy, isRecord, setOwn, valueAt } from '../../shared/data.js';
import type { Fault } from '../faults.js';
import { idOf, type Path, startsWith } from '../json.js';
import type { Catalog } from '../schema/catalog.js';
import type { Validate } from '../schema/standard.js';
import type { Inspected } from './inspected.js';
import type { Judge, Judged, Offer } from './judge.js';
import { indexesOf, withoutFaulty } from './pass-over.js';

/** Each round passes over all that the library names, but a rule of its own may run only once the others hold. */
const MOST_ROUNDS = 20;

/** A path in a value that is in force, as the path of the same thing in the value that it was taken from. */
function pathInText(inForce: unknown, path: Path): Path {
  return path.map((key, depth) => {
    const holder = valueAt(inForce, path.slice(0, depth));
    return Array.isArray(holder) ? String(indexesOf(holder)[+key] ?? key) : key;
  });
}

/** Has a Standard Schema's library judge one state of the data: what it refuses is passed over, and it is asked again. */
export class StandardJudge implements Judge {
  /** The library's issues with what the user has set or left out. */
  readonly issues: Fault[] = [];
  /** Undefined if it never accepted the settings as a whole. */
  output: unknown;
  readonly #catalog: Catalog;
  /** What is left of each offer that it has refused. */
  readonly #refused = new Map<string, unknown>();
  /** Objects that it is not given: ones that only defaults had filled, and keys that the schema doesn't have. */
  readonly #withheld = new Set<string>();
  #issuesByFirstKey?: Map<string | undefined, Fault[]>;

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  /** Returns false if the library can give no verdict. `inspect` must use this judge. */
  run(validate: Validate, inspect: () => Inspected): boolean {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const root = inspect();
      const verdict = validate(copyData(this.#inputFor(root) ?? {}));
      const faults = verdict?.thrown ? this.#blame(validate, root, verdict.thrown) : verdict?.faults;
      if (!faults) return false;
      if (!faults.length) this.output = verdict?.output;
      const byPlace = groupBy(faults, ({ path }) => root.at(path).setting);
      const hasChanged = [...byPlace].map(([place, own]) => this.#refuse(place, own)).includes(true);
      if (!hasChanged) break;
    }
    return true;
  }

  inForce({ path }: Judged, { value, rank }: Offer): unknown {
    const id = this.#refused.size ? idOf([String(rank), ...path]) : '';
    return this.#refused.has(id) ? this.#refused.get(id) : value;
  }

  faults({ path }: Judged, own: unknown): readonly Fault[] {
    this.#issuesByFirstKey ??= groupBy(this.issues, (fault) => fault.path[0]);
    const near = own === undefined ? [] : (this.#issuesByFirstKey.get(path[0]) ?? []);
    return near.filter((fault) => startsWith(fault.path, path));
  }

  /** A transform that throws names no path, so the setting is found by leaving half of them out, again and again. */
  #blame(validate: Validate, root: Inspected, thrown: string): Fault[] | undefined {
    const setIn = (place: Inspected): Inspected[] =>
      place.level === 'object'
        ? place.keys.flatMap((key) => setIn(place.member(key)))
        : (place.offer?.rank ?? -1) < 0
          ? []
          : [place];
    const suspects = setIn(root);
    const thrownWith = (count: number): string | undefined =>
      validate(copyData(this.#inputFor(root, new Set(suspects.slice(count))) ?? {}))?.thrown;
    if (thrownWith(0)) return undefined;
    let [sound, broken, message] = [0, suspects.length, thrown];
    while (broken - sound > 1) {
      const half = (sound + broken) >> 1;
      const found = thrownWith(half);
      if (found) [broken, message] = [half, found];
      else sound = half;
    }
    return suspects[sound] && [{ path: (suspects[sound] as Inspected).path, reason: 'stated', details: [message] }];
  }

  /** The library fills in a setting's own default itself, which may be an output rather than an input. */
  #inputFor(place: Inspected, without?: ReadonlySet<Inspected>): unknown {
    if (this.#withheld.has(idOf(place.path)) || without?.has(place)) return undefined;
    if (place.level !== 'object') return place.offer?.rank === -1 && !place.isRequired ? undefined : place.value;
    if (place.isNull) return null;
    // What is no object at all is given once, so that the library can say so.
    if (place.own !== undefined && !isRecord(place.own) && !this.#refused.has(idOf(place.path))) return place.own;
    const input: DataRecord = {};
    for (const key of place.keys) {
      const inner = this.#inputFor(place.member(key), without);
      if (inner !== undefined) setOwn(input, key, inner);
    }
    return place.value !== undefined || place.own !== undefined || place.isRequired ? input : undefined;
  }

  /** Returns whether the next input will be another. */
  #refuse(place: Inspected, faults: Fault[]): boolean {
    const { offer, path, value, own } = place;
    const unused = this.#unusedObjectAbove(place);
    if (unused) return !!this.#withheld.add(idOf(unused.path));
    // The library fills in a default itself, so passing that over would only take it out of view.
    const isOwnDefault = offer?.rank === -1 && !place.isRequired;
    if (!offer || isOwnDefault || offer.source === 'user' || place.level === 'object') this.#report(place, faults);

    if (place.level === 'object') {
      if (own !== undefined && !isRecord(own) && !this.#refused.has(idOf(path)))
        return !!this.#refused.set(idOf(path), null);
      const strays = place.keys.map((key) => place.member(key)).filter(({ isDescribed }) => !isDescribed);
      const ids = (place.isFree ? [place] : strays)
        .map((each) => idOf(each.path))
        .filter((id) => !this.#withheld.has(id));
      return ids.filter((id) => this.#withheld.add(id)).length > 0;
    }
    if (!offer || isOwnDefault || offer.source === 'locked') return false;
    const inside = faults.map((fault) => ({ ...fault, path: fault.path.slice(path.length) }));
    const rest = withoutFaulty(this.#catalog, place.schema, value, inside, () => true);
    return !!this.#refused.set(idOf([String(offer.rank), ...path]), rest);
  }

  /** The optional object round a place, if nothing but defaults has put it there. */
  #unusedObjectAbove(place: Inspected): Inspected | undefined {
    let found = place.level === 'object' ? place : (place.parent as Inspected);
    while (found.parent && found.isRequired) found = found.parent;
    return found.parent && found.source === 'default' && !this.#withheld.has(idOf(found.path)) ? found : undefined;
  }

  #report({ path: at, own, value: inForce }: Inspected, faults: Fault[]): void {
    for (const fault of faults) {
      const inside = pathInText(inForce, fault.path.slice(at.length));
      const [path, value] = [[...at, ...inside], valueAt(own, inside)];
      const isRepeat = (old: Fault): boolean =>
        (inForce === undefined && startsWith(old.path, at)) ||
        (idOf(old.path) === idOf(path) && old.details[0] === fault.details[0]);
      const isMissing = value === undefined && /undefined|missing/.test(String(fault.details[0]));
      if (!this.issues.some(isRepeat))
        this.issues.push({ ...fault, path, value, ...(isMissing && { reason: 'required' }) });
    }
  }
}
