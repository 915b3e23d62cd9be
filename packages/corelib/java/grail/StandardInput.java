package grail;

import java.io.InputStream;
import java.util.Objects;

/** Standard input, buffered. */
public final class StandardInput extends InputStream {

  private byte[] buffer;
  private int next;
  private int end;

  public int read() {
    return fill() ? buffer[next++] & 0xff : -1;
  }

  public int read(byte[] into, int offset, int count) {
    Objects.checkFromIndexSize(offset, count, into.length);
    if (count == 0) return 0;
    if (!fill()) return -1;
    int taken = Math.min(count, end - next);
    Host.copyArray(buffer, next, into, offset, taken);
    next += taken;
    return taken;
  }

  public int available() {
    return end - next;
  }

  private boolean fill() {
    if (next < end) return true;
    if (buffer == null) buffer = new byte[1 << 16];
    next = 0;
    end = Math.max(0, Host.read(buffer, 0, buffer.length));
    return end > 0;
  }
}
