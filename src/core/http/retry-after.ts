import type { IncomingHttpHeaders } from 'node:http';

/** The milliseconds that Retry-After asks for, in seconds or as a date (RFC 9110 §10.2.3). Otherwise 0. */
export function retryAfter(headers: IncomingHttpHeaders, now: number): number {
  const { 'retry-after': text = '', date = '' } = headers;
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text) * 1000;
  // Counted from the server's own Date, our clock need not agree with its.
  return Math.max(parseHttpDate(text) - (parseHttpDate(date) || now), 0) || 0;
}

/** All three forms of RFC 9110 §5.6.7 start with the day's name. asctime's ends with the year, and is GMT too. */
function parseHttpDate(text: string): number {
  if (!/^[a-z]{3}/i.test(text)) return Number.NaN;
  return Date.parse(/:\d\d \d{4}$/.test(text) ? `${text} GMT` : text);
}
