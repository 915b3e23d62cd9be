import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.text.NumberFormat;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Checksum;

/** Heap buffers in both byte orders, checksums, and fused arithmetic. */
public class BuffersAndChecksums {

    static void scalars(ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.allocate(29).order(order);
        bytes.put((byte) 1).putShort((short) -2).putChar('\u20ac').putInt(-4).putLong(0x0102030480ff0708L);
        bytes.putFloat(1.5f).putDouble(-0.1).flip();
        System.out.println(order + " " + Arrays.toString(bytes.array()));
        System.out.println(bytes.get() + " " + bytes.getShort() + " " + (int) bytes.getChar() + " " + bytes.getInt());
        System.out.println(bytes.getLong() + " " + bytes.getFloat() + " " + bytes.getDouble());
        try {
            bytes.position(27).putInt(0);
        } catch (BufferOverflowException full) {
            System.out.println("full " + bytes);
        }
    }

    static void views(ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.allocate(100).position(1).slice().order(order);
        int[] numbers = new int[20];
        Arrays.setAll(numbers, i -> i * -123456789);
        IntBuffer view = bytes.asIntBuffer().put(numbers).flip();
        System.out.println(view.equals(IntBuffer.wrap(numbers)) + " " + bytes.get(5));
        view.duplicate().limit(24).position(2).put(view);
        short[] shorts = new short[12];
        bytes.asShortBuffer().position(3).get(shorts);
        DoubleBuffer doubles = DoubleBuffer.allocate(14).position(2).slice().put(bytes.asDoubleBuffer());
        System.out.println(Arrays.toString(shorts) + " " + doubles.get(3) + " " + doubles.array()[5]);
        System.out.println(bytes.mismatch(ByteBuffer.allocate(50)) + " " + bytes.position(9).compact().getLong(0));
    }

    static void checksums(Checksum sum) {
        byte[] data = new byte[9000];
        new Random(1).nextBytes(data);
        sum.update(-3);
        sum.update(data, 5, 8000);
        sum.update(ByteBuffer.wrap(data, 1, 20));
        System.out.println(sum.getValue());
    }

    static void fused() {
        Random random = new Random(2);
        long hash = 0;
        for (int i = 0; i < 2000; i++) {
            double a = Math.scalb(random.nextDouble() - 0.5, i % 100 == 0 ? -520 : random.nextInt(60));
            double b = i % 3 == 0 ? 1 + Math.scalb(1.0, -random.nextInt(54)) : random.nextDouble();
            double c = Math.scalb(-a * b, i % 2 == 0 ? 0 : random.nextInt(120) - 60);
            hash = 31 * hash + Double.hashCode(Math.fma(a, b, c));
            hash = 31 * hash + Float.hashCode(Math.fma((float) a, (float) b, (float) c));
        }
        System.out.println(hash + " " + Math.fma(-0.0, 1, -0.0) + " " + Math.fma(3e38f, 2f, -3e38f));
    }

    public static void main(String[] args) {
        for (ByteOrder order : new ByteOrder[] {ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN}) {
            scalars(order);
            views(order);
        }
        System.out.println(CharBuffer.allocate(20).put(CharBuffer.wrap("verified code", 2, 8)).flip());
        checksums(new CRC32());
        checksums(new Adler32());
        fused();
        System.out.println(NumberFormat.getIntegerInstance(Locale.US).format(1234.5));
        System.out.println(NumberFormat.getPercentInstance(Locale.US).format(0.256));
        System.out.println(Instant.now().isAfter(Instant.EPOCH));
    }
}
