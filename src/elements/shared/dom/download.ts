import { create } from './dom.js';

/** A download has to have started before its address is revoked, and nothing says when that is. */
const DOWNLOAD_GRACE = 60_000;

export function download(content: BlobPart, name: string, type?: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  create('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE);
}
