import java.lang.reflect.Method;
import java.util.stream.Collectors;

/** Prints the result of each static method that takes nothing, in the classes named. */
public class Runner {
  public static void main(String[] names) throws Exception {
    for (String name : names) {
      for (Method method : Class.forName(name).getDeclaredMethods()) {
        if (method.getParameterCount() > 0) continue;
        method.setAccessible(true);
        Object result = method.invoke(null);
        if (result instanceof char[] chars) {
          result = new String(chars).chars().mapToObj(String::valueOf).collect(Collectors.joining(","));
        }
        System.out.println(name + "." + method.getName() + " = " + result);
      }
    }
  }
}
