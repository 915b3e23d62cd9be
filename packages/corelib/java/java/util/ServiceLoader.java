package java.util;

import grail.Loading;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The providers that a loadable program, its class path and its load path name in META-INF/services. */
public final class ServiceLoader<S> implements Iterable<S> {

  public interface Provider<S> extends Supplier<S> {
    Class<? extends S> type();

    S get();
  }

  private final Class<S> service;
  private final List<S> instances = new ArrayList<>();
  /** The search that all iterators share, so that each provider is made once. */
  private Search search = new Search();

  private ServiceLoader(Class<S> service) {
    this.service = Objects.requireNonNull(service);
  }

  public static <S> ServiceLoader<S> load(Class<S> service) {
    Loading.requireLoadable();
    return new ServiceLoader<>(service);
  }

  public Iterator<S> iterator() {
    Search begun = search;
    return new Iterator<>() {
      private int index;

      public boolean hasNext() {
        if (begun != search) throw new ConcurrentModificationException();
        return index < instances.size() || search.hasNext();
      }

      public S next() {
        if (!hasNext()) throw new NoSuchElementException();
        if (index == instances.size()) instances.add(search.next().get());
        return instances.get(index++);
      }
    };
  }

  public Stream<Provider<S>> stream() {
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(new Search(), Spliterator.ORDERED), false);
  }

  public Optional<S> findFirst() {
    Iterator<S> all = iterator();
    return all.hasNext() ? Optional.of(all.next()) : Optional.empty();
  }

  public void reload() {
    instances.clear();
    search = new Search();
  }

  public String toString() {
    return "java.util.ServiceLoader[" + service.getName() + "]";
  }

  private ServiceConfigurationError failure(String message, Throwable cause) {
    return new ServiceConfigurationError(service.getName() + ": " + message, cause);
  }

  /** Loads one class at a time. A provider that is at fault is passed over once its error has been thrown. */
  private final class Search implements Iterator<Provider<S>> {

    private String names;
    private int position;
    private Provider<S> ready;
    private ServiceConfigurationError fault;

    public boolean hasNext() {
      if (names == null) names = Loading.providers(service);
      if (ready != null || fault != null) return true;
      int end = names.indexOf('\n', position);
      if (end < 0) return false;
      String name = names.substring(position, end);
      position = end + 1;
      try {
        ready = provider(name);
      } catch (ServiceConfigurationError error) {
        fault = error;
      }
      return true;
    }

    public Provider<S> next() {
      if (!hasNext()) throw new NoSuchElementException();
      Provider<S> next = ready;
      ServiceConfigurationError error = fault;
      ready = null;
      fault = null;
      if (error != null) throw error;
      return next;
    }
  }

  private Provider<S> provider(String name) {
    Class<?> type = Loading.find(name);
    if (type == null) throw failure("Provider " + name + " not found", null);
    if (!service.isAssignableFrom(type)) throw failure(name + " not a subtype", null);
    try {
      return new Found(type.asSubclass(service), Loading.getConstructor(type, null, null));
    } catch (Throwable thrown) {
      throw failure(name + " Unable to get public no-arg constructor", thrown);
    }
  }

  private final class Found implements Provider<S> {

    private final Class<? extends S> type;
    private final Constructor<?> constructor;

    Found(Class<? extends S> type, Constructor<?> constructor) {
      this.type = type;
      this.constructor = constructor;
    }

    public Class<? extends S> type() {
      return type;
    }

    public S get() {
      try {
        return service.cast(Loading.newInstance(constructor, null, ServiceLoader.class.getName()));
      } catch (Throwable thrown) {
        Throwable cause = thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
        throw failure("Provider " + type.getName() + " could not be instantiated", cause);
      }
    }
  }
}
