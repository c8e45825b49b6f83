import { SettingsStore } from '../../dist/settings.js';
import { busyTime, keystrokeTime, painted, settingsSchema, timed } from './shared.js';

/** From having the schema to a painted frame. */
async function open(schema, options) {
  const element = document.createElement('facet-settings');
  const time = await timed(() => void Object.assign(document.body.appendChild(element), { schema }).show(options));
  await painted();
  return [element, time];
}

async function settings(count) {
  const [element, time] = await open(settingsSchema(count));
  element.show({ setting: 'group0.setting0' });
  const keystroke = await keystrokeTime();
  if (!element.dirty) throw new Error('The keystrokes changed nothing');
  return { open: time, keystroke };
}

async function list(count) {
  const rows = {
    type: 'array',
    items: { type: 'string' },
    default: Array.from({ length: count }, (_, at) => `Row ${at}`),
  };
  const [element, time] = await open({ properties: { rows } }, { setting: 'rows' });
  const keystroke = await keystrokeTime();
  if (!element.dirty) throw new Error('The keystrokes changed nothing');
  const press = (selector) => busyTime(() => element.shadowRoot.querySelector(selector).click());
  return { open: time, keystroke, move: await press('.moveDown'), remove: await press('.remove') };
}

const [text, number] = [{ type: 'string' }, { type: 'integer' }];
const itemsOf = (count) => Array.from({ length: count }, (_, at) => ({ name: `Host ${at}`, port: at }));
const listOf = (more) => ({
  properties: { rows: { type: 'array', items: { properties: { name: text, port: number, ...more } } } },
});

/** A keystroke in a stored list of records: in a table's cell, or with `more` fields on an item's page. */
const records = (more) => async (count) => {
  const store = new SettingsStore({ schema: listOf(more), text: JSON.stringify({ rows: itemsOf(count) }) });
  const element = Object.assign(document.body.appendChild(document.createElement('facet-settings')), { store });
  const time = await timed(() => void element.show({ setting: 'rows.5.name' }));
  await painted();
  const keystroke = await keystrokeTime();
  if (!element.dirty) throw new Error('The keystrokes changed nothing');
  return { open: time, keystroke };
};

function scriptTime(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Each time includes reading the values, which is when the text is checked. */
function store(kilobytes) {
  const stored = JSON.stringify({ rows: itemsOf(kilobytes * 17) }, null, 2);
  let made;
  const load = scriptTime(() => (made = new SettingsStore({ schema: listOf(), text: stored })).values);
  const set = scriptTime(() => (made.set('rows.7.port', 1), made.values));
  if (made.get('rows.7.port') !== 1) throw new Error('The value was not set');
  return { load, set };
}

/** A value that is at fault at the bottom of a recursive union of three branches. */
function union(levels) {
  const branch = (key) => ({ properties: { [key]: number, inner: { $ref: '#/$defs/tree' } }, required: [key] });
  const schema = {
    $defs: { tree: { oneOf: ['a', 'b', 'c'].map(branch) } },
    properties: { tree: { $ref: '#/$defs/tree' } },
  };
  const tree = Array.from({ length: levels }).reduce((inner) => ({ c: 1, inner }), { c: 'x' });
  const problems = () => new SettingsStore({ schema, text: JSON.stringify({ tree }) }).problems;
  if (problems().length !== 1) throw new Error('The fault was not found');
  return { check: scriptTime(problems) };
}

const fifty = Object.fromEntries(Array.from({ length: 48 }, (_, at) => [`field${at}`, at % 2 ? text : number]));

window.works = { settings, list, table: records(), records: records(fifty), store, union };
