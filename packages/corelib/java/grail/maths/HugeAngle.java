package grail.maths;

/**
 * Payne and Hanek's reduction: x times 2/π by long multiplication, skipping the digits that only add whole turns. The
 * digits have 24 bits and the product is cut off where fdlibm's is, since a result's last bit can depend on that.
 */
final class HugeAngle {

  private static final int DIGIT_BITS = 24;
  private static final int MASK = (1 << DIGIT_BITS) - 1;
  /** How many digits the fraction must have, from its first that is not zero. */
  private static final int SIGNIFICANT = 5;

  /** After the point, in hexadecimal. */
  private static final String TWO_OVER_PI =
    "A2F9836E4E441529FC2757D1F534DDC0DB6295993C439041FE5163ABDEBBC561B7246E3A424DD2E006492EEA09D1921CFE1DEB1CB129" +
    "A73EE88235F52EBB4484E99C7026B45F7E413991D639835339F49C845F8BBDF9283B1FF897FFDE05980FEF2F118B5A0A6D1F6D367ECF" +
    "27CB09B74F463F669E5FEA2D7527BAC7EBE5F17B3D0739F78A5292EA6BFB5FB11F8D5D0856033046FC7B6BABF0CFBC209AF4361DA9E3";

  private HugeAngle() {}

  static Angle reduce(double x) {
    int unit = Math.getExponent(x) - (DIGIT_BITS - 1);
    int skipped = Math.max(0, (unit - 3) / DIGIT_BITS);
    // The product's first digit counts in units of 2^scale, and holds the bit for half a quarter turn or lies above it.
    int scale = unit - DIGIT_BITS * skipped;
    for (int length = SIGNIFICANT + 1;;) {
      int[] digits = product(x, skipped, length);
      int eighths = bitsFrom(digits, scale, -1);
      boolean roundsUp = (eighths & 1) == 1;
      if (roundsUp) negate(digits);
      int first = dropWholePart(digits, scale);
      if (length - first >= SIGNIFICANT) return inRadians((eighths + 1) >> 1, digits, first, scale, roundsUp ? -1 : 1);
      length = first + SIGNIFICANT;
    }
  }

  /** Most significant first. The 53 bits of x are three digits, and the first digit of the product is only carries. */
  private static int[] product(double x, int skipped, int length) {
    long bits = (long) (Bits.significand(x) * 0x1p52);
    long high = bits >> 29, middle = (bits >> 5) & MASK, low = (bits << 19) & MASK;
    int[] digits = new int[length];
    int place = skipped + length - 2;
    long near = digitOfTwoOverPi(place), next = digitOfTwoOverPi(place - 1), carry = 0;
    for (int i = length - 1; i > 0; i--, place--) {
      long far = digitOfTwoOverPi(place - 2);
      carry += high * near + middle * next + low * far;
      digits[i] = (int) carry & MASK;
      carry >>= DIGIT_BITS;
      near = next;
      next = far;
    }
    digits[0] = (int) carry & MASK;
    return digits;
  }

  private static int digitOfTwoOverPi(int place) {
    int digit = 0;
    for (int i = 6 * place; place >= 0 && i < 6 * place + 6; i++) {
      char letter = TWO_OVER_PI.charAt(i);
      digit = digit * 16 + (letter <= '9' ? letter - '0' : letter - 'A' + 10);
    }
    return digit;
  }

  /** The lowest three bits, at least, of the number divided by 2^exponent. */
  private static int bitsFrom(int[] digits, int scale, int exponent) {
    int bits = 0;
    for (int i = 0, shift = scale - exponent; shift > -DIGIT_BITS; i++, shift -= DIGIT_BITS) {
      bits |= shift >= 0 ? digits[i] << shift : digits[i] >> -shift;
    }
    return bits;
  }

  private static void negate(int[] digits) {
    for (int i = digits.length - 1, borrow = 0; i >= 0; i--) {
      int difference = borrow - digits[i];
      digits[i] = difference & MASK;
      borrow = difference >> DIGIT_BITS;
    }
  }

  /** Gives the place of the first digit that is left. */
  private static int dropWholePart(int[] digits, int scale) {
    for (int i = 0, kept = -scale; kept < DIGIT_BITS; i++, kept += DIGIT_BITS) {
      digits[i] &= (1 << Math.max(kept, 0)) - 1;
    }
    int first = 0;
    while (digits[first] == 0) first++;
    return first;
  }

  /** Multiplies the fraction by π/2, a column at a time. Summing from the small end rounds the head best. */
  private static Angle inRadians(int quarters, int[] digits, int first, int scale, double sign) {
    double[] halfPi = { 0x1.921fb4p0, 0x1.4442dp-24, 0x1.846988p-48, 0x1.8cc516p-72, 0x1.01b838p-96 };
    double[] columns = new double[digits.length - first];
    for (int column = 0; column < columns.length; column++) {
      for (int part = 0; part <= column && part < halfPi.length; part++) {
        int place = first + column - part;
        columns[column] += halfPi[part] * (digits[place] * Bits.twoTo(scale - DIGIT_BITS * place));
      }
    }
    double head = 0;
    for (int column = columns.length - 1; column >= 0; column--) head += columns[column];
    double tail = -head;
    for (double column : columns) tail += column;
    return new Angle(quarters, sign * head, sign * tail);
  }
}
