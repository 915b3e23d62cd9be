package java.lang;

import grail.Host;
import grail.Linked;
import grail.Monitors;
import java.lang.reflect.Array;

/** The root of all classes. The linker overrides the methods named with a dollar sign, so only arrays run these. */
public class Object {

  public Object() {}

  public final Class<?> getClass() {
    return Class.withId($classId());
  }

  public int hashCode() {
    return Host.identityHash(this);
  }

  public boolean equals(Object other) {
    return this == other;
  }

  public String toString() {
    return getClass().getName() + "@" + Integer.toHexString(hashCode());
  }

  protected Object clone() throws CloneNotSupportedException {
    if (this instanceof Cloneable) return $copy();
    throw new CloneNotSupportedException(getClass().getName());
  }

  /** With one thread, nothing is ever waiting. */
  public final void notify() {
    Monitors.require(this);
  }

  public final void notifyAll() {
    Monitors.require(this);
  }

  public final void wait() throws InterruptedException {
    wait(0);
  }

  /** Nothing can notify the one thread, so only the time ends a wait. */
  public final void wait(long milliseconds) throws InterruptedException {
    if (milliseconds < 0) throw new IllegalArgumentException("timeout value is negative");
    Monitors.require(this);
    if (Thread.interrupted()) throw new InterruptedException();
    if (milliseconds == 0) throw new LinkageError("an endless wait needs threads, which a linked program does not have");
    Thread.sleep(milliseconds);
  }

  public final void wait(long milliseconds, int nanoseconds) throws InterruptedException {
    if (milliseconds < 0) throw new IllegalArgumentException("timeoutMillis value is negative");
    if (nanoseconds < 0 || nanoseconds > 999_999) {
      throw new IllegalArgumentException("nanosecond timeout value out of range");
    }
    wait(nanoseconds > 0 && milliseconds < Long.MAX_VALUE ? milliseconds + 1 : milliseconds);
  }

  protected void finalize() throws Throwable {}

  protected int $classId() {
    return Linked.arrayId(this);
  }

  protected Object $copy() {
    int length = Array.getLength(this);
    Object copy = Array.newInstance(getClass().getComponentType(), length);
    Host.copyArray(this, 0, copy, 0, length);
    return copy;
  }
}
