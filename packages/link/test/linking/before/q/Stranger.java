package q;

public class Stranger extends p.Base {

  public String who() {
    return "Stranger";
  }

  public static class Heir extends p.Base.Opener {

    public String who() {
      return "Heir";
    }
  }
}
