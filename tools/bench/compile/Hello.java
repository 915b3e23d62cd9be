/** The peer of docs/examples/hello.gr. */
public class Hello {
    public static void main(String[] args) {
        System.out.println("Hello, verified world");
    }
}
