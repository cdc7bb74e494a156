import { InvalidArgumentError } from 'commander';

const SECONDS: Readonly<Record<string, number>> = { ms: 0.001, s: 1, m: 60, min: 60, h: 3600 };

/** For `argParser`: a whole number within bounds. */
export function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`It must be a whole number, ${range}.`);
  };
}

/** As C's strtol reads a whole number: hex after `0x`, and octal after `0`. */
export function parseCNumber(text: string): number {
  return Number(
    text
      .trim()
      .replace(/^\+/, '')
      .replace(/^0(?=\d)/, '0o') || Number.NaN,
  );
}

/** For `argParser`: any number above zero. */
export function positiveNumber(text: string): number {
  const value = Number(text);
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError('It must be a number above 0.');
}

/** For `argParser`: the seconds between two readings. */
export function parseInterval(text: string): number {
  const [, amount, unit = 's'] = /^([\d.]+)(ms|s|m|min|h)?$/.exec(text) ?? [];
  const seconds = Number(amount) * SECONDS[unit]!;
  if (seconds >= 0.01 && seconds <= 86_400) return seconds;
  throw new InvalidArgumentError('It must be from 0.01 to 86400 seconds, such as 5, 500ms or 2m.');
}
