import { readText, writeText } from '../../../dist/index.js';
import { expect, itExcept, mount } from '../../support/elements.js';

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => first + at);
const hex = (bytes) => [...bytes].map((byte) => byte.toString(16).padStart(2, '0')).join('');
/** Every way to take one byte from each list. */
const sequences = (...places) =>
  places.reduce((starts, bytes) => starts.flatMap((start) => bytes.map((byte) => [...start, byte])), [[]]);

const [HIGH, LEAD, EUC, DIGIT] = [range(0x80, 0xff), range(0x81, 0xfe), range(0xa1, 0xfe), range(0x30, 0x39)];
const PAIRS = [...sequences(HIGH), ...sequences(LEAD, range(0x40, 0xfe))];
const FOURS = sequences([0x81, 0x82, 0x83, 0x84, 0x90, 0xe3], DIGIT, LEAD, DIGIT);
const SINGLE_BYTE = [
  ...['ibm866', 'koi8-r', 'koi8-u', 'macintosh', 'x-mac-cyrillic', 'windows-874'],
  ...[2, 3, 4, 5, 6, 7, 8, '8-i', 10, 13, 14, 15, 16].map((part) => `iso-8859-${part}`),
  ...range(1250, 1258).map((page) => `windows-${page}`),
];
const CANDIDATES = {
  ...Object.fromEntries(SINGLE_BYTE.map((encoding) => [encoding, sequences(HIGH)])),
  shift_jis: PAIRS,
  'euc-jp': [...PAIRS, ...sequences([0x8f], EUC, EUC)],
  'euc-kr': PAIRS,
  big5: PAIRS,
  gbk: [...PAIRS, ...FOURS],
  gb18030: [...PAIRS, ...FOURS],
};

/** The sequences that are characters in this browser, each with its text. Half of one is a fault of the decoder's. */
function charactersOf(encoding) {
  return CANDIDATES[encoding]
    .map((bytes) => [bytes, new TextDecoder(encoding).decode(Uint8Array.from(bytes))])
    .filter(([, text]) => text && !/[\ufffd\p{Cs}]/u.test(text));
}

/** What the browser's encoder makes of each text, in hex; null if it has no code. A link's query uses its page's encoding. */
async function encodedByBrowser(encoding, texts) {
  const frame = await mount('<iframe></iframe>');
  frame.src = URL.createObjectURL(
    new Blob([`<meta charset="${encoding}">`], { type: `text/html;charset=${encoding}` }),
  );
  await new Promise((resolve) => {
    frame.onload = () => frame.contentDocument.URL === frame.src && resolve();
  });
  URL.revokeObjectURL(frame.src);
  const link = frame.contentDocument.createElement('a');
  link.href = `${location.origin}/?${texts.join()},`;
  return link.search
    .slice(1, -1)
    .split(',')
    .map((query) => query.replace(/%(..)|./g, (plain, code) => code?.toLowerCase() ?? hex([plain.charCodeAt(0)])))
    .map((code) => (/^(..)*?2623(3\d)+3b/.test(code) ? null : code));
}

describe("each encoding's table", () => {
  for (const encoding of Object.keys(CANDIDATES)) {
    const itWithDecoder = encoding === 'iso-8859-16' ? itExcept(['webkit'], 'WebKitGTK decodes none of it') : it;
    itWithDecoder(`${encoding} is read as this browser reads it, and written as it writes it`, async () => {
      const characters = charactersOf(encoding);
      expect(characters.length).to.be.above(CANDIDATES[encoding].length > 128 ? 7000 : 70);
      const running = Uint8Array.from(characters.flatMap(([bytes]) => bytes));
      const { text, format } = readText(running, { encoding });
      const expected = new TextDecoder(encoding).decode(running);
      const at = range(0, expected.length).find((index) => text[index] !== expected[index]) ?? 0;
      expect(escape(text.slice(at, at + 8))).to.equal(escape(expected.slice(at, at + 8)));
      expect(hex(writeText(text, format)) === hex(running), 'is written back').to.be.true;

      const texts = [...new Set(characters.map(([, each]) => each))].filter((each) => [...each].length === 1);
      const codes = await encodedByBrowser(encoding, texts);
      expect(codes).to.have.length(texts.length);
      const writable = texts.filter((_, index) => codes[index]);
      expect(writable.length).to.be.above(texts.length / 4);
      const written = hex(writeText(writable.join('\n'), { encoding })).match(/(?!0a)(..)+?(?=0a|$)|0a/g);
      const [ours, theirs] = [written.filter((code) => code !== '0a'), codes.filter(Boolean)];
      const differing = writable.flatMap((each, index) =>
        ours[index] === theirs[index] ? [] : `${escape(each)}: ${ours[index]}, not ${theirs[index]}`,
      );
      expect(differing.slice(0, 30)).to.deep.equal([]);
    });
  }

  it('reads and writes ISO-8859-16 whether or not the browser can', () => {
    const bytes = Uint8Array.of(0xaa, 0xfe, 0xe3, 0xa4, 0xa0);
    expect(readText(bytes, { encoding: 'iso-8859-16' }).text).to.equal('Șță€\xa0');
    expect(hex(writeText('Șță€\xa0', { encoding: 'iso-8859-16' }))).to.equal(hex(bytes));
  });

  it('reads EUC-JP on past a full-width space, and writes it back', () => {
    const bytes = Uint8Array.of(0xc6, 0xfc, 0xa1, 0xa1, 0xcb, 0xdc);
    expect(readText(bytes, { encoding: 'euc-jp' }).text).to.equal('日\u3000本');
    expect(hex(writeText('日\u3000本', { encoding: 'euc-jp' }))).to.equal(hex(bytes));
  });

  it("writes the Encoding Standard's Big5 code of two, unless the file has the other", () => {
    expect(hex(writeText('十卅═╞╡╪', { encoding: 'big5' }))).to.equal('a451a4caf9f9f9e9f9ebf9ea');
    const { text, format } = readText(Uint8Array.of(0xa2, 0xcc), { encoding: 'big5' });
    expect([text, hex(writeText(text, format))]).to.deep.equal(['十', 'a2cc']);
  });

  it("reads Big5's letters that come with an accent", () => {
    const bytes = Uint8Array.of(0x88, 0x62, 0x88, 0x64, 0x88, 0xa3, 0x88, 0xa5);
    const { text } = readText(bytes, { encoding: 'big5' });
    expect(escape(text)).to.equal(escape('\xca\u0304\xca\u030c\xea\u0304\xea\u030c'));
    expect(hex(writeText(text, { encoding: 'big5' }))).to.equal(hex(bytes));
  });
});
