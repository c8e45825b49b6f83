import { Area, TextContenter, type ViewableFrame, Viewer, type ViewerRoot } from 'facet-elements';
import { attachInspector } from './inspector.js';
import { indexJson, JsonIndex, type JsonProblem } from './json-index.js';
import type { JsonSource, JsonViewer } from './json-source.js';
import { attachOutline } from './outline.js';
import { attachSource } from './source.js';
import { difference } from './text-positions.js';

const MILLISECONDS_PER_SLICE = 12;

/** A JSON file. Its text is the only content; the index follows it, and the views read both. */
export class JsonDocument extends TextContenter<Node> implements JsonSource {
  index: JsonIndex | null = null;
  problem: JsonProblem | null = null;
  #checked: string | null = null;
  #job?: Generator;
  readonly #roots = new Set<ViewerRoot<Node>>();

  currentIndex(): JsonIndex | null {
    this.#check();
    return this.#job || this.problem ? null : this.index;
  }

  /** Brings all views up to date. */
  refresh(): void {
    for (const root of this.#roots) root.notify();
  }

  override rootRetargeted(): void {
    this.#check();
  }

  override wasRemoved(): void {
    this.#job = undefined;
  }

  protected override newContentViewers(viewable: ViewableFrame<string>): Area<Node>[] {
    const viewer = (title: string): JsonViewer => new Viewer(title, viewable);
    return [new Area('Structure', [viewer('Outline'), viewer('Inspector')], 'column'), viewer('Source')];
  }

  protected override attachContentRootFacets(root: ViewerRoot<Node>): void {
    const [structure, source] = root.children as [Area<Node>, JsonViewer];
    const [outline, inspector] = structure.children as [JsonViewer, JsonViewer];
    this.#roots.add(root);
    attachOutline(outline, this);
    attachInspector(inspector, this);
    root.whenReleased(attachSource(source, this));
    root.whenReleased(() => this.#roots.delete(root));
  }

  #check(): void {
    const text = this.contentFrame().content;
    if (text === this.#checked) return;
    this.#checked = text;
    this.#job = undefined;
    const { index } = this;
    const change = index && difference(index.text, text);
    if (change && (index.text === text || index.followScalarChange(text, change.start, change.oldEnd)))
      this.problem = null;
    else this.#work((this.#job = indexJson(text)));
  }

  /** Indexes for part of a frame at a time, so that typing in a large file never waits. */
  #work(job: Generator): void {
    if (job !== this.#job) return;
    const deadline = performance.now() + MILLISECONDS_PER_SLICE;
    let step = job.next();
    while (!step.done && performance.now() < deadline) step = job.next();
    if (!step.done) return void setTimeout(() => this.#work(job));
    const result = step.value as JsonIndex | JsonProblem;
    this.#job = undefined;
    this.problem = result instanceof JsonIndex ? null : result;
    if (result instanceof JsonIndex) this.index = result;
    this.refresh();
  }
}
