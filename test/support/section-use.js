import assert from 'node:assert/strict';
import { isDeepStrictEqual as isSame } from 'node:util';
import { drain } from './draft-dialog.js';
import { INVALID, REFUSED, SectionApp } from './section-app.js';

/** A text that both the validator and the server refuse. */
export const OBJECTED = 'objected';

const isBad = (value) => [value].flat().some((each) => [INVALID, REFUSED, OBJECTED].includes(each));
const MOST_SAVES = 100;
const toggled = (days, day) => (days.includes(day) ? days.filter((each) => each !== day) : [...days, day].sort());

/** A user of a `SectionApp`, and its server. After each step it checks the screen against what has been entered and stored. */
export class SectionUse {
  #willFail = false;
  #hasFailed = false;
  #isEchoDue = false;
  #stops = 0;
  #needsRetry = false;
  /** A discarded choice that a bound app's empty radio group can't give up, and whether the user has seen it stay. */
  #stuck = {};

  /** `way.echoes` says when the app assigns what it saves: `before`, `during` or `after` the save, or `never`. */
  constructor(scheduler, stored, way) {
    const validator = ({ host }) => scheduler.schedule(Promise.resolve({ host: host === OBJECTED && 'No' }));
    Object.assign(this, { scheduler, way, server: structuredClone(stored), wanted: structuredClone(stored) });
    this.app = new SectionApp(stored, way, (delivery) => this.#save(delivery), way.validates ? validator : null);
    this.dialog = this.app.dialog;
  }

  async take(move, ...rest) {
    // Whatever else the user does leaves the field that they were typing in.
    if (!/^(land|fail|type)$/.test(move)) await this.#commit();
    await this[move](...rest);
    await this.#settle();
    this.#check();
  }

  /** Saves until that goes through, mending whatever is in the way. Then all that was entered must be stored. */
  async finish() {
    await this.#commit();
    await this.#landAll();
    // The refusal of a field leaves nothing else for the user to try again.
    if (this.dialog.instant && !this.#needsRetry) this.#checkStored();
    this.#willFail = false;
    for (let round = 0; round < 5; round++) {
      for (const [name, value] of Object.entries(this.dialog.draft.values()))
        if (isBad(value)) await this.take('enter', name, { days: REFUSED, kind: 'x' }[name] ?? 'q');
      await this.take('apply');
      await this.#landAll();
    }
    this.#checkStored();
    if (!this.wanted.on) await this.take('enter', 'on');
  }

  enter(name, given) {
    const { wanted } = this;
    if (!this.app.enter(name, given)) return;
    wanted[name] = name === 'on' ? !wanted.on : name === 'days' ? toggled(wanted.days, given) : given;
    if (name === 'kind') this.#stuck = {};
  }

  type(text) {
    this.dialog.typing = this.app.fields.find(({ name }) => name === 'host');
    this.enter('host', text);
  }

  /** Presses Apply, or Try again. */
  apply() {
    const { dialog } = this;
    if (dialog.stop) return;
    dialog.applier.forget();
    if (dialog.instant) dialog.instant.forget();
    else if (!dialog.draft.culprit(dialog)) void dialog.apply();
  }

  async land() {
    if (this.scheduler.count()) await this.scheduler.waitNext(1);
    await this.#settle();
  }

  fail() {
    this.#willFail = true;
  }

  /** The app honours the signal, so a save that is stopped stores nothing. */
  stop() {
    if (!this.dialog.stop) return;
    this.#stops++;
    this.#hasFailed = this.#needsRetry = true;
    this.dialog.stop(new Error('Stopped'));
    if (this.way.echoes === 'before') this.dialog.follow(this.server);
  }

  remake() {
    this.app.remake();
  }

  async cancel() {
    await this.#landAll();
    this.dialog.remove();
    if (this.way.isBound && !this.server.kind) this.#stuck = { choice: this.app.state.kind };
    this.wanted = structuredClone(this.server);
    await this.#settle();
    this.dialog.open();
  }

  /** Takes the dialog away during a save, and opens it again. An instant one would discard what has failed before. */
  async remove(waits) {
    if (!this.dialog.stop || (this.dialog.instant && this.#hasFailed)) return;
    this.#needsRetry = true;
    this.dialog.remove();
    await this.#settle();
    if (waits) await this.#landAll();
    this.dialog.open();
  }

  async #commit() {
    if (!this.dialog.typing) return;
    this.dialog.typing = null;
    this.app.settle();
    await drain();
  }

  async #save({ values, removed }) {
    const { dialog, server } = this;
    const [sent, stops, { echoes }] = [{ ...removed, ...values }, this.#stops, this.way];
    this.hasSentInvalid ||= sent.host === INVALID;
    if (echoes === 'before') dialog.follow({ ...server, ...sent });
    await this.scheduler.schedule(Promise.resolve());
    if (this.#stops > stops) throw new Error('Aborted');
    const isOffline = this.#willFail;
    this.#willFail = false;
    const refused = Object.keys(sent).filter((name) => isBad(sent[name]));
    this.#hasFailed = isOffline || refused.length > 0;
    this.#needsRetry ||= isOffline;
    if (this.#hasFailed && echoes === 'before') dialog.follow(server);
    if (this.#hasFailed) throw Object.assign(new Error('No'), isOffline ? {} : { fields: { [refused[0]]: 'No' } });
    if (this.#stuck.isSeen && sent.kind === this.#stuck.choice) this.wanted.kind = sent.kind;
    Object.assign(server, sent);
    if (echoes === 'after') this.#isEchoDue = true;
    else if (echoes !== 'never') dialog.follow(server);
  }

  async #settle() {
    await drain();
    if (this.#isEchoDue) this.dialog.follow(this.server);
    this.#isEchoDue = false;
    this.app.settle();
    await drain();
  }

  async #landAll() {
    for (let count = 0; this.scheduler.count(); count++) {
      assert.ok(count < MOST_SAVES, 'it never stops saving');
      await this.land();
    }
  }

  #checkStored() {
    for (const [name, value] of Object.entries(this.wanted))
      if (!isBad(value)) assert.deepEqual(this.server[name], value, `${name} is not stored`);
  }

  #check() {
    const { dialog, wanted, server } = this;
    const unapplied = dialog.draft.edits().map(({ name }) => name);
    assert.ok(!this.hasSentInvalid, 'an invalid text has been sent');
    for (const [name, value] of Object.entries(dialog.draft.values())) {
      const isStuck = name === 'kind' && value === this.#stuck.choice && unapplied.includes(name);
      this.#stuck.isSeen ||= isStuck;
      // An invalid edit gives way to an earlier value if an apply has left it out.
      if (isBad(wanted[name])) wanted[name] = value;
      assert.ok(isStuck || isSame(value, wanted[name]), `${name} shows ${value}, and not ${wanted[name]}`);
      const isAccountedFor = this.scheduler.count() || isSame(value, server[name]) || unapplied.includes(name);
      assert.ok(isAccountedFor, `${name} passes for applied`);
      if (this.way.isBound) assert.deepEqual(this.app.state[name], value, `the app's ${name} is not what is shown`);
    }
  }
}
