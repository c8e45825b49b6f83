import { clamp } from '../shared/clamp.js';
import { Exact, same } from './exact.js';
import type { FieldRules } from './field-rules.js';
import type { FieldSetup } from './field-setup.js';
import type { ScaleMark, ScaleOptions, SliderScale } from './scale.js';

/** About this many key presses cross the track. */
const STEPS_ACROSS = 100;

const logOf = (value: Exact): number => Math.log10(value.toNumber());

/** Ten to a power, with just the digits that tell it from its neighbours, which are `1 / perDecade` of a power away. */
const roundPower = (power: number, perDecade: number): Exact =>
  Exact.of((10 ** power).toPrecision(clamp(Math.ceil(Math.log10(perDecade)) + 1, 2, 15)));

/** The rules with steps that go equal distances along a logarithmic track, and land on each power of ten. */
function logRules(rules: FieldRules, min: Exact, max: Exact): FieldRules {
  const wanted = STEPS_ACROSS / (logOf(max) - logOf(min));
  const decade = 10 ** Math.floor(Math.log10(wanted));
  const perDecade = Math.max(1, decade * ([5, 2].find((factor) => factor * decade <= wanted) ?? 1));
  return {
    ...rules,
    step(from, count) {
      const start = rules.side(from) < 0 ? min : from;
      const power = (Math.round(logOf(start) * perDecade) + count) / perDecade;
      const to = rules.nearest(roundPower(clamp(power, -320, 308), Math.max(perDecade, 11)), from);
      // Near the low end, a grid may be coarser than a step.
      return same(to, from) ? rules.step(from, Math.sign(count)) : to;
    },
  };
}

/** The setup for a slider's `scale`. A logarithmic one needs positive bounds. */
export function withScale(setup: FieldSetup, scale: unknown): FieldSetup {
  const { rules, faults } = setup;
  const { min, max } = rules;
  if (!scale || scale === 'linear') return setup;
  const isLog = scale === 'log' && !!min && !!max && min.toNumber() > 0 && min.compare(max) < 0;
  return isLog ? { ...setup, rules: logRules(rules, min, max), isLog } : { ...setup, faults: [...faults, 'scale'] };
}

/** A track on which each decade is as long as any other. */
export class LogScale implements SliderScale {
  readonly hasTicks: boolean;
  readonly hasLabels: boolean;
  readonly #low: number;
  readonly #decades: number;

  constructor(
    readonly start: Exact,
    readonly end: Exact,
    { tickSpacing, labelSpacing }: ScaleOptions,
  ) {
    this.hasTicks = !!tickSpacing;
    this.hasLabels = !!tickSpacing && !!labelSpacing;
    this.#low = logOf(start);
    this.#decades = logOf(end) - this.#low;
  }

  positionOf(value: Exact): number {
    return value.top > 0n ? clamp((logOf(value) - this.#low) / this.#decades, 0, 1) : 0;
  }

  valueAt(position: number, pixels: number): Exact {
    if (position <= 0 || position >= 1) return position > 0 ? this.end : this.start;
    const power = this.#low + position * this.#decades;
    const perDecade = pixels / this.#decades;
    // The pixel that holds a power of ten gives just that.
    return roundPower(Math.abs(power - Math.round(power)) * perDecade <= 0.5 ? Math.round(power) : power, perDecade);
  }

  roundedAt(position: number, pixels: number): Exact {
    return this.valueAt(position, pixels);
  }

  marks(tickRoom: number, labelRoom: number): { ticks: ScaleMark[]; labels: ScaleMark[] } {
    const within = (room: number): ScaleMark[] => {
      const perDecade = room / this.#decades;
      const leads = perDecade >= 12 ? [1, 2, 3, 4, 5, 6, 7, 8, 9] : perDecade >= 4 ? [1, 2, 5] : [1];
      const first = Math.floor(this.#low);
      const powers = Array.from({ length: room < 1 ? 0 : Math.ceil(this.#decades) + 2 }, (_, at) => first + at);
      return powers
        .filter((power) => power % Math.ceil(1 / perDecade) === 0)
        .flatMap((power) => leads.map((lead) => Exact.of(`${lead}e${power}`)))
        .filter((value) => value.compare(this.start) >= 0 && value.compare(this.end) <= 0)
        .map((value) => ({ value, position: this.positionOf(value) }));
    };
    // 9 and 10 stand much closer than 1 and 2, and their labels would touch.
    const labels = this.hasLabels
      ? within(labelRoom / this.#decades >= 24 ? labelRoom : Math.min(labelRoom, 11 * this.#decades))
      : [];
    const ticks = this.hasTicks ? [...within(tickRoom), ...labels] : [];
    return { ticks: [...new Map(ticks.map((mark) => [mark.position, mark])).values()], labels };
  }
}
