package java.lang;

/** Calls nested deeper than the stack allows. */
public class StackOverflowError extends VirtualMachineError {

  public StackOverflowError() {}

  public StackOverflowError(String message) {
    super(message);
  }
}
