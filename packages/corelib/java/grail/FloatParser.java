package grail;

/** Reads decimal and hexadecimal floats, correctly rounded. */
public final class FloatParser {

  /** Further digits can only break a tie, so one stands for them all. */
  private static final int MOST_DIGITS = 1100;
  private static final int HUGE_EXPONENT = 100_000_000;
  private final String text;
  private int next;
  /** The value is the digits times the base to the power `exponent`: ten, or two for a hexadecimal float. */
  private final StringBuilder digits = new StringBuilder();
  private int exponent;

  private FloatParser(String text) {
    this.text = text;
  }

  public static double parseDouble(String text) {
    return new FloatParser(text.trim()).read(53, -1074);
  }

  public static float parseFloat(String text) {
    return (float) new FloatParser(text.trim()).read(24, -149);
  }

  /** For a format with so many bits of precision, whose least value is two to the power `least`. */
  private double read(int precision, int least) {
    if (text.isEmpty()) throw new NumberFormatException("empty String");
    double sign = readSign();
    String rest = text.substring(next);
    if (rest.equals("NaN")) return Double.NaN;
    if (rest.equals("Infinity")) return sign * Double.POSITIVE_INFINITY;
    int radix = rest.startsWith("0x") || rest.startsWith("0X") ? 16 : 10;
    if (radix == 16) next += 2;
    readDigits(radix);
    if (accept(radix == 16 ? "pP" : "eE")) readExponent();
    else if (radix == 16) throw malformed();
    accept("fFdD");
    if (next < text.length()) throw malformed();
    return sign * magnitude(radix, precision, least);
  }

  private boolean accept(String choices) {
    if (next == text.length() || choices.indexOf(text.charAt(next)) < 0) return false;
    next++;
    return true;
  }

  private int readSign() {
    return accept("+-") && text.charAt(next - 1) == '-' ? -1 : 1;
  }

  private void readDigits(int radix) {
    int step = radix == 16 ? 4 : 1;
    int seen = 0;
    boolean fractional = false;
    while (accept(radix == 16 ? ".0123456789abcdefABCDEF" : ".0123456789")) {
      char c = text.charAt(next - 1);
      if (c == '.') {
        if (fractional) throw new NumberFormatException("multiple points");
        fractional = true;
        continue;
      }
      seen++;
      if (fractional) exponent -= step;
      char value = (char) (c <= '9' ? c - '0' : (c | 0x20) - 'a' + 10);
      if (digits.length() == MOST_DIGITS) {
        exponent += step;
        if (value != 0) digits.setCharAt(MOST_DIGITS - 1, (char) 1);
      } else if (value != 0 || digits.length() > 0) digits.append(value);
    }
    if (seen == 0) throw malformed();
  }

  private void readExponent() {
    int sign = readSign();
    int start = next;
    int written = 0;
    while (accept("0123456789")) written = Math.min(HUGE_EXPONENT, 10 * written + text.charAt(next - 1) - '0');
    if (next == start) throw malformed();
    exponent += sign * written;
  }

  private double magnitude(int radix, int precision, int least) {
    int count = digits.length();
    int size = radix == 16 ? (4 * count + exponent) / 3 : count + exponent;
    if (count == 0 || size < -400) return 0;
    if (size > 400) return Double.POSITIVE_INFINITY;
    if (radix == 10 && precision == 53 && count <= 15 && Math.abs(exponent) <= 22) return inOneRounding();
    Natural numerator = new Natural(0, 0, 0);
    for (int i = 0; i < count; i++) numerator.multiplyAdd(radix, digits.charAt(i));
    int fives = radix == 10 ? exponent : 0;
    numerator.scale(fives, 0);
    return quotient(numerator, new Natural(1, -fives, 0), precision, least);
  }

  /** Both the digits and the power of ten are exact as doubles. */
  private double inOneRounding() {
    double value = 0;
    double power = 1;
    for (int i = 0; i < digits.length(); i++) value = 10 * value + digits.charAt(i);
    for (int i = Math.abs(exponent); i > 0; i--) power *= 10;
    return exponent < 0 ? value / power : value * power;
  }

  /** The fraction times two to the `exponent`, by long division a bit at a time, rounded half to even. */
  private double quotient(Natural numerator, Natural denominator, int precision, int least) {
    int shift = numerator.bitLength() - denominator.bitLength();
    numerator.scale(0, -shift);
    denominator.scale(0, shift);
    int place = exponent + shift;
    if (place < least - 1) return 0;
    long bits = 0;
    for (; place >= least && bits >> (precision - 1) == 0; place--) {
      bits = 2 * bits + numerator.divide(denominator);
      numerator.multiplyAdd(2, 0);
    }
    int half = numerator.compareSum(null, denominator);
    return Math.scalb((double) (half > 0 || (half == 0 && (bits & 1) != 0) ? bits + 1 : bits), place + 1);
  }

  private NumberFormatException malformed() {
    return new NumberFormatException("For input string: \"" + text + "\"");
  }
}
