package jdk.internal.misc;

/** What the JDK's heap buffers do to raw memory, done to arrays of numbers. An offset counts bytes from element 0. */
public final class ScopedMemoryAccess {

  /** Only memory outside the heap has a scope, so every one here is null. */
  public interface Scope {
    void checkValidState();
  }

  private ScopedMemoryAccess() {}

  public static ScopedMemoryAccess getScopedMemoryAccess() {
    return new ScopedMemoryAccess();
  }

  public short getShortUnaligned(Scope scope, Object bytes, long offset, boolean bigEndian) {
    short value = (short) pair((byte[]) bytes, (int) offset);
    return bigEndian ? Short.reverseBytes(value) : value;
  }

  public char getCharUnaligned(Scope scope, Object bytes, long offset, boolean bigEndian) {
    return (char) getShortUnaligned(scope, bytes, offset, bigEndian);
  }

  public int getIntUnaligned(Scope scope, Object bytes, long offset, boolean bigEndian) {
    int value = pair((byte[]) bytes, (int) offset) | (pair((byte[]) bytes, (int) offset + 2) << 16);
    return bigEndian ? Integer.reverseBytes(value) : value;
  }

  public long getLongUnaligned(Scope scope, Object bytes, long offset, boolean bigEndian) {
    long low = getIntUnaligned(scope, bytes, offset + (bigEndian ? 4 : 0), bigEndian) & 0xffffffffL;
    return low | ((long) getIntUnaligned(scope, bytes, offset + (bigEndian ? 0 : 4), bigEndian) << 32);
  }

  public void putShortUnaligned(Scope scope, Object bytes, long offset, short value, boolean bigEndian) {
    setPair((byte[]) bytes, (int) offset, bigEndian ? Short.reverseBytes(value) : value);
  }

  public void putCharUnaligned(Scope scope, Object bytes, long offset, char value, boolean bigEndian) {
    putShortUnaligned(scope, bytes, offset, (short) value, bigEndian);
  }

  public void putIntUnaligned(Scope scope, Object bytes, long offset, int value, boolean bigEndian) {
    int ordered = bigEndian ? Integer.reverseBytes(value) : value;
    setPair((byte[]) bytes, (int) offset, ordered);
    setPair((byte[]) bytes, (int) offset + 2, ordered >> 16);
  }

  public void putLongUnaligned(Scope scope, Object bytes, long offset, long value, boolean bigEndian) {
    putIntUnaligned(scope, bytes, offset + (bigEndian ? 4 : 0), (int) value, bigEndian);
    putIntUnaligned(scope, bytes, offset + (bigEndian ? 0 : 4), (int) (value >> 32), bigEndian);
  }

  public void copyMemory(Scope a, Scope b, Object from, long fromOffset, Object to, long toOffset, long bytes) {
    int size = Unsafe.getUnsafe().arrayIndexScale((from instanceof byte[] ? to : from).getClass());
    if (from.getClass() != to.getClass()) copy(from, fromOffset, to, toOffset, bytes, size, false);
    else System.arraycopy(from, (int) (fromOffset / size), to, (int) (toOffset / size), (int) (bytes / size));
  }

  public void copySwapMemory(
    Scope a,
    Scope b,
    Object from,
    long fromOffset,
    Object to,
    long toOffset,
    long bytes,
    long size
  ) {
    copy(from, fromOffset, to, toOffset, bytes, (int) size, true);
  }

  /** The complement of the number of elements that are left for the caller to compare, which is all of them. */
  public int vectorizedMismatch(Scope a, Scope b, Object x, long xOffset, Object y, long yOffset, int count, int log) {
    return ~count;
  }

  private static int pair(byte[] bytes, int at) {
    return (bytes[at] & 0xff) | ((bytes[at + 1] & 0xff) << 8);
  }

  private static void setPair(byte[] bytes, int at, int value) {
    bytes[at] = (byte) value;
    bytes[at + 1] = (byte) (value >> 8);
  }

  /** Two views of one array may overlap, so the copy starts at the end that will be overwritten. */
  private static void copy(Object from, long fromOffset, Object to, long toOffset, long bytes, int size, boolean swap) {
    for (long done = 0; done < bytes; done += size) {
      long at = toOffset > fromOffset ? bytes - size - done : done;
      long bits = element(from, fromOffset + at, size);
      setElement(to, toOffset + at, size, swap ? Long.reverseBytes(bits) >>> (64 - 8 * size) : bits);
    }
  }

  private static long element(Object array, long offset, int size) {
    int index = (int) (offset / size);
    if (array instanceof short[] shorts) return shorts[index];
    if (array instanceof char[] chars) return chars[index];
    if (array instanceof int[] ints) return ints[index];
    if (array instanceof long[] longs) return longs[index];
    if (array instanceof float[] floats) return Float.floatToRawIntBits(floats[index]);
    if (array instanceof double[] doubles) return Double.doubleToRawLongBits(doubles[index]);
    long bits = 0;
    for (int i = 0; i < size; i++) bits |= (((byte[]) array)[(int) offset + i] & 0xffL) << (8 * i);
    return bits;
  }

  private static void setElement(Object array, long offset, int size, long bits) {
    int index = (int) (offset / size);
    if (array instanceof short[] shorts) shorts[index] = (short) bits;
    else if (array instanceof char[] chars) chars[index] = (char) bits;
    else if (array instanceof int[] ints) ints[index] = (int) bits;
    else if (array instanceof long[] longs) longs[index] = bits;
    else if (array instanceof float[] floats) floats[index] = Float.intBitsToFloat((int) bits);
    else if (array instanceof double[] doubles) doubles[index] = Double.longBitsToDouble(bits);
    else for (int i = 0; i < size; i++) ((byte[]) array)[(int) offset + i] = (byte) (bits >> (8 * i));
  }
}
