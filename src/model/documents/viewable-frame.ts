import { ChangeNotifier } from '../shared/change-notifier.js';

/** What is selected in a document, in the document's own terms. */
export class ViewSelection<Selected = unknown> extends ChangeNotifier {
  #value: Selected | null = null;

  /** What is selected, or null. Setting another value tells the listeners. */
  get value(): Selected | null {
    return this.#value;
  }
  set value(value: Selected | null) {
    if (Object.is(value, this.#value)) return;
    this.#value = value;
    this.fireStateChanged();
  }
}

/** A change that can be undone. Each function takes the content and returns what it becomes. */
export interface ContentEdit<Content> {
  /** Makes the change, at first and for each redo. */
  apply(content: Content): Content;
  /** Takes the change back. */
  revert(content: Content): Content;
  /** Edits in a row with the same group, such as the letters of a word, are undone together. */
  group?: unknown;
}

/** Edits that are undone together. It also stands for the state that they lead to. */
type Step<Content> = ContentEdit<Content>[];

const MOST_UNDO_STEPS = 1000;

/** A document's content, as all of its viewers share it: with a selection, undo and change notification. */
export class ViewableFrame<Content = unknown> extends ChangeNotifier {
  /** The document's title. */
  title: string;
  /** The selection of the first root, and of those that share it. */
  readonly selection = new ViewSelection();
  #content: Content;
  readonly #done: Step<Content>[] = [];
  #undone: Step<Content>[] = [];
  /** The state before all that can be undone. */
  #oldest: object = {};
  #saved = this.#oldest;
  /** The step that more edits may join. */
  #growing: Step<Content> | null = null;

  /** The content counts as saved. */
  constructor(title: string, content: Content) {
    super();
    this.title = title;
    this.#content = content;
  }

  /** Setting it is an edit, undone by going back to the old content. */
  get content(): Content {
    return this.#content;
  }
  set content(content: Content) {
    const old = this.#content;
    if (!Object.is(old, content)) this.edit({ apply: () => content, revert: () => old });
  }

  /** Applies an edit that can be undone, and drops what could be redone. */
  edit(edit: ContentEdit<Content>): void {
    this.#content = edit.apply(this.#content);
    if (edit.group !== undefined && this.#growing?.[0]?.group === edit.group) this.#growing.push(edit);
    else this.#done.push((this.#growing = [edit]));
    if (this.#done.length > MOST_UNDO_STEPS) this.#oldest = this.#done.shift() as object;
    this.#undone = [];
    this.fireStateChanged();
  }

  /** Whether there is an edit to undo. */
  canUndo(): boolean {
    return this.#done.length > 0;
  }

  /** Whether there is an edit to redo. */
  canRedo(): boolean {
    return this.#undone.length > 0;
  }

  /** Undoes the last edit, or group of edits, if there is one. */
  undo(): void {
    this.#move(this.#done, this.#undone, (step) =>
      step.reduceRight((content, edit) => edit.revert(content), this.#content),
    );
  }

  /** Redoes what was last undone, if anything. */
  redo(): void {
    this.#move(this.#undone, this.#done, (step) => step.reduce((content, edit) => edit.apply(content), this.#content));
  }

  /** Whether edits, undoing or redoing have led away from the saved state. */
  hasChanged(): boolean {
    return this.#state() !== this.#saved;
  }

  /** Call this as a save begins, and the function it returns if the save succeeds. Edits in between stay unsaved. */
  beginSave(): () => void {
    const state = this.#state();
    this.#growing = null;
    return () => {
      this.#saved = state;
      this.fireStateChanged();
    };
  }

  /** @internal No state that it can reach has been saved. */
  forgetSaved(): void {
    this.#saved = {};
    this.fireStateChanged();
  }

  #state(): object {
    return this.#done.at(-1) ?? this.#oldest;
  }

  #move(from: Step<Content>[], to: Step<Content>[], run: (step: Step<Content>) => Content): void {
    const step = from.at(-1);
    if (!step) return;
    this.#content = run(step);
    from.pop();
    to.push(step);
    this.#growing = null;
    this.fireStateChanged();
  }
}
