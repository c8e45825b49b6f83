import { EditorState } from '../../dist/model/settings/draft/editor-state.js';
import { wordFault } from '../../dist/model/settings/faults.js';

/** A store's editor with no views. `apply` does what a dialog does, and gives a way to stop waiting. */
export function editorOf(store) {
  const state = new EditorState(store.core, {
    word: wordFault,
    changedElsewhere: () => 'Changed elsewhere',
    isInReach: () => true,
  });
  state.follow(store.core, true);
  function apply({ onlyReady = false, overwrite = false } = {}) {
    let stop;
    const stopped = new Promise((_, reject) => (stop = () => reject(new Error('Stopped'))));
    const delivery = state.review.send(onlyReady);
    stopped.catch(delivery.abandon);
    const done = Promise.race([delivery.store(stopped, overwrite), stopped]).then(delivery.accept, (failure) => {
      delivery.reject();
      throw failure;
    });
    return Object.assign(done, { stop, delivery });
  }
  return {
    state,
    apply,
    get draft() {
      return state.draft;
    },
    field: (path) => state.draft.fieldAt(path),
    obstacles: () => state.review.obstacles.map(({ field, message }) => `${field.path.join('.')}: ${message}`),
  };
}
