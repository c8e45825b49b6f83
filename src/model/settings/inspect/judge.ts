import { isContainer } from '../../shared/data.js';
import { type Fault, faultsUnder } from '../faults.js';
import type { Path } from '../json.js';
import { cached } from '../schema/cache.js';
import type { Catalog } from '../schema/catalog.js';
import type { Schema } from '../schema/document.js';
import { withoutFaulty } from './pass-over.js';

export type Source = 'locked' | 'user' | 'layer' | 'default';

/** A value that one source offers for a path. */
export interface Offer {
  readonly value: unknown;
  readonly source: Source;
  /** Tells the layers apart. */
  readonly rank: number;
}

/** A setting, as far as a judge needs to know it. */
export interface Judged {
  readonly path: Path;
  readonly schema: Schema;
}

/** Decides which values are valid. */
export interface Judge {
  /** What is in force of an offer: all of it, its valid members, or nothing. */
  inForce(setting: Judged, offer: Offer): unknown;
  /** What is wrong with the user's value. */
  faults(setting: Judged, own: unknown): readonly Fault[];
}

/** The judge for a JSON Schema. */
export function schemaJudge(catalog: Catalog): Judge {
  const { checker } = catalog;
  const accepts = (schema: Schema, value: unknown): boolean => checker.accepts(schema, value);
  const validMembers = cached((schema: Schema) =>
    cached((value: unknown) => withoutFaulty(catalog, schema, value, checker.faults(schema, value), accepts)),
  );
  return {
    inForce({ schema }, { value, source }) {
      if (source === 'locked' || source === 'default' || accepts(schema, value)) return value;
      return isContainer(value) ? validMembers(schema)(value) : undefined;
    },
    faults: ({ schema, path }, own) => (own === undefined ? [] : faultsUnder(path, checker.faults(schema, own))),
  };
}
