import assert from 'node:assert/strict';
import { test } from 'node:test';
import { AppValues, Contenter, ContentRoot, DialogActions, DialogSurface } from 'facet-elements/model';
import { computed, reactive, ref } from 'vue';

class Page extends Contenter {
  edits = 0;
  title() {
    return 'Page';
  }
  newContentRoot() {
    return new ContentRoot('Page').attachFacet('facet');
  }
}

class Surface extends DialogSurface {
  notices = [];
  notify(notice) {
    this.notices.push(notice);
    super.notify(notice);
  }
  attachPageFacet() {}
  attachSurfaceRootFacets() {}
  newControlButtons() {}
}

const host = { setTitle() {}, setLayout() {}, launch() {}, dismiss: () => ({ x: 1, y: 2, width: 300, height: 200 }) };

test("a surface and all its parts work from Vue's ref() and reactive()", async () => {
  const page = new Page();
  const held = reactive({ app: { values: new AppValues() }, actions: DialogActions.OK_CANCEL, pages: [page] });
  const surface = ref(new Surface(held.app, host, 'Title', held.actions, held.pages));
  const closed = surface.value.launch();
  page.notify('direct');
  held.pages[0].notify('by proxy');
  assert.deepEqual(surface.value.notices.filter(Boolean), ['direct', 'by proxy']);
  await surface.value.perform('ok');
  held.app.values.state.set('key', { page: 'a' });
  assert.deepEqual([await closed, held.app.values.state.get('key').page], ['ok', 'a']);
});

test("Vue follows a contenter's own fields", () => {
  const page = reactive(new Page());
  const edits = computed(() => page.edits);
  assert.deepEqual([edits.value, (page.edits++, edits.value)], [0, 1]);
});
