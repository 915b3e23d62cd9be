import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;

/** Numbers to and from text: shortest digits, parsing, radixes and format, and the bit tricks of the boxes. */
public class NumberText {

    static void show(Object... values) {
        for (Object value : values) System.out.print(value + " ");
        System.out.println();
    }

    static void attempt(Callable<Object> action) {
        try {
            show(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    static void floats() {
        show(
            2e23,
            1e23,
            0.001,
            9.999e-4,
            1e7,
            9999999.0,
            0x1p63,
            0x1p62,
            Double.MIN_VALUE,
            Double.MAX_VALUE,
            0.1 + 0.2
        );
        show(1e10f, 1.17549435e-38f, Float.MIN_VALUE, 3.4e38f, 33554432f, 1f / 3, Double.toHexString(-0.1));
        Random random = new Random(17);
        for (int i = 0; i < 4; i++) {
            double d = Double.longBitsToDouble(random.nextLong());
            float f = Float.intBitsToFloat(random.nextInt());
            show(d, Double.parseDouble("" + d) == d, f, Float.parseFloat("" + f) == f, random.nextGaussian());
        }
        show(StrictMath.log(7), StrictMath.sin(7), StrictMath.cos(7), StrictMath.exp(7), StrictMath.pow(7, 0.3));
        show(Math.round(0.49999999999999994), Math.round(-2.5f), Math.ulp(1f), Math.nextUp(0.0), Math.min(0.0, -0.0));
        for (String text : new String[] {
            " 1.5e3d",
            "-.5",
            "0x1.8p1",
            "1e400",
            "2.4703282292062328e-324",
            "",
            "1e",
            "1..2",
        }) {
            attempt(() -> Double.parseDouble(text));
        }
    }

    static void integers() {
        for (String text : new String[] { "-2147483648", "2147483648", "+7", "-", "", "1 ", null }) {
            attempt(() -> Integer.parseInt(text));
        }
        attempt(() -> Long.parseLong("-9223372036854775808") + " " + Long.parseUnsignedLong("ffffffffffffffff", 16));
        attempt(() -> Integer.parseInt("12", 2));
        attempt(() -> Byte.parseByte("200"));
        attempt(() -> Math.multiplyExact(1L << 32, 1L << 31));
        show(Integer.toString(-255, 16), Long.toUnsignedString(-1), Integer.toOctalString(-8), Integer.decode("-0x1F"));
        for (long bits : new long[] { 0, 1, -1, 0x1234_5678_9abc_def0L, Long.MIN_VALUE }) {
            int low = (int) bits;
            show(
                Long.numberOfLeadingZeros(bits),
                Long.numberOfTrailingZeros(bits),
                Long.bitCount(bits),
                Long.reverse(bits)
            );
            show(
                Integer.highestOneBit(low),
                Integer.reverseBytes(low),
                Long.divideUnsigned(bits, 7),
                Math.floorMod(low, -7)
            );
        }
        show(new SplittableRandom(5).nextInt(100), new Random(5).nextInt(10, 20), new Random(5).ints(3, 0, 9).sum());
    }

    static void formats() {
        System.out.printf(
            "%5d|%-5d|%05d|%+d|%,d|%(d|%x|%#X|%o%n",
            42,
            42,
            -42,
            42,
            1234567890123L,
            -5,
            -1,
            255,
            (byte) -1
        );
        System.out.printf(
            "%.2f|%8.3f|%,.0f|%e|%.3G|%g|%010.1f|%f%n",
            2.675,
            -0.0005,
            9999.5,
            12345.678,
            1e-5,
            100.0,
            -1.25f,
            0 / 0.0
        );
        System.out.printf(Locale.ROOT, "%s|%-6S|%.2s|%c|%b|%2$s|%<5s|100%%%n", null, "abc", "xyz", 65, 0);
        System.out.printf("%,d|%.3f%n", BigInteger.TWO.pow(70), new BigDecimal("2.0005"));
        attempt(() -> String.format("%d", 1.5));
        attempt(() -> String.format("%s %s", 1));
        attempt(() -> String.format("%q", 1));
        for (String pattern : new String[] { "#.000000000", "#,##0.0#", "$00.##", "#.#%", "#" }) {
            NumberFormat format = new DecimalFormat(pattern);
            show(format.format(0), format.format(-0.125), format.format(0.135), format.format(1234567.0));
        }
        show(NumberFormat.getInstance(Locale.US).format(-12345.6789));
        BigDecimal third = BigDecimal.ONE.divide(new BigDecimal(3), 25, RoundingMode.HALF_UP);
        show(third, third.doubleValue(), new BigDecimal(0.1), new BigDecimal("1.50E+3").toPlainString());
        show(new BigDecimal(2).sqrt(MathContext.DECIMAL32), new BigInteger("1000003").isProbablePrime(4));
    }

    public static void main(String[] args) {
        floats();
        integers();
        formats();
    }
}
