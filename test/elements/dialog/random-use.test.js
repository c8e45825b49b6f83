import fc from 'fast-check';
import { openDialog } from '../../support/dialogs.js';
import { expect, press, settle, typeOver, warnings } from '../../support/elements.js';

const DEFAULT = '1';
const pageMarkup = (name) =>
  `<facet-page name="${name}" label="${name}"><facet-spinner name="${name}" label="${name}" value="${DEFAULT}" max="9"></facet-spinner></facet-page>`;
const isInvalid = ({ text }) => Number(text) > 9;

/** What the dialog should do, as plainly as it can be put. */
class Reference {
  pages = ['p0', 'p1'].map((name) => ({ name, text: DEFAULT, applied: DEFAULT }));
  active = this.pages[0];
  open = true;
  asking = false;
  /** An apply under way: what it took, and whether it came from OK. */
  pending = null;

  /** Pages that were taken away. Their edits live on. */
  removed = [];

  get dirty() {
    return this.open && [...this.pages, ...this.removed].some(({ text, applied }) => text !== applied);
  }

  apply(closes, outcome) {
    const invalid = this.pages.find(isInvalid);
    if (invalid) this.active = invalid;
    else this.pending = { closes, texts: [...this.pages, ...this.removed].map((page) => [page, page.text]) };
    if (!invalid && outcome !== 'slow') this.settle(outcome === 'succeeds');
  }

  settle(succeeds) {
    const { closes, texts } = this.pending;
    this.pending = null;
    if (!succeeds) return;
    for (const [page, text] of texts) page.applied = text;
    if (closes && !this.dirty) this.open = false;
  }

  cancel() {
    for (const page of [...this.pages, ...this.removed]) page.text = page.applied;
    this.open = this.asking = false;
  }
}

const outcomes = fc.constantFrom('succeeds', 'fails', 'slow');
const steps = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant('edit'), fc.constantFrom('1', '2', '7', '50')) },
  { weight: 3, arbitrary: fc.tuple(fc.constantFrom('turn', 'turn', 'add', 'remove'), fc.nat(9)) },
  { weight: 3, arbitrary: fc.tuple(fc.constantFrom('apply', 'ok'), outcomes) },
  {
    weight: 3,
    arbitrary: fc.tuple(fc.constantFrom('defaults', 'escape', 'escape', 'cancel', 'settle', 'settle'), fc.boolean()),
  },
);

async function run(sequence) {
  const model = new Reference();
  warnings();
  const ui = await openDialog(model.pages.map(({ name }) => pageMarkup(name)).join(''));
  let outcome;
  let settleApply;
  ui.dialog.addEventListener('facet-apply', (event) => {
    if (outcome === 'fails') event.waitUntil(Promise.reject(new Error('No')));
    if (outcome === 'slow')
      event.waitUntil(new Promise((yes, no) => (settleApply = (succeeds) => (succeeds ? yes() : no()))));
  });

  const moves = {
    async edit(text) {
      await typeOver(ui.field(model.active.name), (model.active.text = text));
      // Leaving commits the text, so that Escape is the dialog's.
      await press('Shift+Tab');
    },
    async turn(index) {
      model.active = model.pages[index % model.pages.length];
      ui.dialog.page = model.active.name;
    },
    add(_, count) {
      model.pages.push({ name: `n${count}`, text: DEFAULT, applied: DEFAULT });
      ui.dialog.insertAdjacentHTML('beforeend', pageMarkup(`n${count}`));
    },
    remove(pick) {
      if (model.pages.length < 2) return;
      const index = pick % model.pages.length;
      const [page] = model.pages.splice(index, 1);
      model.removed.push(page);
      if (page === model.active) model.active = model.pages[index] ?? model.pages.at(-1);
      ui.field(page.name).parentElement.remove();
    },
    async apply(kind, _, action = 'apply') {
      outcome = kind;
      if (!model.pending && (action === 'ok' || model.dirty)) model.apply(action === 'ok', kind);
      await ui.act(action);
    },
    ok: (kind) => moves.apply(kind, 0, 'ok'),
    settle(succeeds) {
      if (model.pending) model.settle((settleApply(succeeds), succeeds));
    },
    async defaults() {
      if (!model.pending) model.active.text = DEFAULT;
      await ui.act('defaults');
    },
    async cancel() {
      if (!model.pending) model.cancel();
      await ui.act('cancel');
    },
    async escape(discards) {
      await press('Escape');
      expect(ui.isAsking()).to.equal(!model.pending && model.dirty);
      if (!model.pending && (discards || !model.dirty)) model.cancel();
      if (ui.isAsking()) await (discards ? ui.act('discard') : press('Escape'));
    },
  };

  for (const [count, [move, argument]] of sequence.entries()) {
    if (!model.open) ui.dialog.show({ page: model.active.name });
    model.open = true;
    await moves[move](argument, count);
    await settle();
    const { open, dirty, page, values } = ui.dialog;
    expect({ open, dirty, page, values }, JSON.stringify(sequence.slice(0, count + 1))).to.deep.equal({
      open: model.open,
      dirty: model.dirty,
      page: model.active.name,
      values: Object.fromEntries(model.pages.map(({ name, text }) => [name, Number(text)])),
    });
    if (!open) expect(model.pages.some(isInvalid)).to.be.false;
  }
}

describe('<facet-dialog> under random use', () => {
  fc.sample(fc.array(steps, { minLength: 25, maxLength: 25 }), { seed: 20261220, numRuns: 10 }).forEach(
    (sequence, index) => it(`agrees with the reference in sequence ${index + 1}`, () => run(sequence)),
  );
});
