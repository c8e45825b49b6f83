import '../../dist/settings.js';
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

window.works = { settings, list };
