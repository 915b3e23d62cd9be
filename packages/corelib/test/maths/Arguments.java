/** Doubles from a fixed sequence, most of them where an elementary function changes its method or loses bits. */
final class Arguments {

  static final double[] SPECIAL = {
    0, 0.5, 1, 2, 3, 3375, 1e22, 0x1p53, Double.MIN_VALUE, Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NaN,
  };

  private static final double LN2 = 0.6931471805599453;
  /** Of all doubles, the nearest to a multiple of a quarter turn. */
  private static final double NEAREST = 6381956970095103.0 * 0x1p797;

  private static final double[] EDGES = {
    0.3, 7.0 / 16, 0.6744, 11.0 / 16, 0.78125, 0.975, 19.0 / 16, 39.0 / 16, 22, 1023, 1024, 1074, 1075, NEAREST,
    Math.PI / 4, 3 * Math.PI / 4, 0x1p19 * Math.PI, LN2 / 2, 1.5 * LN2, 56 * LN2, 1024 * LN2, 1025 * LN2, 1075 * LN2,
    Math.sqrt(2) - 1, 1 - Math.sqrt(0.5), Math.sqrt(0.5), Math.sqrt(1.5), Math.sqrt(2), Math.sqrt(3),
    0x1p500, 0x1p-500, Double.MIN_NORMAL, 1, 1, 1,
  };

  private long state = 1;

  private long bits() {
    state = state * 6364136223846793005L + 1442695040888963407L;
    return (state ^ state >>> 32) * 0x9e3779b97f4a7c15L;
  }

  private int below(int bound) {
    return (int) (bits() >>> 33) % bound;
  }

  private double fraction() {
    return (bits() >>> 11) * 0x1p-53;
  }

  private double twoTo(int least, int most) {
    return Double.longBitsToDouble((long) (1023 + least + below(most - least)) << 52);
  }

  private double near(double x) {
    return Double.longBitsToDouble(Math.abs(Double.doubleToLongBits(x) + (bits() >> (63 - below(40)))));
  }

  double next() {
    return (below(2) == 0 ? 1 : -1) * switch (below(10)) {
      case 0 -> Double.longBitsToDouble(bits() >>> 1);
      case 1 -> Double.longBitsToDouble(bits() >>> (9 + below(40)));
      case 2 -> fraction();
      case 3 -> fraction() * 8;
      case 4 -> fraction() * 750;
      case 5 -> fraction() * twoTo(-65, 65);
      case 6 -> below(200) / 2.0;
      case 7 -> near(EDGES[below(EDGES.length)]);
      case 8 -> near(below(1 << below(30)) * (Math.PI / 2));
      default -> near(twoTo(-60, 65)) - below(2);
    };
  }

  /** A second argument: any, or of about the first's size, or an exponent that takes it anywhere in the range. */
  double beside(double x) {
    return switch (below(4)) {
      case 0 -> x * fraction() * twoTo(-4, 64);
      case 1 -> (fraction() * 1500 - 750) / StrictMath.log(Math.abs(x));
      default -> next();
    };
  }
}
