const CODES = 'Backquote Minus Equal BracketLeft BracketRight Backslash Semicolon Quote Comma Period Slash';
const PLAIN = "`-=[]\\;',./";
const SHIFTED = '~_+{}|:"<>?';

/** What a US keyboard has at a position, without Shift. */
export const usKeyAt = (code: string): string | undefined =>
  /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? PLAIN[CODES.split(' ').indexOf(code)];

/** What Shift makes of a punctuation key on a US keyboard. */
export const usShifted = (key: string): string | undefined => SHIFTED[[...PLAIN].indexOf(key)];
