package grail;

/** Makes the exceptions that a JVM raises by itself, with HotSpot's messages. */
public final class Faults {

  private Faults() {}

  public static Throwable nullPointer() {
    return new NullPointerException(null);
  }

  public static Throwable indexOutOfBounds(int index, int length) {
    return new ArrayIndexOutOfBoundsException("Index " + index + " out of bounds for length " + length);
  }

  public static Throwable negativeSize(int length) {
    return new NegativeArraySizeException("" + length);
  }

  public static Throwable divisionByZero() {
    return new ArithmeticException("/ by zero");
  }

  public static Throwable classCast(Object value, String wanted) {
    String found = value.getClass().getName();
    String foundIn = homeOf(found);
    String wantedIn = homeOf(wanted);
    StringBuilder message = new StringBuilder("class ")
      .append(found)
      .append(" cannot be cast to class ")
      .append(wanted);
    message.append(" (").append(found);
    if (foundIn == wantedIn) message.append(" and ").append(wanted).append(" are in ");
    else message.append(" is in ").append(foundIn).append("; ").append(wanted).append(" is in ");
    return new ClassCastException(message.append(wantedIn).append(")").toString());
  }

  private static String homeOf(String name) {
    int start = 0;
    while (name.charAt(start) == '[') start++;
    boolean primitive = start > 0 && name.charAt(start++) != 'L';
    return primitive || name.startsWith("java.", start)
      ? "module java.base of loader 'bootstrap'"
      : "unnamed module of loader 'app'";
  }

  public static Throwable arrayStore(Object value) {
    return new ArrayStoreException(value.getClass().getName());
  }

  public static Throwable initialiserFailed(Throwable thrown) {
    return thrown instanceof Error ? thrown : new ExceptionInInitializerError(thrown);
  }

  public static Throwable noClassDefinition(String name) {
    return new NoClassDefFoundError("Could not initialize class " + name);
  }

  public static Throwable abstractMethod() {
    return new AbstractMethodError(null);
  }

  public static Throwable incompatibleClassChange() {
    return new IncompatibleClassChangeError("Conflicting default methods");
  }

  public static Throwable stackOverflow() {
    return new StackOverflowError(null);
  }

  public static Throwable outOfMemory() {
    return new OutOfMemoryError("Java heap space");
  }

  /** What library code throws in place of something that a linked program cannot do. */
  public static Throwable unsupported(String message) {
    return new LinkageError(message);
  }
}
