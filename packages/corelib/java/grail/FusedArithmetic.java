package grail;

import java.math.BigDecimal;

/** A product and a sum with one rounding, by Boldo and Melquiond's "Emulation of FMA and correctly rounded sums". */
public final class FusedArithmetic {

  private FusedArithmetic() {}

  /** The product of two floats is exact as a double. */
  public static float multiplyAdd(float a, float b, float c) {
    double product = (double) a * b;
    return (float) (Double.isFinite(product + c) ? sumRoundedToOdd(product, c) : product + c);
  }

  public static double multiplyAdd(double a, double b, double c) {
    if (!Double.isFinite(a) || !Double.isFinite(b) || a == 0 || b == 0) return a * b + c;
    if (!Double.isFinite(c)) return c;
    if (!isModerate(a) || !isModerate(b)) {
      return new BigDecimal(a).multiply(new BigDecimal(b)).add(new BigDecimal(c)).doubleValue();
    }
    double product = a * b;
    return product + c + sumRoundedToOdd(errorOfSum(product, c), errorOfProduct(a, b));
  }

  /** Then no part of a product overflows or underflows. */
  private static boolean isModerate(double factor) {
    return Math.abs(factor) > 0x1p-400 && Math.abs(factor) < 0x1p400;
  }

  /** The odd neighbour of an inexact sum, which a later and coarser rounding cannot mistake for a tie. */
  private static double sumRoundedToOdd(double a, double b) {
    double sum = a + b;
    double error = errorOfSum(a, b);
    if (error == 0 || (Double.doubleToRawLongBits(sum) & 1) == 1) return sum;
    return error > 0 ? Math.nextUp(sum) : Math.nextDown(sum);
  }

  private static double errorOfSum(double a, double b) {
    double sum = a + b;
    return Math.abs(a) >= Math.abs(b) ? b - (sum - a) : a - (sum - b);
  }

  private static double errorOfProduct(double a, double b) {
    double aHigh = upperHalf(a), aLow = a - aHigh;
    double bHigh = upperHalf(b), bLow = b - bHigh;
    return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
  }

  private static double upperHalf(double value) {
    double scaled = value * (0x1p27 + 1);
    return scaled - (scaled - value);
  }
}
