package java.lang;

/** A cast of an object to a type that it does not have. */
public class ClassCastException extends RuntimeException {

  public ClassCastException() {}

  public ClassCastException(String message) {
    super(message);
  }
}
