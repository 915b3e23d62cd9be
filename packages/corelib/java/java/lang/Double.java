package java.lang;

import grail.Decimal;
import grail.FloatParser;
import grail.Host;

/** A boxed double, and the operations on doubles that the language lacks. */
public final class Double extends Number implements Comparable<Double> {

  public static final double MIN_VALUE = 0x1p-1074;
  public static final double MAX_VALUE = 0x1.fffffffffffffp1023;
  public static final double MIN_NORMAL = 0x1p-1022;
  public static final double POSITIVE_INFINITY = 1.0 / 0;
  public static final double NEGATIVE_INFINITY = -1.0 / 0;
  public static final double NaN = 0.0 / 0;
  public static final int MIN_EXPONENT = -1022;
  public static final int MAX_EXPONENT = 1023;
  public static final int SIZE = 64;
  public static final int BYTES = 8;
  public static final Class<Double> TYPE = Class.primitive('D');
  private final double value;

  public Double(double value) {
    this.value = value;
  }

  public Double(String text) {
    this(parseDouble(text));
  }

  public static Double valueOf(String text) {
    return valueOf(parseDouble(text));
  }

  public static Double valueOf(double value) {
    return new Double(value);
  }

  public int intValue() {
    return (int) value;
  }

  public long longValue() {
    return (long) value;
  }

  public float floatValue() {
    return (float) value;
  }

  public double doubleValue() {
    return value;
  }

  public boolean equals(Object other) {
    return other instanceof Double box && compare(box.value, value) == 0;
  }

  public int hashCode() {
    return hashCode(value);
  }

  public int compareTo(Double other) {
    return compare(value, other.value);
  }

  public String toString() {
    return toString(value);
  }

  public boolean isNaN() {
    return isNaN(value);
  }

  public boolean isInfinite() {
    return isInfinite(value);
  }

  public static double parseDouble(String text) {
    return FloatParser.parseDouble(text);
  }

  public static String toString(double value) {
    return Decimal.toString(value);
  }

  public static boolean isNaN(double value) {
    return value != value;
  }

  public static boolean isInfinite(double value) {
    return value == POSITIVE_INFINITY || value == NEGATIVE_INFINITY;
  }

  public static boolean isFinite(double value) {
    return value - value == 0;
  }

  public static long doubleToLongBits(double value) {
    return value != value ? 0x7ff8000000000000L : Host.doubleToBits(value);
  }

  public static long doubleToRawLongBits(double value) {
    return Host.doubleToBits(value);
  }

  public static double longBitsToDouble(long bits) {
    return Host.bitsToDouble(bits);
  }

  public static int hashCode(double value) {
    return Long.hashCode(doubleToLongBits(value));
  }

  /** A total order, with -0.0 before 0.0 and NaN last. */
  public static int compare(double a, double b) {
    return a < b ? -1 : a > b ? 1 : Long.compare(doubleToLongBits(a), doubleToLongBits(b));
  }

  public static double sum(double a, double b) {
    return a + b;
  }

  public static double max(double a, double b) {
    return Math.max(a, b);
  }

  public static double min(double a, double b) {
    return Math.min(a, b);
  }

  public static String toHexString(double value) {
    if (!isFinite(value)) return toString(value);
    long bits = Host.doubleToBits(value);
    String fraction = Long.toHexString((bits & 0xfffffffffffffL) | (1L << 52));
    int end = fraction.length();
    while (end > 2 && fraction.charAt(end - 1) == '0') end--;
    int exponent = value == 0 ? 0 : Math.max(MIN_EXPONENT, Math.getExponent(value));
    return (
      (bits < 0 ? "-0x" : "0x") +
      (Math.abs(value) < MIN_NORMAL ? "0." : "1.") +
      fraction.substring(1, end) +
      "p" +
      exponent
    );
  }
}
