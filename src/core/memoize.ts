/** Works a text out once for each object. */
export function memoize<Key extends object, Text>(make: (key: Key) => Text): (key: Key) => Text {
  const made = new WeakMap<Key, Text>();
  return (key) => {
    let text = made.get(key);
    if (text === undefined) {
      text = make(key);
      made.set(key, text);
    }
    return text;
  };
}
