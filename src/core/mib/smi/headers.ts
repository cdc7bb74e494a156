/** `NAME DEFINITIONS ::=`, with the offsets of its start and of what follows it. */
export interface Header {
  readonly name: string;
  readonly start: number;
  readonly body: number;
}

export const NO_MODULE = 'it holds no MIB module, as no line reads "NAME DEFINITIONS ::= BEGIN"';

const KEYWORD = 'DEFINITIONS';
const AFTER = /(?:\s|--.*\n)*(?:[A-Z]+\s+TAGS\s*)?::=/y;
const NAME = /([A-Za-z\d][\w.-]*)\s*(?:\{[^{}]*\}\s*)?$/;
/** How far before the keyword its name may stand, with comments between them. */
const REACH = 4096;

/** Finds the modules in a text without parsing it, which is all that most files of a search path need. */
export function findHeaders(text: string): Header[] {
  const headers: Header[] = [];
  for (let at = text.indexOf(KEYWORD); at >= 0; at = text.indexOf(KEYWORD, at + 1)) {
    AFTER.lastIndex = at + KEYWORD.length;
    if (!AFTER.test(text)) continue;
    const from = Math.max(headers.at(-1)?.body ?? 0, at - REACH);
    const found = nameBefore(text.slice(from, at));
    if (found) headers.push({ name: found.name, start: from + found.start, body: AFTER.lastIndex });
  }
  return headers;
}

function nameBefore(text: string): Omit<Header, 'body'> | undefined {
  const lastLine = text.slice(text.lastIndexOf('\n') + 1);
  if (lastLine.includes('--') || lastLine.includes('"')) return undefined;
  const code = text.replace(/--.*/g, (comment) => ' '.repeat(comment.length)).trimEnd();
  const from = Math.max(0, code.length - 256);
  const match = NAME.exec(code.slice(from));
  return match ? { name: match[1]!, start: from + match.index } : undefined;
}
