public class InLibrary {
    public static void main(String[] args) {
        System.out.println("before");
        java.util.UUID.randomUUID();
    }
}
