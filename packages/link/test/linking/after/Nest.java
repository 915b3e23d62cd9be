class Nest {

  private static int secret = 2;
}
