package java.io;

import java.nio.charset.Charset;

/** Encodes characters, and holds them back until there are many or it is flushed. */
public class OutputStreamWriter extends Writer {

  private static final int CAPACITY = 8192;
  private final OutputStream out;
  private final Charset charset;
  private final StringBuilder pending = new StringBuilder();
  private boolean closed;

  public OutputStreamWriter(OutputStream out) {
    this(out, Charset.defaultCharset());
  }

  public OutputStreamWriter(OutputStream out, String charset) throws UnsupportedEncodingException {
    this(out, Charset.$named(charset));
  }

  public OutputStreamWriter(OutputStream out, Charset charset) {
    super(out);
    this.out = out;
    this.charset = charset;
  }

  public void write(char[] chars, int offset, int count) throws IOException {
    if (closed) throw new IOException("Stream closed");
    if (pending.append(chars, offset, count).length() >= CAPACITY) send(false);
  }

  public void flush() throws IOException {
    if (closed) throw new IOException("Stream closed");
    send(false);
    out.flush();
  }

  public void close() throws IOException {
    if (closed) return;
    closed = true;
    try (out) {
      send(true);
      out.flush();
    }
  }

  /** Until the last time, a high surrogate at the end waits for its partner. */
  private void send(boolean last) throws IOException {
    int end = pending.length();
    if (!last && end > 0 && Character.isHighSurrogate(pending.charAt(end - 1))) end--;
    byte[] bytes = charset.$encode(pending.substring(0, end));
    pending.delete(0, end);
    out.write(bytes, 0, bytes.length);
  }
}
