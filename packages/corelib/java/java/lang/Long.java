package java.lang;

/** A boxed long, and the operations on longs that the language lacks. */
public final class Long extends Number implements Comparable<Long> {

  public static final long MIN_VALUE = 0x8000000000000000L;
  public static final long MAX_VALUE = 0x7fffffffffffffffL;
  public static final int SIZE = 64;
  public static final int BYTES = 8;
  public static final Class<Long> TYPE = Class.primitive('J');
  private final long value;

  public Long(long value) {
    this.value = value;
  }

  public Long(String text) {
    this(parseLong(text));
  }

  public static Long valueOf(String text) {
    return valueOf(parseLong(text));
  }

  public static Long valueOf(String text, int radix) {
    return valueOf(parseLong(text, radix));
  }

  /** The boxes that must be shared, made when the first is needed. */
  private static final class Small {

    static final Long[] BOXES = new Long[256];

    static {
      for (int i = 0; i < BOXES.length; i++) BOXES[i] = new Long(i - 128);
    }
  }

  public static Long valueOf(long value) {
    return value >= -128 && value < 128 ? Small.BOXES[(int) value + 128] : new Long(value);
  }

  public int intValue() {
    return (int) value;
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
    return other instanceof Long box && box.value == value;
  }

  public int hashCode() {
    return hashCode(value);
  }

  public int compareTo(Long other) {
    return compare(value, other.value);
  }

  public String toString() {
    return toString(value);
  }

  public static long parseLong(String text) {
    return parseLong(text, 10);
  }

  public static long parseLong(String text, int radix) {
    return Numerals.parse(text, radix, MAX_VALUE);
  }

  public static long parseLong(CharSequence text, int from, int to, int radix) {
    return parseLong(text.subSequence(from, to).toString(), radix);
  }

  public static long parseUnsignedLong(String text) {
    return parseUnsignedLong(text, 10);
  }

  public static long parseUnsignedLong(String text, int radix) {
    return Numerals.parseUnsigned(text, radix, -1, "long");
  }

  public static Long decode(String text) {
    return Numerals.decode(text, MAX_VALUE);
  }

  public static Long getLong(String property) {
    return null;
  }

  public static Long getLong(String property, long otherwise) {
    return otherwise;
  }

  public static String toString(long value) {
    return new StringBuilder(20).append(value).toString();
  }

  public static String toString(long value, int radix) {
    return Numerals.signed(value, radix);
  }

  public static String toUnsignedString(long value) {
    return toUnsignedString(value, 10);
  }

  public static String toUnsignedString(long value, int radix) {
    return Numerals.unsigned(value, radix);
  }

  public static String toBinaryString(long value) {
    return Numerals.ofBits(value, 1);
  }

  public static String toOctalString(long value) {
    return Numerals.ofBits(value, 3);
  }

  public static String toHexString(long value) {
    return Numerals.ofBits(value, 4);
  }

  public static int hashCode(long value) {
    return (int) (value ^ (value >>> 32));
  }

  public static int compare(long a, long b) {
    return a < b ? -1 : a == b ? 0 : 1;
  }

  public static int compareUnsigned(long a, long b) {
    return compare(a ^ MIN_VALUE, b ^ MIN_VALUE);
  }

  public static int signum(long value) {
    return compare(value, 0);
  }

  public static long sum(long a, long b) {
    return a + b;
  }

  public static long max(long a, long b) {
    return Math.max(a, b);
  }

  public static long min(long a, long b) {
    return Math.min(a, b);
  }

  public static long remainderUnsigned(long a, long b) {
    return a - divideUnsigned(a, b) * b;
  }

  public static long highestOneBit(long bits) {
    return bits & (MIN_VALUE >>> numberOfLeadingZeros(bits));
  }

  public static long lowestOneBit(long bits) {
    return bits & -bits;
  }

  public static long rotateLeft(long bits, int distance) {
    return (bits << distance) | (bits >>> -distance);
  }

  public static long rotateRight(long bits, int distance) {
    return (bits >>> distance) | (bits << -distance);
  }

  public static int numberOfTrailingZeros(long bits) {
    return bitCount(~bits & (bits - 1));
  }

  public static int numberOfLeadingZeros(long bits) {
    return bits >>> 32 == 0
      ? 32 + Integer.numberOfLeadingZeros((int) bits)
      : Integer.numberOfLeadingZeros((int) (bits >>> 32));
  }

  /** Sums neighbouring fields of 1, 2 and 4 bits, and then all the bytes with one multiplication. */
  public static int bitCount(long bits) {
    bits -= (bits >>> 1) & 0x5555555555555555L;
    bits = (bits & 0x3333333333333333L) + ((bits >>> 2) & 0x3333333333333333L);
    return (int) ((((bits + (bits >>> 4)) & 0x0f0f0f0f0f0f0f0fL) * 0x0101010101010101L) >>> 56);
  }

  public static long reverse(long bits) {
    return join(Integer.reverse((int) bits), Integer.reverse((int) (bits >>> 32)));
  }

  public static long reverseBytes(long bits) {
    return join(Integer.reverseBytes((int) bits), Integer.reverseBytes((int) (bits >>> 32)));
  }

  private static long join(int high, int low) {
    return ((long) high << 32) | Integer.toUnsignedLong(low);
  }

  /** Halving the dividend makes it signed, and leaves the quotient at most one too small. */
  public static long divideUnsigned(long a, long b) {
    long estimate = b < 0 ? 0 : ((a >>> 1) / b) << 1;
    return compareUnsigned(a - estimate * b, b) >= 0 ? estimate + 1 : estimate;
  }
}
