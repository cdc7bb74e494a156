// Text that is served as it stands, though it may not be what the device sent. Each function gives the warning.
import type { ByteText } from '../../byte-text.js';
import type { MibNode } from '../../mib/model.js';
import { isTextHint } from '../../mib/values/hints.js';
import { hintOf } from './strings.js';

/** Not those of a path, a number or a sentence. */
const ODD_DOTS = /^\.+$|^\.\.[^/]|[^./]\.{2,}[^./ ]/;
const HEX = /^(?:0x[\da-f]{4,}|[\da-f]{2}[:-][\da-f]{2}[:-][\da-f]{2}[:-][\da-f:-]{2,})\s*$/i;
/** Curly ones in UTF-8, and HTML's. */
const CHANGED_QUOTE = /^(?:\xe2\x80[\x9c-\x9e]|&quot;)/;
const JOINED_LINE = /\.\d+ = (?:STRING|Hex-STRING|INTEGER|OID|Counter\d\d|Gauge32|Timeticks|IpAddress): /;

/** For a string in quotes, in a walk that shows no hex. -Oa prints a dot for each byte that is not text. */
export function doubtOfDots(text: ByteText, nodeOf: () => MibNode | undefined): string | undefined {
  if (!text.includes('.')) return undefined;
  const hint = hintOf(nodeOf());
  const lost = hint === undefined ? ODD_DOTS.test(text) : !isTextHint(hint) || ODD_DOTS.test(text);
  return lost ? 'a dot here may stand for any byte, as under -Oa; a walk without it keeps them' : undefined;
}

/** For a string from a tool that does not mark hex as such. */
export function doubtOfHex(text: ByteText): string | undefined {
  return HEX.test(text) ? 'this may be hex, but is served as text' : undefined;
}

export function doubtOfUnquoted(text: ByteText, node: MibNode | undefined): string | undefined {
  if (CHANGED_QUOTE.test(text))
    return 'these quotes are served as part of the string; if they are not, make them "';
  if (JOINED_LINE.test(text)) return 'this string seems to hold another object, as if two lines were joined';
  // Windows ends each ifDescr with a NUL. Other texts too often end as a sentence does.
  if (node?.name === 'ifDescr' && text.endsWith('.'))
    return 'the last dot may stand for a NUL; a walk with -Ih keeps it';
  return undefined;
}
