import { groupBy } from '../../shared/data.js';
import type { Spelling } from '../text-format.js';

const CONTEXT = 24;
/** How many of a character's unclaimed spellings are compared with a place whose surroundings were edited. */
const MOST_COMPARED = 200;

type Place = Omit<Spelling, 'sequence'>;

export const placeAt = (text: string, index: number, character: string): Place => ({
  character,
  before: text.slice(Math.max(0, index - CONTEXT), index),
  after: text.slice(index + character.length, index + character.length + CONTEXT),
});

function closeness(one: Place, other: Place): number {
  let [back, on] = [0, 0];
  while (back < one.before.length && one.before.at(-1 - back) === other.before.at(-1 - back)) back++;
  while (on < one.after.length && one.after[on] === other.after[on]) on++;
  return back + on;
}

/** Finds a file's spellings again in its text, which may have been edited. Gives their sequences by position. */
export function respell(text: string, spellings: readonly Spelling[]): Map<number, number> {
  const found = new Map<number, number>();
  const surroundings = ({ before, after }: Place): string => `${before.length} ${before}${after}`;
  for (const [character, known] of groupBy(spellings, (spelling) => spelling.character)) {
    const unclaimed = new Set(known);
    const untouched = groupBy([...known].reverse(), surroundings);
    const claim = (index: number, spelling: Spelling): void => {
      found.set(index, spelling.sequence);
      unclaimed.delete(spelling);
    };
    const nearEdits: number[] = [];
    for (let index = text.indexOf(character); index >= 0; index = text.indexOf(character, index + 1)) {
      const same = untouched.get(surroundings(placeAt(text, index, character)))?.pop();
      if (same) claim(index, same);
      else nearEdits.push(index);
    }
    const closest = (index: number): [Spelling, number] => {
      const place = placeAt(text, index, character);
      let [best, bestCloseness, compared] = [known[0] as Spelling, -1, 0];
      for (const spelling of unclaimed) {
        if (compared++ === MOST_COMPARED) break;
        if (closeness(place, spelling) > bestCloseness) [best, bestCloseness] = [spelling, closeness(place, spelling)];
      }
      return [best, bestCloseness];
    };
    // The surest go first, so that a character that is new can't take an old one's spelling.
    const bySureness = nearEdits.map((index) => [index, closest(index)[1]] as const).sort((a, b) => b[1] - a[1]);
    for (const [index] of bySureness) claim(index, closest(index)[0]);
  }
  return found;
}
