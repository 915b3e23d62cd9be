package grail.maths;

import static grail.maths.Bits.top;

/** An angle as whole quarter turns and a remainder within about ±π/4, which has more bits than one double holds. */
final class Angle {

  // Half of π in three parts of 33 bits, each with the whole of what remains after it.
  private static final double PART_1 = 1.57079632673412561417e+00;
  private static final double AFTER_1 = 6.07710050650619224932e-11;
  private static final double PART_2 = 6.07710050630396597660e-11;
  private static final double AFTER_2 = 2.02226624879595063154e-21;
  private static final double PART_3 = 2.02226624871116645580e-21;
  private static final double AFTER_3 = 8.47842766036889956997e-32;

  /** Only its last two bits count. */
  final int quarters;
  final double head;
  final double tail;

  Angle(int quarters, double head, double tail) {
    this.quarters = quarters;
    this.head = head;
    this.tail = tail;
  }

  /** Up to about π/4, an angle is its own remainder. */
  static boolean isSmall(double x) {
    return top(x) <= 0x3fe921fb;
  }

  /** For a finite x that is not negative. Below 2^20 quarter turns, their product with a part is exact. */
  static Angle of(double x) {
    if (isSmall(x)) return new Angle(0, x, 0);
    if (top(x) > 0x413921fb) return HugeAngle.reduce(x);
    int quarters = (int) (x * 6.36619772367581382433e-01 + 0.5);
    double rest = x - quarters * PART_1;
    double correction = quarters * AFTER_1;
    if (cancelled(x, rest - correction) > 16 && mayCancel(x, quarters)) return refined(x, quarters, rest);
    return difference(quarters, rest, correction);
  }

  /** fdlibm's quick test, which overlooks some cancellation. The last bit of a result can depend on that. */
  private static boolean mayCancel(double x, int quarters) {
    return quarters >= 32 || top(x) == top(quarters * (Math.PI / 2));
  }

  /** So near a multiple of π/2, the leading bits are lost and more parts are needed. */
  private static Angle refined(double x, int quarters, double first) {
    double second = first - quarters * PART_2;
    double correction = quarters * AFTER_2 - (first - second - quarters * PART_2);
    if (quarters == 1 || cancelled(x, second - correction) <= 49) return difference(quarters, second, correction);
    double third = second - quarters * PART_3;
    return difference(quarters, third, quarters * AFTER_3 - (second - third - quarters * PART_3));
  }

  private static int cancelled(double x, double remainder) {
    return Math.getExponent(x) - Math.getExponent(remainder);
  }

  private static Angle difference(int quarters, double rest, double correction) {
    double head = rest - correction;
    return new Angle(quarters, head, rest - head - correction);
  }
}
