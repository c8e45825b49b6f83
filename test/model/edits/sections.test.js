import { test } from 'node:test';
import fc from 'fast-check';
import { forAllAsync } from '../../support/async-property.js';
import { INVALID, REFUSED } from '../../support/section-app.js';
import { OBJECTED, SectionUse } from '../../support/section-use.js';

const stored = fc.record({
  on: fc.boolean(),
  title: fc.constant(''),
  host: fc.constantFrom('', 'p'),
  days: fc.constantFrom([], ['a']),
  kind: fc.constantFrom(null, 'x'),
});
const ways = fc.record({
  isInstant: fc.boolean(),
  isBound: fc.boolean(),
  rendersAtOnce: fc.boolean(),
  isElsewhere: fc.boolean(),
  validates: fc.boolean(),
  echoes: fc.constantFrom('after', 'during', 'before', 'never'),
});
const entry = (name, ...given) => fc.constantFrom(...given.map((each) => ['enter', name, each]));
const step = fc.oneof(
  { weight: 5, arbitrary: fc.constant(['enter', 'on']) },
  { weight: 3, arbitrary: entry('host', '', 'p', 'q', INVALID, REFUSED, OBJECTED) },
  { weight: 2, arbitrary: entry('days', 'a', 'b', REFUSED) },
  fc.tuple(fc.constant('type'), fc.constantFrom('', 'p', 'q', INVALID)),
  entry('kind', 'x', 'y', REFUSED),
  entry('title', '', 't', REFUSED),
  {
    weight: 7,
    arbitrary: fc.tuple(fc.constantFrom('apply', 'apply', 'land', 'land', 'fail', 'stop', 'remake', 'cancel')),
  },
  fc.tuple(fc.constant('remove'), fc.boolean()),
);

async function use(scheduler, first, way, steps) {
  const user = new SectionUse(scheduler, first, way);
  for (const each of steps) await user.take(...each);
  await user.finish();
}

test('a section that comes and goes loses no edit, and revives none that was discarded', () =>
  forAllAsync([fc.scheduler(), stored, ways, fc.array(step, { maxLength: 30, size: 'max' })], use, 1000));

/** Orders of steps that are too rare for the runs above. */
const RARE = {
  'an edit between two hidings during one save': 'on, apply, on, days a, on',
  'an edit that replaces a refused one on its way': `host ${REFUSED}, apply, host q, on`,
  'a blank edit that is away at Cancel': 'on, apply, land, on, host, cancel, on, on, on',
  'a first choice that Cancel leaves over': 'kind x, cancel, on, on, on',
  'a left-over choice that is hidden on its way': 'kind x, cancel, apply, on',
  'a hidden edit that is on its way as the dialog opens again': 'host q, on, apply, remove, on',
  'a hidden edit that is refused after removal': `host ${REFUSED}, on, apply, remove, land, land, on`,
  'a refused choice that is mended and hidden': `kind x, apply, land, land, kind ${REFUSED}, apply, land, land, kind y, on`,
  'a refused box that is mended and hidden': `days a, days ${REFUSED}, apply, land, land, land, days ${REFUSED}, on`,
  'two refused edits beside a good one': `host ${REFUSED}, land, title ${REFUSED}, days a`,
  'a text that is typed back, hidden and shown during its save': 'title t, host, type p, land, on, on',
  'a good edit beside a hidden one that is refused': `kind x, host ${REFUSED}, on, title t`,
  'an invalid edit over a refused one': `title t, host ${REFUSED}, apply, remove, host ${INVALID}, on`,
};

for (const [name, text] of Object.entries(RARE)) {
  const steps = text.split(', ').map((each) => {
    const [word, given = word === 'on' ? undefined : ''] = each.split(' ');
    return /^(on|title|host|days|kind)$/.test(word) ? ['enter', word, given] : [word, given];
  });
  const first = { on: true, title: '', host: 'p', days: [], kind: null };
  test(name, () => forAllAsync([fc.scheduler(), ways], (scheduler, way) => use(scheduler, first, way, steps), 60));
}

test("with no appliedValues, such a section loses no valid edit that the app's own state holds", () => {
  const isSafe = (each) => !each.some((word) => ['cancel', INVALID, REFUSED, OBJECTED].includes(word));
  const own = ways.map((way) => ({ ...way, isBound: true, assigns: false, echoes: 'never' }));
  return forAllAsync(
    [fc.scheduler(), stored, own, fc.array(step.filter(isSafe), { maxLength: 30, size: 'max' })],
    use,
    600,
  );
});
