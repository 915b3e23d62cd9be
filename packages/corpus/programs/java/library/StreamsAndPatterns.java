import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Streams and regular expressions, both from the JDK's own class files. */
public class StreamsAndPatterns {

    record Part(String name, int count, double mass) {}

    public static void main(String[] args) {
        Matcher entry = Pattern.compile("(?i)(?<name>[a-z]+)\\s*x(\\d+) @([\\d.]+)").matcher(
            "Bolt x40 @0.5; nut x55 @.25; Beam x2 @80"
        );
        List<Part> parts = entry
            .results()
            .map(m -> new Part(m.group(1), Integer.parseInt(m.group(2)), Double.parseDouble(m.group(3))))
            .toList();
        System.out.println(parts);
        System.out.println(
            "2024-01-31".replaceAll("(\\d+)-(\\d+)-(\\d+)", "$3/$2/$1") + " " + "abab".matches("(ab)\\1")
        );

        System.out.println(
            parts.stream().sorted(Comparator.comparing(Part::mass)).map(Part::name).collect(Collectors.joining(", "))
        );
        TreeMap<Character, Long> initials = parts
            .stream()
            .collect(Collectors.groupingBy(part -> part.name().charAt(0), TreeMap::new, Collectors.counting()));
        System.out.println(initials);
        System.out.println(parts.stream().mapToDouble(part -> part.count() * part.mass()).summaryStatistics());
        System.out.println(
            Stream.iterate(1, n -> (3 * n) % 7).limit(20).distinct().skip(1).collect(Collectors.toSet())
        );
        System.out.println(Arrays.toString(IntStream.rangeClosed(1, 3).flatMap(n -> IntStream.range(0, n)).toArray()));
        System.out.println(IntStream.range(0, 100).parallel().filter(n -> n % 3 == 0).sum());
        System.out.println(Stream.of("a", "bb").filter(s -> s.length() > 1).toArray(String[]::new)[0]);
    }
}
