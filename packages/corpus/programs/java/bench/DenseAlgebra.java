/** Loops over rows of doubles, some of which HotSpot vectorises: products, elimination and relaxation of matrices. */
public class DenseAlgebra {
    static final int SIZE = 200;

    static double[][] matrix(int seed) {
        double[][] rows = new double[SIZE][SIZE];
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < SIZE; j++) rows[i][j] = (i == j ? SIZE : 0) + (i * seed + j * 17) % 23 / 23.0;
        }
        return rows;
    }

    static double[][] product(double[][] a, double[][] b) {
        double[][] c = new double[a.length][b[0].length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b[0].length; j++) {
                double sum = 0;
                for (int k = 0; k < b.length; k++) sum += a[i][k] * b[k][j];
                c[i][j] = sum;
            }
        }
        return c;
    }

    static void eliminate(double[][] a) {
        int n = a.length;
        for (int pivot = 0; pivot < n; pivot++) {
            double[] top = a[pivot];
            for (int i = pivot + 1; i < n; i++) {
                double[] row = a[i];
                double factor = row[pivot] /= top[pivot];
                for (int j = pivot + 1; j < n; j++) row[j] -= factor * top[j];
            }
        }
    }

    static void relax(double[][] grid, int sweeps) {
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int i = 1; i < SIZE - 1; i++) {
                for (int j = 1; j < SIZE - 1; j++) {
                    grid[i][j] = (grid[i - 1][j] + grid[i + 1][j] + grid[i][j - 1] + grid[i][j + 1]) / 4;
                }
            }
        }
    }

    public static void main(String[] args) {
        int repeats = args.length > 0 ? Integer.parseInt(args[0]) : 90;
        long checksum = 0;
        for (int round = 0; round < repeats; round++) {
            double[][] c = product(matrix(round + 3), matrix(round + 5));
            for (int i = 0; i < 3; i++) eliminate(c);
            relax(c, 12);
            checksum = checksum * 31 + Double.doubleToLongBits(c[SIZE / 2][SIZE / 3]);
        }
        System.out.println("checksum " + checksum);
    }
}
