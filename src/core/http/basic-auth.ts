/** The header's value (RFC 7617) for the user and password in a URL, if it has any. */
export function basicAuth({ username, password }: URL): string | undefined {
  if (!username && !password) return undefined;
  // As in browsers and curl, a % that starts no escape stands for itself. decodeURIComponent would throw.
  const bytes = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return `Basic ${Buffer.from(bytes, 'latin1').toString('base64')}`;
}
