package p;

public class Guarded {

  private static int secret = 2;
  static int local = 2;
  protected static int family = 2;
  protected int inherited = 2;
  public static final int fixed = Integer.parseInt("2");
  public final int settled = Integer.parseInt("2");

  public Guarded() {}

  protected Guarded(int family) {}

  private Guarded(long secret) {}

  private int secret() {
    return 2;
  }

  int local() {
    return 2;
  }

  protected int family() {
    return 2;
  }

  protected static int shared() {
    return 2;
  }
}
