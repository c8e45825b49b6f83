import { classReference } from './reference-classes.mjs';
import { eventReference } from './reference-events.mjs';
import { reference } from './reference.mjs';
import { readTypings } from './typings.mjs';

/** The text of each generated page of the manual, by its path. */
export function referencePages(tags) {
  const typings = readTypings();
  return {
    'docs/reference.md': reference(tags),
    'docs/reference-classes.md': classReference(tags, typings),
    'docs/reference-events.md': eventReference(tags, typings),
  };
}
