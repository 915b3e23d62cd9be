package jdk.internal.util.random;

/** Seeds generators from the clock, without asking a system property. */
final class RandomSupportPatch {

  private RandomSupportPatch() {}

  static long initialSeed() {
    return RandomSupport.mixStafford13(System.currentTimeMillis() ^ System.nanoTime());
  }
}
