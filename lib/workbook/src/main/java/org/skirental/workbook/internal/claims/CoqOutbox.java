package org.skirental.workbook.internal.claims;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.skirental.proof.internal.coq.Export;
import org.skirental.proof.internal.derive.Argument;

/** Hands each proof to the launcher as Coq, in a file of JSON, if the launcher asked for that. */
final class CoqOutbox {
  private static final String FOLDER = System.getenv("SKI_RENTAL_COQ");

  private CoqOutbox() {}

  static void offer(String id, Argument.Result proof) {
    if (FOLDER != null && proof.fact().isPresent()) {
      Export export = Export.of(id, proof);
      try {
        // A kernel may be stopped at any time, and must leave no half of a file.
        Path draft = Files.createTempFile(Path.of(FOLDER), export.steps(), ".draft");
        Journal.JSON.writeValue(draft.toFile(), export);
        Files.move(draft, Path.of(draft + ".json"));
      } catch (IOException e) {
        throw new UncheckedIOException("the proof could not be written to " + FOLDER, e);
      }
    }
  }
}
