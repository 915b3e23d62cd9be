package grail;

/**
 * The decimal digits of a float or double, by Steele and White's free-format algorithm: digits come until the rest is
 * within half a unit in the last place. Java 17 sometimes prints a digit more than the shortest, and so does this.
 */
public final class Decimal {

  /** The value is 0.DIGITS times ten to the power `point`. */
  final StringBuilder digits = new StringBuilder(20);
  int point;
  /** Whether the digits so far are near enough as they are, or would be with the last one raised. */
  private boolean low;
  private boolean high;
  /** Whether one digit is enough, as it is where Java prints without an exponent. */
  private boolean mayStopAtOne;

  Decimal() {}

  public static String toString(double value) {
    String special = special(value);
    return special != null ? special : of(value, true).layOut(value < 0);
  }

  public static String toString(float value) {
    String special = special(value);
    if (special != null) return special;
    int bits = Host.floatToBits(value);
    return new Decimal().convert(bits & 0x7fffff, (bits >> 23) & 0xff, 23, 127, true).layOut(value < 0);
  }

  /** The digits of a finite value's magnitude. There are none for zero. */
  static Decimal of(double value, boolean forToString) {
    long bits = Host.doubleToBits(value);
    if (value == 0) return new Decimal();
    return new Decimal().convert(bits & 0xfffffffffffffL, (int) (bits >> 52) & 0x7ff, 52, 1023, forToString);
  }

  private static String special(double value) {
    if (value != value) return "NaN";
    if (value == 0) return 1 / value < 0 ? "-0.0" : "0.0";
    return value - value == 0 ? null : value < 0 ? "-Infinity" : "Infinity";
  }

  private Decimal convert(long fraction, int biased, int width, int bias, boolean forToString) {
    long significand = biased == 0 ? fraction : fraction | (1L << width);
    int precision = 64 - Long.numberOfLeadingZeros(significand);
    int unit = (biased == 0 ? 1 : biased) - bias - width;
    int magnitude = unit + precision - 1;
    int zeros = Long.numberOfTrailingZeros(significand);
    long odd = significand >> zeros;
    if (unit + zeros >= 0 && magnitude < 63) return ofInteger(odd << (unit + zeros), unit - 2);

    // A tangent to the logarithm gives the decimal exponent, or one too many.
    double mantissa = (double) significand / (1L << (precision - 1));
    int tens = (int) Math.floor((mantissa - 1.5) * 0.289529654 + 0.176091259 + magnitude * 0.301029995663981);
    point = tens + 1;
    mayStopAtOne = forToString;

    // The value over ten to the `tens` is rest / scale, and half a unit in its last place is margin / scale.
    int restFives = tens < 0 ? -tens : 0;
    int scaleFives = tens > 0 ? tens : 0;
    int marginTwos = restFives + unit - (odd == 1 ? 2 : 1);
    int common = marginTwos < scaleFives ? marginTwos : scaleFives;
    int restTwos = restFives + unit + zeros - common;
    int scaleTwos = scaleFives - common;
    marginTwos -= common;

    int restBits = precision - zeros + restTwos + bitsOfFives(restFives);
    int scaleBits = scaleTwos + 1 + bitsOfFives(scaleFives + 1);
    int bits = restBits > scaleBits ? restBits : scaleBits;
    if (bits < 64) {
      long fives = fives(restFives);
      generate((odd * fives) << restTwos, fives(scaleFives) << scaleTwos, fives << marginTwos, bits < 32 ? 32 : 0);
    } else {
      generate(
        new Natural(odd, restFives, restTwos),
        new Natural(1, scaleFives, scaleTwos),
        new Natural(1, restFives, marginTwos),
        new Natural(10, scaleFives, scaleTwos)
      );
    }
    return this;
  }

  /** Rounds away the digits that lie wholly within the given number of meaningless low bits. */
  private Decimal ofInteger(long value, int meaninglessBits) {
    long power = 1;
    for (; meaninglessBits > 0 && power * 10 <= 1L << meaninglessBits; power *= 10) point++;
    point += digits.append((value + power / 2) / power).length();
    while (digits.charAt(digits.length() - 1) == '0') digits.setLength(digits.length() - 1);
    return this;
  }

  private static long fives(int count) {
    long power = 1;
    while (count-- > 0) power *= 5;
    return power;
  }

  private static int bitsOfFives(int count) {
    return count == 0 ? 0 : count > 26 ? 3 * count : 64 - Long.numberOfLeadingZeros(fives(count));
  }

  /** In machine words with `unused` high bits. Java 17 lets these overflow, which shows in what it prints. */
  private void generate(long rest, long scale, long margin, int unused) {
    for (boolean first = true; !low && !high; first = false) {
      int digit = (int) (rest / scale);
      rest = 10 * (rest % scale);
      margin = ((10 * margin) << unused) >> unused;
      boolean overflowed = !first && margin <= 0;
      low = overflowed || rest < margin;
      high = overflowed || ((rest + margin) << unused) >> unused > 10 * scale;
      emit(digit, first);
    }
    long excess = (2 * rest - 10 * scale) << unused;
    finish(excess < 0 ? -1 : excess > 0 ? 1 : 0);
  }

  private void generate(Natural rest, Natural scale, Natural margin, Natural tenScales) {
    for (boolean first = true; !low && !high; first = false) {
      int digit = rest.divide(scale);
      rest.multiplyAdd(10, 0);
      margin.multiplyAdd(10, 0);
      low = rest.compareSum(null, margin) < 0;
      high = rest.compareSum(margin, tenScales) >= 0;
      emit(digit, first);
    }
    finish(rest.compareSum(rest, tenScales));
  }

  private void emit(int digit, boolean first) {
    if (first && digit == 0 && !high) point--;
    else digits.append((char) ('0' + digit));
    if (first && (!mayStopAtOne || point < -2 || point > 8)) low = high = false;
  }

  /** `excess` is the sign of what is left over, less half a digit. */
  private void finish(int excess) {
    boolean isOdd = (digits.charAt(digits.length() - 1) & 1) != 0;
    if (high && (!low || excess > 0 || (excess == 0 && isOdd))) increment();
  }

  private void increment() {
    int last = digits.length() - 1;
    for (; last >= 0 && digits.charAt(last) == '9'; last--) digits.setCharAt(last, '0');
    if (last >= 0) digits.setCharAt(last, (char) (digits.charAt(last) + 1));
    else {
      if (digits.length() == 0) digits.append('0');
      digits.setCharAt(0, '1');
      point++;
    }
  }

  /** Keeps so many leading digits, rounding half up. */
  void round(int count) {
    if (count >= digits.length()) return;
    boolean up = count >= 0 && digits.charAt(count) >= '5';
    digits.setLength(count < 0 ? 0 : count);
    if (up) increment();
  }

  /** Appends the digits from one position up to another, with zeros where there are none. */
  StringBuilder appendDigits(StringBuilder text, int from, int to) {
    for (int i = from; i < to; i++) text.append(i >= 0 && i < digits.length() ? digits.charAt(i) : '0');
    return text;
  }

  private String layOut(boolean negative) {
    StringBuilder text = new StringBuilder(negative ? "-" : "");
    boolean plain = point > -3 && point < 8;
    int whole = plain ? point : 1;
    appendDigits(text, whole > 0 ? 0 : whole - 1, whole).append('.');
    appendDigits(text, whole, digits.length() > whole ? digits.length() : whole + 1);
    if (!plain) text.append('E').append(point - 1);
    return text.toString();
  }
}
