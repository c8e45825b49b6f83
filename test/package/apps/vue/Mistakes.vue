<script setup lang="ts">
import { FacetDialog } from 'facet-elements/vue';
</script>

<template>
  <!-- @vue-expect-error a misspelt property -->
  <facet-spinner :decimal="2" />
  <!-- @vue-expect-error a wrong type -->
  <facet-spinner :max="true" />
  <!-- @vue-expect-error not in this event's detail -->
  <facet-dialog @facet-apply="$event.detail.action" />
  <!-- @vue-expect-error a wrong type on a component -->
  <FacetDialog open="yes" />
</template>
