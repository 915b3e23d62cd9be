/** Bits and bytes: a sieve, a table-driven checksum, a dictionary compressor and a bit writer. */
public class ByteCodecs {
    static final class Crc {
        static final int[] TABLE = new int[256];

        static {
            for (int i = 0; i < 256; i++) {
                int value = i;
                for (int bit = 0; bit < 8; bit++) value = (value & 1) == 0 ? value >>> 1 : 0xEDB88320 ^ value >>> 1;
                TABLE[i] = value;
            }
        }

        static int step(int crc, byte next) {
            return TABLE[(crc ^ next) & 0xff] ^ crc >>> 8;
        }
    }

    static final class BitWriter {
        final byte[] bytes;
        int size, used;
        long pending;

        BitWriter(int capacity) {
            bytes = new byte[capacity];
        }

        void write(int value, int bits) {
            pending |= (long) value << used;
            for (used += bits; used >= 8; used -= 8, pending >>>= 8) bytes[size++] = (byte) pending;
        }
    }

    static byte[] primeGaps(int limit) {
        boolean[] composite = new boolean[limit];
        byte[] gaps = new byte[limit / 8];
        for (int n = 2, count = 0, last = 0; n < limit; n++) {
            if (composite[n]) continue;
            gaps[count++] = (byte) (n - last);
            last = n;
            for (long multiple = (long) n * n; multiple < limit; multiple += n) composite[(int) multiple] = true;
        }
        return gaps;
    }

    static BitWriter compress(byte[] data) {
        BitWriter out = new BitWriter(data.length * 2);
        int[] recent = new int[1 << 12];
        for (int at = 0; at + 3 < data.length; ) {
            int hash = (data[at] * 961 + data[at + 1] * 31 + data[at + 2]) * 0x9E3779B1 >>> 20;
            int from = recent[hash], length = 0;
            recent[hash] = at;
            while (from < at && length < 63 && at + length < data.length && data[from + length] == data[at + length]) length++;
            if (length < 3) {
                out.write((data[at++] & 0xff) << 1, 9);
            } else {
                out.write(length << 1 | 1, 7);
                out.write(at - from, 32 - Integer.numberOfLeadingZeros(at - from));
                at += length;
            }
        }
        return out;
    }

    public static void main(String[] args) {
        int repeats = args.length > 0 ? Integer.parseInt(args[0]) : 260;
        long checksum = 0;
        for (int round = 0; round < repeats; round++) {
            byte[] gaps = primeGaps(1_000_000 + round * 64);
            BitWriter packed = compress(gaps);
            int crc = -1, ones = 0;
            for (byte gap : gaps) crc = Crc.step(crc, gap);
            for (int i = 0; i < packed.size; i++) ones += Integer.bitCount(packed.bytes[i]);
            checksum = checksum * 31 + crc + ones;
        }
        System.out.println("checksum " + checksum);
    }
}
