import { clamp } from '../shared/clamp.js';

/** A size in CSS pixels. */
export interface Size {
  /** The width. */
  width: number;
  /** The height. */
  height: number;
}

/** In CSS pixels from the top left of the viewport. Any of the four may be `AT_NOT_SET`. */
export interface Bounds extends Size {
  /** The left edge. */
  x: number;
  /** The top edge. */
  y: number;
}

/** Which edges a drag moves on one axis: the first, neither or the last. */
export type Edge = -1 | 0 | 1;

/** As a position: centred. As a size: whatever the content needs. */
export const AT_NOT_SET = -1;

const SMALLEST_SIZE: Size = { width: 280, height: 160 };

/** Takes the usable figures from something stored, and leaves the rest not set. */
export function readBounds(stored: unknown): Bounds {
  const figure = (name: keyof Bounds, least: number): number => {
    const value = (stored as Partial<Bounds> | null | undefined)?.[name];
    return Number.isFinite(value) && (value as number) >= least ? (value as number) : AT_NOT_SET;
  };
  return { x: figure('x', 0), y: figure('y', 0), width: figure('width', 1), height: figure('height', 1) };
}

/** Takes each figure from the first that has it: what is remembered, the app's nature, the largest content. */
export function launchBounds(remembered: unknown, natural: unknown, contents: Size[], trimmings: Size): Bounds {
  const bounds = readBounds(remembered);
  const extent = (name: keyof Size): number =>
    [bounds[name], readBounds(natural)[name]].find((given) => given !== AT_NOT_SET) ??
    (contents.length ? Math.max(...contents.map((size) => size[name])) + trimmings[name] : AT_NOT_SET);
  return { ...bounds, width: extent('width'), height: extent('height') };
}

/** Moves a window of the given bounds, all set, until all of it is in the viewport. */
export function keptOnScreen({ x, y, width, height }: Bounds, viewport: Size): Bounds {
  return { x: clamp(x, 0, viewport.width - width), y: clamp(y, 0, viewport.height - height), width, height };
}

/** The bounds after dragging edges by an offset, no smaller than is usable and no larger than the viewport. */
export function resized(from: Bounds, [across, down]: [Edge, Edge], dx: number, dy: number, viewport: Size): Bounds {
  const axis = (start: number, size: number, edge: Edge, offset: number, name: keyof Size): [number, number] => {
    if (!edge) return [start, size];
    const room = edge < 0 ? start + size : viewport[name] - start;
    const newSize = clamp(size + edge * offset, Math.min(SMALLEST_SIZE[name], size), room);
    return [edge < 0 ? start + size - newSize : start, newSize];
  };
  const [x, width] = axis(from.x, from.width, across, dx, 'width');
  const [y, height] = axis(from.y, from.height, down, dy, 'height');
  return { x, y, width, height };
}
