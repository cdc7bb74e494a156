// What a saved walk holds beside objects: net-snmp's stderr, and the terminal that it was copied from.
import type { ByteText } from '../../byte-text.js';
import type { Span } from '../lines.js';

/** A `notice` says nothing about the device. After a `failure` or at an `omission`, objects may be missing. */
export type Noise = 'notice' | 'failure' | 'omission' | 'terminal';

const NOTICE = anyOf(
  'End of MIB|Variables found: |Total traversal time |MIB search path: |Created directory: ',
  'Cannot find module |Cannot adopt OID |Did not find |Unlinked OID |Undefined (?:identifier|OBJECT-GROUP)',
  'No log handling enabled|(?:Warning: )?Module \\S+ was in |\\S+\\.conf: line \\d+: ',
  '```|Total (?:requests sent|objects received|walk time): ',
  '[A-Z][^=]{0,200}: At line \\d+ in \\S',
);
const FAILURE = anyOf(
  'Timeout: No Response |Error in packet|Reason: (?:\\(|[a-z]+[A-Z])|Failed object: |Error: OID not incr| >= ',
  'snmp(?:kit )?(?:bulk)?walk: |\\^C|%Failed to get value',
);
/** What people write where they shorten a walk. */
const OMISSION =
  /^\s*(?:[[(<]?(?:\.{3,}|\xe2\x80\xa6)[\])>]?|[[(<][. -]*(?:snip|cut|(?:output )?(?:omitted|truncated))[. -]*[\])>])\s*$/i;
/** The default prompts of Red Hat, Debian, macOS, a bare bash, Windows, Kali and RouterOS, and the lines of script(1) and PuTTY. */
const PROMPT = anyOf(
  '(?:\\(\\S+\\) )?(?:\\[[\\w.-]+@[^\\]]{1,200}\\]|[\\w.-]+@[\\w.-]+(?::[~/]\\S*| \\S+ ))[$#%>](?: |\\r?$)',
  '-?(?:ba)?sh-[\\d.]+[$#]|(?:PS )?[A-Z]:\\\\[^>]{0,260}>|Script (?:started|done) on ',
  '\\xe2\\x94(?:\\x8c.{6}\\(|\\x94.{3}[$#])|\\[[\\w.-]+@[^\\]]{1,200}\\] (?:/[\\w/ -]*)?>|(?:=~){5}',
);
/** Behind any prompt. Such a line may hold a community, so it must not be shown as a bad one. */
const COMMAND = /^(?![ \t]*[\w:.-]+\.\d)(?:.{0,300}[ $#>%/\\])?snmp(?:kit |bulk|-)?walk(?:\.exe)? +[-\w]/;

/** Short prompts, such as `$`, `sw1#`, `me@sw1> exit` and `<sw1>`, which a device's text could also hold. */
const SHORT_PROMPT = anyOf(
  '[$%>](?: |\\r?$)|\\xe2(?:\\x9d\\xaf|\\x9e\\x9c)|\\{(?:master|backup|primary)\\S*\\}|<[\\w.-]+>\\s*$',
  '[A-Za-z[(~/][\\w.@:~/()[\\]-]{0,99}(?: ?[$#>]\\s*$| ?%\\s*$|[$#>] \\w|[#>](?:sh|exit|quit|logout))',
  '(?:exit|logout|\\(END\\))\\s*$|Connection to \\S+ closed',
  ':\\s*$|lines \\d+-\\d+\\S*(?: \\d+%| \\(END\\))?\\s*$|(?:real|user|sys)\\s+\\d+m[\\d.,]+s',
);
// biome-ignore-start lint/suspicious/noControlCharactersInRegex: a terminal's log holds these
/** Colours, cursor movements and window titles. */
const ESCAPES = /\x1b(?:\[[\d;?]*[A-Za-z]|\][^\x07]{0,300}\x07)/g;
/** How grep marks a match. */
const HIGHLIGHT = /\x1b\[[\d;]*m\x1b\[K/g;
/** The pagers of Unix, Cisco, Junos, Huawei, HP and RouterOS, and what wipes them from the screen. */
const PAGER =
  /^[ \t\r]*(?:<?-{2,4} ?\(?more(?: \d+%)?\)? ?-{2,4}>?(?: ?\(\d+%\)|, next page: .*?Control-C| or \(q\)uit)?|-- \[Q quit\|[^\]]*\]|Press any key to continue(?: \(Q to quit\))?[. ]*)[ \t\r\x08]*/i;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: see above

const INTERRUPTION =
  /Timeout: No Response from .*\n|Error in packet\.?\nReason: .*\n(?:Failed object: .*\n)?\n?|Error: OID not increasing: .*\n >= .*\n\n?|snmp(?:bulk)?walk: .*\n/g;
/** The sizes of C's output buffer are multiples of the one, and no more than the other. */
const BLOCK = 1024;
const MAX_BUFFER = 256 * 1024;

export function noiseOf(line: ByteText): Noise | undefined {
  if (FAILURE.test(line)) return 'failure';
  if (OMISSION.test(line)) return 'omission';
  if (NOTICE.test(line)) return 'notice';
  return PROMPT.test(line) || COMMAND.test(line) ? 'terminal' : undefined;
}

export function isShortPrompt(line: ByteText): boolean {
  return SHORT_PROMPT.test(line);
}

/** The line without what a terminal or its pager added. Undefined where it held nothing else. */
export function withoutPager(taken: ByteText): ByteText | undefined {
  const marked = taken.includes('\x1b[K') ? taken.replace(HIGHLIGHT, '') : taken;
  const line = marked.includes('--More--') ? marked.replace(/(?<=\S) ?--More--\s*$/, '') : marked;
  // A line that starts as an object does is the usual case, and its escapes are the device's.
  if (line === '' || /^[\w.](?!ress any)/.test(line)) return line;
  const plain = line.replace(ESCAPES, '');
  if (!PAGER.test(plain) && !line.startsWith('\x1b')) return line;
  return plain.replace(PAGER, '').replace(/^\r+/, '') || undefined;
}

/**
 * Under `snmpwalk > FILE 2>&1` the last error is written before the last block of results, and so falls in the
 * middle of a line. Its place, a whole number of blocks after the first object, tells it from a device's text.
 */
export function findInterruption(bytes: Buffer): Span | undefined {
  const first = bytes.toString('latin1', 0, MAX_BUFFER).search(/^[\w:.-]+(?:\.\d+|Instance) /m);
  const from = Math.max(bytes.length - MAX_BUFFER, 0);
  for (const { 0: message, index } of bytes.toString('latin1', from).matchAll(INTERRUPTION)) {
    const start = from + index;
    if (start > first && (start - first) % BLOCK === 0) return { start, end: start + message.length };
  }
  return undefined;
}

function anyOf(...starts: string[]): RegExp {
  return new RegExp(`^(?:${starts.join('|')})`);
}
