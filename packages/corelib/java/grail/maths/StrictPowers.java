package grail.maths;

import static grail.maths.Bits.fromTop;
import static grail.maths.Bits.shortened;
import static grail.maths.Bits.top;

import grail.Host;

/** Powers, cube roots and hypotenuses, to the bit. A head is short here, so that a product of two heads is exact. */
public final class StrictPowers {

  private StrictPowers() {}

  /** x^y = 2^(y log2 x). */
  public static double pow(double x, double y) {
    if (SpecialPowers.covers(x, y)) return SpecialPowers.pow(x, y);
    return SpecialPowers.signed(powerOfPositive(Math.abs(x), y), x, y);
  }

  private static double powerOfPositive(double x, double y) {
    boolean isHuge = top(y) > top(0x1p31);
    if (isHuge && (top(x) < top(1) - 1 || top(x) > top(1))) return x > 1 == y > 0 ? Double.POSITIVE_INFINITY : 0;
    Wide log = isHuge ? log2NearOne(x - 1) : log2(x);
    return twoTo(shortened(y) * log.head, (y - shortened(y)) * log.head + y * log.tail);
  }

  /** Of 1 + f, where f is within 2^-20. */
  private static Wide log2NearOne(double f) {
    double deficit = f * f * (0.5 - f * (1.0 / 3 - f * 0.25));
    return withShortHead(0x1.715476p0 * f, f * 1.92596299112661746887e-08 - deficit * 1.44269504088896338700e+00);
  }

  /** x = 2^k m, with m near a centre c of 1 or 3/2. For s = (m - c) / (m + c), log(m / c) is 2/3 s (3 + s² + ...). */
  private static Wide log2(double x) {
    int leading = top(Bits.significand(x)) & 0xfffff;
    int halvings = leading < 0xbb67a ? 0 : 1;
    boolean isMiddling = leading > 0x3988e && halvings == 0;
    double k = Bits.exponent(x) + halvings, m = Bits.significand(x) * Bits.twoTo(-halvings);
    double centre = isMiddling ? 1.5 : 1;

    double inverse = 1 / (m + centre), s = (m - centre) * inverse, sHead = shortened(s);
    double sumHead = fromTop(((top(m) >> 1) | 0x20000000) + (isMiddling ? 0xc0000 : 0x80000));
    double sTail = inverse * (m - centre - sHead * sumHead - sHead * (m - (sumHead - centre)));

    double z = s * s, square = sHead * sHead;
    double late = 2.72728123808534006489e-01 + z * (2.30660745775561754067e-01 + z * 2.06975017800338417784e-01);
    late = 5.99999999999994648725e-01 + z * (4.28571428578550184252e-01 + z * (3.33333329818377432918e-01 + z * late));
    double rest = z * z * late + sTail * (sHead + s);
    double seriesHead = shortened(3 + square + rest), seriesTail = rest - (seriesHead - 3 - square);
    Wide product = withShortHead(sHead * seriesHead, sTail * seriesHead + seriesTail * s);

    // Times 2 / (3 log 2), and plus log2 c.
    double large = 9.61796700954437255859e-01 * product.head;
    double small = -7.02846165095275826516e-09 * product.head + product.tail * 9.61796693925975554329e-01;
    double centreHead = isMiddling ? 5.84962487220764160156e-01 : 0;
    if (isMiddling) small += 1.35003920212974897128e-08;
    double head = shortened(large + small + centreHead + k);
    return new Wide(head, small - (head - k - centreHead - large));
  }

  /** 2^(k + f) = 2^k e^(f log 2), for the nearest whole k. */
  private static double twoTo(double large, double small) {
    double sum = large + small;
    if (Math.abs(sum) > 1100) return StrictExponentials.outOfRange(sum);
    int k = top(sum) > top(0.5) ? (int) (sum + Math.copySign(0.5, sum)) : 0;
    Wide f = withShortHead(large - k, small);
    double rest = f.tail * 6.93147180559945286227e-01 + f.head * -1.90465429995776804525e-09;
    Wide r = Wide.sum(f.head * 6.93147182464599609375e-01, rest);
    double c = StrictExponentials.bent(r.head);
    return Bits.scaled(1 - (r.head * c / (c - 2) - (r.tail + r.head * r.tail) - r.head), k);
  }

  private static Wide withShortHead(double large, double small) {
    double head = shortened(large + small);
    return new Wide(head, small - (head - large));
  }

  /** A rational step takes a guess to 23 bits. That is cut to 21, so that its square is exact in Halley's step. */
  public static double cbrt(double x) {
    double size = Math.abs(x);
    if (!StrictLogarithms.isOrdinary(size)) return x;
    double guess = roughCubeRoot(size);
    double s = 19.0 / 35 + guess * guess / size * guess;
    guess *= 5.0 / 14 + 45.0 / 28 / (s + 99.0 / 70 - 864.0 / 1225 / s);
    double above = fromTop(top(guess) + 1);
    double below = size / (above * above);
    return Math.copySign(above + above * ((below - above) / (above + above + below)), x);
  }

  /** The top word is nearly a logarithm, so a third of it, with the bias put right, gives five bits. */
  private static double roughCubeRoot(double x) {
    int bias = 715094163;
    if (x >= Double.MIN_NORMAL) return fromTop(top(x) / 3 + bias);
    long normal = Host.doubleToBits(x * 0x1p54);
    return Host.bitsToDouble(((normal >> 32) / 3 + bias - (18 << 20)) << 32 | (normal & 0xffffffffL));
  }

  /** The sides are scaled so that their squares can neither overflow nor underflow. */
  public static double hypot(double x, double y) {
    if (Double.isInfinite(x) || Double.isInfinite(y)) return Double.POSITIVE_INFINITY;
    if (x != x || y != y) return Double.NaN;
    double a = Math.max(Math.abs(x), Math.abs(y)), b = Math.min(Math.abs(x), Math.abs(y));
    if (b == 0 || top(a) - top(b) > 60 << 20) return a + b;
    boolean isSubnormal = b < Double.MIN_NORMAL;
    double scale = top(a) > top(0x1p500) ? 0x1p-600 : isSubnormal ? 0x1p1022 : b < 0x1p-500 ? 0x1p600 : 1;
    double square = sumOfSquares(a * scale, b * scale, !isSubnormal);
    return scale == 1 ? Math.sqrt(square) : Math.sqrt(square) / scale;
  }

  /** For sides that are alike it is 2ab + (a - b)². The largest product is split, but for subnormals. */
  private static double sumOfSquares(double a, double b, boolean splits) {
    double aHead = splits ? shortened(a) : 0, bHead = splits ? shortened(b) : 0, gap = a - b;
    if (gap > b) return aHead * aHead + (b * b + (a - aHead) * (a + aHead));
    return 2 * aHead * bHead + (gap * gap + (2 * aHead * (b - bHead) + 2 * (a - aHead) * b));
  }
}
