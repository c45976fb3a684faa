package org.skirental.proof;

import static org.skirental.number.Exact.fraction;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.Model;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.skirental.rental.Rental;

/**
 * Finds a point that a reader can check by hand. The solver's own models need not be whole, and
 * differ between platforms. So this fixes b, asks in integers, and lowers each variable in turn as
 * far as it will go. A real variable is a multiple of the coarsest step that works.
 */
final class LeastPoint {
  private static final List<Number> BUY_COSTS = List.of(100, 10_000, 120, 20.5, 4, 2, 1_000_000);
  private static final List<Long> DENOMINATORS = List.of(1L, 2L, 10L, 40L, 1000L);

  /** No variable is tried past this multiple of b. */
  private static final long REACH = 100;

  private final Session session;
  private final Context z3;
  private final Rental rental;
  private final long denominator;
  private final List<BoolExpr> constraints = new ArrayList<>();
  private final Map<Term, IntExpr> counts = new LinkedHashMap<>();

  private LeastPoint(
      Session session, Encoding encoding, BoolExpr wanted, Rental rental, long denominator) {
    this.session = session;
    this.rental = rental;
    this.denominator = denominator;
    z3 = session.z3;
    var fixed = new Point(rental, Map.of());
    List<Expr<?>> values = new ArrayList<>();
    for (Term unknown : encoding.unknowns.keySet()) {
      if (unknown.equals(Term.Variable.B) || unknown.equals(Term.Variable.S)) {
        values.add(encoding.constant(fixed.value(unknown)));
        continue;
      }
      IntExpr count = z3.mkIntConst("count " + values.size());
      values.add(z3.mkMul(encoding.constant(unit(unknown)), z3.mkInt2Real(count)));
      if (unknown instanceof Term.Variable) {
        counts.put(unknown, count);
        long most = REACH * rental.breakEvenDay() * (unknown.isWhole() ? 1 : denominator);
        constraints.add(z3.mkAnd(z3.mkGe(count, z3.mkInt(0)), z3.mkLe(count, z3.mkInt(most))));
      }
    }
    Expr<?>[] unknowns = encoding.unknowns.values().toArray(Expr<?>[]::new);
    constraints.add(
        (BoolExpr) wanted.substitute(unknowns, values.toArray(Expr<?>[]::new)).simplify());
  }

  /** Returns the least point at which {@code wanted} holds, at the first buy cost that has one. */
  static Optional<Point> where(Session session, Encoding encoding, BoolExpr wanted) {
    boolean hasReals =
        encoding.unknowns.keySet().stream().flatMap(Term::variables).anyMatch(v -> !v.isWhole());
    for (Number buyCost : BUY_COSTS) {
      for (long denominator : hasReals ? DENOMINATORS : List.of(1L)) {
        var search =
            new LeastPoint(session, encoding, wanted, Rental.withBuyCost(buyCost), denominator);
        Optional<Model> model = session.overIntegers(search.constraints);
        if (model.isPresent()) {
          return model.map(search::lowered);
        }
      }
    }
    return Optional.empty();
  }

  private Point lowered(Model start) {
    Model model = start;
    Map<String, BigFraction> values = new LinkedHashMap<>();
    for (var entry : counts.entrySet()) {
      IntExpr count = entry.getValue();
      long low = 0;
      while (low < valueOf(count, model)) {
        // The answer is usually small, so the trial doubles from below before it bisects.
        long trial = Math.min(2 * low, (low + valueOf(count, model)) / 2);
        var tighter = new ArrayList<>(constraints);
        tighter.add(z3.mkLe(count, z3.mkInt(trial)));
        Optional<Model> lower = session.overIntegers(tighter);
        model = lower.orElse(model);
        low = lower.isPresent() ? low : trial + 1;
      }
      constraints.add(z3.mkEq(count, z3.mkInt(low)));
      values.put(((Term.Variable) entry.getKey()).name(), unit(entry.getKey()).multiply(low));
    }
    return new Point(rental, values);
  }

  private BigFraction unit(Term unknown) {
    return fraction(1, unknown.isWhole() ? 1 : denominator);
  }

  private static long valueOf(IntExpr count, Model model) {
    return ((IntNum) model.eval(count, true)).getInt64();
  }
}
