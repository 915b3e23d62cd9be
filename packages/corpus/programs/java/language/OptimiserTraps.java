/** Code that an optimiser is tempted to get wrong: aliases, hidden writes, narrowing, and work that must not move. */
public class OptimiserTraps {
    static final class Cell {
        int value;
        byte small;
        Cell next;
    }

    static int counter;

    static class Late {
        static int ready = 5;

        static {
            counter += 100;
        }

        static int twice(int n) {
            return n * 2;
        }
    }

    interface Shape {
        default int sides() {
            return 0;
        }
    }

    static class Blob implements Shape { }

    static class Square extends Blob {
        public int sides() {
            return 4;
        }
    }

    static class Tile extends Square { }

    interface Pointed extends Shape {
        default int sides() {
            return 3;
        }
    }

    static class Arrow extends Blob implements Pointed { }

    static class Kite extends Square implements Pointed { }

    static int aliased(Cell a, Cell b) {
        a.value = 1;
        b.value = 2;
        return a.value;
    }

    static int aliasedElements(int[] a, int[] b, int i, int j) {
        int first = a[i];
        b[j] = first + 7;
        return a[i];
    }

    static void bumpThenFail(Cell cell) {
        cell.value++;
        throw new IllegalStateException();
    }

    static int seenByHandler(Cell cell) {
        int before = cell.value;
        try {
            bumpThenFail(cell);
        } catch (IllegalStateException e) {
            return cell.value - before;
        }
        return -1;
    }

    static int changedByInitialiser(int turns) {
        int sum = 0;
        for (int i = 0; i < turns; i++) {
            sum += counter;
            if (i == 2) sum += Late.twice(i);
        }
        return sum;
    }

    static int neverEntered(Cell cell, int[] array, int divisor, int turns) {
        int sum = 0;
        for (int i = 0; i < turns; i++) sum += cell.value + array.length + 10 / divisor;
        return sum;
    }

    static int changedByCopy(int[] array) {
        int sum = 0;
        for (int i = 0; i < 3; i++) {
            sum = sum * 10 + array[0];
            System.arraycopy(array, 1, array, 0, array.length - 1);
            sum += array[0];
        }
        return sum;
    }

    static int confined(int turns) {
        int sum = 0;
        for (int i = 0; i < turns; i++) {
            Cell outer = new Cell();
            outer.next = new Cell();
            if (i % 2 == 0) outer.next.value = i;
            outer.small += 100 * i;
            sum += outer.next.value + outer.small;
        }
        return sum;
    }

    static int carried(int turns) {
        Cell previous = new Cell();
        int sum = 0;
        for (int i = 1; i <= turns; i++) {
            Cell current = new Cell();
            current.value = i;
            sum = sum * 10 + previous.value;
            previous = current;
        }
        return sum;
    }

    static int sides(Shape[] shapes) {
        int digits = 1;
        for (int round = 0; round < 2; round++) {
            for (Shape shape : shapes) {
                try {
                    digits = digits * 5 + shape.sides();
                } catch (NullPointerException e) {
                    digits++;
                }
            }
        }
        return digits;
    }

    static double plusZero(double x) {
        return x + 0.0;
    }

    public static void main(String[] args) {
        Cell cell = new Cell();
        int[] array = {1, 2, 3, 4};
        System.out.println(aliased(cell, cell) + " " + aliased(cell, new Cell()));
        System.out.println(aliasedElements(array, array, 3, 3) + " " + aliasedElements(array, array, 2, 3));
        System.out.println(seenByHandler(cell));
        System.out.println(changedByInitialiser(5));
        System.out.println(neverEntered(null, null, 0, args.length));
        System.out.println(changedByCopy(array));
        System.out.println(confined(6) + " " + carried(4));
        System.out.println(sides(new Shape[] {new Blob(), new Square(), null, new Tile(), new Arrow(), new Kite()}));
        System.out.println(1 / plusZero(-0.0));
    }
}
