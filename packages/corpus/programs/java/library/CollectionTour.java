import java.util.*;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** The less usual collections, and the corners of the usual ones that reach into the JDK's internals. */
public class CollectionTour {

    enum Suit {
        CLUBS,
        HEARTS {
            @Override
            public String toString() {
                return "hearts";
            }
        },
        SPADES,
    }

    /** Every key collides, so a HashMap's bin becomes a tree. */
    record Clash(int id) implements Comparable<Clash> {
        @Override
        public int hashCode() {
            return 7;
        }

        public int compareTo(Clash other) {
            return Integer.compare(id, other.id);
        }
    }

    static void show(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        EnumMap<Suit, Integer> counts = new EnumMap<>(Suit.class);
        for (Suit suit : EnumSet.complementOf(EnumSet.of(Suit.CLUBS))) counts.merge(suit, 2, Integer::sum);
        show(counts, counts.clone(), Suit.valueOf("HEARTS").compareTo(Suit.SPADES));
        attempt(() -> Suit.valueOf("CUPS"));

        Map<Clash, Integer> tree = new HashMap<>();
        for (int i = 0; i < 16; i++) tree.put(new Clash((i * 7) % 16), i);
        tree.remove(new Clash(3));
        show(tree.values(), tree.get(new Clash(14)), new ConcurrentHashMap<>(tree).get(new Clash(9)));

        Map<String, Integer> shared = new ConcurrentHashMap<>();
        for (int i = 0; i < 30; i++) shared.merge("k" + (i * 5) % 21, i, Integer::sum);
        show(shared, new AtomicInteger(4).addAndGet(3), new AtomicReference<>("a").updateAndGet(s -> s + "b"));

        BitSet bits = new BitSet();
        bits.set(3, 70);
        bits.flip(10, 68);
        show(bits, bits.cardinality(), bits.nextClearBit(3), bits.clone());

        List<Integer> list = new LinkedList<>(List.of(5, 3, 9, 1));
        Collections.shuffle(list, new Random(1));
        show(list, list.toArray(new Integer[0]).getClass().getSimpleName(), new CopyOnWriteArrayList<>(list));
        show(new TreeSet<>(Set.of(1, 2, 3)).descendingSet(), new TreeMap<>(Map.of("a", 1, "b", 2)), new Vector<>(list));
        show(
            Arrays.equals(new int[] { 1, 2 }, new int[] { 1, 2 }),
            Arrays.mismatch(new long[] { 1, 2 }, new long[] { 1, 3 })
        );
        String[] names = { "b", "C", "a" };
        Arrays.sort(names, String.CASE_INSENSITIVE_ORDER);
        show(names, Arrays.copyOf(names, 1, CharSequence[].class).getClass().getName(), new UUID(1, 2));

        attempt(() -> List.of(1).add(2));
        attempt(() -> new ArrayList<>(list).get(4));
        attempt(() -> Optional.empty().get());
        attempt(() -> System.arraycopy(new int[2], 1, new int[5], 0, 2));
        attempt(() -> System.arraycopy(new int[2], 0, new long[2], 0, 1));
        attempt(() -> System.out.println((Comparable<?>) (Object) new int[0]));
        attempt(() -> System.out.println((String) (Object) Suit.CLUBS));
        attempt(() -> list.forEach(list::remove));
    }
}
