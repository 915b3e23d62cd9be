package java.lang;

import grail.Host;

/** String.split without a regular expression. The linker calls this where the pattern is a simple literal. */
final class Splitting {
 private String[] parts = new String[8];
 private int count;
 private Splitting() {}
 /** Cuts at each occurrence of the separator. */
 static String[] at(String text, String separator, int limit) {
  Splitting result = new Splitting();
  int done = 0;
  for (int found; result.count + 1 != limit && (found = text.indexOf(separator, done)) >= 0; done = found + separator.length()) result.add(text.substring(done, found));
  return result.finish(text, done, limit);
 }
 /** Cuts at each run of the given characters. */
 static String[] atRuns(String text, String separators, int limit) {
  Splitting result = new Splitting();
  int done = 0;
  for (int i = 0; i < text.length() && result.count + 1 != limit; i++) {
   if (separators.indexOf(text.charAt(i)) < 0) continue;
   result.add(text.substring(done, i));
   while (i < text.length() && separators.indexOf(text.charAt(i)) >= 0) i++;
   done = i;
  }
  return result.finish(text, done, limit);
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
