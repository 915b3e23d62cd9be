package grail.maths;

/** The powers that the specification lists one by one or that one operation gives, and the sign of the rest. */
final class SpecialPowers {

  private SpecialPowers() {}

  static boolean covers(double x, double y) {
    return !(StrictLogarithms.isOrdinary(Math.abs(x)) && StrictLogarithms.isOrdinary(Math.abs(y))) || isSimple(x, y);
  }

  private static boolean isSimple(double x, double y) {
    return y == 2 || y == 0.5 || Math.abs(y) == 1 || Math.abs(x) == 1;
  }

  static double pow(double x, double y) {
    if (y == 0) return 1;
    if (x != x || y != y) return Double.NaN;
    if (y == 2) return x * x;
    double size = Math.abs(x);
    if (size == 1 && Double.isInfinite(y)) return Double.NaN;
    if (Math.abs(y) == 1) return y > 0 ? x : 1 / x;
    if (y == 0.5 && StrictLogarithms.isOrdinary(size)) return x > 0 ? Math.sqrt(x) : Double.NaN;
    if (size == 1) return signed(1, x, y);
    double limit = size > 1 == y > 0 ? Double.POSITIVE_INFINITY : 0;
    return isOdd(y) ? Math.copySign(limit, x) : limit;
  }

  /** x^y, from |x|^y. */
  static double signed(double magnitude, double x, double y) {
    return x > 0 ? magnitude : Math.rint(y) != y ? Double.NaN : isOdd(y) ? -magnitude : magnitude;
  }

  private static boolean isOdd(double y) {
    return Math.abs(y) < 0x1p53 && (long) y == y && ((long) y & 1) == 1;
  }
}
