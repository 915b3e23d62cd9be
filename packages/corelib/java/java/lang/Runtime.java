package java.lang;

/** What a program may ask about its machine. The host does not say how much memory is in use. */
public final class Runtime {

  private static final Runtime ONLY = new Runtime();

  private Runtime() {}

  public static Runtime getRuntime() {
    return ONLY;
  }

  public int availableProcessors() {
    return 1;
  }

  public long maxMemory() {
    return Long.MAX_VALUE;
  }

  public long totalMemory() {
    return Long.MAX_VALUE;
  }

  public long freeMemory() {
    return Long.MAX_VALUE;
  }

  public void gc() {}

  public void exit(int status) {
    System.exit(status);
  }

  public void halt(int status) {
    System.exit(status);
  }
}
