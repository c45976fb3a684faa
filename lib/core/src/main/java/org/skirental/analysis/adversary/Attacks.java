package org.skirental.analysis.adversary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.analysis.WorstCase;
import org.skirental.distribution.Distribution;
import org.skirental.rental.DeterministicPolicy;
import org.skirental.rental.Policy;
import org.skirental.rental.Rental;

/**
 * This package's one door, for the rest of {@code analysis}. It checks no argument and no limit:
 * use {@link org.skirental.analysis.Adversary}.
 */
public final class Attacks {
  private final AttackContext context;

  /** Works out what all attacks on one prediction share. */
  public Attacks(Rental rental, Distribution prediction) {
    context = new AttackContext(rental, prediction);
  }

  /** Returns the worst case within a distance, and then those in favour of some other rivals. */
  public List<WorstCase> strongest(Policy policy, BigFraction radius, int count) {
    List<Attack> tried = new ArrayList<>();
    Attack best =
        RivalSearch.within(context, policy, radius, count > 1 ? tried::add : attack -> {});
    tried.sort(Comparator.comparing(Attack::value).reversed());
    List<WorstCase> found = new ArrayList<>(List.of(witness(best)));
    // Neighbouring rivals give much the same truth, so they are taken at even steps down the list.
    for (int i = 1; i < Math.min(count, tried.size()); i++) {
      found.add(witness(tried.get(i * Math.max(1, tried.size() / (2 * count)))));
    }
    return found;
  }

  /** Returns the truth with the most loss − price·η. */
  public Distribution worstAtPrice(Policy policy, BigFraction price) {
    return RivalSearch.atPrice(context, policy, price).truth().get();
  }

  /** Returns a deterministic policy whose worst loss within a distance is least. */
  public DeterministicPolicy bestResponse(BigFraction radius) {
    return new KnownRadius(context, radius).best();
  }

  private static WorstCase witness(Attack attack) {
    return new WorstCase(attack.value(), attack.truth().get(), attack.isAttained());
  }
}
