package allot.search.work;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;

/** A job whose result spells out its units, so that any loss, repeat or swap shows. */
public final class Spelling implements Job<String> {
  private final String name;
  private final long units;
  private final Set<Long> settling;
  private final LongConsumer before;
  private final AtomicLong computed = new AtomicLong();

  public Spelling(String name, long units, Set<Long> settling, LongConsumer before) {
    this.name = name;
    this.units = units;
    this.settling = settling;
    this.before = before;
  }

  public static Spelling of(String name, long units) {
    return new Spelling(name, units, Set.of(), unit -> {});
  }

  /** Returns the result as the definition of a job gives it. */
  public String expected() {
    StringBuilder text = new StringBuilder();
    for (long unit = 0; unit < units && !settling.contains(unit - 1); unit++) {
      text.append(spell(unit));
    }
    return text.toString();
  }

  public long computed() {
    return computed.get();
  }

  private String spell(long unit) {
    return unit + (settling.contains(unit) ? "!" : ",");
  }

  @Override
  public Map<String, String> recipe() {
    return Map.of("kind", "spelling", "name", name);
  }

  @Override
  public String label() {
    return name;
  }

  @Override
  public long units() {
    return units;
  }

  @Override
  public Worker<String> newWorker() {
    return (unit, stop) -> {
      before.accept(unit);
      computed.incrementAndGet();
      return spell(unit);
    };
  }

  @Override
  public String empty() {
    return "";
  }

  @Override
  public String merge(String earlier, String later) {
    return earlier + later;
  }

  @Override
  public boolean settles(String result) {
    return result.contains("!");
  }

  @Override
  public List<String> encode(String result) {
    return List.of(result);
  }

  @Override
  public String decode(List<String> fields) {
    return fields.get(0);
  }
}
