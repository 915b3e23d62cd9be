package java.util.concurrent;

/** Replaces what ConcurrentHashMap does by reflection, as HashMapPatch does, and by raw access to its table. */
final class ConcurrentHashMapPatch {

  private ConcurrentHashMapPatch() {}

  static Class<?> comparableClassFor(Object key) {
    return key instanceof Comparable ? key.getClass() : null;
  }

  static <K, V> ConcurrentHashMap.Node<K, V> tabAt(ConcurrentHashMap.Node<K, V>[] table, int index) {
    return table[index];
  }

  static <K, V> void setTabAt(ConcurrentHashMap.Node<K, V>[] table, int index, ConcurrentHashMap.Node<K, V> node) {
    table[index] = node;
  }

  static <K, V> boolean casTabAt(
    ConcurrentHashMap.Node<K, V>[] table,
    int index,
    ConcurrentHashMap.Node<K, V> expected,
    ConcurrentHashMap.Node<K, V> node
  ) {
    if (table[index] != expected) return false;
    table[index] = node;
    return true;
  }
}
