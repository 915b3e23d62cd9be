/** Who holds a monitor. */
class Locks {

  interface Act {
    void run() throws Exception;
  }

  static final Object LOCK = new Object();

  Locks() {
    synchronized (this) {
      notify();
    }
  }

  static void attempt(String name, Act act) {
    Main.tell(name, () -> {
      act.run();
      return "done";
    });
  }

  static void locked(Act act) throws Exception {
    synchronized (LOCK) {
      act.run();
    }
  }

  synchronized String method(int divisor) {
    notifyAll();
    return new StringBuilder(divisor > 0 ? "holds " : "").append(Thread.holdsLock(this)).append(1 / divisor).toString();
  }

  static synchronized boolean ofClass() {
    return Thread.holdsLock(Locks.class);
  }

  static int nest(int depth) {
    synchronized (LOCK) {
      return depth == 0 ? 0 : nest(depth - 1) + (Thread.holdsLock(LOCK) ? 1 : 0);
    }
  }

  static int endless() {
    synchronized (LOCK) {
      return endless() + 1;
    }
  }

  static void run() {
    Locks locks = new Locks();
    attempt("notify", () -> LOCK.notify());
    attempt("notifyAll", LOCK::notifyAll);
    attempt("wait", () -> LOCK.wait());
    attempt("timed wait", () -> LOCK.wait(1));
    attempt("negative wait", () -> LOCK.wait(-1));
    attempt("too many nanoseconds", () -> LOCK.wait(1, 1_000_000));
    attempt("notify, locked", () -> locked(LOCK::notify));
    attempt("notify of another", () -> locked(locks::notify));
    attempt("timed wait, locked", () -> locked(() -> LOCK.wait(0, 1)));
    Thread.currentThread().interrupt();
    attempt("interrupted wait", () -> locked(LOCK::wait));
    Main.tell("released", () -> Thread.holdsLock(LOCK));
    Main.tell("null", () -> Thread.holdsLock(null));
    Main.tell("method", () -> locks.method(1));
    Main.tell("method that throws", () -> locks.method(0));
    Main.tell("released", () -> Thread.holdsLock(locks));
    Main.tell("static method", () -> ofClass() + " " + Thread.holdsLock(Locks.class));
    Main.tell("nested", () -> nest(40) + " " + Thread.holdsLock(LOCK));
    Main.tell("overflow", () -> endless());
    Main.tell("released", () -> Thread.holdsLock(LOCK));
    java.util.List<Integer> vector = new java.util.Vector<>(java.util.List.of(1));
    attempt("in the library", () -> vector.forEach(each -> vector.notify()));
    attempt("exit alone", () -> Bytecode.exit(LOCK));
    attempt("exit of the caller's", () -> locked(() -> Bytecode.exit(LOCK)));
    Main.tell("exit of null", () -> Bytecode.crossed(null, LOCK));
    attempt("enter alone", () -> Bytecode.enter(new Object()));
    attempt("enter and throw", () -> Bytecode.enterAndThrow(new Object()));
    Main.tell("crossed", () -> Bytecode.crossed(LOCK, locks));
  }
}
