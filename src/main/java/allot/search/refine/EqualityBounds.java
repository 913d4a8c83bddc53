package allot.search.refine;

import java.util.function.Function;

/** Whether two priority rules give agent 0 the same row. Only finished runs can show that. */
record EqualityBounds(Bounds left, Bounds right, Latest latest, Finding finding) implements Bounds {
  /** Takes each side's leads in place of an axiom, and keeps that side running. */
  static final class Latest implements Leads.Judge {
    private static final Finding GO_ON = new Finding(0, 0);

    private Leads leads = new Leads(new long[0]);

    @Override
    public Finding of(Leads found) {
      leads = found;
      return GO_ON;
    }
  }

  /** Returns the bounds before any run, which serve only to be refined. */
  static Bounds start(Function<Leads.Judge, Bounds> left, Function<Leads.Judge, Bounds> right) {
    Latest latest = new Latest();
    return new EqualityBounds(left.apply(latest), right.apply(latest), latest, Finding.FAILS);
  }

  @Override
  public Bounds refined(PartialOrder[] orders) {
    Bounds first = left.refined(orders);
    Leads firstLeads = latest.leads;
    Bounds second = right.refined(orders);
    return new EqualityBounds(first, second, latest, firstLeads.equalTo(latest.leads));
  }

  @Override
  public boolean isTuned() {
    return left.isTuned() && right.isTuned();
  }
}
