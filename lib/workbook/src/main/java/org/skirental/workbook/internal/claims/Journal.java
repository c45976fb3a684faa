package org.skirental.workbook.internal.claims;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.skirental.proof.internal.derive.Argument;

/**
 * Tells the launcher of each claim as it is begun and ended, in a file of JSON lines. A kernel may
 * drop outputs, and a claim that is never finished has none, so outputs alone would not do.
 */
public final class Journal {
  private static final String FILE = System.getenv("SKI_RENTAL_JOURNAL");
  static final ObjectMapper JSON = new ObjectMapper();

  private static final AtomicLong NEXT = new AtomicLong();

  private Journal() {}

  /** Returns the number by which to end this entry. */
  public static long begin(String id) {
    long entry = NEXT.incrementAndGet();
    write(Map.of("begun", entry, "id", id));
    return entry;
  }

  /** Ends an entry that a later one carries on. */
  public static void handOver(long entry) {
    write(Map.of("ended", entry));
  }

  /** Tells of a definition, for the catalogue. */
  public static void defined(String head, String formula) {
    write(Map.of("defined", head, "formula", formula));
  }

  /** Tells of one of the book's proofs, which was derived here because it was cited. */
  static void derived(String id, Argument.Result proof) {
    write(
        Map.of(
            "derived",
            id,
            "fingerprint",
            proof.fact().orElseThrow().fingerprint(),
            "cites",
            cites(proof)));
  }

  /** Returns the name and the fingerprint of each statement that a proof cites. */
  static List<List<String>> cites(Argument.Result proof) {
    return proof.debts().stream()
        .flatMap(debt -> debt.fingerprint().map(it -> List.of(debt.name(), it)).stream())
        .toList();
  }

  static void end(long entry, List<Map<String, Object>> rows) {
    write(Map.of("ended", entry, "rows", rows));
  }

  private static synchronized void write(Map<String, Object> event) {
    if (FILE != null) {
      try {
        String line = JSON.writeValueAsString(event) + "\n";
        Files.writeString(Path.of(FILE), line, CREATE, APPEND);
      } catch (IOException e) {
        throw new UncheckedIOException("the claim could not be recorded in " + FILE, e);
      }
    }
  }
}
