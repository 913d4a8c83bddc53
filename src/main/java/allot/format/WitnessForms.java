package allot.format;

import allot.evidence.Witness;
import allot.model.Internal;
import java.util.List;
import java.util.Map;

/** A witness in the forms that people read. */
@Internal
public final class WitnessForms {
  private WitnessForms() {}

  /** Returns the matrices and the sentence that explains them. */
  public static String render(Witness witness, Format format) {
    StringBuilder out = new StringBuilder();
    witness
        .matrices()
        .forEach(
            (mechanism, matrix) -> {
              out.append(witness.matrices().size() > 1 ? mechanism + ":\n" : "");
              out.append(MatrixTable.of(witness.profile(), matrix, List.of()).render(format))
                  .append('\n');
            });
    return out.append(Escape.line(witness.evidence().sentence())).append('\n').toString();
  }

  /** Returns the files that stand for a witness in counterexamples/, by extension. */
  static Map<String, String> files(Witness witness) {
    return Map.of("json", Json.write(witness.fields()));
  }
}
