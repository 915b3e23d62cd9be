package java.lang;

import grail.Monitors;

/** The one thread that there is. No other can be made. */
public class Thread {

  private static final Thread MAIN = new Thread(1);
  private final long id;
  private boolean interrupted;

  private Thread(long id) {
    this.id = id;
  }

  public static Thread currentThread() {
    return MAIN;
  }

  public static boolean holdsLock(Object lock) {
    return Monitors.holds(lock);
  }

  public static void yield() {}

  public static void onSpinWait() {}

  /** The host cannot sleep, so this watches the clock. */
  public static void sleep(long milliseconds) throws InterruptedException {
    if (milliseconds < 0) throw new IllegalArgumentException("timeout value is negative");
    if (interrupted()) throw new InterruptedException("sleep interrupted");
    long start = System.nanoTime();
    while ((System.nanoTime() - start) / 1_000_000 < milliseconds) continue;
  }

  public static boolean interrupted() {
    boolean was = MAIN.interrupted;
    MAIN.interrupted = false;
    return was;
  }

  public void interrupt() {
    interrupted = true;
  }

  public boolean isInterrupted() {
    return interrupted;
  }

  public long getId() {
    return id;
  }

  public String getName() {
    return "main";
  }

  public String toString() {
    return "Thread[main,5,main]";
  }
}
