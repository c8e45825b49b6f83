// All that the model uses beyond ECMAScript. Browsers, workers and Node all have it.
declare const console: Record<'debug' | 'warn' | 'error', (...data: unknown[]) => void>;
declare class TextDecoder {
  constructor(encoding: string, options?: { fatal: boolean; ignoreBOM: boolean });
  readonly encoding: string;
  decode(bytes: Uint8Array): string;
}
declare class TextEncoder {
  encode(text: string): Uint8Array<ArrayBuffer>;
  encodeInto(text: string, bytes: Uint8Array): { written: number };
}
declare class URL {
  static canParse(url: string, base?: string): boolean;
  constructor(url: string, base?: string);
  readonly href: string;
}
declare function setTimeout(run: () => void, delay: number): unknown;
declare function clearTimeout(timer: unknown): void;
