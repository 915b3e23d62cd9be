// What the code that count-calls.ts adds calls at run time.

import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

public final class Calls {
    private static final Map<String, Long> COUNTS = new ConcurrentSkipListMap<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Calls::report));
    }

    public static void count(String method) {
        COUNTS.merge(method, 1L, Long::sum);
    }

    private static void report() {
        COUNTS.forEach((method, count) -> System.err.printf("%8d %s%n", count, method));
    }
}
