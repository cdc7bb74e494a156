// A list of hosts as a spreadsheet or an inventory exports it: a row of headings, and a row for each device.
import { isIP } from 'node:net';
import { CsvError, parse } from 'csv-parse/sync';
import { SnmpError } from '../errors.js';

/** What a line or a row says of one entry. */
export interface HostRow {
  readonly line: number;
  readonly address: string;
}

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

const DELIMITERS = [',', ';', '\t', '|'];
/** Titles and notes may stand above the headings. */
const LINES_TO_HEADINGS = 20;

const NAME = /^(?:(?:device|node|system|sys|switch)?name|device|node|caption)$/;
/** Each column's headings, the best first, in lower case and with nothing between the words. */
const HEADINGS = {
  address: [
    /^(?:snmp|polling|management|mgmt|primary)(?:ip(?:v?[46])?(?:addr|address)?|addr|address)$/,
    /^(?:device|host|node|agent)?ip(?:v?4)?(?:addr|address|addresses|adresse)?$|^(?:adresse|direccion)ip$/,
    /^(?:agent|target|address|addr|ipv6(?:address)?)$/,
    /^(?:fqdn|dns(?:name)?)$/,
    /^(?:host|hosts|hostname)$/,
    NAME,
  ],
  port: [/^(?:snmp|udp)port$/, /^port$/],
} as const;
const CREDENTIALS = /community|passphrase|password/;
/** Alone on a line, these are more likely the name of a host. */
const LIKELY_HOSTS = /^(?:agent|target|device|node|dns)$/;

/** Undefined where the text has no row of headings. */
export function readTable(
  text: string,
  label: string,
  warn?: (message: string) => void,
): HostRow[] | undefined {
  const lines = text.split('\n', LINES_TO_HEADINGS);
  const found = findHeadings(lines);
  if (!found) return undefined;
  const { headings, delimiter } = found;
  const refuse = (line: number, problem: string, hint: string): never => {
    throw new SnmpError('INVALID_FILE', `${label}: line ${line}: ${problem}`, { hint });
  };
  const rows = readRows(text, delimiter, headings.line + 1, (line) =>
    refuse(line, 'a quote is not closed', 'Export the table again as CSV.'),
  ).filter(({ cells }) => !isComment(cells) && cells.join() !== headings.cells.join());

  const [column = 0, second] = columnsOf(headings.cells, HEADINGS.address);
  const title = (at: number): string => JSON.stringify(headings.cells[at]!.slice(0, 60));
  // A device's name need not be in DNS, so it must not win over addresses under a heading that we do not know.
  const byName = NAME.test(keyOf(headings.cells[column]!)) && !isAddress(rows[0]?.cells[column] ?? '');
  const rival =
    second ?? (byName ? (rows[0]?.cells.slice(0, headings.cells.length).findIndex(isAddress) ?? -1) : -1);
  if (rival >= 0) {
    const problem = `the agents may be under ${title(column)} or under ${title(rival)}`;
    refuse(
      headings.line,
      `${problem}: give the right one the heading "SNMP address"`,
      'Or remove the other column.',
    );
  }
  // A "Port" that is no number is a switch's.
  const port = columnsOf(headings.cells, HEADINGS.port).find((at) =>
    rows.every(({ cells }) => /^\d*$/.test(cells[at] ?? '')),
  );
  const secret = headings.cells.findIndex((cell) => CREDENTIALS.test(keyOf(cell)));
  if (secret >= 0)
    warn?.(`${label}: the column ${title(secret)} is not used; a host's credentials go in hosts/NAME.conf`);

  return rows.map(({ line, cells }) => {
    if (cells.slice(headings.cells.length).some(Boolean)) {
      refuse(
        line,
        'the row has more cells than there are headings',
        'Put a cell that holds the separator in quotes.',
      );
    }
    const address =
      cells[column]?.replace(/^'|\s+#.*/g, '') ||
      refuse(line, `nothing is under ${title(column)}`, 'Fill it in, or put a # before the row.');
    return { line, address: withPort(address, cells[port ?? -1]) };
  });
}

/** The widest row with an address's heading, above any that has an address. */
function findHeadings(lines: readonly string[]): { headings: Row; delimiter: string } | undefined {
  const candidates = [];
  for (const [at, line] of lines.entries()) {
    const splits = DELIMITERS.map((delimiter) => ({
      delimiter,
      headings: {
        line: at + 1,
        cells: readRows(line.slice(0, 65_536), delimiter, 1, () => [])[0]?.cells ?? [],
      },
    })).filter(({ headings: { cells } }) => cells[0] === '#' || !isComment(cells));
    if (splits.some(({ headings }) => headings.cells.some(isAddress))) break;
    candidates.push(...splits.filter(({ headings }) => areHeadings(headings.cells, lines.slice(0, at))));
  }
  return candidates.sort((a, b) => b.headings.cells.length - a.headings.cells.length)[0];
}

function areHeadings(cells: readonly string[], above: readonly string[]): boolean {
  const filled = cells.filter(Boolean);
  if (columnsOf(filled, HEADINGS.address).length === 0) return false;
  // One word further down a plain list is a host.
  const belowHost = above.some((line) => /^[\s"]*[\w.:-]+[\s",;]*$/.test(line));
  return filled.length > 1 || !(LIKELY_HOSTS.test(filled[0]!) || belowHost || /[,;\t|]/.test(filled[0]!));
}

function readRows(
  text: string,
  delimiter: string,
  firstLine: number,
  onError: (line: number) => Row[],
): Row[] {
  const rows: Row[] = [];
  const body = text
    .split('\n')
    .slice(firstLine - 1)
    .join('\n');
  let line = firstLine;
  try {
    parse(body, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== '\t',
      on_record(cells: string[], { lines }) {
        rows.push({ line, cells: cells.map((cell) => cell.trim().replace(/^"(.*)"$/, '$1')) });
        line = firstLine + lines;
        return null;
      },
    });
    return rows;
  } catch (error) {
    if (error instanceof CsvError) return onError(line);
    throw error;
  }
}

/** The columns that have the best heading of any. */
function columnsOf(cells: readonly string[], headings: readonly RegExp[]): number[] {
  const keys = cells.map(keyOf);
  const best = headings.find((heading) => keys.some((key) => heading.test(key)));
  return keys.flatMap((key, at) => (best?.test(key) ? [at] : []));
}

function keyOf(heading: string): string {
  return heading
    .toLowerCase()
    .normalize('NFD')
    .replace(/\(.*\)|[\p{M}\s_.:*-]/gu, '');
}

function isComment(cells: readonly string[]): boolean {
  return cells[0]?.startsWith('#') || !cells.some(Boolean);
}

function isAddress(cell: string): boolean {
  return /^(?:\w+:)?\d+(?:\.\d+){3}\b/.test(cell) || isIP(cell.split('/')[0]!) !== 0;
}

/** A port in the address itself wins. */
function withPort(address: string, port: string | undefined): string {
  if (!port) return address;
  if (isIP(address.split('/')[0]!) === 6) return `[${address}]:${port}`;
  return /:\d+$|^sim:/.test(address) ? address : `${address}:${port}`;
}
