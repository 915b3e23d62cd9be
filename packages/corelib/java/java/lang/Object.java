package java.lang;

import grail.Host;
import grail.Linked;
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
  public final void notify() {}

  public final void notifyAll() {}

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
