package java.lang;

/** An allocation that the heap has no room for. */
public class OutOfMemoryError extends VirtualMachineError {

  public OutOfMemoryError() {}

  public OutOfMemoryError(String message) {
    super(message);
  }
}
