// Decodes modified UTF-8 (JVMS 4.4.7), in which NUL takes two bytes and each UTF-16 code unit is encoded by itself.

/** Engines limit the number of arguments to one call. */
const CHUNK = 4096;

/** The text, or nothing if the bytes are malformed. */
export function decodeModifiedUtf8(bytes: Uint8Array, start = 0, end = bytes.length): string | undefined {
  let text = "";
  let units: number[] = [];
  for (let position = start; position < end; ) {
    let unit = bytes[position++] ?? 0;
    if (unit === 0) return undefined;
    if (unit >= 0x80) {
      if (unit < 0xc0 || unit >= 0xf0) return undefined;
      const stop = position + (unit < 0xe0 ? 1 : 2);
      if (stop > end) return undefined;
      for (unit &= 0x1f; position < stop; position++) {
        const next = bytes[position] ?? 0;
        if ((next & 0xc0) !== 0x80) return undefined;
        unit = (unit << 6) | (next & 0x3f);
      }
    }
    if (units.push(unit) === CHUNK) {
      text += String.fromCharCode(...units);
      units = [];
    }
  }
  return text + String.fromCharCode(...units);
}
