package java.lang;

import java.io.Serializable;

/** One frame of a stack trace. */
public final class StackTraceElement implements Serializable {

  private static final String UNKNOWN = "Unknown Source";
  private final String className;
  private final String methodName;
  private final String fileName;
  private final int line;

  public StackTraceElement(String className, String methodName, String fileName, int line) {
    this.className = className;
    this.methodName = methodName;
    this.fileName = fileName;
    this.line = line;
  }

  /** The inverse of toString. */
  static StackTraceElement parse(String text) {
    int open = text.indexOf('(');
    int dot = text.lastIndexOf('.', open);
    int colon = text.lastIndexOf(':');
    int close = text.length() - 1;
    String file = text.substring(open + 1, colon > open ? colon : close);
    int line = colon > open ? Integer.parseInt(text.substring(colon + 1, close)) : -1;
    return new StackTraceElement(
      text.substring(0, dot),
      text.substring(dot + 1, open),
      file.equals(UNKNOWN) ? null : file,
      line
    );
  }

  public String getClassName() {
    return className;
  }

  public String getMethodName() {
    return methodName;
  }

  public String getFileName() {
    return fileName;
  }

  public int getLineNumber() {
    return line;
  }

  public boolean isNativeMethod() {
    return false;
  }

  public boolean equals(Object other) {
    return other instanceof StackTraceElement && toString().equals(other.toString());
  }

  public int hashCode() {
    return toString().hashCode();
  }

  public String toString() {
    String place = fileName == null ? UNKNOWN : line < 0 ? fileName : fileName + ":" + line;
    return className + "." + methodName + "(" + place + ")";
  }
}
