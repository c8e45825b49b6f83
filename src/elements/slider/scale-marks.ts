import { Exact } from '../../model/numbers/exact.js';
import type { FieldSetup } from '../../model/numbers/field-setup.js';
import { formatNumber, labelOptions, type NumberTextOptions } from '../../model/numbers/format.js';
import type { ScaleMark, SliderScale } from '../../model/numbers/scale.js';
import { create } from '../shared/dom/dom.js';

const PIXELS_PER_TICK = 6;
/** The width of a label's digit, as a share of the element's font size. */
const LETTER_WIDTH = 0.52;
const PIXELS_BETWEEN_LABELS = 10;

export function place<Placed extends HTMLElement>(element: Placed, position: number, name = '--_at'): Placed {
  element.style.setProperty(name, `${position * 100}%`);
  return element;
}

/** The ticks and labels beside a track. */
export class ScaleMarks {
  readonly node = create('div', { class: 'marks', 'aria-hidden': true });
  trackLength = 0;
  fontSize = 0;
  #drawn = '';

  /** Returns how many letters the longest value has. Reserving their width keeps the track still. */
  draw(
    scale: SliderScale,
    { text, rules, isLog }: FieldSetup,
    vertical: boolean,
    readout: (value: Exact) => string,
  ): number {
    const write = (value: Exact, options: NumberTextOptions): string =>
      formatNumber(value.toNumeric(text.bigint), options);
    const short = labelOptions(text, Math.max(...[scale.start, scale.end].map((end) => Math.abs(end.toNumber()))));
    // The longest value is at an end, or a step inside one.
    const ends = [scale.start, scale.end].map((end) =>
      isLog ? end : rules.unit.times(Exact.of(end.over(rules.unit).round())),
    );
    const inside = (end: Exact, index: number): Exact =>
      isLog ? rules.step(end, 1 - 2 * index) : index ? end.minus(rules.unit) : end.plus(rules.unit);
    const letters = Math.max(...[...ends, ...ends.map(inside)].map((value) => readout(value).length));
    const labelLetters = isLog ? Math.max(...ends.map((end) => write(end, short).length)) : letters;

    const labelLength = (vertical ? 2 : labelLetters) * LETTER_WIDTH * this.fontSize + PIXELS_BETWEEN_LABELS;
    const room = (pixels: number): number => Math.floor(this.trackLength / pixels);
    const { ticks, labels } = scale.marks(room(PIXELS_PER_TICK), room(labelLength));
    const texts = labels.map(({ value }) => write(value, short));
    const positions = (marks: ScaleMark[]): number[] => marks.map(({ position }) => position);
    const drawn = String([positions(ticks), positions(labels), texts]);
    // Their room is kept before they are drawn, so that nothing shifts once the track is measured.
    this.node.classList.toggle('labelled', scale.hasLabels);
    this.node.hidden = !scale.hasTicks;
    if (drawn !== this.#drawn) {
      this.#drawn = drawn;
      this.node.replaceChildren(
        ...positions(ticks).map((at) =>
          place(create('div', { part: 'tick', class: positions(labels).includes(at) && 'major' }), at),
        ),
        ...positions(labels).map((at, index) =>
          place(create('div', { class: 'anchor' }, create('span', { part: 'tick-label' }, texts[index] ?? '')), at),
        ),
      );
    }
    return letters;
  }
}
