public class Unsupported {
    static class Worker extends Thread {}

    static native void foreign();

    static void start() {
        new Worker().start();
    }

    public static void main(String[] args) throws Exception {
        switch (args.length) {
            case 0 -> start();
            case 1 -> Unsupported.class.getMethods();
            case 2 -> Class.forName(args[0]);
            case 3 -> foreign();
            case 4 -> new java.io.FileReader(args[0]);
            default -> Character.getName(args.length);
        }
    }
}
