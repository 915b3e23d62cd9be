package java.io;

import grail.Utf8;
import java.nio.charset.Charset;
import java.util.Locale;

/** Prints values as UTF-8, and notes a failure instead of throwing it. */
public class PrintStream extends FilterOutputStream implements Appendable {

  private final byte[] encoded = new byte[512];
  private final boolean flushesItself;
  private boolean failed;
  /** A high surrogate that ended the last text, or zero. */
  private char waiting;

  public PrintStream(OutputStream out) {
    this(out, false);
  }

  public PrintStream(OutputStream out, boolean flushesItself) {
    super(out);
    this.flushesItself = flushesItself;
  }

  public PrintStream(OutputStream out, boolean flushesItself, String charset) throws UnsupportedEncodingException {
    this(out, flushesItself, Charset.forName(charset));
  }

  public PrintStream(OutputStream out, boolean flushesItself, Charset charset) {
    this(out, flushesItself);
    if (!charset.name().equals("UTF-8")) throw new UnsupportedOperationException("a PrintStream writes only UTF-8");
  }

  public void write(int b) {
    encoded[0] = (byte) b;
    send(encoded, 0, 1);
  }

  public void write(byte[] bytes, int offset, int count) {
    send(bytes, offset, count);
  }

  public void writeBytes(byte[] bytes) {
    write(bytes, 0, bytes.length);
  }

  private void send(byte[] bytes, int offset, int count) {
    try {
      if (out == null) failed = true;
      else out.write(bytes, offset, count);
      if (flushesItself && out != null) out.flush();
    } catch (Throwable thrown) {
      note(thrown);
    }
  }

  /** Does as `catch (IOException e)` would, but with no cast, whose failure every program would have to link. */
  @SuppressWarnings("unchecked")
  private <T extends Throwable> void note(Throwable thrown) throws T {
    if (!(thrown instanceof IOException)) throw (T) thrown;
    failed = true;
  }

  private void send(String text) {
    int size = 0;
    for (int i = 0; i < text.length(); i++) {
      if (size > encoded.length - 8) {
        send(encoded, 0, size);
        size = 0;
      }
      char c = text.charAt(i);
      if (c < 0x80 && waiting == 0) encoded[size++] = (byte) c;
      else size = encode(c, size);
    }
    send(encoded, 0, size);
  }

  private int encode(char c, int offset) {
    char high = waiting;
    waiting = (c & 0xfc00) == 0xd800 ? c : 0;
    if (high != 0 && (c & 0xfc00) == 0xdc00) return Utf8.encode(((high - 0xd7c0) << 10) | (c & 0x3ff), encoded, offset);
    if (high != 0) encoded[offset++] = '?';
    return waiting != 0 ? offset : Utf8.encode(c, encoded, offset);
  }

  public void flush() {
    try {
      if (out != null) out.flush();
    } catch (Throwable thrown) {
      note(thrown);
    }
  }

  public void close() {
    try {
      super.close();
    } catch (Throwable thrown) {
      note(thrown);
    }
    out = null;
  }

  public boolean checkError() {
    flush();
    return failed;
  }

  public void print(String text) {
    send(text == null ? "null" : text);
  }

  public void print(Object value) {
    send(String.valueOf(value).toString());
  }

  public void print(boolean value) {
    send(String.valueOf(value));
  }

  public void print(char value) {
    send(String.valueOf(value));
  }

  public void print(int value) {
    send(Integer.toString(value));
  }

  public void print(long value) {
    send(Long.toString(value));
  }

  public void print(float value) {
    send(Float.toString(value));
  }

  public void print(double value) {
    send(Double.toString(value));
  }

  public void print(char[] chars) {
    send(new String(chars));
  }

  public void println() {
    send("\n");
  }

  public void println(String text) {
    print(text);
    send("\n");
  }

  public void println(Object value) {
    println(String.valueOf(value));
  }

  public void println(boolean value) {
    println(String.valueOf(value));
  }

  public void println(char value) {
    println(String.valueOf(value));
  }

  public void println(int value) {
    println(Integer.toString(value));
  }

  public void println(long value) {
    println(Long.toString(value));
  }

  public void println(float value) {
    println(Float.toString(value));
  }

  public void println(double value) {
    println(Double.toString(value));
  }

  public void println(char[] chars) {
    println(new String(chars));
  }

  public PrintStream printf(String format, Object... arguments) {
    return format(format, arguments);
  }

  public PrintStream printf(Locale locale, String format, Object... arguments) {
    return format(format, arguments);
  }

  public PrintStream format(Locale locale, String format, Object... arguments) {
    return format(format, arguments);
  }

  public PrintStream format(String format, Object... arguments) {
    return append(String.format(format, arguments));
  }

  public PrintStream append(CharSequence text) {
    print(text == null ? "null" : text.toString());
    return this;
  }

  public PrintStream append(CharSequence text, int from, int to) {
    return append((text == null ? "null" : text).subSequence(from, to));
  }

  public PrintStream append(char c) {
    print(c);
    return this;
  }
}
