package java.lang;

/** A store into an array that is narrower than its static type. */
public class ArrayStoreException extends RuntimeException {

  public ArrayStoreException() {}

  public ArrayStoreException(String message) {
    super(message);
  }
}
