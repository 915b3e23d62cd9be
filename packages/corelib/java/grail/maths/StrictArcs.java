package grail.maths;

import static grail.maths.Bits.shortened;

/** The inverse trigonometric functions, to the bit. */
public final class StrictArcs {

  private static final double HALF_PI = Math.PI / 2;
  private static final double QUARTER_PI = Math.PI / 4;
  /** What a double leaves out of π/2. */
  private static final double HALF_PI_TAIL = 6.12323399573676603587e-17;

  private StrictArcs() {}

  /** From a half onwards, asin x = π/2 - 2 asin √((1 - x) / 2). */
  public static double asin(double x) {
    double size = Math.abs(x);
    if (!(size <= 1)) return Double.NaN;
    if (size < 0x1p-27) return x;
    if (size < 0.5) return x + x * arcsineExcess(x * x);
    double z = (1 - size) * 0.5;
    double root = Math.sqrt(z), excess = arcsineExcess(z);
    if (Bits.top(x) >= 0x3fef3333) return Math.copySign(HALF_PI - (2 * (root + root * excess) - HALF_PI_TAIL), x);
    double small = 2 * root * excess - (HALF_PI_TAIL - 2 * tailOfRoot(z, root));
    return Math.copySign(QUARTER_PI - (small - (QUARTER_PI - 2 * shortened(root))), x);
  }

  public static double acos(double x) {
    double size = Math.abs(x);
    if (!(size <= 1)) return Double.NaN;
    if (x == 1) return 0;
    if (size < 0.5) return HALF_PI - (x - (HALF_PI_TAIL - x * arcsineExcess(x * x)));
    double z = (1 - size) * 0.5;
    double root = Math.sqrt(z), excess = arcsineExcess(z) * root;
    if (x < 0) return Math.PI - 2 * (root + (excess - HALF_PI_TAIL));
    return 2 * (shortened(root) + (excess + tailOfRoot(z, root)));
  }

  /** (asin x - x) / x, as a ratio of polynomials in z = x². */
  private static double arcsineExcess(double z) {
    double above = -4.00555345006794114027e-02 + z * (7.91534994289814532176e-04 + z * 3.47933107596021167570e-05);
    above = -3.25565818622400915405e-01 + z * (2.01212532134862925881e-01 + z * above);
    double below = 2.02094576023350569471e+00 + z * (-6.88283971605453293030e-01 + z * 7.70381505559019352791e-02);
    return z * (1.66666666666666657415e-01 + z * above) / (1 + z * (-2.40339491173441421878e+00 + z * below));
  }

  /** What √z has beyond its shortened value. */
  private static double tailOfRoot(double z, double root) {
    double head = shortened(root);
    return (z - head * head) / (root + head);
  }

  /** atan x = atan c + atan((x - c) / (1 + c x)), with c the nearest of 0, 1/2, 1, 3/2 and infinity. */
  public static double atan(double x) {
    if (x != x) return Double.NaN;
    double size = Math.abs(x);
    if (size < 0x1p-29) return x;
    if (size < 7.0 / 16) return x - arctangentDeficit(x);
    return Math.copySign(arctangentOfLarge(size), x);
  }

  private static double arctangentOfLarge(double x) {
    if (x < 11.0 / 16) return beyond(4.63647609000806093515e-01, 2.26987774529616870924e-17, (2 * x - 1) / (2 + x));
    if (x < 19.0 / 16) return beyond(QUARTER_PI, HALF_PI_TAIL / 2, (x - 1) / (x + 1));
    if (x >= 39.0 / 16) return beyond(HALF_PI, HALF_PI_TAIL, -1 / x);
    return beyond(9.82793723247329054082e-01, 1.39033110312309984516e-17, (x - 1.5) / (1 + 1.5 * x));
  }

  /** head + tail + atan x. */
  private static double beyond(double head, double tail, double x) {
    return head - (arctangentDeficit(x) - tail - x);
  }

  /** x - atan x. */
  private static double arctangentDeficit(double x) {
    double z = x * x, w = z * z;
    double odd = 6.66107313738753120669e-02 + w * (4.97687799461593236017e-02 + w * 1.62858201153657823623e-02);
    odd = 3.33333333333329318027e-01 + w * (1.42857142725034663711e-01 + w * (9.09088713343650656196e-02 + w * odd));
    double even = 7.69187620504482999495e-02 + w * (5.83357013379057348645e-02 + w * 3.65315727442169155270e-02);
    even = 1.99999999998764832476e-01 + w * (1.11111104054623557880e-01 + w * even);
    return x * (z * odd - w * even);
  }

  public static double atan2(double y, double x) {
    if (x != x || y != y) return Double.NaN;
    double rise = Math.abs(y), run = Math.abs(x);
    if (rise > 0 && (run == 0 || (Double.isInfinite(rise) && rise > run))) return Math.copySign(HALF_PI, y);
    double angle = rise == 0 ? 0 : rise == run ? QUARTER_PI : atan(rise / run);
    boolean isLeft = Math.copySign(1.0, x) < 0;
    return Math.copySign(isLeft ? Math.PI - (angle - 2 * HALF_PI_TAIL) : angle, y);
  }
}
