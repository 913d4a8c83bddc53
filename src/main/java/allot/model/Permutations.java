package allot.model;

/** Permutations of 0 to n - 1, in lexicographic order. */
@Internal
public final class Permutations {
  private Permutations() {}

  public static int[] identity(int n) {
    int[] permutation = new int[n];
    for (int i = 0; i < n; i++) {
      permutation[i] = i;
    }
    return permutation;
  }

  /** Steps to the next permutation in place; returns false after the last. */
  public static boolean next(int[] permutation) {
    int pivot = permutation.length - 2;
    while (pivot >= 0 && permutation[pivot] >= permutation[pivot + 1]) {
      pivot--;
    }
    if (pivot < 0) {
      return false;
    }
    int successor = permutation.length - 1;
    while (permutation[successor] <= permutation[pivot]) {
      successor--;
    }
    swap(permutation, pivot, successor);
    for (int low = pivot + 1, high = permutation.length - 1; low < high; low++, high--) {
      swap(permutation, low, high);
    }
    return true;
  }

  /** Returns the permutation's place in lexicographic order, for n up to 12. */
  public static int index(int[] permutation) {
    int index = 0;
    int unused = (1 << permutation.length) - 1;
    for (int i = 0; i < permutation.length; i++) {
      index =
          index * (permutation.length - i) + Integer.bitCount(unused & ((1 << permutation[i]) - 1));
      unused &= ~(1 << permutation[i]);
    }
    return index;
  }

  public static void swap(int[] values, int i, int j) {
    int value = values[i];
    values[i] = values[j];
    values[j] = value;
  }
}
