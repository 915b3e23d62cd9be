package java.lang;

import grail.Host;

/** String.split and replaceAll for simple literal patterns, which the linker sends here. */
final class Splitting {

  private String[] parts = new String[8];
  private int count;

  private Splitting() {}

  /** Cuts at each occurrence of the separator. */
  static String[] at(String text, String separator, int limit) {
    Splitting result = new Splitting();
    int done = 0;
    for (
      int found;
      result.count + 1 != limit && (found = text.indexOf(separator, done)) >= 0;
      done = found + separator.length()
    ) result.add(text.substring(done, found));
    return result.finish(text, done, limit);
  }

  /** Cuts at each character that is listed, or each that is not, or at each whole run of such characters. */
  static String[] among(String text, String listed, boolean negated, boolean runs, int limit) {
    Splitting result = new Splitting();
    int done = 0;
    for (int i = 0; i < text.length() && result.count + 1 != limit;) {
      int end = i;
      while ((runs || end == i) && isMember(text, end, listed, negated)) {
        end += Character.charCount(text.codePointAt(end));
      }
      if (end > i) {
        result.add(text.substring(done, i));
        done = end;
      }
      i = Math.max(end, i + 1);
    }
    return result.finish(text, done, limit);
  }

  static String replace(String text, String listed, boolean negated, boolean runs, String replacement) {
    return String.join(replacement, among(text, listed, negated, runs, -1));
  }

  private static boolean isMember(String text, int index, String listed, boolean negated) {
    if (index == text.length()) return false;
    boolean isListed = listed.indexOf(text.charAt(index)) >= 0;
    return isListed != negated;
  }

  private void add(String part) {
    if (count == parts.length) parts = resized(2 * count);
    parts[count++] = part;
  }

  private String[] finish(String text, int done, int limit) {
    add(text.substring(done));
    if (limit == 0 && count > 1) while (count > 0 && parts[count - 1].isEmpty()) count--;
    return resized(count);
  }

  private String[] resized(int length) {
    String[] copy = new String[length];
    Host.copyArray(parts, 0, copy, 0, count);
    return copy;
  }
}
