package jdk.internal.access;

import java.util.List;

/** How the JDK's classes reach into other packages, as far as its collections do. */
public final class SharedSecrets {
 private static JavaUtilCollectionAccess collections;
 private SharedSecrets() {}
 public static JavaLangAccess getJavaLangAccess() { return new LangAccess(); }
 public static void setJavaUtilCollectionAccess(JavaUtilCollectionAccess access) { collections = access; }
 public static JavaUtilCollectionAccess getJavaUtilCollectionAccess() {
  // The initialiser behind the empty list calls the setter.
  if (collections == null) List.of();
  return collections;
 }
}
