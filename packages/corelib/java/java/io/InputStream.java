package java.io;

import java.util.Objects;

/** A source of bytes. */
public abstract class InputStream implements Closeable {

  private static final int CHUNK = 8192;

  public abstract int read() throws IOException;

  public int read(byte[] into) throws IOException {
    return read(into, 0, into.length);
  }

  public int read(byte[] into, int offset, int count) throws IOException {
    Objects.checkFromIndexSize(offset, count, into.length);
    for (int done = 0; done < count; done++) {
      int next = read();
      if (next < 0) return done == 0 ? -1 : done;
      into[offset + done] = (byte) next;
    }
    return count;
  }

  public int readNBytes(byte[] into, int offset, int count) throws IOException {
    Objects.checkFromIndexSize(offset, count, into.length);
    int done = 0;
    for (int got; done < count && (got = read(into, offset + done, count - done)) >= 0;) done += got;
    return done;
  }

  public byte[] readNBytes(int count) throws IOException {
    if (count < 0) throw new IllegalArgumentException("len < 0");
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    transfer(all, count);
    return all.toByteArray();
  }

  public byte[] readAllBytes() throws IOException {
    return readNBytes(Integer.MAX_VALUE);
  }

  public long transferTo(OutputStream out) throws IOException {
    return transfer(out, Long.MAX_VALUE);
  }

  public long skip(long count) throws IOException {
    return transfer(OutputStream.nullOutputStream(), count);
  }

  private long transfer(OutputStream out, long most) throws IOException {
    byte[] chunk = new byte[CHUNK];
    long done = 0;
    for (
      int got;
      done < most && (got = read(chunk, 0, (int) Math.min(CHUNK, most - done))) >= 0;
      done += got
    ) out.write(chunk, 0, got);
    return done;
  }

  public void skipNBytes(long count) throws IOException {
    if (count > 0 && transfer(OutputStream.nullOutputStream(), count) < count) throw new EOFException();
  }

  public int available() throws IOException {
    return 0;
  }

  public boolean markSupported() {
    return false;
  }

  public void mark(int limit) {}

  public void reset() throws IOException {
    throw new IOException("mark/reset not supported");
  }

  public void close() throws IOException {}
}
