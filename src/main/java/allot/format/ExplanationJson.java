package allot.format;

import allot.mechanism.Explanation;
import allot.mechanism.Step;
import allot.model.Internal;
import allot.model.Matching;
import allot.model.Profile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A mechanism's steps under the keys of docs/explain.md. */
@Internal
public record ExplanationJson(Profile profile) {
  public Map<String, @Nullable Object> of(Explanation steps) {
    if (steps instanceof Explanation.Eating eating) {
      return object(
          "kind", "eating", "intervals", eating.intervals().stream().map(this::interval).toList());
    } else if (steps instanceof Explanation.Portions ranks) {
      return object(
          "kind", "portions", "portions", ranks.portions().stream().map(this::portion).toList());
    } else if (steps instanceof Explanation.Outcomes all) {
      List<?> outcomes = all.outcomes().stream().map(this::outcome).toList();
      return object("kind", "outcomes", "orders", all.orders(), "outcomes", outcomes);
    } else if (steps instanceof Explanation.Chances chances) {
      List<?> tickets =
          chances.lottery().tickets().stream()
              .map(one -> object("weight", one.weight(), "matching", names(one.matching())))
              .toList();
      return object("kind", "lottery", "lottery", tickets);
    } else if (steps instanceof Explanation.Run run) {
      Map<String, @Nullable Object> fields = object("kind", "run", "order", agents(run.order()));
      fields.put(
          "rounds", run.rounds().stream().map(r -> r.stream().map(this::step).toList()).toList());
      fields.put("matching", names(run.matching()));
      return fields;
    } else if (steps instanceof Explanation.Mixture mixture) {
      return object("kind", "hybrid", "parts", mixture.parts().stream().map(this::part).toList());
    }
    return object("kind", "remark", "sentence", ((Explanation.Remark) steps).sentence());
  }

  private Object interval(Explanation.Interval interval) {
    Map<String, @Nullable Object> fields = object("from", interval.from(), "to", interval.to());
    fields.put("eating", names(interval.eating()));
    fields.put("usedUp", items(interval.usedUp()));
    return fields;
  }

  private Object portion(Explanation.Portion portion) {
    Map<String, @Nullable Object> fields = object("round", portion.round() + 1);
    fields.put("agent", profile.agents().get(portion.agent()));
    fields.put("item", profile.items().get(portion.item()));
    fields.put("amount", portion.amount());
    fields.put("need", portion.need());
    return fields;
  }

  private Object outcome(Explanation.Outcome outcome) {
    Map<String, @Nullable Object> fields = object("count", outcome.count());
    fields.put("matching", names(outcome.matching()));
    fields.put("order", agents(outcome.firstOrder()));
    return fields;
  }

  private Object part(Explanation.Ingredient part) {
    return object("weight", part.weight(), "mechanism", part.name(), "steps", of(part.steps()));
  }

  private Object step(Step step) {
    Map<String, @Nullable Object> fields = object("agent", profile.agents().get(step.agent()));
    fields.put("action", step.action().name().toLowerCase(Locale.ROOT));
    fields.put("item", step.item() == Matching.NONE ? null : profile.items().get(step.item()));
    if (step.from() != Matching.NONE) {
      fields.put("from", profile.agents().get(step.from()));
    }
    if (step.action() == Step.Action.NAMES) {
      fields.put("among", items(step.among()));
    }
    return fields;
  }

  private List<@Nullable String> names(Matching matching) {
    return matching.names(profile.items());
  }

  private List<String> agents(List<Integer> agents) {
    return agents.stream().map(profile.agents()::get).toList();
  }

  private List<String> items(List<Integer> items) {
    return items.stream().map(profile.items()::get).toList();
  }

  private static Map<String, @Nullable Object> object(Object... keysAndValues) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      fields.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return fields;
  }
}
