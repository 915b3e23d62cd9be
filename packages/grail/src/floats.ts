// Float literals, which round straight to single precision as Java's do.

/**
 * The float nearest to a decimal. Going through a double is wrong only when that double falls exactly between two
 * floats, and then the digits themselves decide.
 */
export function readFloat(text: string): number {
  const double = Number(text);
  const rounded = Math.fround(double);
  const rival = 2 * double - rounded;
  if (!Number.isFinite(rounded) || rival === rounded || Math.fround(rival) !== rival) return rounded;
  const excess = excessOver(text, Math.abs(double));
  return excess !== 0n && excess > 0n === Math.abs(rival) > Math.abs(rounded) ? rival : rounded;
}

/** Has the sign of |decimal| - midpoint. Every midpoint of two floats is a multiple of 2^-150. */
function excessOver(decimal: string, midpoint: number): bigint {
  const [, whole = "", fraction = "", exponent = "0"] = /(\d+)(?:\.(\d+))?(?:e(.+))?/i.exec(decimal) ?? [];
  const power = BigInt(Number(exponent) - fraction.length);
  const [left, right] = [BigInt(whole + fraction) << 150n, BigInt(midpoint * 2 ** 150)];
  return power < 0n ? left - right * 10n ** -power : left * 10n ** power - right;
}

/** A literal for a float constant, whose own text is meant to be read through a double. */
export function floatLiteral(constant: string): string {
  const value = Math.fround(Number(constant));
  return Object.is(readFloat(constant), value) ? constant : value.toExponential(8);
}
