/**
 * A 53-bit digest of some texts, without their white space, which XML may have changed.
 * A number is small, and unlike a piece of a string it does not keep the whole file in memory.
 */
export function fingerprint(...parts: (string | number | undefined)[]): number {
  let low = 0x811c9dc5;
  let high = 0x2545f491;
  for (const part of parts) {
    const text = part === undefined ? '' : String(part);
    for (let index = 0; index <= text.length; index++) {
      const code = index < text.length ? text.charCodeAt(index) : 0x10000;
      if (code <= 0x20) continue;
      low = Math.imul(low ^ code, 0x01000193);
      high = Math.imul(high ^ code, 0x5bd1e995);
      high ^= high >>> 15;
    }
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

export function fingerprintOf(text: string | undefined): number | undefined {
  return text === undefined ? undefined : fingerprint(text);
}
