package grail;

/** Makes the errors that a JVM raises in linking. The linker has found out which, and has worded the message. */
public final class Linkage {

  private Linkage() {}

  /** The last argument is the class that is missing, or lacks a member. */
  public static Throwable error(String kind, String message, String lacking) {
    return switch (kind) {
      case "AbstractMethodError" -> new AbstractMethodError(message);
      case "BootstrapMethodError" -> new BootstrapMethodError(message);
      case "ClassCircularityError" -> new ClassCircularityError(message);
      case "IllegalAccessError" -> new IllegalAccessError(message);
      case "IncompatibleClassChangeError" -> new IncompatibleClassChangeError(message);
      case "InstantiationError" -> new InstantiationError(message);
      case "NoClassDefFoundError" -> new NoClassDefFoundError(message).initCause(new ClassNotFoundException(lacking));
      case "NoSuchFieldError" -> new NoSuchFieldError(message);
      case "NoSuchMethodError" -> new NoSuchMethodError(message);
      default -> new LinkageError(message);
    };
  }

  /** Stands for a cast or a test whose class cannot be resolved. */
  public static void requireNull(Object value, String kind, String message, String lacking) throws Throwable {
    if (value != null) throw error(kind, message, lacking);
  }

  public static void requireInstance(Object value, boolean fits, String wanted) {
    if (value == null || fits) return;
    throw new IncompatibleClassChangeError(
      "Class " + value.getClass().getName() + " does not implement the requested interface " + wanted
    );
  }
}
