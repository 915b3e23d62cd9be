package java.io;

import grail.StandardInput;

/** Standard input, by its descriptor. */
public class FileInputStream extends InputStream {

  private final StandardInput stream = new StandardInput();

  public FileInputStream(FileDescriptor descriptor) {}

  public int read() {
    return stream.read();
  }

  public int read(byte[] into, int offset, int count) {
    return stream.read(into, offset, count);
  }

  public int available() {
    return stream.available();
  }
}
