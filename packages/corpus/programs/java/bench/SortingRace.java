import java.util.Arrays;

/** Unpredictable branches and swaps: three sorts of ints, and every permutation of a short array. */
public class SortingRace {
    static void heapSort(int[] a) {
        for (int i = a.length / 2 - 1; i >= 0; i--) sift(a, i, a.length);
        for (int end = a.length - 1; end > 0; end--) {
            swap(a, 0, end);
            sift(a, 0, end);
        }
    }

    static void sift(int[] a, int at, int end) {
        for (int child = 2 * at + 1; child < end; at = child, child = 2 * at + 1) {
            if (child + 1 < end && a[child + 1] > a[child]) child++;
            if (a[at] >= a[child]) return;
            swap(a, at, child);
        }
    }

    static void swap(int[] a, int i, int j) {
        int kept = a[i];
        a[i] = a[j];
        a[j] = kept;
    }

    static void mergeSort(int[] a, int[] spare, int from, int to) {
        if (to - from < 2) return;
        int middle = (from + to) >>> 1;
        mergeSort(a, spare, from, middle);
        mergeSort(a, spare, middle, to);
        for (int i = from; i < to; i++) spare[i] = a[i];
        for (int k = from, i = from, j = middle; k < to; k++) {
            a[k] = j == to || i < middle && spare[i] <= spare[j] ? spare[i++] : spare[j++];
        }
    }

    static int descents(int[] a, int fixed) {
        int total = 0;
        if (fixed == a.length) {
            for (int i = 1; i < a.length; i++) if (a[i - 1] > a[i]) total += i;
            return total;
        }
        for (int i = fixed; i < a.length; i++) {
            swap(a, fixed, i);
            total += descents(a, fixed + 1);
            swap(a, fixed, i);
        }
        return total;
    }

    public static void main(String[] args) {
        int repeats = args.length > 0 ? Integer.parseInt(args[0]) : 40;
        long checksum = 0, seed = 1;
        for (int round = 0; round < repeats; round++) {
            int[] a = new int[100_000];
            for (int i = 0; i < a.length; i++) a[i] = (int) ((seed = seed * 6364136223846793005L + 1) >>> 35);
            int[] b = a.clone(), c = a.clone();
            checksum = checksum * 31 + descents(Arrays.copyOf(a, 9), 0);
            heapSort(a);
            mergeSort(b, new int[b.length], 0, b.length);
            Arrays.sort(c);
            checksum = checksum * 31 + Arrays.hashCode(a) + b[round] - c[round + 1];
        }
        System.out.println("checksum " + checksum);
    }
}
