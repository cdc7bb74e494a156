// What the lexer asks of a character code.
export const DASH = 0x2d;
/** From a full-width form, which a Chinese or Japanese keyboard gives, down to its ASCII twin. */
export const FULL_WIDTH = 0xfee0;

export function mayOpenComment(code: number): boolean {
  return code < 0x30 ? code === DASH || code === 0x23 || code === 0x2f : code === 0x2013 || code === 0x2014;
}

/** A, M, N, O or T, in either case. */
export function mayOpenMacro(code: number): boolean {
  const small = code | 0x20;
  return small === 0x61 || (small >= 0x6d && small <= 0x6f) || small === 0x74;
}

export function isFullWidthMark(code: number): boolean {
  return code > FULL_WIDTH && '(),;{|}'.includes(String.fromCharCode(code - FULL_WIDTH));
}

export function isWordCharacter(code: number): boolean {
  if (code >= 0x61) return code <= 0x7a || (code >= 0xc0 && code < 0x2000);
  if (code >= 0x41) return code <= 0x5a || code === 0x5f;
  return (code >= 0x30 && code <= 0x39) || code === DASH;
}

/** `&`, `+`, `.` or `/`. */
export function mayJoinWords(code: number): boolean {
  return code === 0x26 || code === 0x2b || code === 0x2e || code === 0x2f;
}
