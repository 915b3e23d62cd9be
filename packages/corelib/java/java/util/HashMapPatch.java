package java.util;

/** Replaces HashMap's one use of reflection. */
final class HashMapPatch {

  private HashMapPatch() {}

  /** Tree bins order keys of one class by compareTo. With no generic signatures, any Comparable is taken at its word. */
  static Class<?> comparableClassFor(Object key) {
    return key instanceof Comparable ? key.getClass() : null;
  }
}
