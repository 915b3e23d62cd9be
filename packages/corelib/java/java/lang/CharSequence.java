package java.lang;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Characters that can be read by index. */
public interface CharSequence {
  int length();
  char charAt(int index);
  CharSequence subSequence(int from, int to);
  String toString();

  default boolean isEmpty() {
    return length() == 0;
  }

  default IntStream chars() {
    int[] units = new int[length()];
    for (int i = 0; i < units.length; i++) units[i] = charAt(i);
    return Arrays.stream(units);
  }

  default IntStream codePoints() {
    int[] points = new int[length()];
    int count = 0;
    for (int i = 0; i < points.length; i += Character.charCount(points[count++])) points[count] = Character.codePointAt(
      this,
      i
    );
    return Arrays.stream(points, 0, count);
  }

  static int compare(CharSequence a, CharSequence b) {
    return a.toString().compareTo(b.toString());
  }
}
