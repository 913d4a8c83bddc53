package allot.search.refine;

import allot.claim.Claim;
import allot.mechanism.BuiltIn;
import allot.model.InputException;
import allot.model.Internal;
import allot.search.work.Stop;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPOutputStream;

/**
 * Writes the refinement trees of a claim that holds, with plain bounds, as docs/formats.md says.
 */
@Internal
public final class Certificate {
  private static final int VERSION = 1;
  private static final int LIMIT = 8;

  private final Claim claim;
  private final Subject subject;
  private final int nmax;

  /** Refuses a claim or a size for which there is no certificate. */
  public Certificate(Claim claim, int nmax) {
    this.claim = claim;
    this.nmax = nmax;
    subject =
        Subject.of(claim)
            .filter(
                taken ->
                    taken instanceof Subject.Fairness fair && BuiltIn.includes(fair.mechanism()))
            .orElseThrow(
                () ->
                    new InputException(
                        "certificates cover the envy and proportionality axioms for PS and the built-in priority rules, not '"
                            + claim.text()
                            + "'"));
    if (nmax < 2 || nmax > LIMIT) {
      throw new InputException("a certificate needs --nmax from 2 to " + LIMIT + ", not " + nmax);
    }
  }

  /** Streams the trees for each n from 2, and closes the stream. */
  public void writeTo(OutputStream stream, Stop stop) throws IOException {
    try (Writer out =
        new BufferedWriter(
            new OutputStreamWriter(new GZIPOutputStream(stream), StandardCharsets.US_ASCII))) {
      out.write("allot-certificate " + VERSION + "\nclaim " + claim.text() + "\n");
      for (int n = 2; n <= nmax; n++) {
        out.write("size " + n + "\n");
        Bounds start = subject.start(n, Subject.Mode.PLAIN, stop::poll);
        new Scribe(out, new Tree(subject.named()), stop).node("-", Tree.root(n), start);
      }
      out.write("end\n");
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private final class Scribe {
    private final Writer out;
    private final Tree tree;
    private final Stop stop;

    Scribe(Writer out, Tree tree, Stop stop) {
      this.out = out;
      this.tree = tree;
      this.stop = stop;
    }

    void node(String answers, PartialOrder[] orders, Bounds parent) {
      stop.poll();
      if (subject.named() == 2 && orders[1].sameAs(orders[0])) {
        line(answers + " twins");
        return;
      }
      Bounds bounds = parent.refined(orders);
      Finding finding = bounds.finding();
      if (finding.holds()) {
        line(answers + " leaf");
        return;
      } else if (!finding.isOpen()) {
        throw new InputException(
            "there is no certificate: the claim fails at n = " + orders.length);
      }
      int agents = tree.asked(orders, bounds);
      int set = finding.set();
      StringBuilder step = new StringBuilder(answers).append(" ask ");
      for (int rest = set; rest != 0; rest &= rest - 1) {
        step.append(letter(rest));
      }
      for (int rest = agents; rest != 0; rest &= rest - 1) {
        step.append(rest == agents ? ' ' : ',').append(Leads.first(rest) + 1);
      }
      line(step.toString());
      tree.branch(
          orders,
          1,
          agents,
          set,
          orders[finding.agent()].possibleBest(set),
          (child, weight, bids) -> {
            StringBuilder given = new StringBuilder();
            for (int rest = agents; rest != 0; rest &= rest - 1) {
              given.append(letter(child[Leads.first(rest)].possibleBest(set)));
            }
            node(given.toString(), child, bounds);
          });
    }

    private static char letter(int set) {
      return (char) ('a' + Leads.first(set));
    }

    private void line(String text) {
      try {
        out.write(text);
        out.write('\n');
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
