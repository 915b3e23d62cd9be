package grail;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.IllegalFormatConversionException;
import java.util.MissingFormatArgumentException;
import java.util.MissingFormatWidthException;
import java.util.UnknownFormatConversionException;

/** String.format, in the root locale, for every conversion but dates and hexadecimal floats. */
public final class Formatting {

  private static final int NONE = -1;
  private final String format;
  private final Object[] arguments;
  private int next;
  private int taken;
  private int lastUsed = NONE;
  // The specifier being read, which began at `start`.
  private int start;
  private String flags;
  private int width;
  private int precision;

  private Formatting(String format, Object[] arguments) {
    this.format = format;
    this.arguments = arguments;
  }

  public static String format(String format, Object[] arguments) {
    Formatting reader = new Formatting(format, arguments);
    StringBuilder text = new StringBuilder(format.length() + 32);
    while (reader.next < format.length()) {
      char c = format.charAt(reader.next++);
      if (c == '%') text.append(reader.specifier());
      else text.append(c);
    }
    return text.toString();
  }

  /** Reads and applies [index$][flags][width][.precision]conversion. */
  private String specifier() {
    start = next - 1;
    int index = number();
    if (index == NONE || !accept("$")) {
      index = NONE;
      next = start + 1;
    }
    int firstFlag = next;
    while (accept("-#+ 0,(<")) continue;
    flags = format.substring(firstFlag, next);
    width = number();
    precision = accept(".") ? number() : NONE;
    if (!accept("%nbBhHsScCdoxXeEfgG")) throw new UnknownFormatConversionException(
      next < format.length() ? format.substring(next, next + 1) : "%"
    );
    if (width == NONE && (has('-') || has('0'))) throw new MissingFormatWidthException(format.substring(start, next));
    char conversion = format.charAt(next - 1);
    if (conversion == 'n') return "\n";
    if (conversion == '%') return padded("%");
    String text = convert((char) (conversion | 0x20), argument(index));
    return padded(conversion < 'a' ? text.toUpperCase() : text);
  }

  private boolean accept(String choices) {
    if (next == format.length() || choices.indexOf(format.charAt(next)) < 0) return false;
    next++;
    return true;
  }

  private int number() {
    int value = NONE;
    while (accept("0123456789")) value = 10 * Math.max(value, 0) + format.charAt(next - 1) - '0';
    return value;
  }

  private boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }

  private Object argument(int index) {
    if (!has('<')) lastUsed = index == NONE ? taken++ : index - 1;
    if (arguments == null) return null;
    if (lastUsed < 0 || lastUsed >= arguments.length) throw new MissingFormatArgumentException(
      format.substring(start, next)
    );
    return arguments[lastUsed];
  }

  private String padded(String text) {
    if (text.length() >= width) return text;
    String padding = " ".repeat(width - text.length());
    return has('-') ? text.concat(padding) : padding.concat(text);
  }

  private String convert(char conversion, Object value) {
    if (conversion == 'b') return truncated(
      value instanceof Boolean ? value.toString() : String.valueOf(value != null)
    );
    if (conversion == 's' || value == null) return truncated(String.valueOf(value));
    String text =
      switch (conversion) {
        case 'h' -> truncated(Integer.toHexString(value.hashCode()));
        case 'c' -> character(value);
        case 'd' -> integer(value, 10);
        case 'o' -> integer(value, 8);
        case 'x' -> integer(value, 16);
        default -> real(value, conversion);
      };
    if (text == null) throw new IllegalFormatConversionException(conversion, value.getClass());
    return text;
  }

  private String truncated(String text) {
    if (text == null) text = "null";
    return precision != NONE && precision < text.length() ? text.substring(0, precision) : text;
  }

  // Each conversion from here on gives null for a value of the wrong class.
  private static String character(Object value) {
    if (value instanceof Character) return value.toString();
    int bits = bitsOf(value);
    return bits == NONE || bits == 64 ? null : Character.toString(((Number) value).intValue());
  }

  private static int bitsOf(Object value) {
    return value instanceof Integer
      ? 32
      : value instanceof Long ? 64 : value instanceof Short ? 16 : value instanceof Byte ? 8 : NONE;
  }

  private String integer(Object value, int radix) {
    int bits = bitsOf(value);
    String digits;
    if (value instanceof BigInteger big) digits = big.toString(radix);
    else if (bits == NONE) return null;
    else if (radix == 10) digits = value.toString();
    else digits = Long.toUnsignedString(((Number) value).longValue() & (-1L >>> -bits), radix);
    boolean negative = digits.charAt(0) == '-';
    String prefix = !has('#') ? "" : radix == 16 ? "0x" : "0";
    return signed(negative, prefix, negative ? digits.substring(1) : digits, true);
  }

  private String real(Object value, char conversion) {
    if (value instanceof BigDecimal big) {
      Decimal decimal = new Decimal();
      if (big.signum() != 0) decimal.point =
        decimal.digits.append(big.unscaledValue().abs().toString()).length() - big.scale();
      return signed(big.signum() < 0, "", digits(decimal, conversion), true);
    }
    if (!(value instanceof Double || value instanceof Float)) return null;
    double x = ((Number) value).doubleValue();
    if (x != x) return "NaN";
    boolean finite = Double.isFinite(x);
    return signed(Host.doubleToBits(x) < 0, "", finite ? digits(Decimal.of(x, false), conversion) : "Infinity", finite);
  }

  private String digits(Decimal decimal, char conversion) {
    int places = precision == NONE ? 6 : precision;
    if (conversion == 'f') return fixed(decimal, places);
    if (conversion == 'e') return scientific(decimal, places);
    int significant = Math.max(1, places);
    decimal.round(significant);
    int point = decimal.digits.length() == 0 ? 1 : decimal.point;
    return point > -4 && point <= significant
      ? fixed(decimal, significant - point)
      : scientific(decimal, significant - 1);
  }

  private String fixed(Decimal decimal, int places) {
    decimal.round(decimal.point + places);
    return withPoint(decimal, decimal.point, places).toString();
  }

  private String scientific(Decimal decimal, int places) {
    decimal.round(1 + places);
    int exponent = decimal.digits.length() == 0 ? 0 : decimal.point - 1;
    StringBuilder text = withPoint(decimal, 1, places).append(exponent < 0 ? "e-" : "e+");
    return text.append(Math.abs(exponent) < 10 ? "0" : "").append(Math.abs(exponent)).toString();
  }

  private StringBuilder withPoint(Decimal decimal, int whole, int places) {
    StringBuilder text = decimal.appendDigits(new StringBuilder(), Math.min(0, whole - 1), whole);
    if (places > 0 || has('#')) text.append('.');
    return decimal.appendDigits(text, whole, whole + places);
  }

  /** Applies the flags for signs, grouping and leading zeros. */
  private String signed(boolean negative, String prefix, String magnitude, boolean finite) {
    String before = negative ? (has('(') ? "(" : "-") : has('+') ? "+" : has(' ') ? " " : "";
    String after = negative && has('(') ? ")" : "";
    String grouped = finite && has(',') ? grouped(magnitude) : magnitude;
    int spare = width - before.length() - prefix.length() - grouped.length() - after.length();
    return before + prefix + (finite && has('0') && spare > 0 ? "0".repeat(spare) : "") + grouped + after;
  }

  private static String grouped(String magnitude) {
    int whole = 0;
    while (whole < magnitude.length() && magnitude.charAt(whole) != '.' && magnitude.charAt(whole) != 'e') whole++;
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < magnitude.length(); i++) {
      if (i > 0 && i < whole && (whole - i) % 3 == 0) text.append(',');
      text.append(magnitude.charAt(i));
    }
    return text.toString();
  }
}
