package jdk.internal.util;

/** What the JDK's collections ask of arrays, without its raw memory access. A mismatch is an offset, or -1. */
public class ArraysSupport {

  public static final int SOFT_MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

  // Buffers read these as fields.
  public static final int LOG2_ARRAY_BYTE_INDEX_SCALE = 0;
  public static final int LOG2_ARRAY_CHAR_INDEX_SCALE = 1;
  public static final int LOG2_ARRAY_SHORT_INDEX_SCALE = 1;
  public static final int LOG2_ARRAY_INT_INDEX_SCALE = 2;
  public static final int LOG2_ARRAY_FLOAT_INDEX_SCALE = 2;
  public static final int LOG2_ARRAY_LONG_INDEX_SCALE = 3;
  public static final int LOG2_ARRAY_DOUBLE_INDEX_SCALE = 3;

  private ArraysSupport() {}

  public static int newLength(int length, int leastGrowth, int likedGrowth) {
    long least = (long) length + leastGrowth;
    if (least > Integer.MAX_VALUE) throw new OutOfMemoryError("Required array length is too large");
    long liked = Math.min((long) length + likedGrowth, SOFT_MAX_ARRAY_LENGTH);
    return (int) Math.max(least, liked);
  }

  public static int mismatch(boolean[] a, boolean[] b, int count) {
    return mismatch(a, 0, b, 0, count);
  }

  public static int mismatch(boolean[] a, int aFrom, boolean[] b, int bFrom, int count) {
    for (int i = 0; i < count; i++) if (a[aFrom + i] != b[bFrom + i]) return i;
    return -1;
  }

  public static int mismatch(byte[] a, byte[] b, int count) {
    return mismatch(a, 0, b, 0, count);
  }

  public static int mismatch(byte[] a, int aFrom, byte[] b, int bFrom, int count) {
    for (int i = 0; i < count; i++) if (a[aFrom + i] != b[bFrom + i]) return i;
    return -1;
  }

  public static int mismatch(char[] a, char[] b, int count) {
    return mismatch(a, 0, b, 0, count);
  }

  public static int mismatch(char[] a, int aFrom, char[] b, int bFrom, int count) {
    for (int i = 0; i < count; i++) if (a[aFrom + i] != b[bFrom + i]) return i;
    return -1;
  }

  public static int mismatch(short[] a, short[] b, int count) {
    return mismatch(a, 0, b, 0, count);
  }

  public static int mismatch(short[] a, int aFrom, short[] b, int bFrom, int count) {
    for (int i = 0; i < count; i++) if (a[aFrom + i] != b[bFrom + i]) return i;
    return -1;
  }

  public static int mismatch(int[] a, int[] b, int count) {
    return mismatch(a, 0, b, 0, count);
  }

  public static int mismatch(int[] a, int aFrom, int[] b, int bFrom, int count) {
    for (int i = 0; i < count; i++) if (a[aFrom + i] != b[bFrom + i]) return i;
    return -1;
  }

  public static int mismatch(long[] a, long[] b, int count) {
    return mismatch(a, 0, b, 0, count);
  }

  public static int mismatch(long[] a, int aFrom, long[] b, int bFrom, int count) {
    for (int i = 0; i < count; i++) if (a[aFrom + i] != b[bFrom + i]) return i;
    return -1;
  }

  public static int mismatch(float[] a, float[] b, int count) {
    return mismatch(a, 0, b, 0, count);
  }

  public static int mismatch(float[] a, int aFrom, float[] b, int bFrom, int count) {
    for (int i = 0; i < count; i++) if (Float.compare(a[aFrom + i], b[bFrom + i]) != 0) return i;
    return -1;
  }

  public static int mismatch(double[] a, double[] b, int count) {
    return mismatch(a, 0, b, 0, count);
  }

  public static int mismatch(double[] a, int aFrom, double[] b, int bFrom, int count) {
    for (int i = 0; i < count; i++) if (Double.compare(a[aFrom + i], b[bFrom + i]) != 0) return i;
    return -1;
  }
}
