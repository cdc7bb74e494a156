declare module 'oui-data' {
  /** By the prefix in upper-case hex: the holder's name, and on further lines its address. */
  const holders: Readonly<Record<string, string>>;
  export default holders;
}
