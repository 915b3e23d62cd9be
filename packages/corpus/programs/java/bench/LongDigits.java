import java.math.BigInteger;

/** The JDK's BigInteger, for which HotSpot has hand-written machine code: digits of e, and modular powers. */
public class LongDigits {
    /** The sum of 1/k! for k in (from, to], as a numerator and a denominator, by splitting the range. */
    static BigInteger[] series(int from, int to) {
        if (to - from == 1) return new BigInteger[] {BigInteger.ONE, BigInteger.valueOf(to)};
        BigInteger[] left = series(from, (from + to) / 2), right = series((from + to) / 2, to);
        return new BigInteger[] {left[0].multiply(right[1]).add(right[0]), left[1].multiply(right[1])};
    }

    public static void main(String[] args) {
        int repeats = args.length > 0 ? Integer.parseInt(args[0]) : 150;
        long checksum = 0;
        for (int round = 0; round < repeats; round++) {
            BigInteger[] sum = series(0, 3000 + round);
            BigInteger e = sum[0].multiply(BigInteger.TEN.pow(9000)).divide(sum[1]);
            BigInteger a = BigInteger.ONE, b = e.shiftRight(29_000);
            for (int i = 0; i < 3000; i++) {
                BigInteger next = a.add(b);
                a = b;
                b = next;
            }
            checksum = checksum * 31 + e.toString().hashCode() + b.mod(BigInteger.valueOf(1_000_000_007)).intValue();
        }
        System.out.println("checksum " + checksum);
    }
}
