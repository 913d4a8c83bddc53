package allot.search.sample;

/** Independent rankings, each uniform over the 2^(n-1) that are single-peaked on a, b, c, .... */
record SinglePeaked() implements Culture {
  @Override
  public String name() {
    return "single-peaked";
  }

  /** The worst of the items left is always at one end of the axis, and a coin says which. */
  @Override
  public ProfileSampler sampler(int n) {
    return random -> {
      int[][] rankings = new int[n][n];
      for (int[] ranking : rankings) {
        int left = 0;
        int right = n - 1;
        for (int rank = n - 1; rank >= 0; rank--) {
          ranking[rank] = random.nextBoolean() ? left++ : right--;
        }
      }
      return rankings;
    };
  }
}
