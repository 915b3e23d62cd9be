// Asks HotSpot's verifier about each class on standard input, a line of base 64 each, and prints a line for each.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;

public class Referee extends ClassLoader {
    private final Path folder;

    Referee(Path folder) {
        super(null);
        this.folder = folder;
    }

    /** A mutant's neighbours share its loader, and so its package. */
    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try {
            byte[] bytes = Files.readAllBytes(folder.resolve(name + ".class"));
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException absent) {
            throw new ClassNotFoundException(name);
        }
    }

    /** Reflection links a class, which verifies it, and runs none of its code. */
    String verdictOn(byte[] bytes) {
        try {
            defineClass(null, bytes, 0, bytes.length).getDeclaredFields();
            return "ok";
        } catch (LinkageError error) {
            return error.toString().replace('\n', ' ').replace('\r', ' ');
        }
    }

    public static void main(String[] args) {
        new BufferedReader(new InputStreamReader(System.in)).lines()
            .map(line -> new Referee(Path.of(args[0])).verdictOn(Base64.getDecoder().decode(line)))
            .forEach(System.out::println);
    }
}
