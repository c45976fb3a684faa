package org.skirental.proof;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Model;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import com.microsoft.z3.Z3Exception;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** One use of Z3, with a time limit. Its answers are yes or no: anything else is thrown. */
final class Session {
  private static final int FIRST_TURN = 500_000;

  final Context z3 = new Context();

  private boolean over;

  private Session() {}

  /**
   * Does the work on a thread of its own. Z3 sees neither a notebook's stop button nor, in some
   * long computations, its own time limit, so the caller must be able to walk away.
   */
  static <T> T run(Duration limit, Function<Session, T> work) {
    var session = new Session();
    var task =
        new FutureTask<>(
            () -> {
              try {
                return work.apply(session);
              } finally {
                session.close();
              }
            });
    var thread = new Thread(task, "z3");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(limit.toNanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw new NotProved("the solver gave no answer within " + limit.toMillis() / 1000.0 + " s");
    } catch (InterruptedException e) {
      // The flag stays clear: the exception carries the news, and the kernel reuses this thread.
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof Z3Exception failure
          ? new NotProved("the solver failed: " + failure.getMessage())
          : (RuntimeException) e.getCause();
    } finally {
      session.stop();
    }
  }

  /**
   * Tells whether real values meet a formula. Z3's complete method is quick on polynomials, and its
   * general one on many cases, so they take turns. A turn is counted in Z3's own steps and not in
   * time, so that a busy machine takes the same path.
   */
  boolean isSatisfiable(BoolExpr formula) {
    Solver last = null;
    for (long steps = FIRST_TURN; steps <= Integer.MAX_VALUE; steps *= 4) {
      for (Solver solver : List.of(z3.mkSolver(z3.mkTactic("qfnra-nlsat")), z3.mkSimpleSolver())) {
        Params turn = z3.mkParams();
        turn.add("rlimit", (int) steps);
        solver.setParameters(turn);
        Status status = check(solver, List.of(formula));
        if (status != Status.UNKNOWN) {
          return status == Status.SATISFIABLE;
        }
        last = solver;
      }
    }
    throw unknown(last);
  }

  /** Returns values that meet the constraints, where the unknowns are integers. */
  Optional<Model> overIntegers(List<BoolExpr> constraints) {
    Solver solver = z3.mkSimpleSolver();
    return switch (check(solver, constraints)) {
      case SATISFIABLE -> Optional.of(solver.getModel());
      case UNSATISFIABLE -> Optional.empty();
      case UNKNOWN -> throw unknown(solver);
    };
  }

  private Status check(Solver solver, List<BoolExpr> constraints) {
    solver.add(constraints.toArray(BoolExpr[]::new));
    return isOver() ? Status.UNKNOWN : solver.check();
  }

  private static NotProved unknown(Solver solver) {
    return new NotProved("the solver answered unknown: " + solver.getReasonUnknown());
  }

  private synchronized boolean isOver() {
    return over;
  }

  private synchronized void stop() {
    if (!over) {
      over = true;
      z3.interrupt();
    }
  }

  private synchronized void close() {
    over = true;
    z3.close();
  }
}
