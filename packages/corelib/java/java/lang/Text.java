package java.lang;

import grail.Host;

/** The longer algorithms of String. */
final class Text {

  private static final char CAPITAL_SIGMA = '\u03a3';
  private static final char FINAL_SIGMA = '\u03c2';

  private Text() {}

  static String ofCodePoints(int[] points, int offset, int count) {
    if ((offset | count) < 0 || count > points.length - offset) throw String.outside(offset, count, points.length);
    StringBuilder text = new StringBuilder(count);
    for (int i = 0; i < count; i++) text.appendCodePoint(points[offset + i]);
    return text.toString();
  }

  static String repeat(String text, int count) {
    if (count < 0) throw new IllegalArgumentException("count is negative: " + count);
    int length = text.length();
    if ((long) length * count > Integer.MAX_VALUE) throw new OutOfMemoryError(
      "Required length exceeds implementation limit"
    );
    char[] chars = new char[length * count];
    Host.copyArray(text.value, 0, chars, 0, length);
    for (long done = length; done < chars.length; done *= 2) Host.copyArray(
      chars,
      0,
      chars,
      (int) done,
      (int) Math.min(done, chars.length - done)
    );
    return new String(chars, true);
  }

  static String replace(String text, String old, String replacement) {
    int found = text.indexOf(old);
    if (found < 0) return text;
    StringBuilder result = new StringBuilder(text.length());
    int done = 0;
    while (found >= 0) {
      result.append(text.value, done, found - done).append(replacement);
      done = found + old.length();
      found = done == text.length() ? -1 : text.indexOf(old, old.isEmpty() ? done + 1 : done);
    }
    return result.append(text.value, done, text.length() - done).toString();
  }

  static int indentation(String text) {
    int count = 0;
    while (count < text.length() && Character.isWhitespace(text.charAt(count))) count++;
    return count;
  }

  static String indent(String text, int columns) {
    StringBuilder result = new StringBuilder();
    for (String line : lines(text)) {
      if (columns >= 0) result.append(repeat(" ", columns)).append(line);
      else result.append(line.substring((int) Math.min(-(long) columns, indentation(line))));
      result.append('\n');
    }
    return result.toString();
  }

  /** The last line counts towards the common indentation even when it is blank. */
  static String stripIndent(String text) {
    String[] lines = Splitting.at(withNewlines(text), "\n", -1);
    int common = indentation(lines[lines.length - 1]);
    for (String line : lines) if (!line.isBlank()) common = Math.min(common, indentation(line));
    for (int i = 0; i < lines.length; i++) lines[i] = lines[i].isBlank()
      ? ""
      : lines[i].substring(common).stripTrailing();
    return String.join("\n", lines);
  }

  static String[] lines(String text) {
    if (text.isEmpty()) return new String[0];
    String plain = withNewlines(text);
    return Splitting.at(plain.endsWith("\n") ? plain.substring(0, plain.length() - 1) : plain, "\n", -1);
  }

  private static String withNewlines(String text) {
    return replace(text, "\r\n", "\n").replace('\r', '\n');
  }

  static char fold(char c) {
    return Character.toLowerCase(Character.toUpperCase(c));
  }

  static int compareFolded(char[] a, char[] b) {
    for (int i = 0; i < a.length && i < b.length; i++) if (a[i] != b[i] && fold(a[i]) != fold(b[i])) return (
      fold(a[i]) - fold(b[i])
    );
    return a.length - b.length;
  }

  static String toUpperCase(String text) {
    StringBuilder result = new StringBuilder(text.length());
    for (int i = 0, point; i < text.length(); i += Character.charCount(point)) {
      point = text.codePointAt(i);
      if (point == '\u00df') result.append("SS");
      else result.appendCodePoint(Character.toUpperCase(point));
    }
    return unlessSame(text, result.toString());
  }

  static String toLowerCase(String text) {
    StringBuilder result = new StringBuilder(text.length());
    for (int i = 0, point; i < text.length(); i += Character.charCount(point)) {
      point = text.codePointAt(i);
      boolean endsWord = point == CAPITAL_SIGMA && isCased(text, i - 1) && !isCased(text, i + 1);
      result.appendCodePoint(endsWord ? FINAL_SIGMA : Character.toLowerCase(point));
    }
    return unlessSame(text, result.toString());
  }

  private static boolean isCased(String text, int index) {
    return (
      index >= 0 &&
      index < text.length() &&
      Character.toLowerCase(text.charAt(index)) != Character.toUpperCase(text.charAt(index))
    );
  }

  private static String unlessSame(String text, String changed) {
    return changed.equals(text) ? text : changed;
  }
}
