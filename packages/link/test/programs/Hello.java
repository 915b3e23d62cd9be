public class Hello {
    public static void main(String[] args) {
        System.out.println("hello from " + Hello.class.getName());
    }

    static void spare() {
        System.out.println("spare".toUpperCase());
    }

    static void unused() {
        new Thread().start();
    }
}
