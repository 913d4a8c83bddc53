package allot.format;

import allot.claim.Expression;
import allot.evidence.Scope;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.model.Assignment;
import allot.model.Counts;
import allot.model.Internal;
import allot.model.Profile;
import allot.search.Asymmetry;
import allot.search.Domain;
import allot.search.extreme.Extreme;
import allot.search.extreme.Goal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An extreme in words, and under the keys of docs/claims.md. */
@Internal
public final class ExtremeForms {
  private static final int VERSION = 1;

  private ExtremeForms() {}

  public static String text(Extreme extreme) {
    List<String> paragraphs = new ArrayList<>(List.of(headline(extreme)));
    Extreme.Point point = extreme.point();
    if (point != null) {
      paragraphs.add(
          "  It has that value on %s of the %s profiles%s. The least of them is %s:"
              .formatted(
                  Counts.text(point.attained()),
                  Counts.text(extreme.covered()),
                  extreme.unfinished() == null ? "" : " searched",
                  point.profile()));
      matrices(extreme, point.profile())
          .forEach(
              (name, matrix) -> {
                String table =
                    MatrixTable.of(point.profile(), matrix, List.of()).render(Format.TEXT);
                paragraphs.add((name + ":\n" + table).indent(2).stripTrailing());
              });
    }
    extreme.asymmetries().stream().map(Asymmetry::sentence).forEach(paragraphs::add);
    extreme.assumed().forEach(sentence -> paragraphs.add("Assumed: " + sentence));
    if (extreme.unfinished() != null) {
      paragraphs.add(
          "Unfinished after %s of %s profiles: %s."
              .formatted(
                  Counts.text(extreme.covered()),
                  Counts.text(extreme.question().profiles()),
                  extreme.unfinished()));
    }
    return String.join("\n\n", paragraphs) + "\n";
  }

  private static String headline(Extreme extreme) {
    Extreme.Question question = extreme.question();
    boolean least = question.goal() == Goal.MINIMIZE;
    String subject =
        "The %s value of %s at n = %d%s"
            .formatted(
                least ? "least" : "greatest",
                question.expression().text(),
                question.n(),
                question.domain().equals(Domain.ALL)
                    ? ""
                    : " on the domain " + question.domain().name());
    Extreme.Point point = extreme.point();
    if (point == null) {
      return subject + " is UNDECIDED";
    }
    String bound = least ? "UNDECIDED; it is at most " : "UNDECIDED; it is at least ";
    return subject
        + " is "
        + (extreme.unfinished() == null ? "" : bound)
        + Expression.inWords(point.value());
  }

  /** Takes the hashes of all plug-ins that were loaded. */
  public static Map<String, @Nullable Object> fields(Extreme extreme, Map<String, String> hashes) {
    Extreme.Question question = extreme.question();
    Map<String, String> plugins = new TreeMap<>(hashes);
    List<Mechanism> users = Mechanisms.usersIn(question.expression().mechanisms());
    plugins.keySet().retainAll(users.stream().map(Mechanism::name).toList());
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("kind", "extreme");
    fields.put("version", VERSION);
    fields.put("goal", question.goal().word());
    fields.put("expression", question.expression().text());
    fields.putAll(new Scope(question.domain().name(), plugins, extreme.assumed()).fields());
    fields.put("n", question.n());
    fields.put("profiles", question.profiles());
    fields.put("covered", extreme.covered());
    fields.put("unfinished", extreme.unfinished());
    Extreme.Point point = extreme.point();
    if (point != null) {
      fields.put("degree", point.value().degree());
      fields.put("power", point.value().power());
      fields.put("value", point.value().rational().orElse(null));
      fields.put("decimal", point.value().decimal(Expression.PLACES).toPlainString());
      fields.put("attained", point.attained());
      fields.put("agents", point.profile().agents());
      fields.put("items", point.profile().items());
      fields.put("profile", point.profile());
      Map<String, Assignment> matrices = matrices(extreme, point.profile());
      fields.put("mechanisms", List.copyOf(matrices.keySet()));
      matrices.values().stream().findFirst().ifPresent(matrix -> fields.put("matrix", matrix));
      if (matrices.size() > 1) {
        fields.put("matrices", matrices);
      }
    }
    return fields;
  }

  private static Map<String, Assignment> matrices(Extreme extreme, Profile profile) {
    Map<String, Assignment> matrices = new LinkedHashMap<>();
    for (Mechanism mechanism : extreme.question().expression().mechanisms()) {
      matrices.put(mechanism.name(), mechanism.assign(profile));
    }
    return matrices;
  }
}
