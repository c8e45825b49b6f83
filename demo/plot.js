const TURN = 2 * Math.PI;
const COLOUR_BANDS = 48;
const WAVES = {
  sine: Math.sin,
  triangle: (angle) => (Math.asin(Math.sin(angle)) * 4) / TURN,
  square: (angle) => Math.tanh(4 * Math.sin(angle)),
};
const DASHES = { solid: [], dashed: [6, 4], dotted: [0, 3] };

/** The curve's points, in pixels from the centre. */
function curvePoints(settings, unit) {
  const swing = (axis, time, mirrored) => {
    const of = (name) => settings[axis + name];
    const wave = WAVES[of('Wave')](TURN * (of('Frequency') * time + of('Phase') / 360));
    return (of('Offset') + of('Amplitude') * wave * Math.exp(-of('Damping') * time)) * (mirrored ? -unit : unit);
  };
  const rotation = new DOMMatrix().rotate(settings.rotation);
  const points = Array.from({ length: settings.samples + 1 }, (_, index) => {
    const time = (index / settings.samples) * settings.duration;
    return rotation.transformPoint({
      x: swing('x', time, settings.mirror.includes('horizontally')),
      y: -swing('y', time, settings.mirror.includes('vertically')),
    });
  });
  return settings.closed ? [...points, points[0]] : points;
}

function pathThrough(points) {
  const path = new Path2D();
  for (const { x, y } of points) path.lineTo(x, y);
  return path;
}

/** Every multiple of `step` within `reach` of zero. */
function multiples(step, reach) {
  const count = Math.floor(reach / step);
  return Array.from({ length: 2 * count + 1 }, (_, index) => (index - count) * step);
}

function drawGrid(pen, settings, unit, reach) {
  if (settings.grid === 'none') return;
  // Main lines are drawn twice, and so come out stronger.
  for (const divisions of [1, settings.gridDivisions]) {
    const path = new Path2D();
    for (const at of multiples((settings.gridSpacing * unit) / divisions, reach)) {
      if (settings.grid === 'square') path.addPath(new Path2D(`M${at} ${-reach}V${reach}M${-reach} ${at}H${reach}`));
      else if (at > 0) path.addPath(new Path2D(`M${at} 0A${at} ${at} 0 0 0 ${-at} 0A${at} ${at} 0 0 0 ${at} 0`));
    }
    pen.globalAlpha = settings.gridOpacity / 2;
    pen.stroke(path);
  }
}

function drawAxes(pen, settings, unit, reach) {
  Object.assign(pen, { globalAlpha: 0.3, lineWidth: settings.axisWidth, font: '11px sans-serif' });
  for (const axis of settings.axes) {
    const at = (along, across) => (axis === 'horizontal' ? { x: along, y: across } : { x: across, y: -along });
    pen.stroke(pathThrough([at(-reach, 0), at(reach, 0)]));
    for (const along of multiples(settings.gridSpacing * unit, reach).filter(Boolean)) {
      pen.stroke(pathThrough([at(along, -settings.tickLength), at(along, settings.tickLength)]));
      const { x, y } = at(along, settings.tickLength + 12);
      if (settings.tickLabels) pen.fillText((along / unit).toFixed(settings.tickDecimals), x - 8, y);
    }
  }
}

function drawCurve(pen, settings, points) {
  Object.assign(pen, { globalAlpha: settings.fillOpacity, fillStyle: settings.fillColor });
  if (settings.fill) pen.fill(pathThrough(points), settings.fillRule);

  Object.assign(pen, { globalAlpha: settings.lineOpacity, lineWidth: settings.lineWidth, lineCap: 'round' });
  pen.setLineDash(DASHES[settings.dash].map((length) => length * settings.lineWidth));
  const bandLength = Math.ceil(points.length / COLOUR_BANDS);
  for (let start = 0; start < points.length; start += bandLength) {
    const share = settings.fade ? (100 * start) / points.length : 0;
    pen.strokeStyle = pen.shadowColor = `color-mix(in oklab, ${settings.endColor} ${share}%, ${settings.lineColor})`;
    pen.shadowBlur = settings.glow ? 12 : 0;
    pen.stroke(pathThrough(points.slice(start, start + bandLength + 1)));
  }

  if (settings.marker === 'none') return;
  const size = settings.markerSize;
  Object.assign(pen, { globalAlpha: 1, shadowBlur: 0, fillStyle: settings.markerColor });
  pen.beginPath();
  for (const { x, y } of points.filter((_, index) => index % settings.markerEvery === 0)) {
    pen.roundRect(x - size / 2, y - size / 2, size, size, settings.marker === 'circle' ? size : 0);
  }
  pen.fill();
}

function drawNotes(pen, { notes, duration, samples, font }, points) {
  Object.assign(pen, { font: `13px ${font}`, textBaseline: 'middle' });
  for (const { text, time } of notes.filter((note) => note.time <= duration)) {
    const { x, y } = points[Math.round((time / duration) * samples)];
    pen.fillText(`• ${text}`, x - 3, y);
  }
}

function drawText(pen, settings, { width, height }) {
  const x = { left: -1, center: 0, right: 1 }[settings.align] * (width / 2 - 16);
  Object.assign(pen, { textAlign: settings.align, textBaseline: 'top' });
  pen.font = `600 ${settings.titleSize}px ${settings.font}`;
  pen.fillText(settings.title, x, 16 - height / 2);
  Object.assign(pen, { globalAlpha: 0.7, font: `13px ${settings.font}` });
  const ratio = settings.ratio ? [`${settings.xFrequency} Hz : ${settings.yFrequency} Hz`] : [];
  [...ratio, ...settings.caption.split('\n')].forEach((line, index) =>
    pen.fillText(line, x, 22 + settings.titleSize + index * 18 - height / 2),
  );
}

/** Draws a harmonograph: a pen swung by two damped pendulums. */
export function drawPlot(canvas, settings, { width, height, scale, ink, paper }) {
  Object.assign(canvas, { width: width * scale, height: height * scale });
  const pen = canvas.getContext('2d');
  const unit = Math.max(40, Math.min(width, height) / 2 - settings.margin) * settings.zoom;
  const reach = Math.hypot(width, height) / 2;
  const points = curvePoints(settings, unit);
  pen.fillStyle = paper ?? 'transparent';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.setTransform(scale, 0, 0, scale, canvas.width / 2, canvas.height / 2);
  pen.fillStyle = pen.strokeStyle = ink;
  for (const layer of [
    () => drawGrid(pen, settings, unit, reach),
    () => drawAxes(pen, settings, unit, reach),
    () => drawCurve(pen, settings, points),
    () => drawNotes(pen, settings, points),
    () => drawText(pen, settings, { width, height }),
  ]) {
    pen.save();
    layer();
    pen.restore();
  }
}
