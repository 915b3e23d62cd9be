package java.util;

import jdk.internal.access.JavaUtilCollectionAccess;

/** Lets streams make unmodifiable lists without a copy. The JDK finds its own such class by reflection. */
public final class CollectionAccess implements JavaUtilCollectionAccess {

  public <E> List<E> listFromTrustedArray(Object[] array) {
    return ImmutableCollections.listFromTrustedArray(array);
  }

  public <E> List<E> listFromTrustedArrayNullsAllowed(Object[] array) {
    return ImmutableCollections.listFromTrustedArrayNullsAllowed(array);
  }
}
