/** `NAME DEFINITIONS ::=`, with the offsets of its start and of what follows it. */
export interface Header {
  readonly name: string;
  readonly start: number;
  readonly body: number;
}

export const NO_MODULE = 'it holds no MIB module, as no line reads "NAME DEFINITIONS ::= BEGIN"';

const KEYWORD = 'DEFINITIONS';
const AFTER = /(?:\s|--.*\n){0,4096}(?:[A-Z]+\s+TAGS\s*)?(?::[: ]*=|(?=BEGIN\s))/iy;
const NAME = /([A-Za-z\d][\w.-]*)\s*(?:\{[^{}]*\}\s*)?$/;
/** How far before the keyword its name may stand, with comments between them. */
const REACH = 4096;

/** Finds the modules in a text without parsing it, which is all that most files of a search path need. */
export function findHeaders(text: string): Header[] {
  const headers = search(text, new RegExp(KEYWORD, 'g'));
  return headers.length > 0 ? headers : search(text, new RegExp(KEYWORD, 'gi'));
}

function search(text: string, keyword: RegExp): Header[] {
  const headers: Header[] = [];
  for (const { index: at } of text.matchAll(keyword)) {
    AFTER.lastIndex = at + KEYWORD.length;
    if (!AFTER.test(text)) continue;
    const from = Math.max(headers.at(-1)?.body ?? 0, at - REACH);
    const found = nameBefore(text.slice(from, at), headers.length > 0);
    if (found) headers.push({ name: found.name, start: from + found.start, body: AFTER.lastIndex });
  }
  return headers;
}

/** Undefined where the keyword stands in a comment, or in a description of the module before. */
function nameBefore(text: string, followsModule: boolean): Omit<Header, 'body'> | undefined {
  const lineStart = text.lastIndexOf('\n') + 1;
  const lastLine = text.slice(lineStart).replace(/--.*?--/g, blank);
  if (lastLine.includes('--') || lastLine.includes('"')) return undefined;
  const code = (text.slice(0, lineStart).replace(/--.*/g, blank) + lastLine).trimEnd();
  if (followsModule && /DESCRIPTION\s*"(?:(?!\bEND\b)[^"])*$/.test(code)) return undefined;
  const from = Math.max(0, code.length - 256);
  const match = NAME.exec(code.slice(from));
  return match ? { name: match[1]!, start: from + match.index } : undefined;
}

function blank(comment: string): string {
  return ' '.repeat(comment.length);
}
