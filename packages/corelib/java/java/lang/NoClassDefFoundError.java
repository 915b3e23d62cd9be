package java.lang;

/** A use of a class that is missing, or whose initialiser has failed. */
public class NoClassDefFoundError extends LinkageError {

  public NoClassDefFoundError() {}

  public NoClassDefFoundError(String message) {
    super(message);
  }
}
