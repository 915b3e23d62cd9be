package java.util;

/** Replaces HashMap's one use of reflection. */
final class HashMapPatch {

  private HashMapPatch() {}

  /** For tree bins. With no generic signatures to consult, any Comparable is taken at its word. */
  static Class<?> comparableClassFor(Object key) {
    return key instanceof Comparable ? key.getClass() : null;
  }
}
