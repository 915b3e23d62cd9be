package jdk.internal.access;

import java.nio.charset.Charset;

/** JavaLangAccess, from public methods. */
final class LangAccess implements JavaLangAccess {

  public <E extends Enum<E>> E[] getEnumConstantsShared(Class<E> type) {
    return type.getEnumConstants();
  }

  public String join(String prefix, String suffix, String separator, String[] parts, int count) {
    StringBuilder text = new StringBuilder(prefix);
    for (int i = 0; i < count; i++) text.append(i == 0 ? "" : separator).append(parts[i]);
    return text.append(suffix).toString();
  }

  public String fastUUID(long low, long high) {
    StringBuilder digits = new StringBuilder(String.format("%016x%016x", high, low));
    return digits.insert(20, '-').insert(16, '-').insert(12, '-').insert(8, '-').toString();
  }

  public String newStringNoRepl(byte[] bytes, Charset charset) {
    return new String(bytes, charset);
  }
}
