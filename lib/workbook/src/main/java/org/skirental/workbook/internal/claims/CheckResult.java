package org.skirental.workbook.internal.claims;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a numerical check found. */
public record CheckResult(Findings findings, List<String> required) {
  /** Enters it in a card's last row, and names the cases in one part of the card. */
  public Card enterIn(Card card, Lines part) {
    part.line("Checked", card.field("method") + ", on " + extent(card.field("coverage")));
    card.detail.line(
        "Branches",
        branches().entrySet().stream()
            .map(branch -> branch.getKey() + ": " + counted(branch.getValue()))
            .collect(Collectors.joining("; ")));
    return card.field("cases", findings.cases())
        .field("branches", branches())
        .field("largestBuyCost", largestBuyCost())
        .verdict(failure().isEmpty(), "Tightest", failure().orElse(findings.toString()));
  }

  /** Says what a check that passed has shown. */
  public String success() {
    return "holds on " + cases() + " (a check, not a proof)";
  }

  private String cases() {
    return counted(findings.cases()) + (findings.cases() == 1 ? " case" : " cases");
  }

  private String extent(Object coverage) {
    return cases()
        + ": "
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
