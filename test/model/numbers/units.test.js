import { test } from 'node:test';
import { formatNumber } from 'facet-elements/model';
import fc from 'fast-check';
import { check } from '../../support/parsing.js';
import { forAll } from '../../support/property.js';

/** Checks, for each field's unit, what texts come to: with arithmetic and without. */
function checkSi(fields, options) {
  for (const [suffix, rows] of Object.entries(fields)) {
    for (const expressions of [false, true]) check({ suffix, si: true, expressions, ...options }, Object.entries(rows));
  }
}

test("a field's own prefix gives way to the one that is typed", () => {
  checkSi({
    kHz: { '1 MHz': 1000, '500 Hz': 0.5, '2 kHz': 2, '1M': 'ambiguous', '1M kHz': 'ambiguous', '1 kkHz': 'syntax' },
    mm: { '50 um': 0.05, '50 µm': 0.05, '2 cm': 20, '50u': 'ambiguous', '1k': 'ambiguous', '1 mmm': 'syntax' },
    km: { '500 m': 0.5 },
    kg: { '500 g': 0.5, '5 mg': 5e-6 },
    µF: { '100 nF': 0.1, '1 uF': 1, '100n': 'ambiguous' },
    ms: { '2 s': 2000, '1 min': 'syntax' },
    hPa: { '100 kPa': 1000, '1k': 'ambiguous' },
    mAh: { '2 Ah': 2000 },
    Mbps: { '1 Gbps': 1000, '5 mbps': 'syntax' },
    'km/h': { '500 m/h': 0.5, '1M': 'ambiguous' },
    'mg/L': { '1 g/L': 1000 },
  });
});

test('a prefix is raised to the power of its unit', () => {
  checkSi({
    'm²': { '1 km²': 1e6, '1 cm²': 1e-4, '1k': 'ambiguous', '1k m²': 'ambiguous' },
    'cm³': { '1 m³': 1e6, '1 dm³': 1000 },
    m2: { '1 km2': 1e6 },
    'm^3': { '1 mm^3': 1e-9 },
    's⁻¹': { '1 ms⁻¹': 1000 },
    'cm-1': { '100 m-1': 1 },
    'Hz²': { '1 kHz²': 1e6 },
    'm/s²': { '1 km/s²': 1000, '2k': 2000 },
    'W/m²': { '1 kW/m²': 1000 },
  });
});

test('any prefix converts to any other, exactly', () => {
  const prefix = fc.constantFrom(...Object.entries({ p: -12, n: -9, µ: -6, c: -2, '': 0, da: 1, k: 3, G: 9 }));
  const unit = fc.constantFrom(
    ...Object.entries({ m: 1, Hz: 1, Pa: 1, mol: 1, 'g/L': 1, 'm²': 2, 'm³': 3, 's⁻¹': -1 }),
  );
  forAll([fc.integer({ min: 1, max: 9999 }), prefix, prefix, unit], (digits, [own, from], [typed, to], [stem, power]) =>
    check({ suffix: own + stem, si: true }, [
      [`${digits} ${typed}${stem}`, Number(`${digits}e${(to - from) * power}`)],
    ]),
  );
});

test('a lone prefix multiplies a unit that has none, and is refused where that is not known', () => {
  for (const suffix of [undefined, ...'px Hz Pa mol cd min pt m T dB rpm items users points % €'.split(' ')])
    check({ suffix, si: true }, [['1.5k', 1500]]);
  for (const suffix of 'MiB KB mmHg mb Mpx kgf kilometres Mbytes ft² Nm² кГц 毫米'.split(' '))
    check({ suffix, si: true }, [['2G', 'syntax']]);
  const formatted = (formatOptions, rows) => check({ si: true, formatOptions }, rows);
  formatted({ style: 'currency', currency: 'PHP' }, [['₱1.5k', 1500]]);
  formatted({ style: 'unit', unit: 'meter' }, [['1.5k', 1500]]);
  formatted({ style: 'unit', unit: 'kilometer' }, Object.entries({ '500 m': 0.5, '1M': 'syntax' }));
});

test('a letter that more likely means something else is no prefix', () => {
  for (const letter of 'Q R Y Z E P h da d a z y r q'.split(' '))
    checkSi({ Ω: { [`470${letter}`]: 'syntax', [`470${letter} Ω`]: 'syntax' } });
  checkSi({
    Ω: { '470RΩ': 'syntax', '1 PΩ': 1e15, '4.7k Ω': 4700, '5m': 0.005 },
    s: { '1h': 'syntax', '5m': 'syntax', '5 ms': 0.005, '5u': 5e-6 },
    in: { '5 min': 'syntax', '5m': 'syntax' },
    t: { '5 ft': 'syntax', '5 kt': 5000 },
    '°C': { '72f': 'syntax' },
    dB: { '1 kB': 'syntax' },
  });
});

const INCHES = { suffix: 'mm', units: { in: 25.4, '"': 25.4, "'": 304.8 }, expressions: true };

test('a mixed number is not taken for a sum', () => {
  for (const text of [
    '1-1/2 in',
    '1+1/2 in',
    '1 - 1/2in',
    '-2–3⁄8"',
    '5 + 1-1/2 in',
    '1-1/2 mm',
    '1 125/128 in',
    '1 127/128',
    `5'-3"`,
  ])
    check(INCHES, [[text, 'ambiguous']]);
  const plain = { '(1+1/2) in': 38.1, '1 in + 1/2 in': 38.1, '10 + 1 in': 35.4, '1-1/2': 0.5, '100-50/2 mm': 75 };
  check(INCHES, Object.entries({ ...plain, '1+1/2 mm': 1.5, '2 in-1/2 in': 38.1 }));
  check({ suffix: 'in', expressions: true }, Object.entries({ '1-1/2': 'ambiguous', '1+1/2': 1.5 }));
});

test('feet and inches are not taken for a difference, however they are spelt', () => {
  const units = { '"': 1, '″': 1, inches: 1, "'": 12, '′': 12, ft: 12, feet: 12, yd: 36 };
  const field = { suffix: 'in', units, expressions: true };
  for (const text of ['5ft-3in', '5ft-3', `5' - 3"`, '5′ – 3″', '5 ft - 3 in', '5 feet-3.5 inches', '5ft-3-1/2"'])
    check(field, [[text, 'ambiguous']]);
  const plain = { '5ft+3in': 63, '5 ft - (3 in)': 57, '5ft-2ft': 36, '5 ft - 1 yd': 24, '-15ft-3in': -183 };
  check(field, Object.entries(plain));
});

test('a term has one unit, whether its own or in brackets', () => {
  for (const text of [
    ...['1 in * 2 mm', '2 mm * 1 in', '2 mm * 3 mm', '1 in / 2 mm', '(1 in) * (2 in)', '(1 + 1 in) * 2 mm'],
    ...['(1 in) in', '(2 in)^2', '2 mm^2', '2^(1 in)', '1 / (2 in)'],
  ])
    check(INCHES, [[text, 'syntax']]);
  check(INCHES, Object.entries({ '2 * (1 in + 2 mm)': 54.8, '(1 in) / 2': 12.7, '2^3 mm': 8, '3 mm * 2': 6 }));
  check(
    { formatOptions: { style: 'currency', currency: 'USD' }, expressions: true },
    Object.entries({ '$5 * 2 + $1': 11, '-$5 - $-2': -3, '$(1+2)*2': 6, '$5 * $2': 'syntax' }),
  );
});

test('a lone prefix below the line has two readings', () => {
  const rows = { '1/2k': 'ambiguous', '1/2 kHz': 500, '1/(2k)': 0.0005, '2k * 3 Hz': 6000, '3 * 2k / 4': 1500 };
  check({ suffix: 'Hz', si: true, expressions: true }, Object.entries(rows));
});

test('a lone letter that may be a unit of its own is refused, however the field spells its unit', () => {
  for (const suffix of 'seconds hours inch users € s/km'.split(' '))
    checkSi({ [suffix]: { '5m': 'syntax', '5k': 5000 } });
  check({ si: true, formatOptions: { style: 'currency', currency: 'USD' } }, [['$1m', 'syntax']]);
  checkSi({
    K: { '20c': 'syntax', '70f': 'syntax', '300k': 'syntax', '5 mK': 0.005 },
    m: { '5 M': 'syntax', '5 Mm': 5e6 },
    T: { '1 G': 'syntax', '5m': 0.005 },
    G: { '1 T': 'syntax' },
    days: { '1M': 'syntax' },
    '£': { '50p': 'syntax' },
    Vpp: { '500 mVpp': 0.5 },
  });
});

test('another unit is not taken for a prefix and a word', () => {
  checkSi({
    mi: { '1 nmi': 'syntax' },
    mph: { '1 kmph': 'syntax' },
    t: { '1 ct': 'syntax' },
    d: { '1 cd': 'syntax' },
    a: { '1 Pa': 'syntax', '1 Ma': 1e6 },
  });
});

test('a power that is not understood does not count as 1', () => {
  checkSi({
    'm**2': { '1 km**2': 'syntax', '1k': 'syntax', '3 m**2': 3 },
    'm^1/2': { '1 km^1/2': 'syntax' },
    'mg/100g': { '1 g/100g': 1000 },
    'N*m': { '1 kN*m': 1000 },
  });
});

test('a unit that starts with a digit takes none from the number', () => {
  check({ suffix: '1/min' }, Object.entries({ '101/min': 'syntax', '2.1/min': 'syntax', '101 1/min': 101 }));
  check({ suffix: 'Hz', units: { '1/ms': 1000 } }, Object.entries({ '21/ms': 'syntax', '2 1/ms': 2000 }));
  check({ suffix: '1/s' }, [[formatNumber(11, { suffix: '1/s' }), 11]]);
});

test("the field's own unit is not read twice over", () => {
  for (const own of [{ suffix: 'm' }, { formatOptions: { style: 'unit', unit: 'meter' } }])
    check({ ...own, expressions: true }, Object.entries({ '5 mm': 'syntax', '1 m + 5 mm': 'syntax', '1 m + 5 m': 6 }));
});
