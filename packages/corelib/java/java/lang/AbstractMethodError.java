package java.lang;

/** A call that selects a method with no code. */
public class AbstractMethodError extends IncompatibleClassChangeError {

  public AbstractMethodError() {}

  public AbstractMethodError(String message) {
    super(message);
  }
}
