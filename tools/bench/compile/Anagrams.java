import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A small program whose build is mostly the JDK's ArrayList and HashMap. */
public class Anagrams {
    public static void main(String[] args) {
        Map<String, List<String>> groups = new HashMap<>();
        for (String word : Arrays.asList("stone", "tones", "onset", "grail", "argil", "proof")) {
            char[] letters = word.toCharArray();
            Arrays.sort(letters);
            groups.computeIfAbsent(new String(letters), key -> new ArrayList<>()).add(word);
        }
        for (Map.Entry<String, List<String>> group : groups.entrySet()) System.out.println(group);
    }
}
