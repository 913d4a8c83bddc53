package allot.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replays the refinement trees of a certificate. Agents and items count from 0 here. */
final class Certificate {
  static final int MAX_SIZE = 8;

  /** A useful question orders a new pair, and 8 agents have fewer pairs than this in all. */
  static final int MAX_DEPTH = 256;

  private static final Pattern CLAIM = Pattern.compile("claim (\\S+) is (\\S+)");
  private static final Pattern ASK = Pattern.compile("ask ([a-z]+) ([1-9](?:,[1-9])*)");

  /** A claim holds on every profile with 2 to nmax agents. */
  record Proved(String claim, int nmax) {}

  private final CertificateLines lines;
  private final LeadBounds bounds;
  private final int n;
  private long nodes;

  private Certificate(CertificateLines lines, LeadBounds bounds, int n) {
    this.lines = lines;
    this.bounds = bounds;
    this.n = n;
  }

  static Proved check(Path file, Notes notes) throws IOException {
    try (CertificateLines lines = new CertificateLines(file)) {
      lines.require(lines.next().equals("allot-certificate 1"), "expected 'allot-certificate 1'");
      Matcher header = CLAIM.matcher(lines.next());
      lines.require(header.matches(), "expected 'claim <mechanism> is <axiom>'");
      String claim = header.group(1) + " is " + header.group(2);
      int n = 1;
      for (String line = lines.next(); n == 1 || !line.equals("end"); line = lines.next()) {
        n++;
        lines.require(n <= MAX_SIZE, "expected 'end': sizes stop at " + MAX_SIZE);
        lines.require(
            line.equals("size " + n), "expected 'size " + n + (n > 2 ? "' or 'end'" : "'"));
        Certificate tree =
            new Certificate(lines, new LeadBounds(header.group(1), header.group(2), n), n);
        PartialOrder[] root = new PartialOrder[n];
        Arrays.fill(root, PartialOrder.empty(n));
        root[0] = PartialOrder.alphabetical(n);
        tree.node("-", root, 0);
        notes.confirm(
            "n = %d: the claim holds on all %,d profiles, by a tree of size %,d"
                .formatted(n, Exact.factorial(n).pow(n), tree.nodes));
      }
      lines.requireEnd();
      notes.trust(header.group(1) + " is anonymous and neutral, which follows from its definition");
      return new Proved(claim, n);
    }
  }

  /** Confirms that agent 1 passes the axiom on every profile that extends the orders. */
  private void node(String answers, PartialOrder[] orders, int depth) throws IOException {
    nodes++;
    String line = lines.next();
    lines.require(depth <= MAX_DEPTH, "the tree is more than " + MAX_DEPTH + " deep");
    lines.require(line.startsWith(answers + " "), "expected the branch '" + answers + "'");
    String step = line.substring(answers.length() + 1);
    if (step.equals("leaf")) {
      lines.require(bounds.pass(orders), "the bounds at this leaf do not settle the axiom");
    } else if (step.equals("twins")) {
      lines.require(bounds.envy(), "twins settle only envy");
      lines.require(orders[1].sameAs(orders[0]), "agents 1 and 2 are not known to rank alike");
    } else {
      Matcher ask = ASK.matcher(step);
      lines.require(ask.matches(), "expected 'ask SET AGENTS', 'twins' or 'leaf'");
      int set = Arrays.stream(rising(ask.group(1), 'a')).map(item -> 1 << item).sum();
      int[] asked = rising(ask.group(2).replace(",", ""), '1');
      if (asked.length > 1) {
        lines.require(asked[0] >= (bounds.envy() ? 2 : 1), "a named agent is asked with others");
        for (int agent : asked) {
          lines.require(
              orders[agent].sameAs(orders[asked[0]]), "agents asked at once have unequal orders");
        }
      }
      children("", 0, set, asked, orders, depth + 1);
    }
  }

  /** Expects a child for each sorted list of possible answers that starts with those given. */
  private void children(
      String given, int least, int set, int[] asked, PartialOrder[] orders, int depth)
      throws IOException {
    if (given.length() == asked.length) {
      node(given, orders, depth);
      return;
    }
    int agent = asked[given.length()];
    for (int answer = least; answer < n; answer++) {
      if ((orders[agent].possible(set) >> answer & 1) == 1) {
        PartialOrder[] refined = orders.clone();
        refined[agent] = orders[agent].with(answer, set);
        children(given + (char) ('a' + answer), answer, set, asked, refined, depth);
      }
    }
  }

  private int[] rising(String symbols, char first) {
    int[] values = symbols.chars().map(symbol -> symbol - first).toArray();
    for (int i = 0; i < values.length; i++) {
      lines.require(values[i] < n, "there are only " + n + " agents and items");
      lines.require(i == 0 || values[i - 1] < values[i], "letters and agents must rise");
    }
    return values;
  }
}
