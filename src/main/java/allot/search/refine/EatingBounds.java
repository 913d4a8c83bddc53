package allot.search.refine;

/**
 * Bounds for Probabilistic Serial. The time that remains counts as the worst that it could go:
 * agent 0 eats her last free item, and agent 1 her first.
 *
 * @param forgetful whether all who need a new item count as twins. They were only ever asked about
 *     sets that hold all free items, so nothing known of them bears on the rest of the run
 */
record EatingBounds(Eating eating, Leads.Judge judge, int named, boolean forgetful, Finding finding)
    implements Bounds {

  /** Returns the bounds before any eating, which serve only to be refined. */
  static Bounds start(Leads.Judge judge, int named, int n, boolean forgetful) {
    return new EatingBounds(new Eating(n), judge, named, forgetful, Finding.FAILS);
  }

  @Override
  public Bounds refined(PartialOrder[] orders) {
    Eating now = eating.resumed(orders);
    int n = now.n;
    long[] settled = Leads.start(n, named, n * now.whole);
    for (int item = 0; item < n; item++) {
      settled[item] += n * (now.eaten[item] - (named == 2 ? now.eaten[n + item] : 0));
    }
    Leads leads = new Leads(settled);
    if (now.free != 0) {
      leads.add(Leads.last(now.free), n * now.timeLeft);
      leads.add(Leads.first(now.free), named == 2 ? -n * now.timeLeft : 0);
      leads.doubt(now.free, 0, Leads.first(now.undecided), now.free);
    }
    return new EatingBounds(now, judge, named, forgetful, judge.of(leads));
  }

  @Override
  public int twinsInEffect() {
    return forgetful && finding.agent() >= named ? eating.undecided : 0;
  }

  @Override
  public boolean settlesEarly() {
    return false;
  }
}
