package java.lang;

import grail.Host;

/** A boxed int, and the operations on ints that the language lacks. */
public final class Integer extends Number implements Comparable<Integer> {

  public static final int MIN_VALUE = 0x80000000;
  public static final int MAX_VALUE = 0x7fffffff;
  public static final int SIZE = 32;
  public static final int BYTES = 4;
  public static final Class<Integer> TYPE = Class.primitive('I');
  private final int value;

  public Integer(int value) {
    this.value = value;
  }

  public Integer(String text) {
    this(parseInt(text));
  }

  public static Integer valueOf(String text) {
    return valueOf(parseInt(text));
  }

  public static Integer valueOf(String text, int radix) {
    return valueOf(parseInt(text, radix));
  }

  /** The boxes that must be shared, made when the first is needed. */
  private static final class Small {

    static final Integer[] BOXES = new Integer[256];

    static {
      for (int i = 0; i < BOXES.length; i++) BOXES[i] = new Integer(i - 128);
    }
  }

  public static Integer valueOf(int value) {
    return value >= -128 && value < 128 ? Small.BOXES[value + 128] : new Integer(value);
  }

  public int intValue() {
    return value;
  }

  public long longValue() {
    return value;
  }

  public float floatValue() {
    return value;
  }

  public double doubleValue() {
    return value;
  }

  public boolean equals(Object other) {
    return other instanceof Integer box && box.value == value;
  }

  public int hashCode() {
    return hashCode(value);
  }

  public int compareTo(Integer other) {
    return compare(value, other.value);
  }

  public String toString() {
    return toString(value);
  }

  public static int parseInt(String text) {
    return parseInt(text, 10);
  }

  public static int parseInt(String text, int radix) {
    return (int) Numerals.parse(text, radix, MAX_VALUE);
  }

  public static int parseInt(CharSequence text, int from, int to, int radix) {
    return parseInt(text.subSequence(from, to).toString(), radix);
  }

  public static int parseUnsignedInt(String text) {
    return parseUnsignedInt(text, 10);
  }

  public static int parseUnsignedInt(String text, int radix) {
    return (int) Numerals.parseUnsigned(text, radix, 0xffffffffL, "int");
  }

  public static Integer decode(String text) {
    return (int) Numerals.decode(text, MAX_VALUE);
  }

  public static Integer getInteger(String property) {
    return null;
  }

  public static Integer getInteger(String property, int otherwise) {
    return otherwise;
  }

  public static String toString(int value) {
    return new StringBuilder(11).append(value).toString();
  }

  public static String toString(int value, int radix) {
    return Numerals.signed(value, radix);
  }

  public static String toUnsignedString(int value) {
    return toUnsignedString(value, 10);
  }

  public static String toUnsignedString(int value, int radix) {
    return Numerals.unsigned(toUnsignedLong(value), radix);
  }

  public static String toBinaryString(int value) {
    return Numerals.ofBits(toUnsignedLong(value), 1);
  }

  public static String toOctalString(int value) {
    return Numerals.ofBits(toUnsignedLong(value), 3);
  }

  public static String toHexString(int value) {
    return Numerals.ofBits(toUnsignedLong(value), 4);
  }

  public static int hashCode(int value) {
    return value;
  }

  public static int compare(int a, int b) {
    return a < b ? -1 : a == b ? 0 : 1;
  }

  public static int compareUnsigned(int a, int b) {
    return compare(a ^ MIN_VALUE, b ^ MIN_VALUE);
  }

  public static int signum(int value) {
    return compare(value, 0);
  }

  public static int sum(int a, int b) {
    return a + b;
  }

  public static int max(int a, int b) {
    return Math.max(a, b);
  }

  public static int min(int a, int b) {
    return Math.min(a, b);
  }

  public static int remainderUnsigned(int a, int b) {
    return a - divideUnsigned(a, b) * b;
  }

  public static int highestOneBit(int bits) {
    return bits & (MIN_VALUE >>> numberOfLeadingZeros(bits));
  }

  public static int lowestOneBit(int bits) {
    return bits & -bits;
  }

  public static int rotateLeft(int bits, int distance) {
    return (bits << distance) | (bits >>> -distance);
  }

  public static int rotateRight(int bits, int distance) {
    return (bits >>> distance) | (bits << -distance);
  }

  public static int numberOfTrailingZeros(int bits) {
    return bitCount(~bits & (bits - 1));
  }

  /** Every int is exact as a double, whose exponent says where its top bit is. */
  public static int numberOfLeadingZeros(int bits) {
    return bits > 0 ? 1054 - (int) (Host.doubleToBits(bits) >> 52) : bits == 0 ? 32 : 0;
  }

  /** Sums neighbouring fields of 1, 2 and 4 bits, and then all the bytes with one multiplication. */
  public static int bitCount(int bits) {
    bits -= (bits >>> 1) & 0x55555555;
    bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
    return (((bits + (bits >>> 4)) & 0x0f0f0f0f) * 0x01010101) >>> 24;
  }

  public static int reverse(int bits) {
    return reverseBytes(swap(swap(swap(bits, 0x55555555, 1), 0x33333333, 2), 0x0f0f0f0f, 4));
  }

  public static int reverseBytes(int bits) {
    return rotateLeft(swap(bits, 0x00ff00ff, 8), 16);
  }

  private static int swap(int bits, int mask, int width) {
    return ((bits & mask) << width) | ((bits >>> width) & mask);
  }

  public static long toUnsignedLong(int value) {
    return value & 0xffffffffL;
  }

  public static int divideUnsigned(int a, int b) {
    return (int) (toUnsignedLong(a) / toUnsignedLong(b));
  }
}
