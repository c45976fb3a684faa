package org.skirental.io.internal.plan;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.skirental.io.DurationUnit;
import org.skirental.io.internal.table.Cells;

/** The reader's vocabulary: what the name of a column, or the label of a row, says about it. */
public final class Names {
  private static final String SHARES =
      "p|pr|pmf|probs?|probabilit(y|ies|e)|share|proportion|fraction|percent(age)?|pct|mass|chance|likelihood|wahrscheinlichkeit|probabilidad";

  /** The usual percentiles. Others, such as p1 and 10%, are as likely to label data. */
  private static final String LEVEL = "(25|50|75|9\\d+|100)([.,]\\d+)?";

  private static final Pattern DURATION =
      words(
          "days?|durations?|length|times?|t|stays?|delays?|waits?|(milli)?seconds?|secs?|ms|minutes?|mins?|hours?|weeks?|months?|tage?|latenc(y|ies)|idle|elapsed|(life|run)times?|dauer|wartezeit|jours?|duree|dias?|duracion");
  private static final String WEIGHTS =
      SHARES + "|weights?|counts?|n|freq|frequenc(y|ies|e)|occurrences|anzahl";
  private static final String CUMULATIVES =
      "cum(ul\\w*|sum|freq|prob|count)?|(k|ac)umul\\w*|e?cdf|running (total|sum|count)";
  private static final Pattern WEIGHT = words(WEIGHTS);
  private static final Pattern PART_OF_WEIGHT =
      words(
          WEIGHTS
              + "|"
              + CUMULATIVES
              + "|[txk]|of|rows?|total|number|num|obs\\w*|rel(ative)?|stays");
  private static final Pattern SHARE = words(SHARES + "|e?cdf|percentile|quantile");
  private static final Pattern CUMULATIVE = words(CUMULATIVES);
  private static final Pattern ONLY_CUMULATIVE =
      Pattern.compile("(\\w+|\\w+ (total|sum|distribution))[ %()]*");
  private static final Pattern TOTAL_WEIGHT = words("totals?|sum");
  private static final Pattern RUNNING = words("running|so far|accumulated");
  private static final Pattern UPPER_BOUND =
      words("le|leq|lte|up ?to|at most|within|under|below|less than|upper");
  private static final Pattern SURVIVAL =
      words(
          "surv(iv\\w*|prob)?|retained|retention|remain(s|ing)?|still|alive|tail|ccdf|sf|exceedance|km estimate|kaplan|s(?=\\(t\\))|uberleben\\w*");
  private static final Pattern AT_RISK = words("(at|n|no|num|number)\\W*risk|risk set");
  private static final Pattern CENSORING = words("(un|right)?cens(or\\w*)?|zensiert|censure");
  private static final Pattern ENDING =
      words(
          "events?|(fu)?stat(us)?|outcome|observed|delta|ended|finished|complete(d)?|done|closed|died|dead|deaths?|fail(ed|ures?)?|churn(ed)?|cancell?ed|active|ongoing|running|still|alive|suspended|ereignis");
  private static final Pattern START =
      words("start(ed|s|time|date)?|beg[ia]n|beginn|from|opened|in|debut|inicio");
  private static final Pattern END =
      words("end(ed|s|e|time|date)?|stop(ped|time)?|finish(ed)?|to|until|closed|out|fin");

  private static final Pattern PERCENTILE = Pattern.compile("(percentile|quantile)s?");
  private static final Pattern TOTAL = label("(grand )?totals?|sum|summe|gesamt");
  private static final Pattern STATISTIC =
      label(
          "count|mean|average|avg|median|std|sd|st(d\\.? ?)?dev|standard (deviation|error)|var(iance)?|min(imum)?|max(imum)?|(1st|3rd)( qu)?|q[13]|mittelwert|moyenne|p"
              + LEVEL
              + "|"
              + LEVEL
              + " ?%");
  private static final Pattern OPEN_BUCKET = label("\\+?(inf(inity)?|∞)|more");

  private static final Pattern WORD_BREAK = Pattern.compile("(?<=[a-z])(?=[A-Z])|_");

  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private Names() {}

  static boolean same(String first, String second) {
    return folded(first).equals(folded(second));
  }

  static boolean isDuration(String name) {
    return has(DURATION, name) && !has(WEIGHT, name);
  }

  /** "Pr(T = t)" names a weight although it mentions t, but "cumulative cost" names none. */
  static boolean isWeight(String name) {
    return (has(WEIGHT, name) && !isAtRisk(name))
        || name.equals("%")
        || (has(CUMULATIVE, name) && ONLY_CUMULATIVE.matcher(spaced(name)).matches());
  }

  /** Tells "Pr(T = t)" and "row count" from "error count", where one word is not enough. */
  static boolean isWhollyWeight(String name) {
    return isWeight(name) && PART_OF_WEIGHT.matcher(spaced(name)).replaceAll("").matches("\\P{L}*");
  }

  /** "day count" could be either. */
  static boolean isOnlyWeight(String name) {
    return isWeight(name) && !has(DURATION, name);
  }

  /** Tells weights such as percentages, which count no observations even when they are whole. */
  public static boolean isShare(String name) {
    return has(SHARE, name) || name.contains("%");
  }

  static boolean isCumulative(String name) {
    return has(CUMULATIVE, name) || isPercentile(name) || (isShare(name) && hasAtMost(name));
  }

  static boolean isTotal(String name) {
    return has(TOTAL_WEIGHT, name);
  }

  static boolean isRunning(String name) {
    return has(RUNNING, name);
  }

  static boolean isUpperBound(String name) {
    return has(UPPER_BOUND, name) || hasAtMost(name);
  }

  static boolean isSurvival(String name) {
    return has(SURVIVAL, name) || (isShare(name) && (name.contains(">") || name.contains("≥")));
  }

  static boolean isAtRisk(String name) {
    return has(AT_RISK, name);
  }

  static boolean isCensoring(String name) {
    return has(CENSORING, name);
  }

  /** Tells a name or a value that speaks of how a stay ended, such as "status" or "churned". */
  static boolean isEnding(String word) {
    return has(ENDING, word) || isCensoring(word);
  }

  static boolean isPercentile(String name) {
    return PERCENTILE.matcher(folded(name)).matches();
  }

  static boolean isStart(String name) {
    return has(START, name) && !has(END, name);
  }

  static boolean isEnd(String name) {
    return has(END, name) && !has(START, name);
  }

  /** Returns the unit that ends a name, as in "Wait (min)". A lone letter may mean anything. */
  public static Optional<DurationUnit> unit(String name) {
    String[] words = spaced(name).split("\\P{L}+", 0);
    String last = words.length == 0 ? "" : words[words.length - 1];
    boolean clear = last.length() > 1 || (words.length > 1 && "sh".contains(last));
    return clear ? DurationUnit.named(last) : Optional.empty();
  }

  public static boolean labelsTotal(CharSequence cell) {
    return TOTAL.matcher(cell).matches();
  }

  public static boolean labelsStatistic(CharSequence cell) {
    return STATISTIC.matcher(cell).matches();
  }

  public static boolean labelsOpenBucket(String cell) {
    return OPEN_BUCKET.matcher(cell).matches();
  }

  private static boolean hasAtMost(String name) {
    return name.contains("<") || name.contains("≤");
  }

  private static boolean has(Pattern words, String name) {
    return words.matcher(spaced(name)).find();
  }

  private static String spaced(String name) {
    return ACCENTS.matcher(folded(WORD_BREAK.matcher(name).replaceAll(" "))).replaceAll("");
  }

  private static String folded(String name) {
    String plain = Cells.trim(name);
    // Unicode's tables take longer to load than a small file takes to read.
    if (plain.chars().anyMatch(c -> c > 127)) {
      plain = Normalizer.normalize(plain, Normalizer.Form.NFKD);
    }
    return SPACES.matcher(plain.toLowerCase(Locale.ROOT)).replaceAll(" ");
  }

  private static Pattern words(String alternatives) {
    return Pattern.compile("\\b(" + alternatives + ")\\b");
  }

  private static Pattern label(String alternatives) {
    return Pattern.compile("\\s*(" + alternatives + ")[.:\\s]*", Pattern.CASE_INSENSITIVE);
  }
}
