package java.io;

/** One of the standard streams, which are the only files that a linked program has. */
public final class FileDescriptor {

  public static final FileDescriptor in = new FileDescriptor(0);
  public static final FileDescriptor out = new FileDescriptor(1);
  public static final FileDescriptor err = new FileDescriptor(2);
  final int number;

  private FileDescriptor(int number) {
    this.number = number;
  }
}
