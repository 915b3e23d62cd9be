import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.Callable;

/** The everyday API of String, StringBuilder and Character, with the messages of its exceptions. */
public class TextTools {

    static void show(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }

    static void attempt(Callable<Object> action) {
        try {
            show(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    static String hex(String text) {
        StringJoiner units = new StringJoiner(" ", "<", ">");
        for (char c : text.toCharArray()) units.add(Integer.toHexString(c));
        return units.toString();
    }

    static void strings() {
        String s = "  The quick brown fox\t";
        show(s.trim(), s.strip(), s.stripLeading(), s.isBlank(), " \u2003".isBlank(), s.hashCode());
        show(s.indexOf('q'), s.indexOf("o", 15), s.lastIndexOf('o'), s.lastIndexOf("", 99), s.indexOf("", 99));
        show(
            s.replace('o', '0'),
            s.replace("quick", "slow"),
            "abc".replace("", "-"),
            "".replace("", "-"),
            "ab".repeat(3)
        );
        show("a".compareTo("ab"), "Zebra".compareToIgnoreCase("apple"), "HeLLo".equalsIgnoreCase("hello"));
        show("a,b,,c,,".split(","), ",a".split(","), "a.b.c".split("\\.", 2), "".split(","), ",,".split(",", -1));
        show(
            " a  b\tc ".split("\\s+"),
            "a::b".split("::"),
            "   ".split(" +"),
            "a1b22c".split("[0-9]+"),
            "abc".split("")
        );
        show(
            "It's 4\u00e9\ud83d\ude00x!".split("[^a-z']"),
            "a, b;c".split("[,; ]+", 2),
            "a-b c".replaceAll("\\W", "_")
        );
        show("  a\n   b \n\n  c".stripIndent(), "a1b22".replaceAll("\\d+", "#"), "a|b".split("|"), "a.b".split("."));
        show(String.join("/", "x", "y"), String.join("+", List.of("1", "2")), "a\r\nb\n\nc\n".lines().toList());
        show("a\n b".indent(2), "hello".chars().sum(), "hello".regionMatches(true, 1, "ELL", 0, 3));
        show(new String("same").intern() == "same", new String(new char[] { 's', 'a', 'm', 'e' }) == "same");
        String wide = "stra\u00dfe \u00e9\u03a3 \ud83d\ude00";
        show(hex(wide.toUpperCase()), hex(wide.toLowerCase(Locale.ROOT)), wide.codePointCount(0, wide.length()));
        byte[] bytes = wide.getBytes(StandardCharsets.UTF_8);
        show(bytes, new String(bytes, StandardCharsets.UTF_8).equals(wide), wide.getBytes(StandardCharsets.ISO_8859_1));
        show(hex(new StringBuilder(wide).reverse().toString()), wide.indexOf(0x1f600));
        attempt(() -> "abc".charAt(3));
        attempt(() -> "abc".substring(2, 1));
        attempt(() -> "abc".repeat(-1));
        attempt(() -> new String(new char[2], 1, 2));
    }

    static void builders() {
        StringBuilder b = new StringBuilder("abc")
            .append(1)
            .append(-2L)
            .append(1.5f)
            .append(true)
            .append((Object) null);
        b.insert(0, 2.5).insert(3, new char[] { '[', ']' }).deleteCharAt(1).replace(4, 6, "...").delete(12, 99);
        b.setCharAt(0, '#');
        show(b, b.length(), b.indexOf("."), b.lastIndexOf("."), b.substring(2, 5), b.capacity());
        show(new StringBuffer("x").append(Long.MIN_VALUE).append(Integer.MIN_VALUE).insert(1, '=').reverse());
        attempt(() -> b.charAt(40));
        attempt(() -> b.deleteCharAt(-1));
        attempt(() -> b.insert(40, "x"));
        attempt(() -> b.delete(5, 2));
        attempt(() -> b.substring(2, 40));
    }

    static void characters() {
        int hash = 0;
        for (int c = 0; c < 0x20000; c += c < 256 ? 1 : 977) {
            boolean[] tests = {
                Character.isLetter(c),
                Character.isDigit(c),
                Character.isUpperCase(c),
                Character.isLowerCase(c),
                Character.isWhitespace(c),
                Character.isAlphabetic(c),
                Character.isJavaIdentifierPart(c),
            };
            int[] values = {
                Character.toUpperCase(c),
                Character.toLowerCase(c),
                Character.digit(c, 16),
                Character.getType(c),
            };
            hash = 31 * hash + Arrays.hashCode(tests) + Arrays.hashCode(values);
        }
        show(
            hash,
            Character.getNumericValue('z'),
            Character.forDigit(11, 16),
            Character.valueOf('a') == (Character) 'a'
        );
    }

    public static void main(String[] args) {
        strings();
        builders();
        characters();
    }
}
