package jdk.internal.access;

import java.util.CollectionAccess;

/** How the JDK's classes reach into other packages, as far as its collections do. */
public final class SharedSecrets {

  private SharedSecrets() {}

  public static JavaLangAccess getJavaLangAccess() {
    return new LangAccess();
  }

  /** Buffer offers this when it is initialised, and nothing here asks for it. */
  public static void setJavaNioAccess(JavaNioAccess access) {}

  public static JavaUtilCollectionAccess getJavaUtilCollectionAccess() {
    return new CollectionAccess();
  }
}
