import api.Shape;
import api.Task;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Iterator;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Runs each class that it is given the name of, and then every shape on offer. */
public class Host {

  public static class Own implements Runnable {
    private Own() {}

    public void run() {
      System.out.println("the host's own");
    }
  }

  public static void main(String[] names) throws Exception {
    "before any load".intern();
    for (String name : names) {
      try {
        if (name.equals("shapes")) shapes();
        else run(name);
      } catch (InvocationTargetException thrown) {
        System.out.println(name + ": its constructor threw " + thrown.getCause());
      } catch (Task.Failure thrown) {
        StackTraceElement top = thrown.getStackTrace()[0];
        System.out.println(name + ": " + thrown + " from " + top.getMethodName() + ":" + top.getLineNumber());
      } catch (ReflectiveOperationException | LinkageError thrown) {
        System.out.println(name + ": " + thrown);
      }
    }
    System.out.println(Task.runs + " ran");
  }

  static void run(String name) throws Exception {
    Class<?> found = Class.forName(name);
    System.out.println(found + " below " + found.getSuperclass() + ", the same again: " + (found == Class.forName(name)));
    Constructor<?> constructor = found.getDeclaredConstructor();
    Object made = constructor.newInstance();
    if (made instanceof Runnable runnable) runnable.run();
    else System.out.println(made);
  }

  static void shapes() {
    ServiceLoader<Shape> loader = ServiceLoader.load(Shape.class);
    for (Iterator<Shape> all = loader.iterator(); ; ) {
      try {
        if (!all.hasNext()) break;
        System.out.println(all.next().describe());
      } catch (ServiceConfigurationError error) {
        System.out.println(error.getMessage());
      }
    }
    System.out.println(loader.findFirst().isEmpty() || loader.findFirst().get() == loader.iterator().next());
  }
}
