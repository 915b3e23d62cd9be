package p;

public class Base {

  String who() {
    return "Base";
  }

  public static String ask(Base base) {
    return base.who();
  }

  public static class Opener extends Base {

    public String who() {
      return "Opener";
    }
  }

  public static class Native extends q.Stranger {

    public String who() {
      return "Native";
    }
  }
}
