import java.util.Arrays;

/** Counted loops over every range near the ends of their arrays. One that fails must first do all the turns before. */
public class CountedLoops {

    static int[] a;
    static int[] b;
    static double total;

    static void scaled(int[] into, int[] from, int low, int high) {
        for (int i = low; i < high; i++) into[i] += 3 * from[i];
    }

    static void smoothed(int[] row, int[] above, int low, int high) {
        for (int i = low; high > i; i++) row[i] = row[i - 1] + above[i] + row[i + 1];
    }

    static void shiftedUp(int[] row, int low, int high) {
        for (int i = high; i > low; i--) row[i] = row[i - 1];
    }

    static void inclusive(int[] row, int[] other, int low, int high) {
        for (int i = low; i <= high; i++) row[i - 1] ^= other[i];
    }

    static int summed(int[] row) {
        int sum = 0;
        for (int i = 0; i < row.length; i++) sum = 31 * sum + row[i];
        return sum;
    }

    /** The limit may lie far past the end, so long as the search stops in time. */
    static void searched(int[] row, int low, int high) {
        for (int i = low; i < high && row[i] != 4; i++) total += row[i] / 2.0;
    }

    static void recovering(int[] row, int low, int high) {
        for (int i = Math.max(low, -3); i < Math.min(high, 9); i++) {
            try {
                total += row[i];
            } catch (ArrayIndexOutOfBoundsException outside) {
                total *= 0.5;
            }
        }
    }

    static void run(int kind, int low, int high) {
        switch (kind) {
            case 0 -> scaled(a, b, low, high);
            case 1 -> smoothed(a, b, low, high);
            case 2 -> shiftedUp(a, low, high);
            case 3 -> inclusive(a, b, low, high);
            case 4 -> searched(b, low, high);
            default -> recovering(b, low, high);
        }
    }

    public static void main(String[] args) {
        int[] ends = {Integer.MIN_VALUE, -1, 0, 1, 4, 5, 6, Integer.MAX_VALUE};
        int[] values = {1, 2, 3, 4, 5, 6};
        for (int kind = 0; kind < 6; kind++) {
            int hash = 0;
            int failures = 0;
            for (int round = 0; round < 3 * 64; round++) {
                a = values.clone();
                b = round < 64 ? Arrays.copyOf(values, 5) : round < 128 ? a : null;
                try {
                    run(kind, ends[round & 7], ends[round >> 3 & 7]);
                } catch (ArrayIndexOutOfBoundsException outside) {
                    hash += outside.getMessage().hashCode();
                    failures++;
                } catch (NullPointerException missing) {
                    failures += 1000;
                }
                hash = 31 * hash + summed(a) + summed(values);
            }
            System.out.println(kind + ": " + hash + " " + failures + " " + total);
        }
    }
}
