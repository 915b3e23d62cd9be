package grail.maths;

import static grail.maths.Bits.exponent;
import static grail.maths.Bits.significand;
import static grail.maths.Bits.top;

/** Logarithms, to the bit. With x = 2^k (1 + f) and s = f / (2 + f), log(1 + f) is an odd series in s. */
public final class StrictLogarithms {

  /** It has 32 bits, so its product with an exponent is exact. */
  static final double LN2_HEAD = 6.93147180369123816490e-01;
  static final double LN2_TAIL = 1.90821492927058770002e-10;

  // The series' coefficients, which are near 2/3, 2/5 and so on.
  private static final double C3 = 6.666666666666735130e-01;
  private static final double C5 = 3.999999999940941908e-01;
  private static final double C7 = 2.857142874366239149e-01;
  private static final double C9 = 2.222219843214978396e-01;
  private static final double C11 = 1.818357216161805012e-01;
  private static final double C13 = 1.531383769920937332e-01;
  private static final double C15 = 1.479819860511658591e-01;

  /** The bits of the fraction that lie in the top word. By them, 1 + f is kept between about √½ and √2. */
  private static final int LEADING = 0xfffff;

  private StrictLogarithms() {}

  static boolean isOrdinary(double x) {
    return x > 0 && x < Double.POSITIVE_INFINITY;
  }

  /** The logarithm, to any base, of what is not ordinary. */
  static double special(double x) {
    return x == 0 ? Double.NEGATIVE_INFINITY : x > 0 ? x : Double.NaN;
  }

  public static double log(double x) {
    if (!isOrdinary(x)) return special(x);
    int leading = top(significand(x)) & LEADING;
    int halvings = leading < 0x6a09c ? 0 : 1;
    double k = exponent(x) + halvings, f = significand(x) * Bits.twoTo(-halvings) - 1;
    boolean isNearOne = ((leading + 2) & LEADING) < 3;
    if (isNearOne) return k * LN2_HEAD - (f * f * (0.5 - 1.0 / 3 * f) - k * LN2_TAIL - f);
    double s = f / (2 + f), z = s * s, w = z * z;
    double series = z * (C3 + w * (C7 + w * (C11 + w * C15))) + w * (C5 + w * (C9 + w * C13));
    if (leading < 0x6147a || leading > 0x6b851) return k * LN2_HEAD - (s * (f - series) - k * LN2_TAIL - f);
    double half = 0.5 * f * f;
    return k * LN2_HEAD - (half - (s * (half + series) + k * LN2_TAIL) - f);
  }

  /** Below 1 the significand is halved, so that the two terms have one sign. */
  public static double log10(double x) {
    if (!isOrdinary(x)) return special(x);
    int halvings = x < 1 ? 1 : 0;
    double k = exponent(x) + halvings, rest = log(significand(x) * Bits.twoTo(-halvings));
    return k * 3.69423907715893078616e-13 + 4.34294481903251816668e-01 * rest + k * 3.01029995663611771306e-01;
  }

  /** Where 1 + x is near 1, x itself is f. Elsewhere what the sum loses is put back, to first order. */
  public static double log1p(double x) {
    double sum = x < 0x1p53 ? 1 + x : x;
    if (!isOrdinary(sum)) return special(sum);
    if (Math.abs(x) < 0x1p-29) return Math.abs(x) < 0x1p-54 ? x : x - x * x * 0.5;
    if (top(x) <= (x > 0 ? 0x3fda8279 : 0x3fd2bec3)) return ofParts(0, x, 0, false);
    double lost = x >= 0x1p53 ? 0 : sum >= 2 ? 1 - (sum - x) : x - (sum - 1);
    int leading = top(sum) & LEADING;
    int halvings = leading < 0x6a09e ? 0 : 1;
    int k = exponent(sum) + halvings;
    double f = significand(sum) * Bits.twoTo(-halvings) - 1;
    return ofParts(k, f, k == 0 ? 0 : k * LN2_TAIL + lost / sum, ((leading + 3) & LEADING) < 4);
  }

  private static double ofParts(int k, double f, double tail, boolean isNearOne) {
    double half = 0.5 * f * f;
    if (isNearOne) return k * LN2_HEAD - (half * (1 - 2.0 / 3 * f) - tail - f);
    double s = f / (2 + f), z = s * s;
    double series = z * (C3 + z * (C5 + z * (C7 + z * (C9 + z * (C11 + z * (C13 + z * C15))))));
    return k * LN2_HEAD - (half - (s * (half + series) + tail) - f);
  }
}
