import { FacetDialog, FacetPage } from 'facet-elements/react';
import { StrictMode, useState } from 'react';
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

/** The test supplies `recipe`, which is the manual's own code for routers. */
export async function VueRouted(element) {
  const [{ createApp, h }, Router, Facet] = await Promise.all([
    import('vue'),
    import('vue-router'),
    import('facet-elements/vue'),
  ]);
  const boxes = () => ['sound', 'badge'].map((name) => h('input', { type: 'checkbox', name }));
  let appliedValues;
  const onFacetApply = (event) => event.waitUntil(window.recipe.save(event.detail));
  const alerts = () =>
    h(Facet.FacetDialog, { heading: 'Alerts', mode: 'inline', instant: true, appliedValues, onFacetApply }, boxes);
  const routes = [
    { path: '/', component: { render: () => h('p', { id: 'home' }, 'Home') } },
    {
      path: '/alerts',
      component: { render: alerts },
      beforeEnter: async () => void (appliedValues = await window.recipe.whenSaved()),
    },
  ];
  const link = (to, id) => h(Router.RouterLink, { to, id }, () => id);
  createApp(() => [link('/', 'to-home'), link('/alerts', 'to-alerts'), h(Router.RouterView)])
    .use(Router.createRouter({ history: Router.createWebHashHistory(), routes }))
    .mount(element);
}

const OWN_SCHEMA = {
  properties: { name: { type: 'string', default: 'Ann' }, days: { type: 'array', items: { type: 'string' } } },
};
const OWN_STORAGE = {
  read: () => window.saves.at(-1) ?? '{"name":"Bob","days":["mon"]}',
  write: (text) => void window.saves.push(text),
};
const DAYS = ['mon', 'tue', 'wed'];

/** The controls are drawn from state that knows nothing of the settings, and the app renders at each edit. */
const ownControlsInReact = (Name) => async (element) => {
  const { FacetSetting, FacetSettings } = await import('facet-elements/react/settings');
  function App() {
    const [[name, setName], [days, setDays], [, setEdit]] = [useState(''), useState([]), useState()];
    const toggle = ({ target }) =>
      setDays((old) => (target.checked ? [...old, target.value] : old.filter((day) => day !== target.value)));
    return (
      <FacetSettings
        mode="inline"
        style={{ height: 400 }}
        schema={OWN_SCHEMA}
        storage={OWN_STORAGE}
        onFacetEdit={setEdit}
      >
        <FacetPage label="Own">
          <FacetSetting path="name">
            <Name id="name" value={name} onChange={({ target }) => setName(target.value)} />
          </FacetSetting>
          <FacetSetting path="days">
            {DAYS.map((day) => (
              <input key={day} type="checkbox" value={day} checked={days.includes(day)} onChange={toggle} />
            ))}
          </FacetSetting>
          <output id="state">{JSON.stringify([name, days.toSorted()])}</output>
        </FacetPage>
      </FacetSettings>
    );
  }
  createRoot(element).render(<App />);
};
export const ReactOwnControls = ownControlsInReact('input');
export const ReactOwnSelect = ownControlsInReact((props) => (
  <select {...props}>
    <option>Ann</option>
    <option>Cy</option>
  </select>
));

export async function VueOwnControls(element) {
  const [{ createApp, h, reactive, vModelCheckbox, vModelText, withDirectives }, Facet] = await Promise.all([
    import('vue'),
    import('facet-elements/vue/settings'),
  ]);
  const state = reactive({ name: '', days: [] });
  const input = (key, model, props) =>
    withDirectives(h('input', { ...props, 'onUpdate:modelValue': (to) => (state[key] = to) }), [[model, state[key]]]);
  const page = () => [
    h(Facet.FacetSetting, { path: 'name' }, () => input('name', vModelText, { id: 'name' })),
    h(Facet.FacetSetting, { path: 'days' }, () =>
      DAYS.map((value) => input('days', vModelCheckbox, { type: 'checkbox', value })),
    ),
    h('output', { id: 'state' }, JSON.stringify([state.name, state.days.toSorted()])),
  ];
  const props = { mode: 'inline', style: 'height: 400px', schema: OWN_SCHEMA, storage: OWN_STORAGE };
  createApp(() => h(Facet.FacetSettings, props, () => h('facet-page', { label: 'Own' }, page()))).mount(element);
}

export async function ShoelaceSetting(element) {
  await Promise.all([
    import('facet-elements/settings'),
    import('@shoelace-style/shoelace/dist/components/select/select.js'),
    import('@shoelace-style/shoelace/dist/components/option/option.js'),
  ]);
  element.innerHTML = `<facet-settings mode="inline" instant style="height: 400px"><facet-page label="Look">
    <facet-setting path="font"><sl-select hoist></sl-select></facet-setting></facet-page></facet-settings>`;
  Object.assign(element.firstElementChild, {
    schema: { properties: { font: { type: 'string' } } },
    storage: { read: () => window.saves.at(-1) ?? '{"font":"Fira"}', write: (text) => void window.saves.push(text) },
  });
}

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

/** Native controls and Material's, bound to a reactive form. */
export async function AngularForm() {
  await import('@angular/compiler');
  const [Core, { bootstrapApplication }, Forms, { MatRadioModule }, { MatSlideToggleModule }] = await Promise.all([
    import('@angular/core'),
    import('@angular/platform-browser'),
    import('@angular/forms'),
    import('@angular/material/radio'),
    import('@angular/material/slide-toggle'),
  ]);
  const saved = { size: 's', count: 20, days: ['mon'], host: 'a', tone: 'low', wifi: false, held: 20 };
  const controlOf = ([name, value]) => [
    name,
    new Forms.FormControl(value, name === 'host' ? { updateOn: 'blur' } : {}),
  ];
  const form = (window.form = new Forms.FormGroup(Object.fromEntries(Object.entries(saved).map(controlOf))));
  const counts = '<option [ngValue]="10">Ten</option><option [ngValue]="20">Twenty</option>';
  const template = `<facet-dialog heading="Settings" mode="inline" actions="defaults cancel apply" [formGroup]="form"
      [appliedValues]="saved" (facet-apply)="sent($event.detail.values)">
    @for (size of ['s', 'l']; track size) { <input type="radio" name="size" formControlName="size" [value]="size" [id]="size" /> }
    <select name="count" formControlName="count">${counts}</select>
    <select name="days" formControlName="days" multiple><option value="mon">Mon</option><option value="tue">Tue</option></select>
    <input name="host" formControlName="host" />
    <mat-radio-group name="tone" formControlName="tone">
      <mat-radio-button value="low">Low</mat-radio-button><mat-radio-button value="high">High</mat-radio-button>
    </mat-radio-group>
    <mat-slide-toggle name="wifi" formControlName="wifi">Wi-Fi</mat-slide-toggle>
    <facet-value name="held" [value]="form.value.held" (facet-restore)="form.controls.held.setValue($event.detail.value)">
      <select id="held" formControlName="held">${counts}</select>
    </facet-value>
  </facet-dialog>`;
  const imports = [Forms.ReactiveFormsModule, MatRadioModule, MatSlideToggleModule];
  await bootstrapApplication(
    Core.Component({ selector: '#app', schemas: [Core.CUSTOM_ELEMENTS_SCHEMA], imports, template })(
      class {
        form = form;
        saved = saved;
        sent = (values) => (window.sent = values);
      },
    ),
  );
}
