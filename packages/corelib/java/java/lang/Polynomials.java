package java.lang;

import grail.Host;

/** Logarithm, sine and cosine by the approximations of fdlibm, which StrictMath is specified to match to the bit. */
final class Polynomials {

  private static final double LN2_HIGH = 6.93147180369123816490e-01;
  private static final double LN2_LOW = 1.90821492927058770002e-10;

  // Half of pi in three parts of 33 bits, each with the whole of what remains after it.
  private static final double HALF_PI_1 = 1.57079632673412561417e+00;
  private static final double AFTER_1 = 6.07710050650619224932e-11;
  private static final double HALF_PI_2 = 6.07710050630396597660e-11;
  private static final double AFTER_2 = 2.02226624879595063154e-21;
  private static final double HALF_PI_3 = 2.02226624871116645580e-21;
  private static final double AFTER_3 = 8.47842766036889956997e-32;

  private Polynomials() {}

  /** The upper half of the magnitude's bits, by which fdlibm chooses among its cases. */
  private static int top(double x) {
    return (int) (Host.doubleToBits(x) >> 32) & Integer.MAX_VALUE;
  }

  private static int exponentOf(double x) {
    return x < Double.MIN_NORMAL ? Math.getExponent(x * 0x1p54) - 54 : Math.getExponent(x);
  }

  /** With x = 2^k (1 + f) and s = f / (2 + f), log(1 + f) is an odd series in s. */
  static double log(double x) {
    if (!(x > 0 && Double.isFinite(x))) return Host.log(x);
    int k = exponentOf(x);
    int leading = top(Math.scalb(x, -k)) & 0xfffff;
    if (leading >= 0x6a09c) k++;
    double f = Math.scalb(x, -k) - 1;
    if (((leading + 2) & 0xfffff) < 3) return (
      k * LN2_HIGH - (f * f * (0.5 - 0.33333333333333333 * f) - k * LN2_LOW - f)
    );
    double s = f / (2 + f);
    double z = s * s;
    double w = z * z;
    double even = w * (3.999999999940941908e-01 + w * (2.222219843214978396e-01 + w * 1.531383769920937332e-01));
    double odd = 2.857142874366239149e-01 + w * (1.818357216161805012e-01 + w * 1.479819860511658591e-01);
    double series = z * (6.666666666666735130e-01 + w * odd) + even;
    if (leading < 0x6147a || leading > 0x6b851) return k * LN2_HIGH - (s * (f - series) - k * LN2_LOW - f);
    double half = 0.5 * f * f;
    return k * LN2_HIGH - (half - (s * (half + series) + k * LN2_LOW) - f);
  }

  static double log10(double x) {
    if (!(x > 0 && Double.isFinite(x))) return Host.log10(x);
    int k = exponentOf(x) < 0 ? exponentOf(x) + 1 : exponentOf(x);
    return (
      k * 3.69423907715893078616e-13 +
      4.34294481903251816668e-01 * log(Math.scalb(x, -k)) +
      k * 3.01029995663611771306e-01
    );
  }

  /** The sine of x plus so many quarter turns. Past about 800,000 the host reduces the angle. */
  static double sine(double x, int quarters) {
    if (top(x) <= 0x3fe921fb) return quarters == 0 ? sineOfSmall(x, 0, true) : cosineOfSmall(x, 0);
    if (top(x) > 0x413921fb) return quarters == 0 ? Host.sin(x) : Host.cos(x);
    if (x < 0) return quarters == 0 ? -sine(-x, 0) : sine(-x, 1);
    int n = top(x) < 0x4002d97c ? 1 : (int) (x * 6.36619772367581382433e-01 + 0.5);
    double rest = x - n * HALF_PI_1;
    double correction = n * AFTER_1;
    for (int round = 2; round <= 3; round++) {
      int cancelled = Math.getExponent(x) - Math.getExponent(rest - correction);
      if (cancelled <= (round == 2 ? 16 : 49)) break;
      double part = n * (round == 2 ? HALF_PI_2 : HALF_PI_3);
      double before = rest;
      rest -= part;
      correction = n * (round == 2 ? AFTER_2 : AFTER_3) - (before - rest - part);
    }
    double head = rest - correction;
    double tail = rest - head - correction;
    double value = ((n + quarters) & 1) == 0 ? sineOfSmall(head, tail, false) : cosineOfSmall(head, tail);
    return ((n + quarters) & 2) == 0 ? value : -value;
  }

  private static double sineOfSmall(double x, double tail, boolean exact) {
    if (top(x) < 0x3e400000) return x;
    double z = x * x;
    double cube = z * x;
    double late = 2.75573137070700676789e-06 + z * (-2.50507602534068634195e-08 + z * 1.58969099521155010221e-10);
    double series = 8.33333333332248946124e-03 + z * (-1.98412698298579493134e-04 + z * late);
    double sixth = -1.66666666666666324348e-01;
    return exact ? x + cube * (sixth + z * series) : x - (z * (0.5 * tail - cube * series) - tail - cube * sixth);
  }

  private static double cosineOfSmall(double x, double tail) {
    if (top(x) < 0x3e400000) return 1;
    double z = x * x;
    double late = -2.75573143513906633035e-07 + z * (2.08757232129817482790e-09 + z * -1.13596475577881948265e-11);
    double series =
      4.16666666666666019037e-02 + z * (-1.38888888888741095749e-03 + z * (2.48015872894767294178e-05 + z * late));
    double quarter = top(x) < 0x3fd33333
      ? 0
      : top(x) > 0x3fe90000 ? 0.28125 : Host.bitsToDouble((long) (top(x) - 0x200000) << 32);
    return 1 - quarter - (0.5 * z - quarter - (z * (z * series) - x * tail));
  }
}
