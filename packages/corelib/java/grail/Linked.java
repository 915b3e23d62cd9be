package grail;

/** What only the whole program knows. The linker writes these methods. An id is a class's number. */
public final class Linked {

  private Linked() {}

  public static native void main(String[] arguments);

  /** The id of an array's class, and that of Object for anything else. */
  public static native int arrayId(Object array);

  public static native String name(int id);

  public static native String simpleName(int id);

  /** Null for an array, a primitive type, and a class that has none. */
  public static native String canonicalName(int id);

  /** With a character for each id: 1 for a member class, 2 for a local one, 3 for an anonymous one, or else 0. */
  public static native String nestings();

  /** Access flags, with a character for each id. */
  public static native String modifiers();

  /** With a character for each id: one more than its superclass's, or zero if it has none. */
  public static native String superclasses();

  /** Likewise, for the element types of arrays. */
  public static native String components();

  /** A character for the id of each proper supertype. */
  public static native String supertypes(int id);

  /** Null unless the class is an enum. */
  public static native Object[] enumConstants(int id);

  /** Null if the program names no such class of arrays. */
  public static native Object newArray(int elementId, int length);

  /** The string literals and constants of all the linked code, and null past the last. */
  public static native String literal(int index);

  /** The volatile fields of the JDK's objects, as Class.field, and null past the last. */
  public static native String fieldName(int field);

  /** Sets such a field if it holds what is expected, and gives what it held. */
  public static native long swapNumber(int field, Object owner, long expected, long next);

  public static native Object swapReference(int field, Object owner, Object expected, Object next);

  // The rest are for Loading, and only a program that is linked from units has them.

  static native boolean isLoadable();

  /** Takes the tables that a load has brought, in place of the earlier ones. */
  static native void install(Object tables);

  /**
   * With a character for each id: 0 if the class cannot be had by name so far, 1 if it has no constructor without
   * parameters, and otherwise 2 plus that constructor's access flags.
   */
  static native String constructors();

  /** Initialises a class that can be had by name. Gives the error to throw if it cannot be linked, or else null. */
  static native Throwable initialise(int id);

  static native Object construct(int id);
}
