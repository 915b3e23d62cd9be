package grail;

/** The monitors that the one thread holds, the latest last. The linker writes the calls that keep the list. */
public final class Monitors {

  private static Object[] held;
  public static int count;

  private Monitors() {}

  public static boolean holds(Object lock) {
    return latest(lock, 0) >= 0;
  }

  public static void require(Object lock) {
    if (!holds(lock)) throw new IllegalMonitorStateException("current thread is not owner");
  }

  public static void enter(Object lock) {
    if (lock == null) throw new NullPointerException();
    if (held == null || count == held.length) {
      Object[] more = new Object[2 * count + 8];
      Host.copyArray(held, 0, more, 0, count);
      held = more;
    }
    held[count++] = lock;
  }

  /** The mark is how many were held when the method began. Those are not its own to release. */
  public static void exit(Object lock, int mark) {
    int place = latest(lock, mark);
    if (place < 0) throw new IllegalMonitorStateException();
    Host.copyArray(held, place + 1, held, place, --count - place);
  }

  /** A method must end holding nothing of its own but the lock, which is null unless it is synchronized. */
  public static void leave(Object lock, int mark) {
    boolean balanced = lock == null ? count == mark : count == mark + 1 && held[mark] == lock;
    count = mark;
    if (!balanced) throw new IllegalMonitorStateException();
  }

  private static int latest(Object lock, int mark) {
    if (lock == null) throw new NullPointerException();
    for (int i = count - 1; i >= mark; i--) if (held[i] == lock) return i;
    return -1;
  }
}
