package jdk.internal.access;

import java.nio.charset.Charset;

/** What the JDK's collections ask of java.lang. */
public interface JavaLangAccess {
  <E extends Enum<E>> E[] getEnumConstantsShared(Class<E> type);
  String join(String prefix, String suffix, String separator, String[] parts, int count);
  String fastUUID(long low, long high);
  String newStringNoRepl(byte[] bytes, Charset charset);
}
