<script setup lang="ts">
import {
  FacetDialog,
  FacetField,
  FacetRangeSlider,
  FacetSettings,
  FacetShortcut,
  FacetSpinner,
  FacetValue,
} from 'facet-elements/vue';
import { reactive } from 'vue';

const state = reactive({
  open: false,
  settings: false,
  fails: true,
  values: { id: 7, host: 'a', port: 80 },
  range: [20, 80],
  tags: ['x'],
  keys: 'F2',
});
const save = () => (state.fails ? ((state.fails = false), Promise.reject(new Error('Offline'))) : Promise.resolve());
</script>

<template>
  <output id="state">{{ JSON.stringify(state) }}</output>
  <button @click="state.open = true">Open</button>
  <button @click="state.settings = true">Settings</button>
  <FacetRangeSlider v-model="state.range" label="Range" :format-options="{ style: 'unit', unit: 'meter' }" />
  <FacetShortcut v-model="state.keys" label="Keys" />
  <FacetDialog
    v-model:open="state.open"
    v-model:values="state.values"
    heading="Server"
    :light-dismiss="false"
    @facet-apply="$event.waitUntil(save())"
  >
    <FacetField label="Host"><input name="host" /></FacetField>
    <FacetSpinner name="port" label="Port" required expressions />
    <FacetValue v-model="state.tags"><button @click="state.tags.push('y')">Tag</button></FacetValue>
    <button @click="state.values.port++">Next port</button>
  </FacetDialog>
  <FacetSettings
    v-model:open="state.settings"
    heading="Preferences"
    :schema="{ properties: { wrap: { type: 'boolean' } } }"
  />
</template>
