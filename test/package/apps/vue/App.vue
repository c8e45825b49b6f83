<script setup lang="ts">
import { reactive, ref } from 'vue';

const state = reactive({ gain: 1 as number | null, title: 'a', muted: false, size: 's', applied: 0 });
const pages = ref<string[]>([]);
const open = ref(false);
</script>

<template>
  <output id="state">{{ JSON.stringify(state) }}</output>
  <button id="set" @click="state.gain = 7">Set</button>
  <button id="open" @click="open = true">Open</button>
  <facet-slider v-model="state.gain" label="Gain" :max="10" />
  <facet-dialog
    heading="Settings"
    :open="open"
    :light-dismiss="false"
    @facet-close="open = false"
    @facet-apply="state.applied = $event.detail.changed.length"
  >
    <facet-page label="General">
      <facet-spinner v-model="state.gain" name="gain" label="Gain" step="any" :max="10" />
      <input id="title" v-model="state.title" />
      <input id="muted" v-model="state.muted" type="checkbox" />
      <input
        v-for="size in ['s', 'l']"
        :id="size"
        :key="size"
        v-model="state.size"
        type="radio"
        name="size"
        :value="size"
      />
      <button id="add" @click="pages.push(`Page ${pages.length}`)">Add</button>
      <button id="remove" @click="pages.shift()">Remove</button>
    </facet-page>
    <facet-page v-for="label in pages" :key="label" :label="label" />
  </facet-dialog>
</template>
