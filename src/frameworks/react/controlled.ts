import * as React from 'react';
import { listen } from '../../elements/shared/dom/dom.js';
import { type DataRecord, isSameData } from '../../model/shared/data.js';

interface ValueControl {
  /** Follows the user's editing. Returns a function that stops. */
  watch(element: HTMLElement): () => void;
  /** Writes the value if it is controlled, and leaves all else to `writeOthers`. */
  write(element: HTMLElement, properties: DataRecord, writeOthers: (others: DataRecord) => void): void;
}

/** Makes a control show its `value` prop whenever the user isn't in the middle of an edit. */
export function useControlledValue(isControlled: boolean): ValueControl {
  const state = React.useRef({ isEditing: false, isControlled }).current;
  const [, renderAgain] = React.useReducer((count: number) => count + 1, 0);
  const ended = (): void => {
    state.isEditing = false;
    // A handler that refuses an edit changes no state, so nothing else would lead to a render.
    if (state.isControlled) renderAgain();
  };
  return {
    watch: (element) =>
      listen(element, { input: () => (state.isEditing = true), change: ended, focusout: ended }, { capture: true }),
    write(element, properties, writeOthers) {
      state.isControlled = isControlled;
      if (!isControlled) return writeOthers(properties);
      const { value, valueAsNumber, ...others } = properties;
      writeOthers(others);
      const given = value === undefined ? valueAsNumber : value;
      const wanted = Number.isNaN(given) ? null : given;
      if (state.isEditing || given === undefined || isSameData(Reflect.get(element, 'value'), wanted)) return;
      Reflect.set(element, 'value', wanted);
    },
  };
}
