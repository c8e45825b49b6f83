import { isRecord, ownValue } from '../../shared/data.js';
import { isSameJson, type Path } from '../json.js';

/** The paths at which two values differ. Objects are compared key by key, and lists as a whole. */
export function differences(one: unknown, other: unknown, path: Path = []): Path[] {
  if (one === other) return [];
  if (!isRecord(one) || !isRecord(other)) return isSameJson(one, other) ? [] : [path];
  return [...new Set([...Object.keys(one), ...Object.keys(other)])].flatMap((key) =>
    differences(ownValue(one, key), ownValue(other, key), [...path, key]),
  );
}
