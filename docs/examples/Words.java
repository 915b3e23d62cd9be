import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Ordinary Java: a record, a lambda, a collection from the JDK, and a caught exception. */
public class Words {
    record Tally(String word, int count) { }

    public static void main(String[] args) {
        Map<String, Integer> counts = new TreeMap<>();
        for (String word : List.of("to", "be", "or", "not", "to", "be")) counts.merge(word, 1, Integer::sum);
        counts.forEach((word, count) -> System.out.println(new Tally(word, count)));
        try {
            System.out.println(args[counts.size()]);
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(e.getMessage());
        }
    }
}
