import { clamp } from '../shared/clamp.js';
import { Exact, exactFrom, type Numeric, ONE, ZERO } from './exact.js';
import { attributeRules, type FieldRules, modelRules, policyRules } from './field-rules.js';
import { formatter, MOST_PLACES, type NumberTextOptions } from './format.js';
import type { NumberPolicy } from './number-policy.js';
import type { SpinnerNumberModel } from './spinner-number-model.js';
import { areUsableUnits } from './units.js';

/** A field's settings as a page gave them: in any order, as strings or typed, and perhaps wrong. */
export interface FieldSettings extends Omit<NumberTextOptions, 'locale'> {
  min?: unknown;
  max?: unknown;
  step?: unknown;
  decimals?: unknown;
  defaultValue?: unknown;
  snap?: boolean;
  wrap?: boolean;
  cycle?: boolean;
  scale?: string | null;
  policy?: NumberPolicy | null;
  model?: SpinnerNumberModel<Numeric> | null;
}

/** What the settings come to. */
export interface FieldSetup {
  rules: FieldRules;
  text: NumberTextOptions;
  /** Whether the scale is logarithmic, which it can be only between positive bounds. */
  isLog?: boolean;
  /** The settings that were unusable and fell back. */
  faults: (keyof FieldSettings)[];
}

export const isBlank = (value: unknown): boolean => value === null || value === undefined || value === '';

export const holdsBigint = ({ model, bigint }: FieldSettings): boolean =>
  model?.getValue ? typeof model.getValue() === 'bigint' : !!bigint;

/** With no grid, a slider still needs a step that takes it across in a hundred or so. */
const placesToCross = (span: Exact): number => clamp(Math.ceil(2 - Math.log10(span.toNumber())), 0, 320);

/** `defaultRange` bounds a field whose attributes don't, as a slider's must be. */
export function setUpField(settings: FieldSettings, locale?: string, defaultRange?: [Exact, Exact]): FieldSetup {
  const faults: (keyof FieldSettings)[] = [];
  const usable = <Value>(name: keyof FieldSettings, read: () => Value | null | false | undefined): Value | null => {
    if (isBlank(settings[name])) return null;
    try {
      const value = read();
      if (value) return value;
    } catch {
      // Reported as a fault.
    }
    faults.push(name);
    return null;
  };

  const policyRuled = usable('policy', () => policyRules(settings.policy as NumberPolicy));
  const format = policyRuled && (settings.policy as NumberPolicy).format();
  const model = usable('model', () => settings.model?.getNextValue && settings.model);
  const hex = format === null ? settings.hex : format < 0;
  const bigint = holdsBigint(settings);
  const number = (name: keyof FieldSettings, fits?: (value: Exact) => unknown): Exact | null =>
    usable(name, () => {
      const value = exactFrom(settings[name]);
      return value && (!bigint || value.isWhole()) && (!fits || !!fits(value)) && value;
    });

  let formatOptions = usable('formatOptions', () => {
    const given = settings.formatOptions;
    return typeof given === 'object' && formatter(locale, { ...given }) && given;
  });
  const percentPlaces = formatOptions?.style === 'percent' && !hex ? 2 : 0;
  const places = policyRuled
    ? Math.min(Math.max(format ?? 0, policyRuled.unit.places(), percentPlaces) - percentPlaces, MOST_PLACES)
    : number('decimals', (given) => given.isWhole() && given.top >= 0n && given.toNumber() <= MOST_PLACES)?.toNumber();
  if (places !== undefined) {
    formatOptions = { ...formatOptions, minimumFractionDigits: places, maximumFractionDigits: places };
  }
  const units = usable('units', () => areUsableUnits(settings.units) && settings.units);
  const { suffix, expressions, si } = settings;
  const text = { locale, formatOptions, hex, bigint, suffix, expressions, units, si };
  const wantsLog = settings.scale === 'log';

  const { snap = false, wrap, cycle } = settings;
  if (policyRuled) return { rules: policyRuled, text, faults };
  if (model) return { rules: modelRules(model, { bigint, cycle, wrap }, snap), text, faults };

  // An infinite bound is a way of saying that there is none.
  const bound = (name: 'min' | 'max', fits?: (value: Exact) => boolean): Exact | null =>
    /^-?Infinity$/.test(String(settings[name])) ? null : number(name, fits);
  const min = bound('min') ?? defaultRange?.[0] ?? null;
  const reachesMin = (value: Exact): boolean => !min || value.compare(min) >= 0;
  const max =
    bound('max', reachesMin) ?? (defaultRange && (reachesMin(defaultRange[1]) ? defaultRange[1] : min)) ?? null;
  // Values that come from other units, or from a logarithmic track, fall on no grid unless one is asked for.
  const isFree =
    !!(units || si || wantsLog) &&
    isBlank(settings.step) &&
    !bigint &&
    !hex &&
    formatOptions?.maximumFractionDigits === undefined;
  const anyStep = isFree || /^any$/i.test(String(settings.step));
  const shownPlaces = (): number =>
    formatOptions?.maximumFractionDigits ??
    (formatOptions?.style === 'currency' ? formatter(locale, formatOptions).resolvedOptions() : formatOptions)
      ?.minimumFractionDigits ??
    (anyStep && defaultRange && min && max ? placesToCross(max.minus(min)) - percentPlaces : 0);
  const jump =
    (anyStep ? null : number('step', (given) => given.top > 0n)) ??
    (hex || bigint ? ONE : Exact.of(`${formatOptions?.roundingIncrement ?? 1}e${-shownPlaces() - percentPlaces}`));
  // As natively, the default value stands in for a missing min; but not for a step that only means "so many places".
  const followsPlaces = isBlank(settings.step) && !jump.isWhole();
  const origin = min ?? (followsPlaces ? null : exactFrom(settings.defaultValue)) ?? ZERO;
  return { rules: attributeRules({ min, max, origin, jump, cycle, wrap, bigint }, anyStep, snap), text, faults };
}
