import java.util.*;

public class Everyday {
    public static void main(String[] args) {
        Map<String, Integer> counts = new HashMap<>();
        List<String> words = new ArrayList<>();
        for (String word : "to be, or not to be".split("[^a-z]+")) words.add(word.replaceAll("[aeiou]", "*"));
        for (String word : words) counts.put(word, counts.getOrDefault(word, 0) + 1);
        System.out.printf("%s %.1f%n", counts, words.size() / 4.0);
    }
}
