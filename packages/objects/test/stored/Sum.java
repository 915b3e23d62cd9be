/** The source of sum.talo, which stands for the objects that users have stored in version 1 of the format. */
public class Sum {
    public static int of(int[] numbers) {
        int total = 0;
        for (int each : numbers) total += each;
        return total;
    }
}
