public class Uncaught {
    static class Fragile {
        static int value = 1 / Integer.parseInt("0");
    }

    public static void main(String[] args) {
        Runnable use = () -> System.out.println(args[0] + Fragile.value);
        use.run();
    }
}
