package java.util.stream;

/** The JDK's switch for logging needless boxing, fixed at off. */
final class Tripwire {

  static final boolean ENABLED = false;

  private Tripwire() {}

  static void trip(Class<?> where, String message) {}
}
