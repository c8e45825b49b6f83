// Runs first in each example's page. It tells the manual what happens there, and keeps the example from disturbing it.
import inspect from 'object-inspect';

const report = (type, detail) => frameElement.dispatchEvent(new CustomEvent(`example-${type}`, { detail }));

function describe(value) {
  const line = inspect(value, { depth: 8 });
  return line.length > 100 ? inspect(value, { depth: 8, indent: 2 }) : line;
}

function reportOutput() {
  for (const kind of ['log', 'info', 'warn', 'error']) {
    const write = console[kind];
    console[kind] = (...values) => {
      write(...values);
      report('output', {
        kind,
        text: values.map((each) => (typeof each === 'string' ? each : describe(each))).join(' '),
      });
    };
  }
  window.showResult = (expression, value) => report('output', { kind: 'result', expression, text: describe(value) });
  addEventListener('error', ({ message }) => report('output', { kind: 'error', text: message }));
  addEventListener('unhandledrejection', ({ reason }) => report('output', { kind: 'error', text: String(reason) }));
}

/** A frame can take the focus and scroll the page that holds it. It may do so only while the reader is using it. */
function guardFocus() {
  let isInUse = false;
  addEventListener('pointerdown', () => (isInUse = true), true);
  addEventListener('focus', () => (isInUse = true));
  addEventListener('blur', () => (isInUse = false));
  const guard = ({ prototype }, name, quietly) => {
    const method = prototype[name];
    prototype[name] = function (...values) {
      const call = () => method.apply(this, values);
      return isInUse ? call() : quietly(this, call);
    };
  };
  guard(HTMLElement, 'focus', () => {});
  guard(Element, 'scrollIntoView', (_, call) => {
    const { scrollX, scrollY } = parent;
    call();
    if (parent.scrollY !== scrollY || parent.scrollX !== scrollX) parent.scrollTo(scrollX, scrollY);
  });
  // A dialog that is inert as it opens has nothing to focus.
  for (const name of ['show', 'showModal'])
    guard(HTMLDialogElement, name, (dialog, call) => {
      const { inert } = dialog;
      dialog.inert = true;
      try {
        call();
      } finally {
        dialog.inert = inert;
      }
    });
}

function reportLayout() {
  const { documentElement: root, body } = document;
  const measure = () =>
    report('layout', {
      height: Math.ceil(root.getBoundingClientRect().height),
      isBlank: !body.offsetHeight,
      dialog: document.querySelector('facet-dialog, facet-settings'),
    });
  new ResizeObserver(measure).observe(root);
  new MutationObserver(measure).observe(body, { childList: true, subtree: true, attributeFilter: ['open'] });
  for (const type of ['facet-open', 'facet-close']) addEventListener(type, measure, true);
  addEventListener('load', measure);
}

if (frameElement) {
  const schemeOf = ({ document }) => document.querySelector('meta[name=color-scheme]');
  schemeOf(window).content = schemeOf(parent).content;
  report('start');
  reportOutput();
  guardFocus();
  addEventListener('DOMContentLoaded', reportLayout);
}
