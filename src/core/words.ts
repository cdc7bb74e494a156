// Counts and lists, as messages word them.

/** Every digit, in groups: `1,048,576`. Intl would do it, but takes long to start. */
export function formatCount(count: number | bigint | string): string {
  return `${count}`.replace(/(?<!\.\d*)\B(?=(?:\d{3})+(?!\d))/g, ',');
}

/** The noun alone: `module` for 1, and else `modules`. */
export function plural(count: number, noun: string): string {
  return count === 1 ? noun : `${noun}s`;
}

/** `1 module`, `1,600 modules`. */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${plural(count, noun)}`;
}

/** `a, b, c, ...`. */
export function abridged(items: readonly string[], most: number): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ', ...' : '');
}

/** `a, b, c and 7 more`. */
export function firstFew(items: readonly string[], most: number): string {
  if (items.length <= most + 1) return items.join(', ');
  return `${items.slice(0, most).join(', ')} and ${formatCount(items.length - most)} more`;
}
