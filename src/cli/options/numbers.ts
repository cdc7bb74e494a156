import { InvalidArgumentError } from 'commander';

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
