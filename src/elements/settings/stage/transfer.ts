import { wordFault } from '../../../model/settings/faults.js';
import type { Inspector } from '../../../model/settings/inspect/inspector.js';
import { MOST_MEGABYTES } from '../../../model/settings/text/parse.js';
import { SettingsText } from '../../../model/settings/text/settings-text.js';
import { decodeSettings, holdsSettings, MOST_FILE_BYTES } from '../../../model/settings/transfer.js';
import { messageOf } from '../../../model/shared/failure.js';
import type { Say } from '../words.js';

/** Reads a settings file. It throws why one can't be imported, and `caveat` is any doubt about one that can. */
export async function readSettingsFile(
  file: File,
  inspector: Inspector,
  say: Say,
): Promise<{ text: SettingsText; caveat: string }> {
  const refuse = (...causes: string[]): never => {
    throw new Error([say('openFailed', file.name), ...causes].filter(Boolean).join(' '));
  };
  if (file.size > MOST_FILE_BYTES) refuse(say('textTooLarge', MOST_MEGABYTES));
  const buffer = await file.arrayBuffer().catch((failure: unknown) => refuse(messageOf(failure)));
  const read = decodeSettings(new Uint8Array(buffer)) ?? refuse(say('binaryFile'));
  const text = new SettingsText(read.text);
  const caveat = read.isUnicode ? '' : say('notUnicode');
  if (text.fault) refuse(wordFault(text.fault, say), caveat);
  if (holdsSettings(inspector, text)) return { text, caveat };
  const isEmpty = Object.keys(text.data).every((key) => key === '$schema');
  return isEmpty ? { text, caveat: say('emptyFile') } : refuse(say('noneKnown'), caveat);
}
