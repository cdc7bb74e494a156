import type { ByteText } from '../../../core/byte-text.js';

import type { Figure, Figures, Interface } from '../../../core/tools/netstat/interfaces.js';
import { alignCells, recordText } from '../writer.js';

const HEADINGS: Readonly<Record<Figure, string>> = {
  mtu: 'Mtu',
  packetsIn: 'Ipkts',
  errorsIn: 'Ierrs',
  bytesIn: 'Ibytes',
  packetsOut: 'Opkts',
  errorsOut: 'Oerrs',
  bytesOut: 'Obytes',
  queue: 'Queue',
  drops: 'Drop',
};

/** In the order in which they are shown. */
export const FIGURES = Object.keys(HEADINGS) as readonly Figure[];
export const INTERFACE_COLUMNS: readonly string[] = [
  'ifIndex',
  'name',
  'description',
  'address',
  'prefixLength',
];

const TRAFFIC_HEADINGS = ['packets', 'errs', 'bytes', 'packets', 'errs', 'bytes', 'colls', 'drops'];
const TRAFFIC_WIDTHS = [10, 5, 10, 10, 5, 10, 5, 5];

/** `all` decide how wide the name and the figures are, even where fewer are shown. */
export function interfaceLines(
  shown: readonly Interface[],
  all: readonly Interface[],
  figures: readonly Figure[],
): ByteText[] {
  const counts = figures.filter((figure) => figure !== 'mtu');
  const network = ({ address, prefixLength = 0 }: Interface): string =>
    address ? shortNetwork(address, prefixLength) : '';
  const count = (each: Interface, figure: Figure): string =>
    `${each[figure] ?? (figure === 'drops' ? 0 : '')}`;
  const widths = [
    -widest(
      'Name',
      all.map(({ name }) => `${name} `),
    ),
    5,
    -widest('Network', shown.map(network)),
    -widest(
      'Address',
      shown.map(({ address = '' }) => address),
    ),
    ...counts.map((figure) =>
      widest(HEADINGS[figure], figure === 'drops' ? [] : all.map((each) => count(each, figure))),
    ),
  ];
  const headings = ['Name', HEADINGS.mtu, 'Network', 'Address', ...counts.map((figure) => HEADINGS[figure])];
  const rows = shown.map((each) => {
    const { name, mtu = 0, address = '' } = each;
    return [name, mtu, network(each), address, ...counts.map((figure) => count(each, figure))];
  });
  return [headings, ...rows].map((cells) => alignCells(cells, widths));
}

export function interfaceRecord(each: Interface, figures: readonly Figure[]): object {
  const { ifIndex, name, description, address = null, prefixLength = null } = each;
  const names = { name: recordText(name), description: recordText(description) };
  return { ifIndex, ...names, address, prefixLength, ...figureRecord(each, figures) };
}

export function figureRecord(values: Figures, figures: readonly Figure[]): object {
  return Object.fromEntries(figures.map((figure) => [figure, values[figure] ?? null]));
}

/** `figures` are those from `packetsIn` on, with or without `drops`. */
export function trafficHeadings(name: ByteText, figures: readonly Figure[]): ByteText[] {
  return [
    alignCells(['input', name, 'output'], [17, 14, 16]),
    alignCells(TRAFFIC_HEADINGS.slice(0, figures.length), TRAFFIC_WIDTHS),
  ];
}

export function trafficLine(changes: Figures, figures: readonly Figure[]): string {
  return alignCells(
    figures.map((figure) => changes[figure] ?? 0),
    TRAFFIC_WIDTHS,
  );
}

/** An IPv4 network without the octets that its prefix does not reach: `172.16/12`. */
export function shortNetwork(address: string, prefixLength: number): string {
  return `${address.split('.', Math.max(1, Math.ceil(prefixLength / 8))).join('.')}/${prefixLength}`;
}

function widest(heading: string, cells: readonly string[]): number {
  return cells.reduce((width, { length }) => Math.max(width, length), heading.length);
}
