import { MEGABYTE, readText } from '../../model/documents/text-file.js';
import { isTextFileError } from '../../model/documents/text-format.js';
import { wordFault } from '../../model/settings/faults.js';
import type { Catalog } from '../../model/settings/schema/catalog.js';
import { MOST_MEGABYTES } from '../../model/settings/text/parse.js';
import { SettingsText } from '../../model/settings/text/settings-text.js';
import { isForeign } from '../../model/settings/transfer.js';
import { messageOf } from '../../model/shared/failure.js';
import type { Say } from './words.js';

/** Reads a settings file. It throws, in the page's language, why one can't be imported. */
export async function readSettingsFile(file: File, catalog: Catalog, say: Say): Promise<SettingsText> {
  const refuse = (cause: string): never => {
    throw new Error(`${say('openFailed', file.name)} ${cause}`);
  };
  // UTF-16 takes two bytes for a character.
  if (file.size > 2 * MOST_MEGABYTES * MEGABYTE) refuse(say('textTooLarge', MOST_MEGABYTES));
  const { text: read } = await file
    .arrayBuffer()
    .then((buffer) => readText(new Uint8Array(buffer)))
    .catch((failure: unknown) => refuse(isTextFileError(failure, 'binary') ? say('binaryFile') : messageOf(failure)));
  const text = new SettingsText(read);
  if (text.fault) refuse(wordFault(text.fault, say));
  return isForeign(catalog, text) ? refuse(say('noneKnown')) : text;
}
