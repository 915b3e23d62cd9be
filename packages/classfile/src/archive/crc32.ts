// The checksum of zip entries.

let table: Int32Array | undefined;

function makeTable(): Int32Array {
  return Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = remainder & 1 ? 0xedb88320 ^ (remainder >>> 1) : remainder >>> 1;
    return remainder;
  });
}

export function crc32(bytes: Uint8Array): number {
  table ??= makeTable();
  const remainders = table;
  let crc = -1;
  for (let index = 0; index < bytes.length; index++) {
    crc = (remainders[(crc ^ (bytes[index] ?? 0)) & 0xff] ?? 0) ^ (crc >>> 8);
  }
  return ~crc >>> 0;
}
