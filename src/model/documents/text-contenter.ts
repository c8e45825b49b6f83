import type { FileSink, FileSource } from './files.js';
import { readText, writeText } from './text-file.js';
import { UTF_8 } from './text-format.js';
import { ViewableFrame } from './viewable-frame.js';
import { ViewerContenter } from './viewer-contenter.js';

/** A slice keeps its whole string alive, so the undo history would hold every version of a large file. */
const detached = (slice: string): string => JSON.parse(JSON.stringify(slice)) as string;

/** A {@link ViewerContenter} of a text file, which it saves in the encoding that it came in. Supply the viewers. */
export abstract class TextContenter<Facet = unknown> extends ViewerContenter<string, Facet, FileSource> {
  /** Replaces part of the text, as an edit that can be undone. Edits in a row of one `group` are undone together. */
  replaceText(start: number, end: number, text: string, group?: unknown): void {
    const frame = this.contentFrame();
    if (!(start >= 0 && start <= end && end <= frame.content.length)) {
      throw new RangeError(`replaceText: ${start}..${end} is not within a text of length ${frame.content.length}`);
    }
    const [removed, inserted] = [detached(frame.content.slice(start, end)), detached(text)];
    const swap = (old: string, added: string) => (content: string) =>
      content.slice(0, start) + added + content.slice(start + old.length);
    if (removed !== inserted) frame.edit({ apply: swap(removed, inserted), revert: swap(inserted, removed), group });
  }

  override hasChanged(): boolean {
    return this.contentFrame().hasChanged();
  }

  override recoveryContent(): string {
    return this.contentFrame().content;
  }

  override async saveToSink(sink: FileSink): Promise<void> {
    await sink.write(writeText(this.contentFrame().content, this.textFormat ?? UTF_8));
  }

  protected override newContentViewable({ name, bytes, decoded }: FileSource): ViewableFrame<string> {
    // The bytes have been read by now, so whoever read them has set the limit.
    const { text, format } = decoded ?? readText(bytes, { name, maxBytes: Infinity });
    this.textFormat = format;
    return new ViewableFrame(name, text);
  }
}
