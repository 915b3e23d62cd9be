package grail;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;

/**
 * Finds classes by name and makes their instances, in a program that is linked from units. The linker sends calls of
 * Class and Constructor here, with the receiver first and the name of the calling class last.
 */
public final class Loading {

  private static final int PUBLIC = 1, PRIVATE = 2, PROTECTED = 4, ABSTRACT = 0x400;
  private static final int LONGEST_REPLY = 1 << 16;

  private Loading() {}

  public static Class<?> forName(String name, String caller) throws Throwable {
    Class<?> found = find(name);
    if (found == null) throw new ClassNotFoundException(name);
    initialise(found);
    return found;
  }

  /** Null if there is no such class. It is not initialised. */
  public static Class<?> find(String name) {
    requireLoadable();
    Class<?> known = known(name);
    return known != null || name.indexOf(0) >= 0 || ask("class " + name) == null ? known : known(name);
  }

  /** A name on each line. */
  public static String providers(Class<?> service) {
    return ask("service " + service.getName());
  }

  public static void requireLoadable() {
    if (Linked.isLoadable()) return;
    throw new LinkageError("this needs class loading, which a program has only if it is built with --loadable");
  }

  public static Object newInstance(Class<?> type, String caller) throws Throwable {
    int access = constructorOf(type);
    if (access < 0) {
      throw new InstantiationException(type.getName()).initCause(new NoSuchMethodException(type.getName() + ".<init>()"));
    }
    checkAccess(type, access, caller);
    prepare(type);
    return Linked.construct(type.$id());
  }

  public static Constructor<?> getConstructor(Class<?> type, Class<?>[] parameters, String caller) throws Throwable {
    Constructor<?> found = getDeclaredConstructor(type, parameters, caller);
    if ((constructorOf(type) & PUBLIC) != 0) return found;
    throw new NoSuchMethodException(type.getName() + ".<init>()");
  }

  public static Constructor<?> getDeclaredConstructor(Class<?> type, Class<?>[] parameters, String caller) throws Throwable {
    if (parameters != null && parameters.length > 0) {
      throw new LinkageError("a constructor with parameters needs reflection, which a linked program does not have");
    }
    if (constructorOf(type) < 0) throw new NoSuchMethodException(type.getName() + ".<init>()");
    Constructor<?> made = blankConstructor();
    declarer(made, type);
    return made;
  }

  public static Object newInstance(Constructor<?> constructor, Object[] arguments, String caller) throws Throwable {
    Class<?> type = declarer(constructor);
    if (!unchecked(constructor)) checkAccess(type, constructorOf(type), caller);
    prepare(type);
    if (arguments != null && arguments.length > 0) throw new IllegalArgumentException("wrong number of arguments");
    try {
      return Linked.construct(type.$id());
    } catch (Throwable thrown) {
      throw new InvocationTargetException(thrown);
    }
  }

  public static void setAccessible(Constructor<?> constructor, boolean flag, String caller) {
    unchecked(constructor, flag);
  }

  public static Class<?> getDeclaringClass(Constructor<?> constructor, String caller) {
    return declarer(constructor);
  }

  private static Class<?> known(String name) {
    String constructors = Linked.constructors();
    for (int id = 0; id < constructors.length(); id++) {
      if (constructors.charAt(id) != 0 && name.equals(Linked.name(id))) return Class.$withId(id);
    }
    return null;
  }

  /** The access flags of the constructor without parameters, or a negative number if there is none. */
  private static int constructorOf(Class<?> type) {
    requireLoadable();
    if (Linked.constructors().charAt(type.$id()) == 0 && !type.isPrimitive()) find(type.getName());
    return Linked.constructors().charAt(type.$id()) - 2;
  }

  private static void initialise(Class<?> type) throws Throwable {
    Throwable failure = Linked.initialise(type.$id());
    if (failure != null) throw failure;
  }

  private static void prepare(Class<?> type) throws Throwable {
    if ((modifiersOf(type) & ABSTRACT) != 0) throw new InstantiationException();
    initialise(type);
  }

  private static int modifiersOf(Class<?> type) {
    return Linked.modifiers().charAt(type.$id());
  }

  private static void checkAccess(Class<?> type, int access, String caller) throws IllegalAccessException {
    String name = type.getName();
    boolean isNeighbour = upTo(name, name.lastIndexOf('.')).equals(upTo(caller, caller.lastIndexOf('.')));
    boolean isPublic = (access & modifiersOf(type) & PUBLIC) != 0;
    if ((access & PRIVATE) != 0 ? outermost(name).equals(outermost(caller)) : isPublic || isNeighbour) return;
    String word = (access & PUBLIC) != 0 ? "public" : (access & PRIVATE) != 0 ? "private" : (access & PROTECTED) != 0 ? "protected" : "";
    throw new IllegalAccessException("class " + caller + " cannot access a member of class " + name + " with modifiers \"" + word + "\"");
  }

  private static String outermost(String name) {
    int end = name.indexOf('$', name.lastIndexOf('.') + 2);
    return end < 0 ? name : upTo(name, end);
  }

  private static String upTo(String name, int end) {
    return name.substring(0, Math.max(0, end));
  }

  /** The toolkit's reply after its first character, or null if that says that there is no such class. */
  private static String ask(String request) {
    byte[] bytes = new byte[LONGEST_REPLY];
    Object tables = Host.load(request.getBytes(), bytes);
    if (tables != null) Linked.install(tables);
    int length = 0;
    while (length < bytes.length && bytes[length] != 0) length++;
    if (length == 0 || length == bytes.length) throw new LinkageError("the toolkit's reply is empty or too long");
    String reply = Utf8.decode(bytes, 1, length);
    if (bytes[0] != '!') return bytes[0] == '+' ? reply : null;
    int space = reply.indexOf(' ');
    String message = reply.substring(space + 1);
    throw (Error) Linkage.error(reply.substring(0, space), message, message);
  }

  // A Constructor is the JDK's own class. The linker makes each of these an allocation or a use of one of its fields.

  private static native Constructor<?> blankConstructor();

  private static native Class<?> declarer(Constructor<?> constructor);

  private static native void declarer(Constructor<?> constructor, Class<?> type);

  private static native boolean unchecked(Constructor<?> constructor);

  private static native void unchecked(Constructor<?> constructor, boolean flag);
}
