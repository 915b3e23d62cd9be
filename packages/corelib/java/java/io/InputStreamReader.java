package java.io;

import grail.Utf8;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Decodes a stream of bytes. */
public class InputStreamReader extends Reader {

  private final InputStream in;
  private final Charset charset;
  /** Starts with the bytes of a character that the last read cut short. */
  private final byte[] bytes = new byte[8192];
  private int held;
  private String decoded = "";
  private int next;

  public InputStreamReader(InputStream in) {
    this(in, Charset.defaultCharset());
  }

  public InputStreamReader(InputStream in, String charset) throws UnsupportedEncodingException {
    this(in, Charset.$named(charset));
  }

  public InputStreamReader(InputStream in, Charset charset) {
    super(in);
    this.in = in;
    this.charset = charset;
  }

  public int read() throws IOException {
    return fill() ? decoded.charAt(next++) : -1;
  }

  public int read(char[] into, int offset, int count) throws IOException {
    Objects.checkFromIndexSize(offset, count, into.length);
    if (count == 0) return 0;
    if (!fill()) return -1;
    int taken = Math.min(count, decoded.length() - next);
    decoded.getChars(next, next += taken, into, offset);
    return taken;
  }

  public boolean ready() throws IOException {
    return next < decoded.length() || in.available() > 0;
  }

  public void close() throws IOException {
    in.close();
  }

  private boolean fill() throws IOException {
    while (next == decoded.length()) {
      int count = in.read(bytes, held, bytes.length - held);
      if (count < 0 && held == 0) return false;
      int end = held + Math.max(0, count);
      held = count < 0 || charset != StandardCharsets.UTF_8 ? 0 : unfinished(end);
      decoded = charset.$decode(bytes, 0, end - held);
      next = 0;
      System.arraycopy(bytes, end - held, bytes, 0, held);
    }
    return true;
  }

  private int unfinished(int end) {
    for (int back = 1; back <= 3 && back <= end; back++) {
      int b = bytes[end - back] & 0xff;
      if ((b & 0xc0) != 0x80) return Utf8.following(b) >= back ? back : 0;
    }
    return 0;
  }
}
