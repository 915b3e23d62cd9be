class Lapsed {

  public String name() {
    return "lapsed";
  }

  public void run() {}
}
