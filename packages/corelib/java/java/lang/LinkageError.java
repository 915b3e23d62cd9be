package java.lang;

/** A class that does not fit what other code expects of it. */
public class LinkageError extends Error {

  public LinkageError() {}

  public LinkageError(String message) {
    super(message);
  }

  public LinkageError(String message, Throwable cause) {
    super(message, cause);
  }
}
