package java.lang.ref;

/** A weak or soft reference, which the collector treats as strong: only the program ever clears it. */
public abstract class Reference<T> {

  private T referent;

  Reference(T referent) {
    this.referent = referent;
  }

  Reference(T referent, ReferenceQueue<? super T> queue) {
    this(referent);
  }

  public T get() {
    return referent;
  }

  public final boolean refersTo(T other) {
    return referent == other;
  }

  public void clear() {
    referent = null;
  }

  public static void reachabilityFence(Object value) {}
}
