package allot.study.tables;

import allot.axiom.Axioms;
import allot.axiom.FairnessAxiom;
import allot.model.Internal;
import allot.model.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A number that an assignment earns on a profile. A table shows its mean over a culture. */
@Internal
public enum Measure {
  UTIL("Util", Group.WELFARE, "", "share of the best total utility"),
  EGAL("Egal", Group.WELFARE, "", "least utility"),
  NASH("Nash", Group.WELFARE, "", "geometric mean of the utilities"),
  EFFICIENT("Eff", Group.EFFICIENCY, "SD-efficient", "share of profiles, SD-efficient"),
  EX_POST("ExPost", Group.EFFICIENCY, "expost-efficient", "share of profiles, ex-post efficient"),
  ENVY_FREE("%EF", Group.ENVY, "SD-envyfree", "share of profiles without envy"),
  PAIRS("#EF", Group.ENVY, "SD-envyfree", "share of pairs without envy"),
  WEAKLY_ENVY_FREE("w%EF", Group.ENVY, "weak-SD-envyfree", "share of profiles, weakly envy-free"),
  WEAK_PAIRS("w#EF", Group.ENVY, "weak-SD-envyfree", "share of pairs, weakly envy-free"),
  PROPORTIONAL(
      "%Prop", Group.PROPORTIONALITY, "SD-proportional", "share of profiles, proportional"),
  AGENTS("#Prop", Group.PROPORTIONALITY, "SD-proportional", "share of agents, proportional"),
  WEAKLY_PROPORTIONAL(
      "w%Prop",
      Group.PROPORTIONALITY, "weak-SD-proportional", "share of profiles, weakly proportional"),
  WEAK_AGENTS(
      "w#Prop",
      Group.PROPORTIONALITY,
      "weak-SD-proportional",
      "share of agents, weakly proportional");

  /** What a measure is about. */
  public enum Group {
    WELFARE,
    EFFICIENCY,
    ENVY,
    PROPORTIONALITY
  }

  private final String label;
  private final Group group;
  private final String axiom;
  private final String meaning;

  Measure(String label, Group group, String axiom, String meaning) {
    this.label = label;
    this.group = group;
    this.axiom = axiom;
    this.meaning = meaning;
  }

  /** Returns the paper's twelve. */
  public static List<Measure> twelve() {
    return Arrays.stream(values()).filter(measure -> measure != EX_POST).toList();
  }

  /** Reads labels, in any letter case, and the words welfare, fairness and all. */
  public static List<Measure> parse(List<String> words) {
    return words.stream().flatMap(word -> named(word).stream()).distinct().toList();
  }

  private static List<Measure> named(String word) {
    List<Measure> named =
        Arrays.stream(values())
            .filter(
                measure ->
                    switch (word.strip().toLowerCase(Locale.ROOT)) {
                      case "all" -> true;
                      case "welfare" -> measure.group == Group.WELFARE;
                      case "fairness" -> measure.isFairness();
                      default -> measure.label.equalsIgnoreCase(word.strip());
                    })
            .toList();
    if (named.isEmpty()) {
      throw Names.unknown("measure", word, Arrays.stream(values()).map(Measure::label).toList());
    }
    return named;
  }

  public String label() {
    return label;
  }

  public Group group() {
    return group;
  }

  /** Returns a few words for the axis of a chart. */
  public String meaning() {
    return meaning;
  }

  public boolean isFairness() {
    return group == Group.ENVY || group == Group.PROPORTIONALITY;
  }

  /** Returns whether it is the share of pairs or agents that pass, and not all or nothing. */
  boolean countsCases() {
    return label.contains("#");
  }

  String axiom() {
    return axiom;
  }

  FairnessAxiom fairnessAxiom() {
    return (FairnessAxiom) Axioms.builtIn().get(axiom);
  }
}
