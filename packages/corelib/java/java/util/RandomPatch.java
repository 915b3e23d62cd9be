package java.util;

/** Replaces the one method that needs Random's initialiser, which uses reflection. */
final class RandomPatch {

  private static long made;

  private RandomPatch() {}

  /** Keeps generators apart that are seeded at one instant. */
  static long seedUniquifier() {
    return ++made * 0x9e3779b97f4a7c15L;
  }
}
