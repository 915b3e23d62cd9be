package grail;

/** Runs a program from its arguments to its exit status. */
public final class Start {

  private Start() {}

  public static void run() {
    try {
      Linked.main(arguments());
    } catch (Throwable uncaught) {
      report(uncaught);
      Host.exit(1);
    }
    Host.exit(0);
  }

  private static String[] arguments() {
    byte[] none = new byte[0];
    int count = 0;
    while (Host.argument(count, none) >= 0) count++;
    String[] arguments = new String[count];
    for (int i = 0; i < count; i++) {
      byte[] bytes = new byte[Host.argument(i, none)];
      Host.argument(i, bytes);
      arguments[i] = Utf8.decode(bytes, 0, bytes.length);
    }
    return arguments;
  }

  private static void report(Throwable uncaught) {
    try {
      System.err.print("Exception in thread \"main\" ");
      uncaught.printStackTrace(System.err);
    } catch (Throwable another) {
      // Its own toString has thrown, or there is no memory left to describe it.
      System.err.println(uncaught.getClass().getName());
    }
  }
}
