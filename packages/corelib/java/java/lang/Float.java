package java.lang;

import grail.Decimal;
import grail.FloatParser;
import grail.Host;

/** A boxed float, and the operations on floats that the language lacks. */
public final class Float extends Number implements Comparable<Float> {

  public static final float MIN_VALUE = 0x1p-149f;
  public static final float MAX_VALUE = 0x1.fffffep127f;
  public static final float MIN_NORMAL = 0x1p-126f;
  public static final float POSITIVE_INFINITY = 1.0f / 0;
  public static final float NEGATIVE_INFINITY = -1.0f / 0;
  public static final float NaN = 0.0f / 0;
  public static final int MIN_EXPONENT = -126;
  public static final int MAX_EXPONENT = 127;
  public static final int SIZE = 32;
  public static final int BYTES = 4;
  public static final Class<Float> TYPE = Class.primitive('F');
  private final float value;

  public Float(float value) {
    this.value = value;
  }

  public Float(String text) {
    this(parseFloat(text));
  }

  public static Float valueOf(String text) {
    return valueOf(parseFloat(text));
  }

  public Float(double value) {
    this((float) value);
  }

  public static Float valueOf(float value) {
    return new Float(value);
  }

  public int intValue() {
    return (int) value;
  }

  public long longValue() {
    return (long) value;
  }

  public float floatValue() {
    return value;
  }

  public double doubleValue() {
    return value;
  }

  public boolean equals(Object other) {
    return other instanceof Float box && compare(box.value, value) == 0;
  }

  public int hashCode() {
    return hashCode(value);
  }

  public int compareTo(Float other) {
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

  public static float parseFloat(String text) {
    return FloatParser.parseFloat(text);
  }

  public static String toString(float value) {
    return Decimal.toString(value);
  }

  public static boolean isNaN(float value) {
    return value != value;
  }

  public static boolean isInfinite(float value) {
    return value == POSITIVE_INFINITY || value == NEGATIVE_INFINITY;
  }

  public static boolean isFinite(float value) {
    return value - value == 0;
  }

  public static int floatToIntBits(float value) {
    return value != value ? 0x7fc00000 : Host.floatToBits(value);
  }

  public static int floatToRawIntBits(float value) {
    return Host.floatToBits(value);
  }

  public static float intBitsToFloat(int bits) {
    return Host.bitsToFloat(bits);
  }

  public static int hashCode(float value) {
    return floatToIntBits(value);
  }

  /** A total order, with -0.0 before 0.0 and NaN last. */
  public static int compare(float a, float b) {
    return a < b ? -1 : a > b ? 1 : Integer.compare(floatToIntBits(a), floatToIntBits(b));
  }

  public static float sum(float a, float b) {
    return a + b;
  }

  public static float max(float a, float b) {
    return Math.max(a, b);
  }

  public static float min(float a, float b) {
    return Math.min(a, b);
  }

  public static String toHexString(float value) {
    if (value == 0 || !(Math.abs(value) < MIN_NORMAL)) return Double.toHexString(value);
    return Double.toHexString(Math.scalb((double) value, Double.MIN_EXPONENT - MIN_EXPONENT)).replace(
      "p-1022",
      "p-126"
    );
  }
}
