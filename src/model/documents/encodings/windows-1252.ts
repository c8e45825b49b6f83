import { fromCodes } from './codec.js';

/** From 0x80 to 0x9F. Some runtimes' own decoders get these wrong. */
const HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export const codeIn1252 = (byte: number): number => HIGH.charCodeAt(byte - 0x80) || byte;

export const read1252 = (bytes: Uint8Array): string => fromCodes(new Uint16Array(bytes).map(codeIn1252));
