// A program for what release 0374467 added. It must compile unchanged against every later one.
import {
  FacetDialog,
  type FacetApplyEvent,
  type FacetRestoreEvent,
  FacetSpinner,
  FacetValue,
  type TextFormat,
  type Validator,
} from 'facet-elements';
import { FacetField, FacetGroup } from 'facet-elements/fields';
import { FacetRangeSlider, type RangeValue } from 'facet-elements/range-slider';
import * as Wrappers from 'facet-elements/react';
import { type DialogResult, FacetSettings } from 'facet-elements/settings';
import {
  type Setting,
  type SettingKind,
  type SettingPath,
  type SettingsProblem,
  type SettingsStorage,
  SettingsStore,
  type SettingsStoreOptions,
} from 'facet-elements/settings/model';
import 'facet-elements/testing';
import * as Components from 'facet-elements/vue';
import { css, type CSSResult, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { h } from 'vue';

interface Values {
  size: number;
  name: string;
}

export const styles: CSSResultGroup = [
  FacetField.styles,
  FacetGroup.styles,
  FacetRangeSlider.styles,
  FacetSettings.styles,
];
export const valueStyles: CSSResult = FacetValue.styles;

export class Spinner extends FacetSpinner {
  static override styles = [...FacetSpinner.styles, css``];
}

export class Field extends FacetField {
  static override styles = [...FacetField.styles, css``];
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return super.createRenderRoot();
  }
  protected override update(changes: PropertyValues): void {
    super.update(changes);
  }
}

export class Group extends FacetGroup {
  protected override update(changes: PropertyValues): void {
    super.update(changes);
  }
}

export class Settings extends FacetSettings {
  static override styles = [...FacetSettings.styles, css``];
  protected override render(): TemplateResult {
    return super.render();
  }
  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
  }
  override show(options?: { page?: string | null; setting?: SettingPath }): Promise<DialogResult> {
    return super.show(options);
  }
}

Object.assign(document.createElement('facet-field'), {
  label: 'Name',
  hint: null,
  unstyled: true,
} satisfies Partial<FacetField>);
Object.assign(document.createElement('facet-group'), {
  collapsible: true,
  collapsed: false,
} satisfies Partial<FacetGroup>);
const range = document.createElement('facet-range-slider');
range.value = '1 2';
export const ends: RangeValue = range.value;
export const format: TextFormat = { encoding: 'shift_jis', bom: false, guessed: true };

const stars = new FacetValue<number>();
stars.setCustomValidity('');
export const restore = (event: FacetRestoreEvent<number>): number => (stars.defaultValue = event.detail.value);

const validator: Validator = (values) => ({ size: values.size === 0 && 'Too small' });
const dialog = new FacetDialog<Values>();
Object.assign(dialog, { mode: 'overlay', instant: true, nested: true, validator } satisfies Partial<FacetDialog>);
dialog.appliedValues = { size: 1 };
export const result: Promise<DialogResult<Values>> = dialog.show();
export const apply = ({ signal, detail }: FacetApplyEvent<Values>): [AbortSignal, number, unknown] => [
  signal,
  detail.values.size,
  detail.removed?.name,
];

const storage: SettingsStorage = {
  read: async () => null,
  write: (text) => console.log(text),
  watch: (listener) => listener,
};
const options: SettingsStoreOptions<Values> = {
  schema: { type: 'object' },
  text: '{}',
  storage,
  layers: [{ size: 1 }],
  locked: {},
};

class Store extends SettingsStore<Values> {
  override set(path: SettingPath, value: unknown): void {
    super.set(path, value);
  }
  override save(how?: { overwrite?: boolean }): Promise<void> {
    return super.save(how);
  }
}
const store = new Store(options);
store.set(['size'], store.get<number>('size') + store.values.size);
store.reset('name');
store.text = store.isSet('size') ? '{}' : store.text;
store.subscribe((changed: (readonly string[])[]) => changed.length)();
export const kinds: SettingKind[] = store.settings.map(({ kind }: Setting) => kind);
export const lines = store.problems.map(({ line }: SettingsProblem): number | undefined => line);
export const loaded: Promise<void> = store.load().then(() => store.dispose());

const editor: FacetSettings = document.createElement('facet-settings');
editor.schema = options.schema;
editor.storage = 'name';
editor.store = store;
editor.createEditor = ({ path, kind, schema }) => (kind === 'number' && path.length && schema.title ? range : null);
editor.describe = ({ label }) => ({ label, description: 'More' });
export const ownStore: SettingsStore = editor.store;

export const App = () => (
  <Wrappers.FacetDialog<Values> appliedValues={{ size: 1 }} onFacetApply={(event) => event.detail.values.size + 1}>
    <Wrappers.FacetGroup label="Group">
      <Wrappers.FacetField label="Field" />
      <Wrappers.FacetRangeSlider controlled value={[1, 2]} />
      <Wrappers.FacetValue value={3} onFacetRestore={(event) => event.detail.value + 1} />
    </Wrappers.FacetGroup>
    <Wrappers.FacetSettings schema={options.schema} storage={storage} onFacetClose={(event) => event.detail.action} />
  </Wrappers.FacetDialog>
);

export const nodes = [
  h(Components.FacetSpinner, { modelValue: 1 }),
  h(Components.FacetRangeSlider, { modelValue: [1, 2] }),
  h(Components.FacetDialog, { open: true, values: { size: 1 } }),
  h(Components.FacetSettings, { open: true, storage }),
];
