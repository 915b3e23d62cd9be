public class Main {

  interface Probe {
    Object run() throws Throwable;
  }

  /** Prints what a probe gives, or the class of what it throws. */
  static void show(String name, Probe probe) {
    try {
      System.out.println(name + ": " + probe.run());
    } catch (Throwable thrown) {
      System.out.println(name + ": " + thrown.getClass().getName());
    }
  }

  /** With the message too. */
  static void tell(String name, Probe probe) {
    try {
      System.out.println(name + ": " + probe.run());
    } catch (Throwable thrown) {
      System.out.println(name + ": " + thrown);
    }
  }

  public static void main(String[] args) {
    Missing.run();
    Derivation.run();
    Members.run();
    Rights.run();
    Selection.run();
    Impostors.run();
    Initialisers.run();
    Locks.run();
    Names.run();
  }
}
