import com.jcraft.jzlib.Deflater;
import com.jcraft.jzlib.DeflaterOutputStream;
import com.jcraft.jzlib.GZIPOutputStream;
import com.jcraft.jzlib.InflaterInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.Random;

/** Deflates text-like data with jzlib at several levels, prints every compressed byte, and inflates it again. */
public class Squeeze {
    static byte[] sample() {
        String[] words = {"type", "preserving", "compilation", "of", "a", "verified", "register", "\n"};
        Random random = new Random(7);
        StringBuilder text = new StringBuilder();
        while (text.length() < 200_000) text.append(words[random.nextInt(words.length)]).append(random.nextInt(30));
        return text.toString().getBytes();
    }

    static void print(String label, OutputStream stream, byte[] data, ByteArrayOutputStream packed) throws IOException {
        stream.write(data);
        stream.close();
        System.out.println(label + " " + Base64.getEncoder().encodeToString(packed.toByteArray()));
    }

    public static void main(String[] args) throws IOException {
        byte[] data = sample();
        for (int level : new int[] {1, 6, 9}) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            print("level " + level, new DeflaterOutputStream(packed, new Deflater(level)), data, packed);
            byte[] back = new InflaterInputStream(new ByteArrayInputStream(packed.toByteArray())).readAllBytes();
            System.out.println("inflates to the same: " + Arrays.equals(data, back));
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        print("gzip", new GZIPOutputStream(packed), data, packed);
    }
}
