package org.skirental.workbook;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a numerical check found. */
record Verdict(Outcome outcome, List<String> required) {
  Card enterIn(Card card, Method method, String coverage) {
    return card.field("cases", outcome.cases)
        .field("branches", branches())
        .field("largestBuyCost", largestBuyCost())
        .line("Checked", method.name().toLowerCase(Locale.ROOT) + ", on " + extent(coverage))
        .line(
            "Branches",
            branches().entrySet().stream()
                .map(branch -> branch.getKey() + ": " + counted(branch.getValue()))
                .collect(Collectors.joining("; ")))
        .verdict(failure().isEmpty(), "Tightest", failure().orElse(outcome.toString()));
  }

  private String extent(String coverage) {
    return counted(outcome.cases)
        + (outcome.cases == 1 ? " case: " : " cases: ")
        + coverage
        + (outcome.skipped == 0
            ? ""
            : "; " + counted(outcome.skipped) + " more did not meet the hypothesis");
  }

  /** Is null if no case had a buy cost, and is written without a point if it is whole. */
  private Number largestBuyCost() {
    double largest = outcome.largestBuyCost;
    if (largest == 0) {
      return null;
    }
    return largest == Math.rint(largest) ? (Number) (long) largest : (Number) largest;
  }

  private Optional<String> failure() {
    if (!outcome.holds() || outcome.cases == 0) {
      return Optional.of(outcome.toString());
    }
    return required.stream()
        .filter(branch -> branches().get(branch) == 0)
        .findFirst()
        .map(branch -> "no case reached the branch " + branch);
  }

  private Map<String, Long> branches() {
    Map<String, Long> branches = new LinkedHashMap<>();
    required.forEach(branch -> branches.put(branch, 0L));
    branches.putAll(outcome.branches);
    return branches;
  }

  private static String counted(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
