/** A longer copy of an array that has become too short for `length` entries. */
export function withRoom<Values extends Uint16Array | Uint32Array | Int32Array>(
  values: Values,
  length: number,
): Values {
  const grown = new (values.constructor as new (length: number) => Values)(2 * length);
  grown.set(values);
  return grown;
}
