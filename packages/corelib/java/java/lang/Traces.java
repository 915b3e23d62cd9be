package java.lang;

import grail.Host;
import grail.Utf8;

/** The text of stack traces. An instance is one exception in a report, linked to the one that encloses it. */
final class Traces {

  private final Throwable thrown;
  private final Traces enclosing;

  private Traces(Throwable thrown, Traces enclosing) {
    this.thrown = thrown;
    this.enclosing = enclosing;
  }

  /** Leaves out the making of the exception itself, and the methods that the toolkit made up. */
  static String[] lines(int[] frames, String thrownClass) {
    String[] lines = new String[frames.length];
    byte[] bytes = new byte[1024];
    String constructor = thrownClass + ".<init>(";
    int count = 0;
    boolean making = true;
    boolean inOwnConstructor = false;
    for (int frame : frames) {
      int length = Host.frameText(frame, bytes);
      String line = Utf8.decode(bytes, 0, length < 0 ? 0 : length < bytes.length ? length : bytes.length);
      boolean own = line.startsWith(constructor, 0);
      making &=
        own || (!inOwnConstructor && (line.indexOf(".<init>(", 0) >= 0 || line.indexOf(".fillInStackTrace(", 0) >= 0));
      inOwnConstructor = own;
      if (!making && !line.startsWith("grail.", 0) && line.indexOf("$$", 0) < 0) lines[count++] = line;
    }
    String[] shown = new String[count];
    Host.copyArray(lines, 0, shown, 0, count);
    return shown;
  }

  static String report(Throwable thrown) {
    StringBuilder text = new StringBuilder();
    describe(text, new Traces(thrown, null), "", "");
    return text.toString();
  }

  private static void describe(StringBuilder text, Traces first, String indent, String caption) {
    for (Traces each = first; each.thrown != null; each = new Traces(each.thrown.getCause(), each)) {
      text.append(indent).append(each == first ? caption : "Caused by: ");
      if (each.isCircular()) {
        text.append("[CIRCULAR REFERENCE: ").append(each.thrown.toString()).append("]\n");
        return;
      }
      text.append(each.thrown.toString()).append("\n");
      each.appendFrames(text, indent);
      for (Throwable other : each.thrown.getSuppressed()) describe(
        text,
        new Traces(other, each),
        indent + "\t",
        "Suppressed: "
      );
    }
  }

  private boolean isCircular() {
    for (Traces outer = enclosing; outer != null; outer = outer.enclosing) if (outer.thrown == thrown) return true;
    return false;
  }

  /** The outermost frames are only counted, as far as the enclosing exception has shown them already. */
  private void appendFrames(StringBuilder text, String indent) {
    String[] own = thrown.trace();
    int count = own.length;
    if (enclosing != null) {
      String[] outer = enclosing.thrown.trace();
      // A line ends at its closing bracket, so none begins with another. `equals` would bring in more code.
      for (int i = outer.length; i > 0 && count > 0 && outer[i - 1].startsWith(own[count - 1], 0); i--) count--;
    }
    for (int i = 0; i < count; i++) text.append(indent).append("\tat ").append(own[i]).append("\n");
    if (count < own.length) text.append(indent).append("\t... ").append(own.length - count).append(" more\n");
  }
}
