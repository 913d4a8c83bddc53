package allot.mechanism.plugin;

import allot.mechanism.Faults;
import allot.mechanism.Market;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.mechanism.Order;
import allot.mechanism.PriorityRule;
import allot.model.Assignment;
import allot.model.InputException;
import allot.model.Profile;
import allot.model.UndecidedException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.Arrays;

/**
 * A user's class, called so that whatever goes wrong names the profile. Each thread has an instance
 * of its own, so that scratch fields are safe.
 */
final class JavaPlugin {
  private record Copy(Object code, Watchdog.Post post) {}

  private final Class<?> type;
  private final Watchdog watchdog;

  // One for each plug-in, and dropped with it.
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<Copy> copies = ThreadLocal.withInitial(this::newCopy);

  private JavaPlugin(Class<?> type, Watchdog watchdog) {
    this.type = type;
    this.watchdog = watchdog;
  }

  /**
   * Returns whether a class of a source file is offered as a mechanism, and not a helper of one.
   */
  static boolean isOffered(Class<?> type) {
    int modifiers = type.getModifiers();
    return (Mechanism.class.isAssignableFrom(type) || PriorityRule.class.isAssignableFrom(type))
        && !Modifier.isAbstract(modifiers)
        && (type.getEnclosingClass() == null
            || (Modifier.isPublic(modifiers) && Modifier.isStatic(modifiers)));
  }

  /** Returns a class's mechanism. That of a priority rule has the class's simple name. */
  static Mechanism of(Class<?> type, Watchdog watchdog) {
    JavaPlugin plugin = new JavaPlugin(type, watchdog);
    Copy copy = plugin.copies.get();
    if (!(copy.code instanceof Mechanism mechanism)) {
      return Mechanisms.mean(type.getSimpleName(), plugin::run);
    }
    String name;
    copy.post.enter(null);
    try {
      name = mechanism.name();
    } catch (Throwable thrown) {
      throw plugin.fault(copy.post, thrown);
    } finally {
      copy.post.leave();
    }
    if (name == null) {
      throw new InputException("the name() of " + type.getName() + " is null");
    }
    return new Whole(name, plugin);
  }

  private record Whole(String name, JavaPlugin plugin) implements Mechanism {
    @Override
    public Assignment assign(Profile profile) {
      return plugin.assign(profile);
    }
  }

  private Copy newCopy() {
    Watchdog.Post post = watchdog.newPost(type.getSimpleName());
    post.enter(null);
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return new Copy(constructor.newInstance(), post);
    } catch (NoSuchMethodException e) {
      throw new InputException(type.getName() + " needs a constructor without arguments", e);
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      throw fault(post, e.getCause() == null ? e : e.getCause());
    } catch (Throwable thrown) {
      throw fault(post, thrown);
    } finally {
      post.leave();
    }
  }

  private Assignment assign(Profile profile) {
    Copy copy = copies.get();
    copy.post.enter(profile);
    try {
      return ((Mechanism) copy.code).assign(profile);
    } catch (InputException e) {
      // A mechanism may refuse other shapes, but a search needs it on every standard profile.
      throw profile.isStandard() ? fault(copy.post, e) : e;
    } catch (Throwable thrown) {
      throw fault(copy.post, thrown);
    } finally {
      copy.post.leave();
    }
  }

  private void run(Market market, Order order) {
    Copy copy = copies.get();
    copy.post.enter(market);
    try {
      ((PriorityRule) copy.code).run(market, order);
      Faults.requireServed(market);
    } catch (Throwable thrown) {
      throw fault(copy.post, thrown);
    } finally {
      copy.post.leave();
    }
  }

  /** Names the innermost line of the user's own code. */
  private UndecidedException fault(Watchdog.Post post, Throwable thrown) {
    String outermost = type.getNestHost().getName();
    String line =
        Arrays.stream(thrown.getStackTrace())
            .filter(frame -> (frame.getClassName() + "$").startsWith(outermost + "$"))
            .findFirst()
            .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
            .orElse("");
    StackTraceElement[] frames = thrown.getStackTrace();
    boolean byMarket =
        thrown instanceof IllegalStateException
            && frames.length > 0
            && frames[0].getClassName().startsWith(Market.class.getPackageName());
    String what = byMarket ? thrown.getMessage() : "it threw " + thrown;
    UndecidedException fault =
        post.fault(String.valueOf(what).lines().findFirst().orElse("") + line);
    fault.initCause(thrown);
    return fault;
  }
}
