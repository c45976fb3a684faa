package org.skirental.io.internal.plan;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.skirental.io.DurationUnit;
import org.skirental.io.internal.table.Cells;

/** The reader's vocabulary: what the name of a column, or the label of a row, says about it. */
public enum Names {
  DURATION(
      "days?|durations?|length|times?|t|stays?|delays?|waits?|(milli)?seconds?|secs?|ms|minutes?|mins?|hours?|weeks?|months?|tage?|latenc(y|ies)|idle|elapsed|(life|run)times?|dauer|wartezeit|jours?|duree|dias?|duracion"),
  WEIGHT(Names.WEIGHTS),
  PART_OF_WEIGHT(
      Names.WEIGHTS
          + "|"
          + Names.CUMULATIVES
          + "|[txk]|of|rows?|total|number|num|obs\\w*|rel(ative)?|stays"),
  SHARE(Names.SHARES + "|e?cdf|(percentile|quantile|level)s?"),
  LEVELS("(percentile|quantile|level)s?|q|tau|alpha|output type id"),
  COUNT("(cum)?counts?"),
  ENTRANTS("entrances?|entrants|entered|entering|entries"),
  CUMULATIVE(Names.CUMULATIVES),
  TOTAL_WEIGHT("totals?|sum"),
  RUNNING("running|so far|accumulated"),
  UPPER_BOUND("le|leq|lte|up ?to|at most|within|under|below|less than|upper"),
  SURVIVAL(
      "surv(iv\\w*|prob)?|retained|retention|remain(s|ing)?|still|alive|tail|ccdf|sf|exceedance|km estimate|kaplan|s(?=\\(t\\))|uberleben\\w*"),
  AT_RISK("(at|n|no|num|number)\\W*risk|risk set"),
  CENSORING("(un|right)?cens(or\\w*)?|zensiert|censure"),
  /** As a name or a value, these speak of how a stay ended. */
  ENDING(
      "(un|right)?cens(or\\w*|ure)?|zensiert|events?|(fu)?stat(us)?|outcome|observed|delta|ended|finished|complete(d)?|done|closed|died|dead|deaths?|fail(ed|ures?)?|churn(ed)?|cancell?ed|active|ongoing|running|still|alive|suspended|ereignis"),
  START("start(ed|s|time|date)?|beg[ia]n|beginn|from|opened|in|debut|inicio"),
  END("end(ed|s|e|time|date)?|stop(ped|time)?|finish(ed)?|to|until|closed|out|fin");

  private static final String SHARES =
      "p|pr|pmf|probs?|probabilit(y|ies|e)|share|proportion|fraction|percent(age)?|pct|mass|chance|likelihood|wahrscheinlichkeit|probabilidad";
  private static final String WEIGHTS =
      SHARES + "|weights?|counts?|n|freq|frequenc(y|ies|e)|occurrences|anzahl";
  private static final String CUMULATIVES =
      "cum(ul\\w*|sum|freq|prob|count)?|(k|ac)umul\\w*|e?cdf|running (total|sum|count)";

  /** The usual percentiles. Others, such as p1 and 10%, are as likely to label data. */
  private static final String LEVEL = "(25|50|75|9\\d+|100)([.,]\\d+)?";

  private static final Pattern ONLY_CUMULATIVE =
      Pattern.compile("(\\w+|\\w+ (total|sum|distribution))[ %()]*");
  private static final Pattern TOTAL = label("(grand )?totals?|sum|summe|gesamt");
  private static final Pattern STATISTIC =
      label(
          "count|mean|average|avg|median|std|sd|st(d\\.? ?)?dev|standard (deviation|error)|var(iance)?|min(imum)?|max(imum)?|(1st|3rd)( qu)?|q[13]|mittelwert|moyenne|p#|# ?%"
              .replace("#", LEVEL));
  private static final Pattern OPEN_BUCKET = label("\\+?(inf(inity)?|∞)|more");
  private static final Pattern WORD_BREAK = Pattern.compile("(?<=[a-z])(?=[A-Z])|_");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private final Pattern words;

  /** Not between \b, which from Java 19 on would find the word "n" in "løn". */
  Names(String alternatives) {
    words = Pattern.compile("(?<![\\p{L}\\d])(" + alternatives + ")(?![\\p{L}\\d])");
  }

  public boolean in(String name) {
    return words.matcher(spaced(name)).find();
  }

  static boolean same(String first, String second) {
    return folded(first).equals(folded(second));
  }

  static boolean isDuration(String name) {
    return DURATION.in(name) && !WEIGHT.in(name);
  }

  /** "Pr(T = t)" names a weight although it mentions t, but "cumulative cost" names none. */
  static boolean isWeight(String name) {
    return (WEIGHT.in(name) && !AT_RISK.in(name))
        || name.equals("%")
        || (CUMULATIVE.in(name) && ONLY_CUMULATIVE.matcher(spaced(name)).matches());
  }

  /** Tells "Pr(T = t)" and "row count" from "error count", where one word is not enough. */
  static boolean isWhollyWeight(String name) {
    return isWeight(name)
        && PART_OF_WEIGHT.words.matcher(spaced(name)).replaceAll("").matches("\\P{L}*");
  }

  /** "day count" could be either. */
  static boolean isOnlyWeight(String name) {
    return isWeight(name) && !DURATION.in(name);
  }

  /** Tells weights such as percentages, which count no observations even when they are whole. */
  public static boolean isShare(String name) {
    return SHARE.in(name) || name.contains("%");
  }

  static boolean isCumulative(String name) {
    return CUMULATIVE.in(name) || isPercentile(name) || (isShare(name) && hasAtMost(name));
  }

  static boolean isUpperBound(String name) {
    return UPPER_BOUND.in(name) || hasAtMost(name);
  }

  static boolean isSurvival(String name) {
    return SURVIVAL.in(name) || (isShare(name) && (name.contains(">") || name.contains("≥")));
  }

  static boolean isPercentile(String name) {
    return folded(name).matches("(percentile|quantile)s?");
  }

  static boolean areLifeTable(String first, String second) {
    return ENDING.in(first) && ENDING.in(second) && CENSORING.in(first) != CENSORING.in(second);
  }

  static boolean isStart(String name) {
    return START.in(name) && !END.in(name);
  }

  static boolean isEnd(String name) {
    return END.in(name) && !START.in(name);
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

  private static Pattern label(String alternatives) {
    return Pattern.compile("\\s*(" + alternatives + ")[.:\\s]*", Pattern.CASE_INSENSITIVE);
  }
}
