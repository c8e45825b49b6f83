import { SettingsStore } from '../dist/cdn/facet-settings.js';
import { editNotes } from './note-list.js';
import { drawPlot } from './plot.js';

const prefs = document.querySelector('#prefs');
const tuner = document.querySelector('#tuner');
const canvas = document.querySelector('canvas');
const root = document.documentElement;

editNotes(prefs.querySelector('facet-value'));

// The markup has the defaults, and they give the types.
const describe = (value) => ({ type: Array.isArray(value) ? 'array' : typeof value, default: value });
const properties = Object.fromEntries(Object.entries(prefs.values).map(([name, value]) => [name, describe(value)]));
const store = new SettingsStore({ schema: { type: 'object', properties }, storage: 'plotter-demo' });
let settings;

function follow() {
  prefs.appliedValues = tuner.appliedValues = settings = store.values;
  show();
}

function save(event) {
  const { values, changed } = event.detail;
  for (const name of changed) store.set([name], values[name]);
  event.waitUntil(store.save());
}

function show() {
  root.style.colorScheme = settings.scheme === 'system' ? '' : settings.scheme;
  root.style.fontSize = `${settings.fontSize}px`;
  root.style.setProperty('--facet-radius', `${settings.radius}px`);
  const size = { width: canvas.clientWidth, height: canvas.clientHeight };
  drawPlot(canvas, settings, { ...size, scale: devicePixelRatio, ink: getComputedStyle(root).color });
}

function exportImage() {
  const image = document.createElement('canvas');
  const { color, backgroundColor } = getComputedStyle(root);
  const paper = settings.transparent && settings.imageType !== 'jpeg' ? null : backgroundColor;
  drawPlot(image, settings, {
    width: settings.exportWidth,
    height: settings.exportHeight,
    scale: 1,
    ink: color,
    paper,
  });
  const href = image.toDataURL(`image/${settings.imageType}`, settings.quality);
  Object.assign(document.createElement('a'), { href, download: settings.fileName }).click();
}

store.subscribe(follow);
follow();
for (const dialog of [prefs, tuner]) dialog.addEventListener('facet-apply', save);
// A drag is drawn as it goes, and saved when it ends.
tuner.addEventListener('input', () => {
  settings = { ...store.values, ...tuner.values };
  show();
});
document.querySelector('#open-prefs').addEventListener('click', () => prefs.show());
document.querySelector('#export').addEventListener('click', exportImage);
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', show);
new ResizeObserver(show).observe(canvas);
