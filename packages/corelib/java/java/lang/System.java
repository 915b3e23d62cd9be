package java.lang;

import grail.Host;
import grail.StandardInput;
import grail.StandardOutput;
import java.io.InputStream;
import java.io.PrintStream;

/** The standard streams, the clocks, and what else a program has of its surroundings. */
public final class System {

  public static InputStream in = new StandardInput();
  public static PrintStream out = new PrintStream(new StandardOutput(1), false);
  public static PrintStream err = new PrintStream(new StandardOutput(2), false);

  private System() {}

  public static void setIn(InputStream stream) {
    in = stream;
  }

  public static void setOut(PrintStream stream) {
    out = stream;
  }

  public static void setErr(PrintStream stream) {
    err = stream;
  }

  public static void arraycopy(Object from, int fromOffset, Object to, int toOffset, int count) {
    if (!Host.copyArray(from, fromOffset, to, toOffset, count)) ArrayCopy.checking(
      from,
      fromOffset,
      to,
      toOffset,
      count
    );
  }

  public static int identityHashCode(Object value) {
    return value == null ? 0 : Host.identityHash(value);
  }

  public static long nanoTime() {
    return Host.nanoTime();
  }

  public static long currentTimeMillis() {
    return Host.currentTimeMillis();
  }

  public static void exit(int status) {
    Host.exit(status);
  }

  public static void gc() {}

  public static String lineSeparator() {
    return "\n";
  }

  public static SecurityManager getSecurityManager() {
    return null;
  }

  /** A linked program sees no environment. */
  public static String getenv(String name) {
    return null;
  }

  public static String getProperty(String name) {
    return getProperty(name, null);
  }

  public static String getProperty(String name, String otherwise) {
    return switch (name) {
      case "line.separator" -> "\n";
      case "file.separator" -> "/";
      case "path.separator" -> ":";
      case "file.encoding" -> "UTF-8";
      case "java.version", "java.specification.version" -> "17";
      case "java.vendor", "java.vm.name" -> "Grail";
      case "os.name", "os.arch", "os.version" -> "unknown";
      default -> otherwise;
    };
  }
}
