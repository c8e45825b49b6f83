// The wrappers of each tag's entry, without the typings of `/react` and `/vue` to lean on.
import { NumberPolicy, SpinnerNumberModel } from 'facet-elements/model';
import { FacetDialog } from 'facet-elements/react/dialog';
import { FacetSettings } from 'facet-elements/react/settings';
import { FacetSpinner } from 'facet-elements/react/spinner';
import { SettingsStore } from 'facet-elements/settings/model';
import { FacetSettings as VueSettings } from 'facet-elements/vue/settings';
import { FacetSpinner as VueSpinner } from 'facet-elements/vue/spinner';
import { h, reactive, ref } from 'vue';

interface Preferences {
  size: number;
}

const store = new SettingsStore<Preferences>({ schema: {} });

export const App = () => (
  <FacetDialog<Preferences> onFacetApply={(event) => event.detail.values.size + 1}>
    <FacetSpinner onInput={(event) => event.target.valueAsNumber + 1} />
    <FacetSettings store={store} />
    {/* @ts-expect-error a store is not its values */}
    <FacetSettings store={store.values} />
    {/* @ts-expect-error a bound is no flag */}
    <FacetSpinner max />
  </FacetDialog>
);

const held = reactive({ store, policy: new NumberPolicy.Ticked(0, 1) });
const model = ref(new SpinnerNumberModel(1));
export const size: number = held.store.values.size;
export const nodes = [
  h(VueSettings, { store: held.store }),
  h(VueSpinner, { model: model.value, policy: held.policy }),
  // @ts-expect-error a policy is no model
  h(VueSpinner, { model: held.policy }),
];
