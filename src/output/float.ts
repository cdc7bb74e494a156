/** Flags, width and precision, as they stand between printf's `%` and `f`. */
export const PRECISION: RegExp = /^([-+ 0#']*)(\d{0,3})(?:\.(\d{0,3}))?$/;

/** printf's %f. `toFixed` will not do: it rounds halves up, and turns to exponents at 1e21. */
export function formatFloat(value: number, precision: string): string {
  const [, flags = '', width, places = '6'] = PRECISION.exec(precision) ?? [];
  const sign =
    value < 0 || Object.is(value, -0) ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const room = Number(width ?? 0);
  let digits = Number.isNaN(value) ? 'nan' : 'inf';
  if (Number.isFinite(value)) {
    digits = fixed(Math.abs(value), Number(places));
    if (flags.includes('#') && !digits.includes('.')) digits += '.';
    if (flags.includes('0') && !flags.includes('-')) digits = digits.padStart(room - sign.length, '0');
  }
  return flags.includes('-') ? (sign + digits).padEnd(room) : (sign + digits).padStart(room);
}

function fixed(value: number, places: number): string {
  // Doubling is exact, so the value is `whole` over 2 to the power of `shift`.
  let whole = value;
  let shift = 0n;
  for (; !Number.isInteger(whole); shift++) whole *= 2;
  const scaled = BigInt(whole) * 10n ** BigInt(places);
  let rounded = scaled >> shift;
  const twiceLeft = (scaled - (rounded << shift)) * 2n;
  if (twiceLeft > 1n << shift || (twiceLeft === 1n << shift && rounded % 2n === 1n)) rounded++;
  const digits = `${rounded}`.padStart(places + 1, '0');
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}
