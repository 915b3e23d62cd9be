package java.util;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.PrintStream;

/** String.format, into a destination. */
public final class Formatter implements Closeable, Flushable {

  private final Appendable out;
  private IOException failure;

  public Formatter() {
    this(new StringBuilder());
  }

  public Formatter(PrintStream out) {
    this((Appendable) out);
  }

  public Formatter(Appendable out, Locale locale) {
    this(out);
  }

  public Formatter(Appendable out) {
    this.out = out;
  }

  public Appendable out() {
    return out;
  }

  public Locale locale() {
    return Locale.getDefault();
  }

  public IOException ioException() {
    return failure;
  }

  public Formatter format(Locale locale, String format, Object... arguments) {
    return format(format, arguments);
  }

  public Formatter format(String format, Object... arguments) {
    try {
      out.append(String.format(format, arguments));
    } catch (IOException e) {
      failure = e;
    }
    return this;
  }

  public void flush() {
    try {
      if (out instanceof Flushable flushable) flushable.flush();
    } catch (IOException e) {
      failure = e;
    }
  }

  public void close() {
    try {
      if (out instanceof Closeable closeable) closeable.close();
    } catch (IOException e) {
      failure = e;
    }
  }

  public String toString() {
    return out.toString();
  }
}
