package jdk.internal.misc;

/** The JDK's archive of ready-made objects, which is empty here. */
public final class CDS {

  private CDS() {}

  public static void initializeFromArchive(Class<?> holder) {}

  /** Salts the order of Set.of and Map.of. A JVM varies it from run to run, and we do not. */
  public static long getRandomSeedForDumping() {
    return 1;
  }
}
