import { FacetDialog } from 'facet-elements/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';

// Each app is a production build. A test ends its saves through `saves`, and changes its route by `leave` or `shut`.
window.saves = [];
const save = (event) => event.waitUntil(new Promise((resolve) => window.saves.push({ ...event.detail, resolve })));

function fail() {
  throw new Error('Disk full');
}

export function ReactInstant(element) {
  const root = createRoot(element);
  const draw = (open) =>
    root.render(
      <StrictMode>
        <FacetDialog heading="Settings" instant open={open} onFacetApply={save}>
          <input type="checkbox" name="a" />
          <input type="checkbox" name="b" />
        </FacetDialog>
      </StrictMode>,
    );
  Object.assign(window, { leave: () => root.render(null), shut: () => draw(false) });
  draw(true);
}

async function inVue(element, props) {
  const [{ createApp, h, reactive }, Facet] = await Promise.all([import('vue'), import('facet-elements/vue')]);
  const state = (window.state = reactive({ isRouted: true, open: true, values: {}, errors: [] }));
  const models = () => ({ open: state.open, values: state.values, 'onUpdate:values': (to) => (state.values = to) });
  const boxes = () => ['a', 'b'].map((name) => h('input', { type: 'checkbox', name }));
  const app = createApp(
    () => state.isRouted && h(Facet.FacetDialog, { heading: 'Settings', ...models(), ...props }, boxes),
  );
  app.config.errorHandler = ({ message }) => state.errors.push(message);
  Object.assign(window, { leave: () => (state.isRouted = false), shut: () => (state.open = false) });
  app.mount(element);
}

export const VueInstant = (element) => inVue(element, { instant: true, onFacetApply: save });
export const VueThrowing = (element) => inVue(element, { onFacetApply: fail });

async function inAngular(handler) {
  await import('@angular/compiler');
  const { Component, CUSTOM_ELEMENTS_SCHEMA } = await import('@angular/core');
  const { bootstrapApplication } = await import('@angular/platform-browser');
  const template = `<facet-dialog heading="Settings" open (facet-apply)="apply($event)">
    <input type="checkbox" name="a" /></facet-dialog>`;
  const component = Component({ selector: '#app', schemas: [CUSTOM_ELEMENTS_SCHEMA], template });
  await bootstrapApplication(
    component(
      class {
        apply = handler;
      },
    ),
  );
}

export const AngularThrowing = () => inAngular(fail);
export const AngularWaiting = () => inAngular((event) => event.waitUntil((async () => fail())()));
