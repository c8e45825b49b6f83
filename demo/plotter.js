import { drawPlot } from './plot.js';

const STORAGE_KEY = 'facet-demo:plotter';
const prefs = document.querySelector('#prefs');
const canvas = document.querySelector('canvas');
const root = document.documentElement;

try {
  prefs.values = JSON.parse(localStorage.getItem(STORAGE_KEY));
} catch {
  // With no usable storage, the markup's defaults stand.
}
let settings = prefs.values;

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

prefs.addEventListener('facet-apply', (event) => {
  settings = event.detail.values;
  show();
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(settings));
  } catch {
    // The settings still hold until the page is left.
  }
});
document.querySelector('#open-prefs').addEventListener('click', () => prefs.show());
document.querySelector('#export').addEventListener('click', exportImage);
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', show);
new ResizeObserver(show).observe(canvas);
