// Generic variables, and a type annotation on every kind of target that code has.
import java.io.*;
import java.lang.annotation.*;
import java.util.*;
import java.util.function.*;

public class Typed<T> {
  @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.TYPE_USE) @interface A { String value(); }
  @Target(ElementType.TYPE_USE) @interface Quiet { String value(); }

  <U> Typed(U any) {}

  static <V> V same(V value) {
    return value;
  }

  int variables(Map<String, T> table, boolean flag) {
    @A("once") List<@Quiet("argument") String> once = new ArrayList<>();
    Collection<String> alias = once;
    @A("constant") long constant = 1L << 40;
    Set<T> nothing = null;
    Optional<T> unused = Optional.empty();
    List<? extends Number> joined;
    if (flag) joined = List.of(1);
    else joined = new LinkedList<Double>();
    @A("sum") int sum = 0;
    for (Map.Entry<String, T> each : table.entrySet()) sum += each.getKey().length();
    return alias.size() + joined.size() + sum + (int) (constant >> 40) + (nothing == null ? 1 : 0);
  }

  static String instructions(Object value) throws Exception {
    Object first = new StringBuilder(), second = new @A("new") StringBuilder();
    Object array = new @A("newarray") int[value.hashCode() & 1];
    if (value instanceof @A("instanceof") String) value = ((@A("checkcast") String) value).trim();
    Object idle = (@A("idle") Object) first;
    Supplier<Object> maker = @A("invokedynamic") Object::new;
    Function<Object, String> shower = @A("invokedynamic") Object::toString;
    UnaryOperator<String> generic = Typed::<@A("invokedynamic") String>same;
    Function<String, Object> built = Typed<Object>::<@A("invokedynamic") String>new;
    Object made = new <@A("new") String>Typed<Object>("");
    try (@A("resource") StringReader reader = new StringReader("r")) {
      value = Typed.<@A("invokestatic") String>same(value + "" + reader.read());
    } catch (@A("IllegalStateException") IllegalStateException | @A("IOException") IOException thrown) {
      return "first";
    } catch (@A("any") Throwable thrown) {
      return "second";
    }
    return shower.apply(value) + idle + second;
  }

  public static void main(String[] args) throws Exception {
    System.out.println(new Typed<Integer>(0).variables(Map.of("key", 1), true) + instructions(" x "));
  }
}
