/** Words that stand for one another in a search. MIBs abbreviate, and say "octets" where people say "traffic". */
const SYNONYMS: readonly string[] = [
  'temperature temp thermal celsius fahrenheit',
  'cpu processor',
  'memory mem ram',
  'disk dsk storage',
  'interface if intf',
  'traffic byte octet',
  'packet pkt',
  'error err',
  'discard drop',
  'address addr',
  'mac phys',
  'description descr desc',
  'version ver rev',
  'software sw firmware',
  'hardware hw',
  'status state',
  'usage utilization util used load',
  'voltage volt',
  'power pwr watt',
  'battery batt',
  'fan rpm',
  'toner ink supplies',
  'neighbor neighbour nbr',
  'number num',
  'config configuration cfg',
  'poe peth pse',
];

/** `word` is in lower case, and in the singular. */
export function synonymsOf(word: string): string[] {
  const groups = SYNONYMS.map((line) => line.split(' ')).filter((group) => group.includes(word));
  return groups.flat().filter((other) => other !== word);
}
