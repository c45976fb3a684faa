package org.skirental.proof.internal.coq;

import com.microsoft.z3.Z3Exception;
import java.util.Map;
import org.skirental.proof.internal.derive.Argument;
import org.skirental.proof.internal.logic.Fact;
import org.skirental.proof.internal.logic.NotProved;

/**
 * One theorem, as two files of Coq: a page that states it, and the steps that prove it.
 *
 * @param name its name in Coq
 * @param steps the name of its file of steps
 * @param cites that name for each statement that it cites, with its id
 * @param failure why there are no files, or else nothing
 */
public record Export(
    String id,
    String fingerprint,
    String name,
    String steps,
    Map<String, String> cites,
    String pageText,
    String stepsText,
    String failure) {

  /** Writes a proof in which every line followed. */
  public static Export of(String id, Argument.Result result) {
    Fact fact = result.fact().orElseThrow();
    String fingerprint = fact.fingerprint();
    String file = Notation.proofFile(id, fingerprint);
    var page = new StatementFile(id, result.statement(), result.witnesses());
    try {
      var steps = new ProofFile(page, fact, result.existence());
      return new Export(
          id, fingerprint, page.name, file, steps.cited(), page.text(file), steps.text(), "");
    } catch (NotProved | Z3Exception e) {
      return new Export(id, fingerprint, page.name, file, Map.of(), "", "", e.getMessage());
    }
  }
}
