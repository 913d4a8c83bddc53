package allot.search.work;

import allot.model.Internal;
import java.util.function.Function;

/**
 * The merged result of consecutive units.
 *
 * @param settles whether the last of them settles the job. No other does.
 */
@Internal
public record Span<R>(Range units, R result, boolean settles) {
  public <S> Span<S> map(Function<R, S> change) {
    return new Span<>(units, change.apply(result), settles);
  }
}
