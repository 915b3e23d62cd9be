package grail;

import java.io.OutputStream;

/** Standard output or standard error. The host does the buffering. */
public final class StandardOutput extends OutputStream {

  private final int stream;

  public StandardOutput(int stream) {
    this.stream = stream;
  }

  public void write(int b) {
    Host.write(stream, new byte[] { (byte) b }, 0, 1);
  }

  public void write(byte[] bytes, int offset, int count) {
    if ((offset | count) < 0 || count > bytes.length - offset) throw new IndexOutOfBoundsException(null);
    Host.write(stream, bytes, offset, count);
  }
}
