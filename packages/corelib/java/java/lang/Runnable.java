package java.lang;

/** An action with no arguments and no result. */
public interface Runnable {
  void run();
}
