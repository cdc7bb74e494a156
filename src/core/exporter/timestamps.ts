// The types that hold a time. Each reader gives whole seconds since 1970, or undefined for what is no time.
import { asBuffer } from '../bytes.js';

export interface CalendarTime {
  year: number;
  /** From 1. */
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  /** Minutes ahead of UTC. */
  offset: number;
}

/** From 1900 to 1970. */
const NTP_EPOCH_OFFSET = 2_208_988_800;

/** RFC 2579 §2. A time with no zone is taken for UTC. */
export function readDateAndTime(bytes: Uint8Array): number | undefined {
  if (bytes.length !== 8 && bytes.length !== 11) return undefined;
  const [, , month = 0, day = 0, hour = 0, minute = 0, whole = 0, tenths = 0] = bytes;
  const [direction = 0x2b, hours = 0, minutes = 0] = bytes.subarray(8);
  const sign = String.fromCharCode(direction);
  if ((sign !== '+' && sign !== '-') || hours > 99 || minutes > 99) return undefined;
  const year = asBuffer(bytes).readUInt16BE();
  const second = whole + Math.floor(tenths / 10);
  const offset = (hours * 60 + minutes) * (sign === '-' ? -1 : 1);
  return unixTime({ year, month, day, hour, minute, second, offset });
}

/** RFC 5905 §6: seconds since 1900, and a fraction. */
export function readNtpTimestamp(bytes: Uint8Array): number | undefined {
  return bytes.length < 8 ? undefined : asBuffer(bytes).readUInt32BE() - NTP_EPOCH_OFFSET;
}

/** A field that is out of its range runs over into the next. */
export function unixTime({ year, month, day, hour, minute, second, offset }: CalendarTime): number {
  // Date.UTC would take the year 0, which devices give for "never", for 1900.
  const midnight = new Date(0).setUTCFullYear(year, month - 1, day) / 1000;
  return midnight + hour * 3600 + (minute - offset) * 60 + second;
}
