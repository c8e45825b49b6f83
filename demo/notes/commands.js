/** What the keys do. The names are those of the settings under `keys`. */
export function commandsFor({ prefs, store, note, status }) {
  function resize(by) {
    try {
      store.set('editor.fontSize', store.get('editor.fontSize') + by);
      store.save().catch((failure) => (status.value = failure.message));
    } catch {
      status.value = by > 0 ? 'The text can’t be larger.' : 'The text can’t be smaller.';
    }
  }
  return {
    preferences: () => prefs.show(),
    download() {
      const href = `data:text/plain;charset=utf-8,${encodeURIComponent(note.value.toWellFormed())}`;
      Object.assign(document.createElement('a'), { href, download: 'note.txt' }).click();
    },
    count() {
      const pieces = [...new Intl.Segmenter(note.lang, { granularity: 'word' }).segment(note.value)];
      status.value = `Words: ${pieces.filter(({ isWordLike }) => isWordLike).length}`;
    },
    date() {
      note.focus();
      // Unlike `setRangeText`, this can be undone.
      document.execCommand('insertText', false, new Date().toLocaleDateString(note.lang));
    },
    larger: () => resize(1),
    smaller: () => resize(-1),
  };
}
