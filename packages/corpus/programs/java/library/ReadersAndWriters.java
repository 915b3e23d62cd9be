import java.io.*;
import java.util.Scanner;
import java.util.StringTokenizer;

/** Readers, writers and scanners over the standard streams and over memory. */
public class ReadersAndWriters {

    public static void main(String[] args) throws IOException {
        ByteArrayOutputStream memory = new ByteArrayOutputStream();
        try (PrintStream into = new PrintStream(memory, true, "UTF-8")) {
            into.printf("3 caf\u00e9 %.1f\r\n", 2.5);
            into.println("second line \ud83d\ude00");
        }
        System.setIn(new BufferedInputStream(new ByteArrayInputStream(memory.toByteArray()), 4));

        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));
        try (BufferedReader in = new BufferedReader(new InputStreamReader(System.in, "UTF-8"))) {
            for (String line; (line = in.readLine()) != null;) {
                out.printf("%d chars, %d words%n", line.length(), new StringTokenizer(line).countTokens());
            }
        }

        Scanner scanner = new Scanner("12 -7 word 2.5\nrest of it\n\nlast");
        while (scanner.hasNextInt()) out.println(scanner.nextInt() * 2);
        out.println(scanner.next() + scanner.nextDouble());
        while (scanner.hasNextLine()) out.println("<" + scanner.nextLine() + ">");

        memory.reset();
        DataOutputStream data = new DataOutputStream(memory);
        data.writeLong(-2);
        data.writeUTF("text");
        DataInputStream back = new DataInputStream(new ByteArrayInputStream(memory.toByteArray()));
        out.println(back.readLong() + back.readUTF() + back.read());
        out.flush();

        PrintStream direct = new PrintStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
        direct.println("by descriptor");
        direct.flush();
    }
}
