package java.lang;

/** A call that selects more than one default method. */
public class IncompatibleClassChangeError extends LinkageError {

  public IncompatibleClassChangeError() {}

  public IncompatibleClassChangeError(String message) {
    super(message);
  }
}
