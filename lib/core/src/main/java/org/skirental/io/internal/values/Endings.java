package org.skirental.io.internal.values;

import static org.skirental.io.internal.Words.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skirental.io.DistributionReader;
import org.skirental.io.internal.Option;
import org.skirental.io.internal.Options;
import org.skirental.io.internal.Problem;
import org.skirental.io.internal.Remark;
import org.skirental.io.internal.table.Cells;

/** Reads whether a stay had ended: from a column of flags, or from the plus in "32+". */
public final class Endings {
  private static final Set<String> TRUE =
      Set.of("1", "true", "t", "yes", "y", "wahr", "ja", "vrai", "oui", "verdadero", "sí");
  private static final Set<String> FALSE =
      Set.of("0", "false", "f", "no", "n", "falsch", "nein", "faux", "non", "falso");
  private static final Pattern PLUS = Pattern.compile("(.*\\d) ?[+＋]( ?\\p{L}*)|(\\d.*)[+＋]");
  private static final int MAX_REMEMBERED = 1_000;
  private static final int MAX_OFFERED = 6;

  private final boolean trueIfEnded;
  private final String endedValue;
  private final List<String> sample;
  private final Map<String, Boolean> remembered = new HashMap<>();
  private boolean anyEnded;

  /** Takes null for the value that means ended if flags are true or false. */
  public Endings(boolean trueIfEnded, String endedValue, List<String> sample) {
    this.trueIfEnded = trueIfEnded;
    this.endedValue = endedValue;
    this.sample = sample;
  }

  /** Returns "32" for "32+", and any cell with no such plus as it is. */
  public static String withoutPlus(String cell) {
    if ((cell.indexOf('+') < 1 && cell.indexOf('＋') < 1)
        || cell.length() > DistributionReader.MAX_DIGITS) {
      return cell;
    }
    Matcher plus = PLUS.matcher(cell);
    if (!plus.matches()) {
      return cell;
    }
    return Cells.trim(plus.group(3) == null ? plus.group(1) + plus.group(2) : plus.group(3));
  }

  /** Returns null for a cell that is neither true nor false. */
  public static Boolean truth(String cell) {
    String word = plain(cell);
    return (TRUE.contains(word) || FALSE.contains(word)) ? TRUE.contains(word) : null;
  }

  /** Tells whether a trimmed flag says that the stay was still going, or returns null. */
  public Boolean stillGoing(String flag) {
    Boolean known = remembered.get(flag);
    if (known != null) {
      return known;
    }
    // A value such as "none" may be the one that means ended, so that test comes first.
    if (endedValue != null && plain(flag).equals(plain(endedValue))) {
      known = false;
    } else if (endedValue != null && !Cells.isMissing(flag)) {
      known = true;
    } else if (truth(flag) != null) {
      known = truth(flag) != trueIfEnded;
    }
    if (known != null && remembered.size() < MAX_REMEMBERED) {
      remembered.put(flag, known);
    }
    anyEnded |= Boolean.FALSE.equals(known);
    return known;
  }

  /** Says why a flag has no meaning. */
  public Problem unreadable(long line, String flag) {
    if (Cells.isMissing(flag)) {
      return new Remark("nothing says whether this stay ended: fill in its flag").inRow(line);
    }
    Remark doubt = new Remark("the flag %s is not 1 or 0, true or false, yes or no", quote(flag));
    return offer(offer(doubt, List.of(flag)), sample).at(line);
  }

  /** A value that no row has is a slip, and would make every stay outlast the data. */
  public void checkValueOccurred() {
    if (endedValue != null && !anyEnded) {
      throw offer(new Remark("no row has the flag %s", quote(endedValue)), sample).at(0);
    }
  }

  private static Remark offer(Remark doubt, List<String> flags) {
    for (String flag : flags) {
      Options value = Option.EVENT_VALUE.to(plain(flag));
      if (doubt.choices().size() < MAX_OFFERED
          && doubt.choices().stream().noneMatch(choice -> choice.options().equals(value))) {
        doubt.or(quote(flag) + " means ended", value);
      }
    }
    return doubt;
  }

  /** pandas writes 1 as 1.0 in a column that has gaps. */
  private static String plain(String cell) {
    double number = Numbers.roughly(Cells.trim(cell));
    return Math.abs(number) < 1e15 && number == Math.floor(number)
        ? String.valueOf((long) number)
        : Cells.trim(cell).toLowerCase(Locale.ROOT);
  }
}
