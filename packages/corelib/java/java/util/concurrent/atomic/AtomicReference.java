package java.util.concurrent.atomic;

import java.io.Serializable;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** With one thread, just a variable. */
public class AtomicReference<V> implements Serializable {

  private V value;

  public AtomicReference() {}

  public AtomicReference(V value) {
    this.value = value;
  }

  public final V get() {
    return value;
  }

  public final void set(V next) {
    value = next;
  }

  public final void lazySet(V next) {
    value = next;
  }

  public final V getAndSet(V next) {
    V old = value;
    value = next;
    return old;
  }

  public final boolean compareAndSet(V expected, V next) {
    if (value != expected) return false;
    value = next;
    return true;
  }

  public String toString() {
    return String.valueOf(value);
  }

  public final V getAndUpdate(UnaryOperator<V> update) {
    return getAndSet(update.apply(value));
  }

  public final V updateAndGet(UnaryOperator<V> update) {
    return value = update.apply(value);
  }

  public final V getAndAccumulate(V x, BinaryOperator<V> combine) {
    return getAndSet(combine.apply(value, x));
  }

  public final V accumulateAndGet(V x, BinaryOperator<V> combine) {
    return value = combine.apply(value, x);
  }
}
