package java.lang;

import grail.Host;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Serializable;

/** Whatever can be thrown, with its message, its cause and the stack where it was made. */
public class Throwable implements Serializable {

  /** As many frames as HotSpot keeps. */
  private static final int DEPTH = 1024;
  private static int[] scratch;
  private final String message;
  /** This very object until a cause is given. */
  private Throwable cause;
  private Throwable[] suppressed;
  private boolean ignoresSuppressed;
  private boolean hasNoTrace;
  /** The host's numbers for the frames, which become the lines of the trace only when those are asked for. */
  private int[] frames;
  private String[] trace;

  public Throwable() {
    this((String) null);
  }

  public Throwable(String message) {
    cause = this;
    fillInStackTrace();
    this.message = message;
  }

  public Throwable(String message, Throwable cause) {
    this(message);
    this.cause = cause;
  }

  public Throwable(Throwable cause) {
    this(cause == null ? null : cause.toString(), cause);
  }

  protected Throwable(String message, Throwable cause, boolean suppresses, boolean traces) {
    ignoresSuppressed = !suppresses;
    hasNoTrace = !traces;
    if (traces) fillInStackTrace();
    this.message = message;
    this.cause = cause;
  }

  public String getMessage() {
    return message;
  }

  public String getLocalizedMessage() {
    return getMessage();
  }

  public Throwable getCause() {
    return cause == this ? null : cause;
  }

  public Throwable initCause(Throwable given) {
    if (cause != this) throw new IllegalStateException(
      "Can't overwrite cause with " + (given == null ? "a null" : given.toString()),
      this
    );
    if (given == this) throw new IllegalArgumentException("Self-causation not permitted", this);
    cause = given;
    return this;
  }

  public String toString() {
    String name = getClass().getName();
    String detail = getLocalizedMessage();
    return detail == null ? name : name + ": " + detail;
  }

  public final void addSuppressed(Throwable other) {
    if (other == this) throw new IllegalArgumentException("Self-suppression not permitted", other);
    if (other == null) throw new NullPointerException("Cannot suppress a null exception.");
    if (ignoresSuppressed) return;
    suppressed = copyOfSuppressed(1);
    suppressed[suppressed.length - 1] = other;
  }

  public final Throwable[] getSuppressed() {
    return copyOfSuppressed(0);
  }

  private Throwable[] copyOfSuppressed(int room) {
    int count = suppressed == null ? 0 : suppressed.length;
    Throwable[] copy = new Throwable[count + room];
    Host.copyArray(suppressed, 0, copy, 0, count);
    return copy;
  }

  public Throwable fillInStackTrace() {
    if (hasNoTrace) return this;
    if (scratch == null) scratch = new int[DEPTH];
    frames = new int[Host.backtrace(scratch)];
    Host.copyArray(scratch, 0, frames, 0, frames.length);
    trace = null;
    return this;
  }

  public StackTraceElement[] getStackTrace() {
    String[] lines = trace();
    StackTraceElement[] elements = new StackTraceElement[lines.length];
    for (int i = 0; i < lines.length; i++) elements[i] = StackTraceElement.parse(lines[i]);
    return elements;
  }

  public void setStackTrace(StackTraceElement[] elements) {
    String[] lines = new String[elements.length];
    for (int i = 0; i < lines.length; i++) lines[i] = elements[i].toString();
    if (!hasNoTrace) trace = lines;
  }

  public void printStackTrace() {
    printStackTrace(System.err);
  }

  public void printStackTrace(PrintStream out) {
    out.print(Traces.report(this));
  }

  public void printStackTrace(PrintWriter out) {
    out.print(Traces.report(this));
  }

  final String[] trace() {
    if (trace == null) trace = frames == null ? new String[0] : Traces.lines(frames, getClass().getName());
    return trace;
  }
}
