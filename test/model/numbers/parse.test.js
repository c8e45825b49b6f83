import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { formatNumber, parseNumber } from 'facet-elements/model';
import fc from 'fast-check';
import { expectedResult } from '../../support/number-cases.js';
import { check } from '../../support/parsing.js';
import { forAll } from '../../support/property.js';

const { cases } = JSON.parse(readFileSync('test/cases/number-input.json', 'utf8'));

test('every row of the table holds', () => {
  for (const row of cases)
    assert.deepEqual(
      [row.text, parseNumber(row.text, { locale: row.locale, ...row.field })],
      [row.text, expectedResult(row)],
    );
});

test('other spellings of the same kinds', () => {
  check({}, [
    ['१२३.५', 123.5],
    ['𝟙𝟚', 12],
    ['- 5', -5],
    ['（２５０）', -250],
    ['1，234．5', 1234.5],
    ['\ufeff7\u200b', 7],
    ['1e+3', 1000],
    ['1 234 567,5', 1234567.5],
    ['1234,567', 1234.567],
    ['1,23,456', 123456],
    ['1e21', 1e21],
    ['0.12345678901234567890123', 0.12345678901234568],
    ['5-', 'syntax'],
    ['(-5)', 'syntax'],
    ['(5', 'syntax'],
    ['1\n200', 'syntax'],
    ['1  234', 'syntax'],
    ['½', 'syntax'],
    ['①', 'syntax'],
    ['0x10', 'syntax'],
    ['1_000', 'syntax'],
    ['.', 'syntax'],
    ['1,2345,678', 'syntax'],
    ['0,001,000', 'syntax'],
    ['〜5', 'syntax'],
    ['9007199254740993.5', 'precision'],
  ]);
  check({ locale: 'fr' }, [
    ['-1.234', 'ambiguous'],
    ['1,234', 1.234],
    ['1.234.567', 1234567],
  ]);
  check({ locale: 'not a locale' }, [['12', 12]]);
});

test('a field takes its own unit and no other', () => {
  const dollars = { formatOptions: { style: 'currency', currency: 'USD' } };
  check(dollars, [
    ['USD 5', 5],
    ['5 usd', 5],
    ['-$5', -5],
    ['$-5', -5],
    ['＄5', 5],
    ['$$5', 'syntax'],
    ['1$2', 'syntax'],
    ['$', 'syntax'],
    ['CA$5', 'syntax'],
  ]);
  check({ suffix: 'MiB' }, [
    ['512 MiB', 512],
    ['512MiB', 512],
    ['512 Mib', 'syntax'],
    ['512 GiB', 'syntax'],
  ]);
  check({ suffix: 'B', hex: true }, [
    ['1B', 27],
    ['1B B', 27],
  ]);
  check({ suffix: 'km/h', expressions: true }, [
    ['10 km/h + 5 km/h', 15],
    ['(1+2) km/h', 3],
  ]);
});

test('hex, bigint and arithmetic', () => {
  check({ hex: true }, [
    ['-0x1f', -31],
    ['ＦＦ', 255],
    ['1.8', 'syntax'],
    ['ffffffffffffffff', 'precision'],
  ]);
  check({ bigint: true }, [
    ['1e30', 10n ** 30n],
    ['5.0', 5n],
    ['1,000', 1000n],
    ['1e-1', 'precision'],
  ]);
  check({ expressions: true }, [
    ['6×7', 42],
    ['1÷4', 0.25],
    ['2−3', -1],
    ['1/3', 1 / 3],
    ['1/3*3', 1],
    ['2^-2', 0.25],
    ['2--3', 5],
    ['(250)', 250],
    ['1e-3+1', 1.001],
    ['1e20/3', 1e20 / 3],
    ['10-2-3', 5],
    ['2(3)', 'syntax'],
    ['()', 'syntax'],
    ['0^-1', 'syntax'],
    ['5-', 'syntax'],
    ['3·5', 'syntax'],
    ['2^0.5', 'precision'],
    ['2^53+1', 'precision'],
  ]);
  check({ expressions: true, bigint: true }, [
    ['2^64-1', 2n ** 64n - 1n],
    ['1/2', 'precision'],
  ]);
  check({ expressions: true, hex: true }, [['1e-1', 29]]);
});

test('input past the limits is refused', () => {
  const nested = (depth) => `${'('.repeat(depth)}1${')'.repeat(depth)}`;
  for (const bigint of [false, true]) {
    check({ expressions: true, bigint }, [
      [nested(50), bigint ? 1n : 1],
      [nested(51), 'syntax'],
      ['0'.repeat(1001), 'syntax'],
      ['9'.repeat(1e7), 'syntax'],
      ['1e999999999', 'precision'],
      ['1e-999999999', 'precision'],
      ['9^9^9^9', 'precision'],
      ['(9^999)^999', 'precision'],
    ]);
  }
});

test('random text never makes it throw, or return anything but a number or a reason', () => {
  const pieces = fc.constantFrom(..."0123456789.,' -+*/^()eE$%٫١", '999', '0x');
  const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: pieces, maxLength: 30 }));
  const options = fc.record({
    locale: fc.constantFrom('en', 'de', 'ar-EG'),
    hex: fc.boolean(),
    bigint: fc.boolean(),
    expressions: fc.boolean(),
    suffix: fc.constantFrom(undefined, '$', '(', '\\', 'e'),
  });
  forAll(
    [texts, options],
    (text, each) => {
      const { value, refused } = parseNumber(text, each);
      assert.ok(refused || value === null || (each.bigint ? typeof value === 'bigint' : Number.isFinite(value)));
    },
    10_000,
  );
});

function knownLocales() {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  const codes = [...pairs, ...pairs.flatMap((pair) => letters.map((third) => pair + third))];
  const languages = Intl.NumberFormat.supportedLocalesOf(codes).filter((tag) => !tag.includes('-'));
  const variants = [...pairs, '001', '150', '419', 'Latn', 'Cyrl', 'Arab', 'Deva', 'Hans', 'Hant', 'Adlm'];
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const real = variants.filter((variant) => variant.length > 2 || names.of(variant.toUpperCase()));
  const resolve = (tag) => new Intl.NumberFormat(tag).resolvedOptions().locale;
  return [
    ...new Set(
      languages.flatMap((language) => [language, ...real.map((variant) => resolve(`${language}-${variant}`))]),
    ),
  ];
}

test('parsing undoes Intl in every locale and style', () => {
  const systems = Intl.supportedValuesOf('numberingSystem').map((system) => `en-u-nu-${system}`);
  const locales = [...knownLocales(), ...systems];
  assert.ok(locales.length > 500);
  const currency = fc.record({
    style: fc.constant('currency'),
    currency: fc.constantFrom('USD', 'EUR', 'CHF', 'CVE', 'INR', 'EGP', 'DKK', 'XOF'),
    currencyDisplay: fc.constantFrom('symbol', 'narrowSymbol', 'code', 'name'),
  });
  const styles = [
    fc.constant({}),
    fc.constant({ style: 'percent' }),
    currency,
    currency.map((options) => ({ ...options, currencySign: 'accounting' })),
    fc.record({
      style: fc.constant('unit'),
      unit: fc.constantFrom(...Intl.supportedValuesOf('unit'), 'kilometer-per-hour'),
      unitDisplay: fc.constantFrom('short', 'narrow', 'long'),
    }),
  ];
  const hundredths = fc.oneof(
    fc.integer({ min: -1e12, max: 1e12 }),
    fc.integer({ min: 0, max: 12 }).map((whole) => whole * 100),
  );
  locales.forEach((locale, seed) => {
    for (const style of styles) {
      const formatOptions = {
        ...fc.sample(style, { seed, numRuns: 1 })[0],
        minimumFractionDigits: 0,
        maximumFractionDigits: 2,
      };
      const format = new Intl.NumberFormat(locale, formatOptions);
      // In a few locales, ICU writes a currency's name into the middle of the digits.
      if (/\p{Nd}.*\p{L}\p{Nd}+$/u.test(format.format(1234.56))) continue;
      for (const amount of [-123456789, 123400, ...fc.sample(hundredths, { seed, numRuns: 6 })]) {
        const value = Number(`${amount}e${formatOptions.style === 'percent' ? -4 : -2}`);
        const text = format.format(value);
        const context = { locale, text, ...formatOptions };
        assert.deepEqual({ ...context, ...parseNumber(text, { locale, formatOptions }) }, { ...context, value });
      }
    }
  });
});

test('parsing undoes formatNumber, to the last digit', () => {
  const options = fc.record({
    locale: fc.constantFrom('en', 'de', 'fr', 'ar-EG', 'he', 'hi'),
    expressions: fc.boolean(),
    suffix: fc.constantFrom(undefined, 'MiB'),
    formatOptions: fc.constantFrom(
      undefined,
      { useGrouping: true },
      { style: 'percent' },
      { minimumIntegerDigits: 5, useGrouping: true },
      { style: 'unit', unit: 'meter', unitDisplay: 'long' },
    ),
  });
  const numbers = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.integer({ min: -3, max: 3 }));
  forAll(
    [numbers, options],
    (value, each) => assert.deepEqual(parseNumber(formatNumber(value, each), each), { value: value + 0 }),
    2000,
  );
  forAll([fc.bigInt(), options, fc.boolean()], (value, each, hex) => {
    const all = { ...each, hex, bigint: true };
    assert.deepEqual(parseNumber(formatNumber(value, all), all), { value });
  });
});

test('formatNumber groups only money unless asked', () => {
  assert.equal(formatNumber(1234.5, { locale: 'de' }), '1234,5');
  assert.equal(
    formatNumber(1234.5, { locale: 'en', formatOptions: { style: 'currency', currency: 'USD' } }),
    '$1,234.50',
  );
  assert.deepEqual([formatNumber(255, { hex: true }), formatNumber(null), formatNumber(-0)], ['FF', '', '0']);
  assert.throws(() => formatNumber(NaN), TypeError);
});

test('units are exact factors, and belong to their whole term', () => {
  const units = { cm: 10, in: 25.4, '"': 25.4, 'km/h': 2 };
  check({ suffix: 'mm', units }, [
    ['0.3 in', 7.62],
    ['-2cm', -20],
    ['1e-1"', 2.54],
    ['3 mm', 3],
    ['3 ft', 'syntax'],
    ['3 in mm', 'syntax'],
    ['1in2', 'syntax'],
    ['in', 'syntax'],
    ['1\ue000', 'syntax'],
  ]);
  check({ suffix: 'mm', units, expressions: true }, [
    ['0.1 in + 5.08', 7.62],
    ['1/2 in', 12.7],
    ['(1 + 2) cm - 1 mm', 29],
    ['2 in / 4', 12.7],
    ['3 km/h', 6],
    ['2 in * 2 in', 'syntax'],
    ['2 in^2', 'syntax'],
  ]);
});

test("SI prefixes are exact, their case matters, and the field's own unit is never one", () => {
  check({ suffix: 'F', si: true }, [
    ['4.7 µF', 4.7e-6],
    ['4.7 μF', 4.7e-6],
    ['4.7u', 4.7e-6],
    ['1.5k', 1500],
    ['1 MF', 1e6],
    ['1 mF', 1e-3],
    ['2 F', 2],
    ['2 fF', 2e-15],
    ['1E-3', 1e-3],
    ['1K', 'syntax'],
    ['4k7', 'syntax'],
    ['1kk', 'syntax'],
  ]);
  check({ suffix: 'm', si: true }, [
    ['5 m', 5],
    ['5 mm', 0.005],
    ['5 km', 5000],
  ]);
  check({ suffix: 'Pa', si: true }, [
    ['5 Pa', 5],
    ['5 hPa', 500],
  ]);
  check({ suffix: 'mm', si: true }, [['5 m', 'syntax']]);
  check({ suffix: '\u2126', si: true, expressions: true }, [['1k+2.2 k\u03a9', 3200]]);
});

test('whatever a compact, scientific or engineering format prints, it reads', () => {
  const systems = ['arab', 'arabext', 'deva', 'hanidec'].map((system) => `fa-u-nu-${system}`);
  const style = fc.constantFrom(
    {},
    {},
    { style: 'percent' },
    { style: 'currency', currency: 'EUR' },
    { style: 'currency', currency: 'USD', currencySign: 'accounting' },
    { style: 'unit', unit: 'byte', unitDisplay: 'narrow' },
    { style: 'unit', unit: 'meter' },
  );
  const digits = fc.oneof(fc.integer({ min: -999, max: 999 }), fc.constantFrom(1, 2, -1));
  // ICU itself loses the number in these two: see docs/limits.md.
  const languages = knownLocales().filter((tag) => !tag.includes('-') && !['bn', 'ccp'].includes(tag));
  [...languages, 'zh-Hant', 'pt-PT', 'en-IN', 'es-419', ...systems].forEach((locale, seed) => {
    for (const notation of ['compact', 'scientific', 'engineering']) {
      const [chosen, compactDisplay, suffix] = fc.sample(
        fc.tuple(style, fc.constantFrom('short', 'long'), fc.constantFrom(undefined, undefined, 'px')),
        { seed, numRuns: 1 },
      )[0];
      const options = {
        locale,
        suffix,
        formatOptions: { ...chosen, notation, compactDisplay, maximumSignificantDigits: 3 },
      };
      const power = fc.integer(notation === 'compact' ? { min: -2, max: 13 } : { min: -30, max: 30 });
      for (const [lead, exponent] of fc.sample(fc.tuple(digits, power), { seed, numRuns: 12 })) {
        const value = Number(`${lead}e${exponent}`);
        const text = formatNumber(value, options);
        assert.deepEqual(
          { locale, text, ...parseNumber(text, options) },
          { locale, text, value },
          JSON.stringify([options, text, value, parseNumber(text, options)]),
        );
      }
    }
  });
  check({ formatOptions: { notation: 'compact' }, expressions: true }, [
    ['1.5K', 1500],
    ['2k', 2000],
    ['1M - 1K', 999000],
    ['3 million', 3e6],
  ]);
});

test('a group mark before an exponent may be a decimal mark', () => {
  const read = ([locale, text]) => parseNumber(text, { locale });
  for (const each of [
    ['de', '4.700e-6'],
    ['en', '1,500E+00'],
  ])
    assert.equal(read(each).refused, 'ambiguous');
  for (const each of [
    ['de', '1,500e1'],
    ['de', '1.5000e1'],
    ['en', '1.500e1'],
  ])
    assert.equal(read(each).value, 15);
});
