package java.lang;

import grail.Linked;

/** The table behind String.intern: open addressing, seeded with the program's literals. */
final class Interned {

  private static String[] table;
  private static int count;
  private static int literals;

  private Interned() {}

  static String canonical(String text) {
    if (table == null) table = new String[16];
    // Code that is loaded later brings more of them.
    while (Linked.literal(literals) != null) add(Linked.literal(literals++));
    return add(text);
  }

  private static String add(String text) {
    int slot = slotOf(text);
    if (table[slot] != null) return table[slot];
    table[slot] = text;
    if (2 * ++count > table.length) {
      String[] old = table;
      table = new String[2 * old.length];
      for (String each : old) if (each != null) table[slotOf(each)] = each;
    }
    return text;
  }

  private static int slotOf(String text) {
    int mask = table.length - 1;
    int slot = ((text.hashCode() * 0x9e3779b9) >>> 4) & mask;
    while (table[slot] != null && !table[slot].equals(text)) slot = (slot + 1) & mask;
    return slot;
  }
}
