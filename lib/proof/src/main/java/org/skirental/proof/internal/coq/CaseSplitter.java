package org.skirental.proof.internal.coq;

import static java.util.stream.Collectors.joining;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Model;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.skirental.proof.internal.coq.Constraint.Sign;
import org.skirental.proof.internal.logic.NotProved;
import org.skirental.proof.internal.logic.Operator;
import org.skirental.proof.internal.logic.Term;

/**
 * Splits conditions into cases, and refutes each. In a first round Z3 knows linear arithmetic, so
 * that only the nonlinear cases come up. In a second, on the few conditions that mattered, it knows
 * none, as Coq's checker does.
 */
final class CaseSplitter {
  /** Comparisons and their negations that cannot all hold, and why. */
  record Clause(List<Term> literals, String reason) {
    Term condition() {
      return Operator.NOT.of(Term.all(literals));
    }

    String print(ToIntFunction<Term> number) {
      return literals.stream()
          .map(
              it ->
                  isAtom(it)
                      ? "yes " + number.applyAsInt(it)
                      : "no " + number.applyAsInt(it.operand(0)))
          .collect(joining("; ", "Clause [", "] " + reason));
    }
  }

  record Refutation(List<Term> facts, List<Clause> clauses) {}

  private final SolverQueries queries;

  /** The right side of a comparison, less its left. */
  private final Function<Term, Polynomial> gap;

  private final Map<Term, Constraint> bounds = new HashMap<>();
  private final Map<Term, Clause> clauses = new HashMap<>();

  CaseSplitter(SolverQueries queries, Function<Term, Polynomial> gap) {
    this.queries = queries;
    this.gap = gap;
  }

  static boolean isAtom(Term condition) {
    return condition.operand(0).isNumber();
  }

  Refutation refute(List<Term> facts, Set<Term> foremost) {
    List<Term> core =
        new Round(true).core(facts, facts.stream().filter(foremost::contains).toList());
    core = new Round(false).core(core, core);
    return new Refutation(
        core.stream().filter(it -> !clauses.containsKey(it)).toList(),
        core.stream().filter(clauses::containsKey).map(clauses::get).toList());
  }

  private Constraint bound(Term literal) {
    return bounds.computeIfAbsent(
        literal,
        it ->
            switch (it.operator) {
              case EQUAL -> new Constraint(gap.apply(it), Sign.ZERO);
              case AT_MOST -> new Constraint(gap.apply(it), Sign.NONNEGATIVE);
              case LESS -> new Constraint(gap.apply(it), Sign.POSITIVE);
              default ->
                  new Constraint(
                      gap.apply(it.operand(0)).negated(),
                      it.operand(0).operator == Operator.LESS ? Sign.NONNEGATIVE : Sign.POSITIVE);
            });
  }

  private final class Round {
    private final boolean knowsLinear;
    private final Solver solver = queries.solver();
    private final Map<Term, BoolExpr> encoded = new HashMap<>();

    /** Each condition holds if its switch is on. */
    private final Map<Term, BoolExpr> switches = new LinkedHashMap<>();

    Round(boolean knowsLinear) {
      this.knowsLinear = knowsLinear;
    }

    /**
     * Adds clauses until Z3 finds no case, and returns the conditions and clauses that it needs.
     */
    List<Term> core(List<Term> conditions, List<Term> foremost) {
      conditions.forEach(this::add);
      while (!isAbsurd(List.copyOf(switches.keySet()))) {
        Model model = queries.keep(solver.getModel());
        Map<Term, Boolean> values = new HashMap<>();
        Predicate<Term> holds =
            it ->
                values.computeIfAbsent(it, c -> queries.keep(model.eval(encode(c), true)).isTrue());
        Clause clause;
        try {
          clause = refute(foremost, holds);
        } catch (NotProved e) {
          clause = refute(conditions, holds);
        }
        clauses.put(clause.condition(), clause);
        add(clause.condition());
      }
      List<Term> core = lastCore(List.copyOf(switches.keySet()));
      for (Term it : List.copyOf(core)) {
        List<Term> fewer = core.stream().filter(other -> !other.equals(it)).toList();
        core = core.contains(it) && isAbsurd(fewer) ? lastCore(fewer) : core;
      }
      return core;
    }

    private Clause refute(List<Term> conditions, Predicate<Term> holds) {
      Map<Constraint, Term> literals = new LinkedHashMap<>();
      conditions.forEach(it -> justify(it, true, holds, literals));
      List<Constraint> given = List.copyOf(literals.keySet());
      var search = new Elimination(queries);
      Certificate reason = knowsLinear ? search.refuteBriefly(given) : search.refute(given);
      List<Constraint> used = List.copyOf(reason.uses());
      return new Clause(used.stream().map(literals::get).toList(), reason.text().apply(used));
    }

    private void add(Term condition) {
      BoolExpr on = queries.z3.mkBoolConst("on" + switches.size());
      switches.put(condition, on);
      solver.add(new BoolExpr[] {queries.keep(queries.z3.mkImplies(on, encode(condition)))});
    }

    private boolean isAbsurd(List<Term> conditions) {
      return queries.check(solver, conditions.stream().map(switches::get).toList())
          == Status.UNSATISFIABLE;
    }

    private List<Term> lastCore(List<Term> conditions) {
      Set<BoolExpr> core = Set.copyOf(List.of(queries.keep(solver.getUnsatCore())));
      return conditions.stream().filter(it -> core.contains(switches.get(it))).toList();
    }

    private BoolExpr encode(Term it) {
      if (!encoded.containsKey(it)) {
        encoded.put(
            it,
            switch (it.operator) {
              case AND -> queries.z3.mkAnd(encode(it.operand(0)), encode(it.operand(1)));
              case OR -> queries.z3.mkOr(encode(it.operand(0)), encode(it.operand(1)));
              case NOT -> queries.z3.mkNot(encode(it.operand(0)));
              default -> atom(it);
            });
      }
      return encoded.get(it);
    }

    /** A false equation says nothing. It is the law of order that puts one side below the other. */
    private BoolExpr atom(Term it) {
      BoolExpr name = queries.keep(queries.z3.mkBoolConst("a" + encoded.size()));
      if (!knowsLinear) {
        return name;
      }
      BoolExpr meaning = queries.condition(bound(it), true);
      return it.operator == Operator.EQUAL ? queries.z3.mkAnd(name, meaning) : meaning;
    }

    /** Collects enough literals to give a condition its value. */
    private void justify(
        Term it, boolean value, Predicate<Term> holds, Map<Constraint, Term> literals) {
      if (it.operator == Operator.NOT) {
        justify(it.operand(0), !value, holds, literals);
      } else if (!isAtom(it)) {
        it.operands.stream()
            .filter(part -> holds.test(part) == value)
            .limit(value == (it.operator == Operator.AND) ? 2 : 1)
            .forEach(part -> justify(part, value, holds, literals));
      } else if (value || it.operator != Operator.EQUAL) {
        Term literal = value ? it : Operator.NOT.of(it);
        literals.put(bound(literal), literal);
      }
    }
  }
}
