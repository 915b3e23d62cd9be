package grail.maths;

import static grail.maths.StrictLogarithms.LN2_HEAD;
import static grail.maths.StrictLogarithms.LN2_TAIL;

import grail.Host;

/** Math's exponential, logarithms and powers: the nearest entry of a table, and a few terms of Taylor's series. */
public final class Exponentials {

  /** Adding this rounds a number to a whole one, which is then the low bits of the sum. */
  static final double ROUNDER = 0x1.8p52;

  private static final int STEPS = 128;
  /** The head and tail of 2^(i / 128). */
  private static double[] powers;

  /** The logarithms are of n / 256, from about √½ to √2. */
  private static final int ONE = 256, LEAST = 180, MOST = 364;
  /** Each head is a multiple of 2^-42, so that its sum with a multiple of LN2_HEAD is exact. */
  private static double[] logarithms;

  private Exponentials() {}

  public static double exp(double x) {
    return exp(x, 0);
  }

  public static double log(double x) {
    return StrictLogarithms.isOrdinary(x) ? wideLog(x).head : StrictLogarithms.special(x);
  }

  public static double log10(double x) {
    if (!StrictLogarithms.isOrdinary(x)) return StrictLogarithms.special(x);
    return wideLog(x).times(0.4342944819032518, 1.098319650216765e-17).head;
  }

  public static double pow(double x, double y) {
    return y == 2 ? x * x : power(x, y);
  }

  private static double power(double x, double y) {
    if (SpecialPowers.covers(x, y)) return SpecialPowers.pow(x, y);
    // A larger exponent gives the same zero or infinity, and its product might overflow.
    Wide exponent = wideLog(Math.abs(x)).times(Math.abs(y) < 0x1p70 ? y : Math.copySign(0x1p70, y), 0);
    return SpecialPowers.signed(exp(exponent.head, exponent.tail), x, y);
  }

  /** With x + tail = k (log 2) / 128 + r, the result is 2^(k / 128) e^r. */
  private static double exp(double x, double tail) {
    if (!(Math.abs(x) < StrictExponentials.RANGE)) return StrictExponentials.outOfRange(x);
    double[] table = powers != null ? powers : tabulatePowers();
    double rounded = x * (STEPS / 0.6931471805599453) + ROUNDER, steps = rounded - ROUNDER;
    int k = (int) Host.doubleToBits(rounded), index = 2 * (k & (STEPS - 1));
    double r = x - steps * (LN2_HEAD / STEPS) + (tail - steps * (LN2_TAIL / STEPS)), z = r * r;
    double series = r + z * (0.5 + r * (1.0 / 6) + z * (1.0 / 24 + r * (1.0 / 120) + z * (1.0 / 720)));
    return Bits.scaled(table[index] + (table[index + 1] + table[index] * series), k >> 7);
  }

  /**
   * To 68 bits, since a power can magnify the error 700 times. With x = 2^k m and c = n / 256 near 1 / m, it is
   * k log 2 - log c + log(1 + r), where r = m c - 1 is exact because c is short.
   */
  private static Wide wideLog(double x) {
    double[] table = logarithms != null ? logarithms : tabulateLogarithms();
    boolean isSubnormal = x < Double.MIN_NORMAL;
    long bits = Host.doubleToBits(isSubnormal ? x * 0x1p54 : x);
    long doublings = (bits - Host.doubleToBits(0.707)) >> 52;
    double k = isSubnormal ? doublings - 54 : doublings, m = Host.bitsToDouble(bits - (doublings << 52));
    double rounded = ONE / m + ROUNDER, c = (rounded - ROUNDER) * (1.0 / ONE);
    int index = 2 * ((int) Host.doubleToBits(rounded) - LEAST);
    double mHead = Bits.upperHalf(m);
    double r = mHead * c - 1 + (m - mHead) * c, rHead = Bits.upperHalf(r), z = r * r;
    double series = r * z * (1.0 / 3 - r * 0.25 + z * (0.2 - r * (1.0 / 6) + z * (1.0 / 7 - r * 0.125)));
    Wide linear = Wide.sum(k * LN2_HEAD - table[index], r);
    Wide quadratic = Wide.sum(linear.head, -0.5 * rHead * rHead);
    double tails = k * LN2_TAIL - table[index + 1] - 0.5 * (r - rHead) * (r + rHead);
    return Wide.sum(quadratic.head, tails + linear.tail + quadratic.tail + series);
  }

  private static double[] tabulatePowers() {
    double[] table = new double[2 * STEPS];
    Wide power = new Wide(1, 0);
    for (int index = 0; index < table.length; index += 2) {
      power.store(table, index, power.head);
      power = power.times(1.0054299011128027, 9.499186535455032e-17);
    }
    return powers = table;
  }

  /** Outwards from 1, in each direction: log(b / a) = 2 (u + u³/3 + ...), where u = (b - a) / (b + a). */
  private static double[] tabulateLogarithms() {
    double[] table = new double[2 * (MOST - LEAST + 1)];
    for (int step = -1; step <= 1; step += 2) {
      Wide log = new Wide(0, 0);
      for (int n = ONE; n >= LEAST && n <= MOST; n += step) {
        log.store(table, 2 * (n - LEAST), log.head + ROUNDER * 0x1p-42 - ROUNDER * 0x1p-42);
        Wide u = new Wide(step, 0).over(2 * n + step, 0);
        double z = u.head * u.head;
        log = log.plus(2 * u.head, 2 * (u.tail + u.head * z * (1.0 / 3 + z * (0.2 + z / 7))));
      }
    }
    return logarithms = table;
  }
}
