/** IEEE assigns prefixes of 36, 28 and 24 bits, and the longer ones lie within shorter ones. */
const PREFIX_DIGITS = [9, 7, 6];

/** Resolves to a look-up of who holds a MAC address's prefix. IEEE's list is large, so load it only to use it. */
export async function loadMakers(): Promise<(mac: string) => string | null> {
  const { default: holders } = await import('oui-data', { with: { type: 'json' } });
  return (mac) => {
    const digits = mac.replaceAll(':', '').toUpperCase();
    const holder = PREFIX_DIGITS.map((length) => holders[digits.slice(0, length)]).find(Boolean);
    return holder?.split('\n', 1)[0] ?? null;
  };
}
