class Top$Level {

  class In$ner {}
}

record Top$Record(int x) {}

/** The names of classes, and the identity of strings. */
class Names {

  record A$B(int x) {}

  static class V2 {

    interface $ {}
  }

  static String copy(String text) {
    return new String(text.toCharArray());
  }

  static void run() {
    record Local$1(int x) {}
    class Plain {

      class Member {}
    }
    Object anonymous = new Object() {};
    Main.tell("records", () -> new A$B(1) + " " + new Top$Record(2) + " " + new Local$1(3));
    Class<?>[] classes = {
      Top$Level.class, Top$Level.In$ner.class, A$B[].class, V2.class, V2.$.class, Local$1.class, Plain.class,
      Plain.Member.class, Plain[].class, anonymous.getClass(), java.util.Map.Entry.class, int[].class, void.class,
    };
    for (Class<?> each : classes) {
      String kinds = each.isMemberClass() + " " + each.isLocalClass() + " " + each.isAnonymousClass();
      Main.tell(each.getName(), () -> each.getSimpleName() + " " + each.getCanonicalName() + " " + kinds);
    }
    Main.tell("a literal", () -> copy("keyword").intern() == "keyword");
    Main.tell("the library's literal", () -> copy(String.valueOf(true)).intern() == String.valueOf(true));
    Main.tell("a class's name", () -> copy(V2.class.getName()).intern() == V2.class.getName());
    Main.tell("a field's constant", () -> copy(Bytecode.constant()).intern() == Bytecode.constant());
    String fresh = copy("fre").concat("sh!");
    Main.tell("no literal", () -> fresh.intern() == fresh && copy(fresh).intern() == fresh);
  }
}
