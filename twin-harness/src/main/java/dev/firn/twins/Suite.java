package dev.firn.twins;

import dev.firn.ImmutableList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Runs scenarios in each {@link Setup}, and fails as it closes unless they agree. Two outcomes
 * agree if their values have the same text, or if both are exceptions of one class.
 */
public final class Suite implements AutoCloseable {
  /** What a user does, and what they then see. */
  public interface Scenario {
    @Nullable Object run(Setup setup) throws Exception;
  }

  /** Only the {@code summary} is compared; the {@code detail} has an exception's messages. */
  private record Outcome(String summary, String detail) {
    static Outcome of(Scenario scenario, Setup setup) {
      try {
        return new Outcome(String.valueOf(scenario.run(setup)), "");
      } catch (Exception e) {
        StringBuilder detail = new StringBuilder();
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
          detail.append(": ").append(cause.getMessage());
        }
        return new Outcome("throws " + e.getClass().getName(), detail.toString());
      }
    }

    @Override
    public String toString() {
      return summary + detail;
    }
  }

  private final String name;
  private final ImmutableList<Difference> known;
  private final Set<Difference> seen = new HashSet<>();
  private final List<String> faults = new ArrayList<>();
  private int scenarios;
  private int values;

  public Suite(String name) {
    this(name, Difference.known());
  }

  Suite(String name, ImmutableList<Difference> known) {
    this.name = name;
    this.known = known.filter(difference -> name.matches(difference.suite()));
  }

  public void compare(String title, Scenario scenario) {
    Outcome plain = Outcome.of(scenario, Setup.PLAIN);
    Outcome beside = Outcome.of(scenario, Setup.PLAIN_WITH_ADAPTER);
    Outcome firn = Outcome.of(scenario, Setup.FIRN);
    scenarios++;
    values += plain.detail.isEmpty() ? 1 : 0;
    if (!beside.summary.equals(plain.summary)) {
      faults.add(title + "\n  java.util: " + plain + "\n  java.util, with the adapter: " + beside);
    }
    if (!firn.summary.equals(plain.summary)) {
      ImmutableList<Difference> excuses =
          known.filter(
              each -> found(each.scenario(), title) && found(each.outcome(), firn.toString()));
      seen.addAll(excuses);
      if (excuses.isEmpty()) {
        faults.add(title + "\n  java.util: " + plain + "\n  Firn: " + firn);
      }
    }
  }

  private static boolean found(String pattern, String text) {
    return Pattern.compile(pattern, Pattern.DOTALL).matcher(text).find();
  }

  @Override
  public void close() {
    for (Difference difference : known) {
      if (!seen.contains(difference)) {
        faults.add("This known difference did not occur: " + difference);
      } else if (!difference.isInTheManual()) {
        faults.add("The manual lacks this reason: " + difference.reason());
      }
    }
    if (2 * values <= scenarios) {
      faults.add(
          "Only " + values + " scenarios give a value on java.util, and failures agree too easily");
    }
    if (!faults.isEmpty()) {
      throw new AssertionError(
          name
              + ": "
              + faults.size()
              + " faults in "
              + scenarios
              + " scenarios\n"
              + ImmutableList.copyOf(faults).take(25).joinToString("\n"));
    }
    System.out.println(
        name + ": " + scenarios + " scenarios, " + seen.size() + " known differences");
  }
}
