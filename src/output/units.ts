// Numbers as people read them.

const PREFIXES = ['', 'k', 'M', 'G', 'T', 'P', 'E'];
/** Units that take an SI prefix. With any other, the prefix stays on the number: `1.5k packets/s`. */
const SYMBOL = /^(?:bit|B|Hz|W)(?:\/s)?$/;

const SPANS: readonly (readonly [name: string, seconds: number])[] = [
  ['d', 86_400],
  ['h', 3600],
  ['min', 60],
  ['s', 1],
];

/** Three significant digits and an SI prefix: `1.5 Mbit/s`, `12.3k packets/s`, `40/s`. */
export function formatQuantity(amount: number, unit = ''): string {
  let scaled = roundOff(amount);
  let power = 0;
  for (; Math.abs(scaled) >= 1000 && power < PREFIXES.length - 1; power++) scaled = roundOff(scaled / 1000);
  if (SYMBOL.test(unit)) return `${scaled} ${PREFIXES[power]}${unit}`;
  return `${scaled}${PREFIXES[power]}${unit === '' || unit.startsWith('/') ? '' : ' '}${unit}`;
}

/** In powers of 1024, as memory and disks are sized: `389 MiB`. */
export function formatBytes(bytes: number): string {
  const power = Math.max(
    0,
    PREFIXES.findLastIndex((_, at) => bytes >= 1024 ** at),
  );
  return `${roundOff(bytes / 1024 ** power)} ${power === 0 ? '' : `${PREFIXES[power]!.toUpperCase()}i`}B`;
}

/** The two largest parts: `2 h 15 min`, `3 d`, `4.2 s`, `80 ms`. */
export function formatDuration(seconds: number): string {
  if (seconds < 0) return `-${formatDuration(-seconds)}`;
  if (seconds > 0 && seconds < 0.9995) return `${roundOff(seconds * 1000)} ms`;
  if (seconds < 59.95) return `${Number(seconds.toFixed(1))} s`;
  const whole = Math.max(60, Math.floor(seconds));
  const at = SPANS.findIndex(([, size]) => whole >= size);
  const [[name, size], [nextName, nextSize]] = [SPANS[at]!, SPANS[at + 1]!];
  const rest = Math.floor((whole % size) / nextSize);
  return `${Math.floor(whole / size)} ${name}${rest > 0 ? ` ${rest} ${nextName}` : ''}`;
}

function roundOff(amount: number): number {
  return Number(amount.toPrecision(3));
}
