package grail.maths;

import static grail.maths.Bits.shortened;
import static grail.maths.Bits.top;

/** Sine, cosine and tangent to the bit: an odd or even polynomial in what is left of the angle after quarter turns. */
public final class StrictTrigonometry {

  /** Below this, the second term of each series is lost in rounding. */
  static final double TINY = 0x1p-27;

  private static final double SIXTH = 1.66666666666666324348e-01;

  private StrictTrigonometry() {}

  public static double sin(double x) {
    if (!Double.isFinite(x)) return Double.NaN;
    if (Math.abs(x) < TINY) return x;
    if (Angle.isSmall(x)) return x + x * x * x * (x * x * sineSeries(x * x) - SIXTH);
    double magnitude = sine(Angle.of(Math.abs(x)), 0);
    return x < 0 ? -magnitude : magnitude;
  }

  public static double cos(double x) {
    return Double.isFinite(x) ? sine(Angle.of(Math.abs(x)), 1) : Double.NaN;
  }

  public static double tan(double x) {
    if (!Double.isFinite(x)) return Double.NaN;
    if (Math.abs(x) < TINY / 2) return x;
    Angle angle = Angle.of(Math.abs(x));
    double magnitude = tangent(angle.head, angle.tail, (angle.quarters & 1) == 1);
    return x < 0 ? -magnitude : magnitude;
  }

  /** The sine of an angle and so many more quarter turns. */
  private static double sine(Angle angle, int more) {
    int quarters = angle.quarters + more;
    double value = (quarters & 1) == 0 ? sineOfSmall(angle.head, angle.tail) : cosineOfSmall(angle.head, angle.tail);
    return (quarters & 2) == 0 ? value : -value;
  }

  private static double sineOfSmall(double x, double tail) {
    if (Math.abs(x) < TINY) return x;
    double z = x * x;
    double cube = z * x;
    return x - (z * (0.5 * tail - cube * sineSeries(z)) - tail + cube * SIXTH);
  }

  /** (sin x - x + x³/6) / x⁵, where z = x². */
  private static double sineSeries(double z) {
    double late = 2.75573137070700676789e-06 + z * (-2.50507602534068634195e-08 + z * 1.58969099521155010221e-10);
    return 8.33333333332248946124e-03 + z * (-1.98412698298579493134e-04 + z * late);
  }

  /** Taking about x/4 from both 1 and x²/2 is exact, and leaves less to round. */
  private static double cosineOfSmall(double x, double tail) {
    if (Math.abs(x) < TINY) return 1;
    double z = x * x;
    double late = -2.75573143513906633035e-07 + z * (2.08757232129817482790e-09 + z * -1.13596475577881948265e-11);
    double middle = -1.38888888888741095749e-03 + z * (2.48015872894767294178e-05 + z * late);
    double series = z * (4.16666666666666019037e-02 + z * middle);
    double quarter = top(x) < 0x3fd33333 ? 0 : top(x) > 0x3fe90000 ? 0.28125 : shortened(Math.abs(x)) / 4;
    return 1 - quarter - (0.5 * z - quarter - (z * series - x * tail));
  }

  /** A quarter turn on, the tangent is -1 / tan x. Past 0.6744, tan x = (1 - t) / (1 + t) for t = tan(π/4 - x). */
  private static double tangent(double x, double tail, boolean turned) {
    if (Math.abs(x) < TINY / 2) return turned ? negativeReciprocal(x, tail) : x;
    if (top(x) < 0x3fe59428) {
      double excess = tangentExcess(x, tail);
      return turned ? negativeReciprocal(x, excess) : x + excess;
    }
    double sign = x < 0 ? -1 : 1, one = turned ? -1 : 1;
    double rest = Math.PI / 4 - sign * x + (3.06161699786838301793e-17 - sign * tail);
    double excess = tangentExcess(rest, 0);
    double t = rest + excess;
    return sign * (one - 2 * (rest - (t * t / (t + one) - excess)));
  }

  /** tan(x + tail) - x. */
  private static double tangentExcess(double x, double tail) {
    double z = x * x, w = z * z, cube = z * x;
    double odd = 5.88041240820264096874e-04 + w * (7.81794442939557092300e-05 + w * -1.85586374855275456654e-05);
    odd = 1.33333333333201242699e-01 + w * (2.18694882948595424599e-02 + w * (3.59207910759131235356e-03 + w * odd));
    double even = 2.46463134818469906812e-04 + w * (7.14072491382608190305e-05 + w * 2.59073051863633712884e-05);
    even = 5.39682539762260521377e-02 + w * (8.86323982359930005737e-03 + w * (1.45620945432529025516e-03 + w * even));
    return tail + z * (cube * (odd + z * even) + tail) + 3.33333333333334091986e-01 * cube;
  }

  /** -1 / (x + tail), by one step of Newton's method from a short guess. */
  private static double negativeReciprocal(double x, double tail) {
    double rough = -1 / (x + tail);
    double guess = shortened(rough), head = shortened(x + tail);
    return guess + rough * (1 + guess * head + guess * (tail - (head - x)));
  }
}
