// Makes a jar with all that a zip can say, and describes any jar, so that the JDK is the judge of a copy.
import java.io.*;
import java.nio.charset.*;
import java.nio.file.*;
import java.nio.file.attribute.FileTime;
import java.util.*;
import java.util.zip.*;

public class Zips {
  /** The JDK writes no path twice, so the test makes these two the same afterwards. */
  static final int[] TWINS = {1, 2};

  static void add(ZipOutputStream zip, String name, int method, byte[] bytes) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    CRC32 sum = new CRC32();
    sum.update(bytes);
    entry.setMethod(method);
    entry.setSize(bytes.length);
    entry.setCrc(sum.getValue());
    entry.setExtra(new byte[] {0x34, 0x12, 1, 0, (byte) name.length()});
    entry.setLastModifiedTime(FileTime.fromMillis(1_500_000_001_000L + name.length() * 1_000_000L));
    entry.setComment("about " + name);
    zip.putNextEntry(entry);
    zip.write(bytes);
  }

  static void make(String path) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(new FileOutputStream(path), StandardCharsets.ISO_8859_1)) {
      zip.setComment("the whole archive");
      add(zip, "z/first", ZipEntry.DEFLATED, new byte[] {1});
      add(zip, "empty/", ZipEntry.DEFLATED, new byte[0]);
      add(zip, "lib/nested.jar", ZipEntry.STORED, new byte[5000]);
      add(zip, "Zips.class", ZipEntry.STORED, Zips.class.getResourceAsStream("Zips.class").readAllBytes());
      add(zip, "META-INF/MANIFEST.MF", ZipEntry.DEFLATED, "Manifest-Version: 1.0\nMain-Class: Zips\n\n".getBytes());
      add(zip, "META-INF/KEY.RSA", ZipEntry.DEFLATED, new byte[] {2});
      add(zip, "twin-" + TWINS[0], ZipEntry.DEFLATED, new byte[] {3});
      add(zip, "twin-" + TWINS[1], ZipEntry.STORED, new byte[] {4});
    }
  }

  static String describe(ZipEntry entry) {
    return List.of(entry.getName(), entry.getMethod(), entry.getLastModifiedTime(), Arrays.toString(entry.getExtra()))
        + " " + entry.getComment() + " " + (entry.getName().endsWith(".class") ? 0 : entry.getCrc());
  }

  public static void main(String[] args) throws IOException {
    if (args[0].equals("make")) make(args[1]);
    try (ZipFile zip = new ZipFile(args[1])) {
      System.out.println(zip.getComment());
      for (ZipEntry entry : Collections.list(zip.entries())) System.out.println(describe(entry));
    }
    try (ZipInputStream zip = new ZipInputStream(new FileInputStream(args[1]))) {
      for (ZipEntry entry; (entry = zip.getNextEntry()) != null; System.out.println(describe(entry))) zip.closeEntry();
    }
  }
}
