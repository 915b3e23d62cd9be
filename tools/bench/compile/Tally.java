import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A few lines that reach much of the library: regular expressions, streams and collections. */
public class Tally {
    public static void main(String[] args) {
        String text = "It is a small world, but I would not like to have to paint it; it is too large.";
        Map<String, Long> counts = Pattern.compile("\\p{L}+").matcher(text).results()
                .map(match -> match.group().toLowerCase())
                .collect(Collectors.groupingBy(word -> word, TreeMap::new, Collectors.counting()));
        counts.forEach((word, count) -> System.out.println(word + " " + count));
    }
}
