package java.lang;

import java.lang.reflect.Array;

/** The cases of System.arraycopy that the host declines: those that need store checks, and those that fail. */
final class ArrayCopy {

  private ArrayCopy() {}

  static void checking(Object from, int fromOffset, Object to, int toOffset, int count) {
    String fromKind = kindOf(from, to, "source");
    String toKind = kindOf(to, from, "destination");
    if (!fromKind.equals(toKind)) throw new ArrayStoreException(
      "arraycopy: type mismatch: can not copy " + fromKind + "[] into " + toKind + "[]"
    );
    int fromLength = Array.getLength(from);
    int toLength = Array.getLength(to);
    if (fromOffset < 0) throw outside("source", fromOffset, fromKind, fromLength);
    if (toOffset < 0) throw outside("destination", toOffset, toKind, toLength);
    if (count < 0) throw new ArrayIndexOutOfBoundsException("arraycopy: length " + count + " is negative");
    if (count > fromLength - fromOffset) throw outside("last source", (long) fromOffset + count, fromKind, fromLength);
    if (count > toLength - toOffset) throw outside("last destination", (long) toOffset + count, toKind, toLength);
    // The arrays are of different classes, so they cannot overlap.
    Object[] source = (Object[]) from;
    Object[] destination = (Object[]) to;
    for (int i = 0; i < count; i++) destination[toOffset + i] = source[fromOffset + i];
  }

  private static String kindOf(Object array, Object other, String role) {
    if (array == null || other == null) throw new NullPointerException(null);
    if (array instanceof Object[]) return "object array";
    Class<?> element = array.getClass().getComponentType();
    if (element != null) return element.getName();
    throw new ArrayStoreException("arraycopy: " + role + " type " + array.getClass().getName() + " is not an array");
  }

  private static RuntimeException outside(String role, long index, String kind, int length) {
    return new ArrayIndexOutOfBoundsException(
      "arraycopy: " + role + " index " + index + " out of bounds for " + kind + "[" + length + "]"
    );
  }
}
