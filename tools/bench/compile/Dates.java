import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Another few lines with regular expressions, streams and collections, which have little else in common with Tally. */
public class Dates {
    public static void main(String[] args) {
        Matcher matcher = Pattern.compile("(\\d{4})-(\\d\\d)").matcher("2024-03, 1999-12 and 2024-07");
        List<Integer> years = new ArrayList<>();
        Map<Integer, String> months = new HashMap<>();
        while (matcher.find()) {
            years.add(Integer.parseInt(matcher.group(1)));
            months.merge(years.get(years.size() - 1), matcher.group(2), String::concat);
        }
        System.out.println(years.stream().filter(year -> year > 1900).distinct().sorted()
                .map(year -> year + ": " + months.get(year)).collect(Collectors.joining("; ")));
    }
}
