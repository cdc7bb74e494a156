/** RFC 2578 §2 has YYMMDDHHMMZ and YYYYMMDDHHMMZ. Vendors also leave out the time, or add seconds or hyphens. */
const LONG = /^((?:19|20)\d\d)(0[1-9]|1[0-2])([0-3]\d)(?:(\d\d)(\d\d))?/;
const SHORT = /^(\d\d)(0[1-9]|1[0-2])([0-3]\d)(?:(\d\d)(\d\d))?/;

/** The latest of those that can be read, as `2000-06-14T00:00Z`, which sorts as text. */
export function latestDate(written: readonly string[]): string | undefined {
  return written
    .flatMap((text) => readDate(text.replace(/\D/g, '')) ?? [])
    .sort()
    .at(-1);
}

function readDate(digits: string): string | undefined {
  const forms = digits.length === 10 ? [SHORT, LONG] : [LONG, SHORT];
  const match = forms[0]!.exec(digits) ?? forms[1]!.exec(digits);
  if (!match) return undefined;
  const [, year, month, day, hour = '00', minute = '00'] = match;
  // The RFC puts two digits in the 1900s, but no module is older than SNMP.
  const century = year!.length === 4 ? '' : Number(year) < 80 ? '20' : '19';
  return `${century}${year}-${month}-${day}T${hour}:${minute}Z`;
}
