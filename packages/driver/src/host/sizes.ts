// Reads and writes amounts of memory, such as `512m`.

const UNITS = ["", "k", "m", "g"];

/** In bytes, or nothing if the text is no size. */
export function parseSize(text: string): number | undefined {
  const [, digits, unit = ""] = /^(0|[1-9]\d{0,11})([kmg]?)b?$/.exec(text.toLowerCase()) ?? [];
  return digits === undefined ? undefined : Number(digits) * 1024 ** UNITS.indexOf(unit);
}

export function showSize(bytes: number): string {
  const power = UNITS.findLastIndex((_, index) => bytes >= 1024 ** index);
  return power <= 0 ? `${bytes} B` : `${(bytes / 1024 ** power).toFixed(1)} ${UNITS[power]?.toUpperCase()}iB`;
}
