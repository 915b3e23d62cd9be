package java.lang;

/** A request for an array of negative length. */
public class NegativeArraySizeException extends RuntimeException {

  public NegativeArraySizeException() {}

  public NegativeArraySizeException(String message) {
    super(message);
  }
}
