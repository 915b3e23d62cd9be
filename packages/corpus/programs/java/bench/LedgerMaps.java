import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;

/** The JDK's collections, with boxing, records as keys, iterators and comparators: a ledger of transfers. */
public class LedgerMaps {
    record Route(int from, int to) { }

    record Transfer(Route route, long amount) { }

    static int seed = 31;

    static int random(int bound) {
        seed = seed * 1103515245 + 12345;
        return (seed >>> 9) % bound;
    }

    static long settle(List<Transfer> transfers) {
        Map<Route, Long> totals = new HashMap<>();
        Map<Integer, List<Route>> outgoing = new HashMap<>();
        for (Transfer transfer : transfers) {
            if (totals.merge(transfer.route(), transfer.amount(), Long::sum) == transfer.amount()) {
                outgoing.computeIfAbsent(transfer.route().from(), from -> new ArrayList<>()).add(transfer.route());
            }
        }
        TreeMap<Integer, Integer> distance = new TreeMap<>(Map.of(0, 0));
        ArrayDeque<Integer> queue = new ArrayDeque<>(List.of(0));
        while (!queue.isEmpty()) {
            int account = queue.poll();
            for (Route route : outgoing.getOrDefault(account, List.of())) {
                if (distance.putIfAbsent(route.to(), distance.get(account) + 1) == null) queue.add(route.to());
            }
        }
        PriorityQueue<Long> largest = new PriorityQueue<>();
        for (long total : totals.values()) {
            largest.add(total);
            if (largest.size() > 100) largest.poll();
        }
        transfers.sort(Comparator.comparingLong(Transfer::amount));
        return largest.peek() * distance.size() + distance.lastEntry().getValue() + transfers.get(77).route().to();
    }

    public static void main(String[] args) {
        int repeats = args.length > 0 ? Integer.parseInt(args[0]) : 130;
        long checksum = 0;
        for (int round = 0; round < repeats; round++) {
            List<Transfer> transfers = new ArrayList<>();
            for (int i = 0; i < 20_000; i++) {
                int from = random(1500);
                transfers.add(new Transfer(new Route(from, (from + random(12) * 131) % 1500), 1 + random(100_000)));
            }
            checksum = checksum * 31 + settle(transfers);
        }
        System.out.println("checksum " + checksum);
    }
}
