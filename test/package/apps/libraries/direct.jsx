import 'facet-elements';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { flushSync } from 'react-dom';
import * as frameworks from './frameworks.jsx';

const CHOICES = ['Apple', 'Banana'];
const OPTIONS = CHOICES.map((each) => `<option>${each}</option>`).join('');
const LONG_TEXT = Array.from({ length: 3000 }, (_, line) => `line ${line}`).join('\n');

function add(parent, markup) {
  parent.insertAdjacentHTML('beforeend', markup);
  return parent.lastElementChild;
}

const inReact = (parent, content) => flushSync(() => createRoot(add(parent, '<div></div>')).render(content));

const FLAVOURS = ['Apple', 'Banana', 'Cherry'];

/** Renders a component with `v-model`, whose state is `window.model`. */
async function inVue(dialog, first, render) {
  const [library, { createApp, h, ref }] = await Promise.all([import('element-plus'), import('vue')]);
  await import('element-plus/dist/index.css');
  const model = (window.model = ref(first));
  const props = () => ({ modelValue: model.value, 'onUpdate:modelValue': (to) => (model.value = to) });
  createApp({ render: () => render({ ...library, h }, props()) }).mount(add(dialog, '<div></div>'));
}

async function inVuetify(dialog, first, render) {
  const [{ createVuetify }, parts, { createApp, h, ref }] = await Promise.all([
    import('vuetify'),
    import('./vuetify.js'),
    import('vue'),
  ]);
  const model = (window.model = ref(first));
  const props = () => ({ name: 'fruit', modelValue: model.value, 'onUpdate:modelValue': (to) => (model.value = to) });
  createApp({ render: () => render({ ...parts, h }, props()) })
    .use(createVuetify({ theme: false }))
    .mount(add(dialog, '<div style="width: 300px"></div>'));
}

/** `isHeld` puts the component in a `<facet-value>`, and otherwise it has the name. */
async function inPrime(dialog, first, render, isHeld) {
  const [{ PrimeVue, ...parts }, { createApp, h, ref }, { FacetValue }] = await Promise.all([
    import('./primevue.js'),
    import('vue'),
    import('facet-elements/vue'),
  ]);
  const model = (window.model = ref(first));
  const bound = () => ({ modelValue: model.value, 'onUpdate:modelValue': (to) => (model.value = to) });
  const named = () => ({ name: 'prime', ...bound() });
  const content = () =>
    isHeld ? h(FacetValue, named(), () => render({ ...parts, h }, bound())) : render({ ...parts, h }, named());
  add(dialog, '<input name="title" aria-label="Title">');
  createApp({ render: content }).use(PrimeVue).mount(add(dialog, '<facet-field label="Prime"></facet-field>'));
}

const primeNumber = ({ h, InputNumber }, model) => h(InputNumber, { inputId: 'held', locale: 'en-US', ...model });

/** Each fills a dialog as its library's own guide would. */
const CONTENTS = {
  async Monaco(dialog) {
    const { editor } = await import('monaco-editor/esm/vs/editor/edcore.main.js');
    const box = add(dialog, '<div style="width: 400px; height: 200px"></div>');
    // No worker is needed for plain text, but the editor asks for one.
    self.MonacoEnvironment = { getWorker: () => new Worker(URL.createObjectURL(new Blob([]))) };
    window.editor = editor.create(box, { value: LONG_TEXT, automaticLayout: true });
  },
  async CodeMirror(dialog) {
    const { basicSetup, EditorView } = await import('codemirror');
    const height = EditorView.theme({ '&': { height: '200px' } });
    window.editor = new EditorView({ doc: LONG_TEXT, extensions: [basicSetup, height], parent: dialog });
  },
  async TipTap(dialog) {
    const [{ Editor }, { StarterKit }] = await Promise.all([import('@tiptap/core'), import('@tiptap/starter-kit')]);
    const editor = new Editor({
      element: add(dialog, '<div></div>'),
      extensions: [StarterKit.configure({ link: { openOnClick: false } })],
      content: '<p><a href="/old">A link</a></p>',
    });
    add(dialog, '<button id="relink">Link</button>').onclick = () =>
      editor.chain().selectAll().setLink({ href: '/new' }).run();
  },
  async WebAwesome(dialog) {
    await import('@awesome.me/webawesome/dist/components/slider/slider.js');
    add(dialog, '<wa-slider name="span" label="Span" range min-value="20" max-value="80"></wa-slider>');
  },
  async Material(dialog) {
    await import('@material/web/slider/slider.js');
    add(dialog, '<md-slider name="span" range value-start="20" value-end="80"></md-slider>');
  },
  ElementPlus: (dialog) =>
    inVue(dialog, 'Apple', ({ h, ElOption, ElSelect }, model) =>
      h(ElSelect, { name: 'fruit', ...model }, () => CHOICES.map((value) => h(ElOption, { value, label: value }))),
    ),
  async VueBoxes(dialog) {
    const { h, vModelCheckbox, withDirectives } = await import('vue');
    await inVue(dialog, ['Apple'], (_, { modelValue, ...update }) =>
      FLAVOURS.map((value) =>
        withDirectives(h('input', { type: 'checkbox', id: value, value, ...update }), [[vModelCheckbox, modelValue]]),
      ),
    );
  },
  async VueSection(dialog) {
    const { h, ref, vModelCheckbox, withDirectives } = await import('vue');
    const isOn = ref(false);
    const box = (props, state) => withDirectives(h('input', { type: 'checkbox', ...props }), [[vModelCheckbox, state]]);
    await inVue(dialog, ['Apple'], (_, { modelValue, ...update }) => [
      box({ id: 'section', 'onUpdate:modelValue': (to) => (isOn.value = to) }, isOn.value),
      isOn.value && FLAVOURS.map((value) => box({ name: 'fruit', id: value, value, ...update }, modelValue)),
    ]);
    dialog.appliedValues = { fruit: ['Apple'] };
  },
  async VueRadioSection(dialog) {
    const { h, ref, vModelRadio, withDirectives } = await import('vue');
    const isOn = ref(true);
    const radio = (props, state) => withDirectives(h('input', { type: 'radio', ...props }), [[vModelRadio, state]]);
    await inVue(dialog, null, (_, { modelValue, ...update }) => [
      h('button', { id: 'section', onClick: () => (isOn.value = !isOn.value) }, 'More'),
      isOn.value && FLAVOURS.map((value) => radio({ name: 'fruit', id: value, value, ...update }, modelValue)),
    ]);
    dialog.appliedValues = { fruit: null };
  },
  ElementBoxes: (dialog) =>
    inVue(dialog, ['Apple'], ({ h, ElCheckbox, ElCheckboxGroup }, model) =>
      h(ElCheckboxGroup, model, () => FLAVOURS.map((value) => h(ElCheckbox, { name: 'fruit', class: value, value }))),
    ),
  VuetifyBoxes: (dialog) =>
    inVuetify(dialog, ['Apple'], ({ h, VCheckbox }, model) =>
      FLAVOURS.map((value) => h(VCheckbox, { id: value, value, ...model })),
    ),
  VuetifySelect: (dialog) =>
    inVuetify(dialog, 'Apple', ({ h, VSelect }, model) => h(VSelect, { items: CHOICES, ...model })),
  VuetifySearch: (dialog) =>
    inVuetify(dialog, 'Apple', ({ h, VAutocomplete }, model) => h(VAutocomplete, { items: CHOICES, ...model })),
  VuetifySlider: (dialog) => inVuetify(dialog, 2, ({ h, VSlider }, model) => h(VSlider, { step: 1, ...model })),
  VuetifyRating: (dialog) => inVuetify(dialog, 2, ({ h, VRating }, model) => h(VRating, model)),
  ElementRadios: (dialog) =>
    inVue(dialog, null, ({ h, ElRadio, ElRadioGroup }, model) =>
      h(ElRadioGroup, { name: 'fruit', ...model }, () => CHOICES.map((value) => h(ElRadio, { class: value, value }))),
    ),
  ElementTags: (dialog) =>
    inVue(dialog, ['red'], ({ h, ElInputTag }, model) => h(ElInputTag, { name: 'tags', ...model })),
  ElementColor: (dialog) => inVue(dialog, '#ff0000', ({ h, ElColorPicker }, model) => h(ElColorPicker, model)),
  ElementDate: (dialog) =>
    inVue(dialog, '2026-01-02', ({ h, ElDatePicker }, model) =>
      h(ElDatePicker, { name: 'day', valueFormat: 'YYYY-MM-DD', ...model }),
    ),
  PrimeNumber: (dialog) => inPrime(dialog, 1200, primeNumber, true),
  PrimeBareNumber: (dialog) => inPrime(dialog, 1200, primeNumber),
  PrimeMask: (dialog) =>
    inPrime(dialog, '', ({ h, InputMask }, model) => h(InputMask, { id: 'held', mask: '99-99', ...model }), true),
  PrimeSwitch: (dialog) => inPrime(dialog, false, ({ h, ToggleSwitch }, model) => h(ToggleSwitch, model)),
  PrimeRadios: (dialog) =>
    inPrime(dialog, null, ({ h, RadioButton }, model) =>
      CHOICES.map((value) => h(RadioButton, { inputId: value, value, ...model })),
    ),
  async Choices(dialog) {
    const { default: Choices } = await import('choices.js');
    await import('choices.js/public/assets/styles/choices.css');
    new Choices(add(add(dialog, '<div style="height: 220px"></div>'), `<select name="fruit">${OPTIONS}</select>`));
  },
  async Tagify(dialog) {
    const { default: Tagify } = await import('@yaireo/tagify');
    await import('@yaireo/tagify/dist/tagify.css');
    add(dialog, '<input name="title" aria-label="Title">');
    new Tagify(add(add(dialog, '<div></div>'), '<input name="tags" value="red">'));
  },
  async ShoelaceInput(dialog) {
    await import('@shoelace-style/shoelace/dist/components/input/input.js');
    // The dialog is opened before this has rendered.
    window.beforeShow = () => add(dialog, '<sl-input name="host" label="Host" value="a" required></sl-input>');
  },
  async ShoelaceSelect(dialog) {
    await import('@shoelace-style/shoelace/dist/components/select/select.js');
    await import('@shoelace-style/shoelace/dist/components/option/option.js');
    const options = CHOICES.map((each) => `<sl-option value="${each}">${each}</sl-option>`).join('');
    add(dialog, `<sl-select id="opener" name="fruit" value="Apple" hoist>${options}</sl-select>`);
  },
  async MantineSelect(dialog) {
    const { MantineProvider, Select } = await import('@mantine/core');
    await import('@mantine/core/styles.css');
    inReact(
      dialog,
      <MantineProvider>
        <Select id="opener" name="fruit" data={CHOICES} defaultValue="Apple" comboboxProps={{ zIndex: 1100 }} />
      </MantineProvider>,
    );
  },
  async AntDatePicker(dialog) {
    const { DatePicker } = await import('antd');
    inReact(dialog, <DatePicker id="opener" name="day" />);
  },
  async AntHeldDate(dialog) {
    const [{ DatePicker }, { FacetValue }] = await Promise.all([import('antd'), import('facet-elements/react')]);
    function Day() {
      const [day, setDay] = useState('');
      return (
        <FacetValue name="day" value={day}>
          <DatePicker id="opener" onChange={(_, text) => setDay(text)} />
        </FacetValue>
      );
    }
    inReact(dialog, <Day />);
  },
};

// The address names the content and the dialog's mode: direct.html?show=Monaco&mode=overlay
const { show, mode } = Object.fromEntries(new URLSearchParams(location.search));
const app = document.querySelector('#app');
if (show in frameworks) {
  await frameworks[show](app);
} else {
  const dialog = add(app, `<facet-dialog heading="Settings" mode="${mode}" actions="apply cancel ok"></facet-dialog>`);
  await CONTENTS[show](dialog);
  add(app, '<button id="open">Open</button>').onclick = async () => {
    window.beforeShow?.();
    window.result = await dialog.show();
  };
}
