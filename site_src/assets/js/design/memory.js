// Lets the search for a deck's plan work each thing out only once. It changes no result.

/**
 * The value under a key, which is made if it is not there yet.
 * @template Key, Value
 * @param {{get: (key: Key) => Value | undefined, set: (key: Key, value: Value) => unknown}} known
 * @param {Key} key
 * @param {() => Value} make
 */
export function remembered(known, key, make) {
  let value = known.get(key);
  if (value === undefined) known.set(key, value = make());
  return value;
}

export const newMap = () => new Map();
