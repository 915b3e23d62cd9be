package java.lang;

import java.util.function.Supplier;

/** With one thread, just a variable that is initialised on first use. */
public class ThreadLocal<T> {

  private T value;
  private boolean isSet;

  public static <S> ThreadLocal<S> withInitial(Supplier<? extends S> initial) {
    return new ThreadLocal<S>() {
      protected S initialValue() {
        return initial.get();
      }
    };
  }

  protected T initialValue() {
    return null;
  }

  public T get() {
    if (!isSet) value = initialValue();
    isSet = true;
    return value;
  }

  public void set(T next) {
    value = next;
    isSet = true;
  }

  public void remove() {
    value = null;
    isSet = false;
  }
}
