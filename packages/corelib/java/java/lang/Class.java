package java.lang;

import grail.Host;
import grail.Linked;
import java.io.Serializable;

/** A class's name and its place in the hierarchy, from tables that the linker writes. */
public final class Class<T> implements Serializable {

  /** The primitive types have the first ids, in this order. */
  private static final String PRIMITIVES = "ZBCSIJFDV";
  private static final int INTERFACE = 0x200;
  private static final char MEMBER = 1, LOCAL = 2, ANONYMOUS = 3;
  private static Class<?>[] known;
  private final int id;

  private Class(int id) {
    this.id = id;
  }

  /** The one object for a class. A class literal is a call of this. */
  static Class<?> withId(int id) {
    Class<?>[] classes = known;
    return classes != null && id < classes.length && classes[id] != null ? classes[id] : make(id);
  }

  private static Class<?> make(int id) {
    if (known == null || id >= known.length) {
      Class<?>[] more = new Class<?>[2 * id + 32];
      if (known != null) Host.copyArray(known, 0, more, 0, known.length);
      known = more;
    }
    return known[id] = new Class<>(id);
  }

  static <T> Class<T> primitive(char descriptor) {
    return (Class<T>) withId(PRIMITIVES.indexOf(descriptor));
  }

  private Class<?> related(String table) {
    return table.charAt(id) == 0 ? null : withId(table.charAt(id) - 1);
  }

  public String getName() {
    return Linked.name(id);
  }

  public String getSimpleName() {
    return Linked.simpleName(id);
  }

  public String getTypeName() {
    return isArray() ? getComponentType().getTypeName() + "[]" : getName();
  }

  public String getCanonicalName() {
    if (isArray()) {
      String element = getComponentType().getCanonicalName();
      return element == null ? null : element + "[]";
    }
    return isPrimitive() ? getName() : Linked.canonicalName(id);
  }

  public String getPackageName() {
    if (isArray()) return getComponentType().getPackageName();
    return isPrimitive() ? "java.lang" : getName().substring(0, Math.max(0, getName().lastIndexOf('.')));
  }

  public String toString() {
    return (isInterface() ? "interface " : isPrimitive() ? "" : "class ") + getName();
  }

  public boolean isPrimitive() {
    return id < PRIMITIVES.length();
  }

  public boolean isArray() {
    return Linked.components().charAt(id) != 0;
  }

  public boolean isInterface() {
    return (Linked.modifiers().charAt(id) & INTERFACE) != 0;
  }

  public boolean isEnum() {
    return getSuperclass() == Enum.class;
  }

  public boolean isRecord() {
    return getSuperclass() == Record.class;
  }

  public boolean isAnonymousClass() {
    return Linked.nestings().charAt(id) == ANONYMOUS;
  }

  public boolean isLocalClass() {
    return Linked.nestings().charAt(id) == LOCAL;
  }

  public boolean isMemberClass() {
    return Linked.nestings().charAt(id) == MEMBER;
  }

  public Class<? super T> getSuperclass() {
    return (Class<? super T>) related(Linked.superclasses());
  }

  public Class<?> getComponentType() {
    return related(Linked.components());
  }

  public Class<?> componentType() {
    return getComponentType();
  }

  public T[] getEnumConstants() {
    return (T[]) Linked.enumConstants(id);
  }

  public boolean isAssignableFrom(Class<?> other) {
    return other.id == id || Linked.supertypes(other.id).indexOf(id) >= 0;
  }

  public boolean isInstance(Object value) {
    return value != null && isAssignableFrom(value.getClass());
  }

  public T cast(Object value) {
    if (value == null || isInstance(value)) return (T) value;
    throw new ClassCastException("Cannot cast " + value.getClass().getName() + " to " + getName());
  }

  public <U> Class<? extends U> asSubclass(Class<U> above) {
    if (above.isAssignableFrom(this)) return (Class<? extends U>) this;
    throw new ClassCastException(toString());
  }

  public boolean desiredAssertionStatus() {
    return false;
  }

  /** For grail.Loading. */
  public int $id() {
    return id;
  }

  public static Class<?> $withId(int id) {
    return withId(id);
  }

  /** For java.lang.reflect.Array. */
  public Object $newArray(int length) {
    return Linked.newArray(id, length);
  }
}
