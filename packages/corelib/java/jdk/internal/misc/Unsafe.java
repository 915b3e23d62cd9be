package jdk.internal.misc;

import grail.Linked;

/** The JDK's access to fields by offset, made safe: an offset is a number in the linker's table of volatile fields. */
public final class Unsafe {

  private Unsafe() {}

  public static Unsafe getUnsafe() {
    return new Unsafe();
  }

  public long objectFieldOffset(Class<?> owner, String name) {
    String sought = owner.getName() + "." + name;
    for (int id = 0; Linked.fieldName(id) != null; id++) if (Linked.fieldName(id).equals(sought)) return id;
    return -1;
  }

  public int arrayBaseOffset(Class<?> array) {
    return 0;
  }

  public int arrayIndexScale(Class<?> array) {
    if (array == byte[].class || array == boolean[].class) return 1;
    if (array == short[].class || array == char[].class) return 2;
    return array == int[].class || array == float[].class ? 4 : 8;
  }

  public boolean isBigEndian() {
    return false;
  }

  public void storeFence() {}

  public boolean compareAndSetInt(Object owner, long field, int expected, int next) {
    return compareAndSetLong(owner, field, expected, next);
  }

  public boolean compareAndSetLong(Object owner, long field, long expected, long next) {
    return Linked.swapNumber((int) field, owner, expected, next) == expected;
  }

  public boolean compareAndSetReference(Object owner, long field, Object expected, Object next) {
    return Linked.swapReference((int) field, owner, expected, next) == expected;
  }

  public int getAndAddInt(Object owner, long field, int delta) {
    int old = (int) Linked.swapNumber((int) field, owner, 0, 0);
    compareAndSetInt(owner, field, old, old + delta);
    return old;
  }
}
