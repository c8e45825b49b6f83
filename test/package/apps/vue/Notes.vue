<script setup lang="ts">
import { FacetPage, FacetSetting, FacetSettings } from 'facet-elements/vue';
import { ref, useTemplateRef } from 'vue';

const prefs = useTemplateRef('prefs');
const text = ref<string | null>(null);
const preview = ref<Record<string, unknown>>({});
const schemaNow = () => ({
  properties: {
    theme: { enum: ['light', 'dark'], default: 'light', 'x-facet': { control: 'radio' } },
    font: { type: 'string' },
    accounts: { type: 'array', items: { properties: { name: { type: 'string' }, tags: { type: 'array' } } } },
    target: { enum: ['none', 'folder'], default: 'none' },
    folder: { type: 'string', 'x-facet': { visibleWhen: { target: 'folder' } } },
  },
});
const storageNow = () => ({ read: async () => text.value, write: (given: string) => (text.value = given) });
const findFonts = async () => [{ value: 'Found font' }];
const newInput = () => document.createElement('input');
</script>

<template>
  <output id="state">{{ JSON.stringify({ theme: preview.theme, saved: JSON.parse(text ?? 'null') }) }}</output>
  <button @click="prefs?.$el.show()">Preferences</button>
  <FacetSettings
    ref="prefs"
    :schema="schemaNow()"
    :storage="storageNow()"
    :describe="({ path }) => (path[0] === 'font' ? { options: findFonts() } : null)"
    :create-editor="({ path }) => (path[0] === 'folder' ? newInput() : null)"
    @facet-edit="preview = $event.detail.values"
  >
    <FacetPage label="Sync">
      <FacetSetting path="target" />
      <FacetSetting :path="['folder']">
        <button v-bind="{ slot: 'after' }" @click="prefs?.$el.edit('folder', '/notes')">Browse</button>
      </FacetSetting>
    </FacetPage>
  </FacetSettings>
</template>
