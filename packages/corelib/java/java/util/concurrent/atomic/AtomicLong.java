package java.util.concurrent.atomic;

import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

/** With one thread, just a variable. */
public class AtomicLong extends Number {

  private long value;

  public AtomicLong() {}

  public AtomicLong(long value) {
    this.value = value;
  }

  public final long get() {
    return value;
  }

  public final void set(long next) {
    value = next;
  }

  public final void lazySet(long next) {
    value = next;
  }

  public final long getAndSet(long next) {
    long old = value;
    value = next;
    return old;
  }

  public final boolean compareAndSet(long expected, long next) {
    if (value != expected) return false;
    value = next;
    return true;
  }

  public String toString() {
    return String.valueOf(value);
  }

  public final long getAndUpdate(LongUnaryOperator update) {
    return getAndSet(update.applyAsLong(value));
  }

  public final long updateAndGet(LongUnaryOperator update) {
    return value = update.applyAsLong(value);
  }

  public final long getAndAccumulate(long x, LongBinaryOperator combine) {
    return getAndSet(combine.applyAsLong(value, x));
  }

  public final long accumulateAndGet(long x, LongBinaryOperator combine) {
    return value = combine.applyAsLong(value, x);
  }

  public final long getAndAdd(long delta) {
    return getAndSet(value + delta);
  }

  public final long addAndGet(long delta) {
    return value += delta;
  }

  public final long getAndIncrement() {
    return value++;
  }

  public final long getAndDecrement() {
    return value--;
  }

  public final long incrementAndGet() {
    return ++value;
  }

  public final long decrementAndGet() {
    return --value;
  }

  public int intValue() {
    return (int) value;
  }

  public long longValue() {
    return value;
  }

  public float floatValue() {
    return value;
  }

  public double doubleValue() {
    return value;
  }
}
