package api;

import java.util.List;

/** What the host lets loaded code extend. */
public abstract class Task implements Runnable {
  public static final String GREETING = "hello";
  public static int runs;
  protected long total = 7;

  public final void run() {
    runs++;
    System.out.println(name() + " gave " + work());
  }

  protected String name() {
    return getClass().getName();
  }

  protected abstract Object work();

  /** No code of the host's calls this, or any method of the list. */
  public static List<String> spare() {
    return new java.util.LinkedList<>(List.of("b", "a"));
  }

  public static class Failure extends RuntimeException {
    public Failure(String message) {
      super(message);
    }
  }
}
