package grail.maths;

import static grail.maths.Bits.scaled;
import static grail.maths.Bits.top;
import static grail.maths.Bits.twoTo;
import static grail.maths.StrictLogarithms.LN2_HEAD;
import static grail.maths.StrictLogarithms.LN2_TAIL;

/** The exponential and the hyperbolic functions, to the bit. With x = k log 2 + r, e^x = 2^k e^r. */
public final class StrictExponentials {

  /** Further from zero than this, e^x is certainly zero or infinite. */
  static final double RANGE = 750;

  private StrictExponentials() {}

  public static double exp(double x) {
    if (!(Math.abs(x) < RANGE)) return outOfRange(x);
    if (Math.abs(x) < 0x1p-28) return 1 + x;
    int k = doublings(x);
    double head = x - k * LN2_HEAD, excess = k * LN2_TAIL;
    double r = head - excess;
    double c = bent(r);
    return scaled(1 - (excess - r * c / (2 - c) - head), k);
  }

  static double outOfRange(double x) {
    return x > 0 ? Double.POSITIVE_INFINITY : x < 0 ? 0 : Double.NaN;
  }

  /** The c for which e^r = 1 + r + r c / (2 - c). */
  static double bent(double r) {
    double z = r * r;
    double late = 6.61375632143793436117e-05 + z * (-1.65339022054652515390e-06 + z * 4.13813679705723846039e-08);
    return r - z * (1.66666666666666019037e-01 + z * (-2.77777777770155933842e-03 + z * late));
  }

  /** About x / log 2. The first two steps are placed by the top word alone. */
  private static int doublings(double x) {
    if (top(x) <= 0x3fd62e42) return 0;
    if (top(x) < 0x3ff0a2b2) return x < 0 ? -1 : 1;
    return (int) (1.44269504088896338700e+00 * x + Math.copySign(0.5, x));
  }

  /** With e^r = 1 + r - deficit, the 1 is taken from 2^k e^r at whichever step rounds least. */
  public static double expm1(double x) {
    if (top(x) >= 0x4043687a && !(x > 0 && x < RANGE)) return outOfRange(x) - 1;
    if (Math.abs(x) < 0x1p-54) return x;
    int k = doublings(x);
    double head = x - k * LN2_HEAD, excess = k * LN2_TAIL;
    double r = head - excess;
    double deficit = deficit(r, head - r - excess);
    if (k == 0) return r - deficit;
    if (k == -1) return 0.5 * (r - deficit) - 0.5;
    if (k == 1) return r < -0.25 ? -2 * (deficit - (r + 0.5)) : 1 + 2 * (r - deficit);
    if (k < 0 || k > 56) return scaled(1 - (deficit - r), k) - 1;
    return scaled(k < 20 ? 1 - twoTo(-k) - (deficit - r) : r - (deficit + twoTo(-k)) + 1, k);
  }

  /** 1 + r - e^(r + tail). */
  private static double deficit(double r, double tail) {
    double half = 0.5 * r, z = r * half;
    double late = -7.93650757867487942473e-05 + z * (4.00821782732936239552e-06 + z * -2.01099218183624371326e-07);
    double series = 1 + z * (-3.33333333333331316428e-02 + z * (1.58730158725481460165e-03 + z * late));
    double t = 3 - series * half;
    return r * (z * ((series - t) / (6 - r * t)) - tail) - tail - z;
  }

  public static double sinh(double x) {
    double size = Math.abs(x);
    if (size < 0x1p-28) return x;
    if (!(size < 22)) return x < 0 ? -halfOfExp(size) : halfOfExp(size);
    double t = expm1(size);
    return Math.copySign(0.5, x) * (size < 1 ? 2 * t - t * t / (t + 1) : t + t / (t + 1));
  }

  public static double cosh(double x) {
    double size = Math.abs(x);
    if (!(size < 22)) return halfOfExp(size);
    if (top(x) <= 0x3fd62e42) {
      double t = expm1(size);
      return 1 + t * t / (2 * (1 + t));
    }
    double power = exp(size);
    return 0.5 * power + 0.5 / power;
  }

  /** It is finite for a little longer than e^x is. */
  private static double halfOfExp(double x) {
    if (top(x) < 0x40862e42) return 0.5 * exp(x);
    double root = exp(0.5 * x);
    return 0.5 * root * root;
  }

  public static double tanh(double x) {
    if (x != x) return Double.NaN;
    double size = Math.abs(x);
    if (size < 0x1p-55) return x;
    if (size >= 22) return Math.copySign(1.0, x);
    double t = expm1(size < 1 ? -2 * size : 2 * size);
    return Math.copySign(size < 1 ? t / (t + 2) : 1 - 2 / (t + 2), x);
  }
}
