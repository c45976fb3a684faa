package org.skirental.proof.internal.evaluate;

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
import org.skirental.proof.internal.logic.Draws;
import org.skirental.proof.internal.logic.Encoding;
import org.skirental.proof.internal.logic.NotProved;
import org.skirental.proof.internal.logic.Operator;
import org.skirental.proof.internal.logic.Solver;
import org.skirental.proof.internal.logic.Term;
import org.skirental.rental.Rental;

/**
 * Finds a point that a reader can check by hand. The solver's own models need not be whole, and
 * differ between platforms. So this fixes b, asks in integers, and lowers each variable in turn as
 * far as it will go. A real variable is a multiple of the coarsest step that works.
 */
public final class LeastPoint {
  private static final List<Number> BUY_COSTS = List.of(100, 10_000, 120, 20.5, 4, 2, 1_000_000);
  private static final List<Long> DENOMINATORS = List.of(1L, 2L, 10L, 40L, 1000L);

  /** No variable is tried past this multiple of b. */
  private static final long REACH = 100;

  private final Solver solver;
  private final Context z3;
  private final Rental rental;
  private final long denominator;
  private final List<BoolExpr> constraints = new ArrayList<>();
  private final Map<Term, IntExpr> counts = new LinkedHashMap<>();

  private LeastPoint(
      Solver solver, Term wanted, List<Term> variables, Rental rental, long denominator) {
    this.solver = solver;
    this.rental = rental;
    this.denominator = denominator;
    z3 = solver.z3;
    for (Term variable : variables) {
      IntExpr count = z3.mkIntConst("count " + variable);
      counts.put(variable, count);
      long most = REACH * rental.breakEvenDay() * (variable.isWhole() ? 1 : denominator);
      constraints.add(z3.mkAnd(z3.mkGe(count, z3.mkInt(0)), z3.mkLe(count, z3.mkInt(most))));
    }
    var encoding = new Encoding(z3, wanted);
    List<Expr<?>> values = new ArrayList<>();
    for (Term unknown : encoding.unknowns.keySet()) {
      if (isBuyCost(unknown)) {
        values.add(encoding.constant(rental.exactBuyCost()));
      } else if (unknown.operator == Operator.WHOLE_ROOT && isBuyCost(unknown.operand(0))) {
        values.add(encoding.constant(BigFraction.of(rental.delay())));
      } else {
        IntExpr count = counts.getOrDefault(unknown, z3.mkIntConst("other " + values.size()));
        values.add(z3.mkMul(encoding.constant(unit(unknown)), z3.mkInt2Real(count)));
      }
    }
    Expr<?>[] unknowns = encoding.unknowns.values().toArray(Expr<?>[]::new);
    constraints.add(
        (BoolExpr)
            encoding.formula.substitute(unknowns, values.toArray(Expr<?>[]::new)).simplify());
  }

  /**
   * Returns the least point at which {@code wanted} holds, at the first buy cost that has one. It
   * finds none if there is a mean, a power or the like, which the solver knows too little of.
   */
  public static Optional<Valuation> where(Solver solver, Term wanted, List<Term> variables) {
    if (!isArithmetic(Draws.expanded(wanted))) {
      return Optional.empty();
    }
    boolean hasReals = !variables.stream().allMatch(Term::isWhole);
    for (Number buyCost : BUY_COSTS) {
      for (long denominator : hasReals ? DENOMINATORS : List.of(1L)) {
        var search =
            new LeastPoint(solver, wanted, variables, Rental.withBuyCost(buyCost), denominator);
        Optional<Model> model = search.model(search.constraints);
        if (model.isPresent()) {
          return model.map(search::lowered);
        }
      }
    }
    return Optional.empty();
  }

  private Valuation lowered(Model start) {
    Model model = start;
    Valuation valuation = Valuation.of(rental, rental);
    for (var entry : counts.entrySet()) {
      IntExpr count = entry.getValue();
      long low = 0;
      while (low < valueOf(count, model)) {
        // The answer is usually small, so the trial doubles from below before it bisects.
        long trial = Math.min(2 * low, (low + valueOf(count, model)) / 2);
        var tighter = new ArrayList<>(constraints);
        tighter.add(z3.mkLe(count, z3.mkInt(trial)));
        Optional<Model> lower = model(tighter);
        model = lower.orElse(model);
        low = lower.isPresent() ? low : trial + 1;
      }
      constraints.add(z3.mkEq(count, z3.mkInt(low)));
      valuation = valuation.with(entry.getKey().toString(), unit(entry.getKey()).multiply(low));
    }
    return valuation;
  }

  private Optional<Model> model(List<BoolExpr> wanted) {
    var method = z3.mkSimpleSolver();
    method.add(wanted.toArray(BoolExpr[]::new));
    return switch (solver.check(z3, method)) {
      case SATISFIABLE -> Optional.of(method.getModel());
      case UNSATISFIABLE -> Optional.empty();
      case UNKNOWN -> throw new NotProved(NotProved.Kind.UNDECIDED, "the solver answered unknown");
    };
  }

  private BigFraction unit(Term unknown) {
    return fraction(1, unknown.isWhole() ? 1 : denominator);
  }

  private static boolean isArithmetic(Term term) {
    return switch (term.operator) {
      case MEAN, OVER_PLAN, OPTIMUM, FIRST_DAY, ARGMIN, POWER, LOGARITHM, ROOT -> false;
      default -> term.operands.stream().allMatch(LeastPoint::isArithmetic);
    };
  }

  private static boolean isBuyCost(Term term) {
    return term.operator == Operator.VARIABLE && term.toString().equals("b");
  }

  private static long valueOf(IntExpr count, Model model) {
    return ((IntNum) model.eval(count, true)).getInt64();
  }
}
