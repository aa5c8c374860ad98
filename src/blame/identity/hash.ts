/** A 62-bit hash, for telling code apart and not for security. `node:crypto` costs more to load than this does to run. */
export function hashText(text: string): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    low = Math.imul(low ^ unit, 0x01000193);
    high = Math.imul(high ^ unit, 0x5bd1e995);
    high ^= high >>> 15;
  }
  // V8 prints a number of 31 bits many times faster than one of 32.
  return `${(low >>> 1).toString(36)}.${(high >>> 1).toString(36)}`;
}
