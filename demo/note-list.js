function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Keeps the rows in a `<facet-value>` in step with its list of `{ text, time }`. */
export function editNotes(holder) {
  const setNotes = (notes) => {
    holder.value = notes;
    const isWhole = notes.every(({ text, time }) => text && time !== null && time >= 0);
    holder.setCustomValidity(isWhole ? '' : 'Give each note a text, and a time of 0 or more.');
  };

  function row(note, index) {
    const edit = (change) => setNotes(holder.value.with(index, { ...holder.value[index], ...change }));
    const remove = () => {
      show(holder.value.toSpliced(index, 1));
      add.focus();
    };
    return make(
      'facet-field',
      { label: `Note ${index + 1}` },
      make('input', { value: note.text, size: 10, oninput: ({ target }) => edit({ text: target.value }) }),
      make('facet-spinner', {
        ariaLabel: `Time of note ${index + 1}`,
        value: note.time,
        decimals: 1,
        suffix: 's',
        oninput: ({ target }) => edit({ time: target.value }),
      }),
      make('button', { ariaLabel: `Remove note ${index + 1}`, onclick: remove }, 'Remove'),
    );
  }

  function show(notes) {
    setNotes(notes);
    holder.firstElementChild.replaceChildren(...notes.map(row), make('facet-field', {}, add));
  }

  const add = make('button', {}, 'Add a note');
  add.onclick = () => {
    show([...holder.value, { text: '', time: 0 }]);
    [...holder.querySelectorAll('input')].at(-1).focus();
  };
  holder.addEventListener('facet-restore', ({ detail }) => show(detail.value));
  holder.defaultValue = [{ text: 'Start', time: 0 }];
  show(holder.defaultValue);
}
