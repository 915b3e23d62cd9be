package java.lang;

/** The class that stands for no value. */
public final class Void {

  public static final Class<Void> TYPE = Class.primitive('V');

  private Void() {}
}
