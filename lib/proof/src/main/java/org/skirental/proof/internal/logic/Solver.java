package org.skirental.proof.internal.logic;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.Status;
import com.microsoft.z3.Z3Exception;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** One use of Z3, with a time limit. Its answers are yes or no: anything else is thrown. */
public final class Solver {
  private static final int FIRST_TURN = 50_000;

  /** Some of Z3's long computations count no steps. It usually does five times as many as this. */
  private static final int STEPS_PER_MILLISECOND = 500;

  public final Context z3 = new Context();

  private Context busy;
  private boolean over;

  /** Java tells why a library did not load only the first time. */
  private static final class Loading {
    static final Optional<String> OBSTACLE = attempt();

    private static Optional<String> attempt() {
      try {
        new Context().close();
        return Optional.empty();
      } catch (LinkageError e) {
        Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
        // The folder that it was unpacked to is new each time, and tells nothing.
        String why = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
        return Optional.of(
            "Z3 could not be loaded on this machine: " + why.replaceAll("/[^:]*/libz3", "libz3"));
      }
    }
  }

  private Solver() {}

  /** Returns why Z3 cannot run on this machine, if it cannot. */
  public static Optional<String> obstacle() {
    return Loading.OBSTACLE;
  }

  /**
   * Does the work on a thread of its own. Z3 sees neither a notebook's stop button nor, in some
   * long computations, its own time limit, so the caller must be able to walk away.
   */
  public static <T> T run(Duration limit, Function<Solver, T> work) {
    if (obstacle().isPresent()) {
      throw new NotProved(obstacle().get());
    }
    var solver = new Solver();
    var task =
        new FutureTask<>(
            () -> {
              try {
                return work.apply(solver);
              } finally {
                solver.z3.close();
              }
            });
    var thread = new Thread(task, "z3");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(limit.toNanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw new NotProved(
          NotProved.Kind.UNDECIDED,
          "the solver gave no answer within " + limit.toMillis() / 1000.0 + " s");
    } catch (InterruptedException e) {
      // The flag stays clear: the exception carries the news, and Jupyter reuses this thread.
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof Z3Exception failure
          ? new NotProved("the solver failed: " + failure.getMessage())
          : (RuntimeException) e.getCause();
    } finally {
      solver.stop();
    }
  }

  /**
   * Tells whether real values meet a condition's {@link Encoding}. Z3's complete method is quick on
   * polynomials, and its general one on many cases, so they take turns. Each turn is longer, and
   * starts from another seed, since one unlucky choice can cost minutes.
   */
  public boolean isSatisfiable(Term condition) {
    BoolExpr formula = new Encoding(z3, condition).formula;
    for (long steps = FIRST_TURN; steps <= Integer.MAX_VALUE; steps *= 2) {
      for (boolean complete : List.of(true, false)) {
        Status status = turn(formula, complete, (int) steps);
        if (status != Status.UNKNOWN) {
          return status == Status.SATISFIABLE;
        }
      }
    }
    throw new NotProved(NotProved.Kind.UNDECIDED, "the solver answered unknown");
  }

  /**
   * Z3's path depends on what its context has held, and so on Java's collector. Each gets a new
   * one.
   */
  private Status turn(BoolExpr formula, boolean complete, int steps) {
    try (var own = new Context()) {
      var method = complete ? own.mkSolver(own.mkTactic("qfnra-nlsat")) : own.mkSimpleSolver();
      Params limit = own.mkParams();
      limit.add("rlimit", steps);
      limit.add("timeout", steps / STEPS_PER_MILLISECOND);
      limit.add(complete ? "seed" : "random_seed", steps);
      method.setParameters(limit);
      method.add(new BoolExpr[] {(BoolExpr) formula.translate(own)});
      return check(own, method);
    }
  }

  /** Asks Z3, unless the caller has walked away. */
  public Status check(Context context, com.microsoft.z3.Solver method) {
    // Z3 would take Ctrl-C for itself, and the next turn would carry on.
    Params quiet = context.mkParams();
    quiet.add("ctrl_c", false);
    method.setParameters(quiet);
    try {
      return begin(context) ? method.check() : Status.UNKNOWN;
    } finally {
      begin(null);
    }
  }

  private synchronized boolean begin(Context context) {
    busy = context;
    return !over;
  }

  private synchronized void stop() {
    over = true;
    if (busy != null) {
      busy.interrupt();
    }
  }
}
