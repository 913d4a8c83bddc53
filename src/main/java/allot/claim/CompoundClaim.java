package allot.claim;

import allot.axiom.Axiom;
import allot.axiom.Evidence;
import allot.axiom.ProfileTest;
import allot.axiom.Verdict;
import allot.mechanism.Mechanism;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Any claim but a single {@code M is A}. */
record CompoundClaim(Formula formula) implements Claim {
  @Override
  public String text() {
    return formula.text();
  }

  @Override
  public String statement() {
    return text();
  }

  @Override
  public List<Mechanism> mechanisms() {
    return distinct(formula.parts().flatMap(part -> part.mechanisms().stream()));
  }

  /** Keeps the first mechanism of each name. */
  static List<Mechanism> distinct(Stream<Mechanism> mentions) {
    Map<String, Mechanism> byName = new LinkedHashMap<>();
    mentions.forEachOrdered(mechanism -> byName.putIfAbsent(mechanism.name(), mechanism));
    return List.copyOf(byName.values());
  }

  @Override
  public List<Axiom> axioms() {
    return formula
        .parts()
        .filter(AxiomPart.class::isInstance)
        .map(part -> ((AxiomPart) part).claim().axiom())
        .distinct()
        .toList();
  }

  @Override
  public Verdict check(Profile profile) {
    Formula.Decision decision = formula.decide(profile, new Outcomes());
    List<String> first = mechanisms().stream().limit(1).map(Mechanism::name).toList();
    List<Map<String, Object>> parts = new ArrayList<>();
    List<String> sentences = new ArrayList<>();
    Set<Evidence.Cell> marked = new LinkedHashSet<>();
    for (Formula.Finding finding : decision.grounds()) {
      Part part = finding.leaf().part();
      Verdict verdict = finding.verdict();
      parts.add(fields(finding));
      sentences.add(
          "\"%s\" is %s here. %s"
              .formatted(part.text(), verdict.holds(), verdict.evidence().sentence()));
      if (part.mechanisms().stream().map(Mechanism::name).anyMatch(first::contains)) {
        marked.addAll(verdict.evidence().marked());
      }
    }
    Evidence.Builder evidence = Evidence.of("compound").fact("parts", parts);
    marked.forEach(cell -> evidence.mark(cell.agent(), cell.item()));
    String sentence = String.join(" ", sentences);
    return decision.holds() ? evidence.holds(sentence) : evidence.fails(sentence);
  }

  private static Map<String, Object> fields(Formula.Finding finding) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("index", finding.leaf().index());
    fields.put("claim", finding.leaf().text());
    fields.put("holds", finding.verdict().holds());
    fields.put("evidence", finding.verdict().evidence().facts());
    fields.put("explanation", finding.verdict().evidence().sentence());
    return fields;
  }

  @Override
  public ProfileTest test(int n) {
    return formula.test(n, new Outcomes());
  }
}
