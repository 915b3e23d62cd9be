package java.io;

import grail.StandardOutput;

/** Standard output or standard error, by its descriptor. */
public class FileOutputStream extends OutputStream {

  private final StandardOutput stream;

  public FileOutputStream(FileDescriptor descriptor) {
    stream = new StandardOutput(descriptor.number);
  }

  public void write(int b) {
    stream.write(b);
  }

  public void write(byte[] bytes, int offset, int count) {
    stream.write(bytes, offset, count);
  }
}
