package java.lang;

/** What a switch from Java 21 on throws if no case fits, or if a record's accessor fails. */
public final class MatchException extends RuntimeException {

  public MatchException(String message, Throwable cause) {
    super(message, cause);
  }
}
