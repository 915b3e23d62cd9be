package java.lang;

/** Integers to and from text, in any radix. */
final class Numerals {

  private static final String DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz";

  private Numerals() {}

  /** The bits as an unsigned number, with a digit for each group of so many. */
  static String ofBits(long bits, int group) {
    char[] digits = new char[64];
    int start = digits.length;
    do {
      digits[--start] = DIGITS.charAt((int) bits & ((1 << group) - 1));
      bits >>>= group;
    } while (bits != 0);
    return new String(digits, start, digits.length - start);
  }

  static String signed(long value, int radix) {
    return value < 0 ? "-".concat(unsigned(-value, radix)) : unsigned(value, radix);
  }

  static String unsigned(long value, int radix) {
    if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) radix = 10;
    char[] digits = new char[64];
    int start = digits.length;
    do {
      long rest = Long.divideUnsigned(value, radix);
      digits[--start] = DIGITS.charAt((int) (value - rest * radix));
      value = rest;
    } while (value != 0);
    return new String(digits, start, digits.length - start);
  }

  /** The value of an ASCII digit or letter, or -1. */
  static int digit(int c) {
    if (c >= '0' && c <= '9') return c - '0';
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z' ? (c | 0x20) - 'a' + 10 : -1;
  }

  /** A number from -most - 1 to most. It is gathered negated, since that side of the range is the larger. */
  static long parse(String text, int radix, long most) {
    int start = firstDigit(text, radix);
    boolean negative = text.charAt(0) == '-';
    long bound = negative ? -most - 1 : -most;
    long boundBeforeShift = bound / radix;
    long value = 0;
    for (int i = start; i < text.length(); i++) {
      int digit = digit(text.charAt(i));
      if (digit < 0 || digit >= radix || value < boundBeforeShift || value * radix < bound + digit) throw malformed(
        text,
        radix
      );
      value = value * radix - digit;
    }
    return negative ? value : -value;
  }

  /** A number up to most, which is itself unsigned. */
  static long parseUnsigned(String text, int radix, long most, String type) {
    int start = firstDigit(text, radix);
    if (text.charAt(0) == '-') throw new NumberFormatException(
      "Illegal leading minus sign on unsigned string " + text + "."
    );
    long value = 0;
    for (int i = start; i < text.length(); i++) {
      int digit = digit(text.charAt(i));
      if (digit < 0 || digit >= radix) throw malformed(text, radix);
      if (Long.compareUnsigned(value, Long.divideUnsigned(most - digit, radix)) > 0) throw new NumberFormatException(
        "String value " + text + " exceeds range of unsigned " + type + "."
      );
      value = value * radix + digit;
    }
    return value;
  }

  /** For byte and short, which report a number out of range apart from one that is malformed. */
  static int parseSmall(String text, int radix, int most) {
    int value = Integer.parseInt(text, radix);
    if (value >= -most - 1 && value <= most) return value;
    throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix);
  }

  /** A decimal, hexadecimal or octal number, by its prefix. */
  static long decode(String text, long most) {
    if (text.isEmpty()) throw new NumberFormatException("Zero length string");
    int sign = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int prefix = text.startsWith("0x", sign) || text.startsWith("0X", sign) ? 2 : text.startsWith("#", sign) ? 1 : 0;
    String digits = text.substring(sign + prefix);
    if (digits.startsWith("-") || digits.startsWith("+")) throw new NumberFormatException(
      "Sign character in wrong position"
    );
    return parse(text.substring(0, sign) + digits, prefix > 0 ? 16 : digits.startsWith("0") ? 8 : 10, most);
  }

  private static int firstDigit(String text, int radix) {
    if (text == null) throw new NumberFormatException("Cannot parse null string");
    if (radix < Character.MIN_RADIX) throw new NumberFormatException(
      "radix " + radix + " less than Character.MIN_RADIX"
    );
    if (radix > Character.MAX_RADIX) throw new NumberFormatException(
      "radix " + radix + " greater than Character.MAX_RADIX"
    );
    int start = !text.isEmpty() && (text.charAt(0) == '-' || text.charAt(0) == '+') ? 1 : 0;
    if (start == text.length()) throw malformed(text, radix);
    return start;
  }

  private static NumberFormatException malformed(String text, int radix) {
    return new NumberFormatException(
      "For input string: \"" + text + "\"" + (radix == 10 ? "" : " under radix " + radix)
    );
  }
}
