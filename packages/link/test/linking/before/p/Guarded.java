package p;

public class Guarded {

  public static int secret = 2;
  public static int local = 2;
  public static int family = 2;
  public int inherited = 2;
  public static int fixed = Integer.parseInt("2");
  public int settled = Integer.parseInt("2");

  public Guarded() {}

  public Guarded(int family) {}

  public Guarded(long secret) {}

  public int secret() {
    return 2;
  }

  public int local() {
    return 2;
  }

  public int family() {
    return 2;
  }

  public static int shared() {
    return 2;
  }
}
