package org.skirental.workbook.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a numerical check found. */
public record Verdict(Findings findings, List<String> required) {
  public Card enterIn(Card card) {
    return card.field("cases", findings.cases())
        .field("branches", branches())
        .field("largestBuyCost", largestBuyCost())
        .line("Checked", card.field("method") + ", on " + extent(card.field("coverage")))
        .line(
            "Branches",
            branches().entrySet().stream()
                .map(branch -> branch.getKey() + ": " + counted(branch.getValue()))
                .collect(Collectors.joining("; ")))
        .verdict(failure().isEmpty(), "Tightest", failure().orElse(findings.toString()));
  }

  private String extent(Object coverage) {
    return counted(findings.cases())
        + (findings.cases() == 1 ? " case: " : " cases: ")
        + coverage
        + (findings.skipped() == 0
            ? ""
            : "; " + counted(findings.skipped()) + " more did not meet the hypothesis");
  }

  /** Is null if no case had a buy cost, and is written without a point if it is whole. */
  private Number largestBuyCost() {
    double largest = findings.largestBuyCost();
    if (largest == 0) {
      return null;
    }
    return largest == Math.rint(largest) ? (Number) (long) largest : (Number) largest;
  }

  private Optional<String> failure() {
    if (!findings.holds() || findings.cases() == 0) {
      return Optional.of(findings.toString());
    }
    return required.stream()
        .filter(branch -> branches().get(branch) == 0)
        .findFirst()
        .map(branch -> "no case reached the branch " + branch);
  }

  private Map<String, Long> branches() {
    Map<String, Long> branches = new LinkedHashMap<>();
    required.forEach(branch -> branches.put(branch, 0L));
    branches.putAll(findings.branches());
    return branches;
  }

  private static String counted(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
