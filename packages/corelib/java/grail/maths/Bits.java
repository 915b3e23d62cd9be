package grail.maths;

import grail.Host;

/** The parts of a double. */
final class Bits {

  private Bits() {}

  /** The sign, the exponent and the first 20 bits of the fraction are the top word. This is that of the magnitude. */
  static int top(double x) {
    return (int) (Host.doubleToBits(x) >> 32) & Integer.MAX_VALUE;
  }

  /** The least double that has this top word. */
  static double fromTop(int top) {
    return Host.bitsToDouble((long) top << 32);
  }

  /** The first 21 significant bits. A product of two such is exact. */
  static double shortened(double x) {
    return Host.bitsToDouble(Host.doubleToBits(x) & (-1L << 32));
  }

  /** The first 26 significant bits. */
  static double upperHalf(double x) {
    return Host.bitsToDouble(Host.doubleToBits(x) & (-1L << 27));
  }

  /** The whole part of log2 x, for a positive x that may be subnormal. */
  static int exponent(double x) {
    return x < Double.MIN_NORMAL ? Math.getExponent(x * 0x1p54) - 54 : Math.getExponent(x);
  }

  /** A positive x, brought to [1, 2) by a power of two. */
  static double significand(double x) {
    long bits = Host.doubleToBits(x < Double.MIN_NORMAL ? x * 0x1p54 : x);
    return Host.bitsToDouble((bits & ~(-1L << 52)) | 0x3ffL << 52);
  }

  /** For an exponent that a normal double can have. */
  static double twoTo(int exponent) {
    return Host.bitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
  }

  /** An x near 1, times a power of two that need not be a double. Only the second step can round. */
  static double scaled(double x, int exponent) {
    int half = exponent >> 1;
    return x * twoTo(half) * twoTo(exponent - half);
  }
}
