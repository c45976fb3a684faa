package org.skirental.workbook.internal.kernel;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import jdk.jshell.JShell;
import jdk.jshell.VarSnippet;

/** What JShell knows and JJava does not pass on: the Javadoc, and the variables that it reset. */
final class Shell {
  final Set<String> reset = new TreeSet<>();
  private final JShell shell;

  Shell(JShell shell) {
    this.shell = shell;
    shell.onSnippetEvent(
        event -> {
          if (event.snippet() instanceof VarSnippet it && !it.name().startsWith("$")) {
            if (event.causeSnippet() == null) {
              reset.remove(it.name());
            } else if (event.isSignatureChange() && event.status().isActive()) {
              reset.add(it.name());
            }
          }
        });
    try {
      var analysis = shell.sourceCodeAnalysis();
      var sources = analysis.getClass().getDeclaredField("availableSources");
      sources.setAccessible(true);
      String[] folders = System.getenv("SKI_RENTAL_SOURCES").split(":", -1);
      sources.set(analysis, Stream.of(folders).map(Path::of).toList());
    } catch (ReflectiveOperationException e) {
      // The field is private. On a JDK that lacks it, there are still the signatures.
    }
  }

  /** Documents the name at the cursor, or else the innermost call that is open there. */
  String documentation(String code, int cursor) {
    String rest = code.substring(cursor).replaceFirst("^\\p{javaJavaIdentifierPart}+\\(?", "");
    int end = code.length() - rest.length() + (rest.startsWith("(") ? 1 : 0);
    var found = shell.sourceCodeAnalysis().documentation(code, end, true);
    for (int depth = 0; found.isEmpty() && end > 0; end--) {
      depth += code.charAt(end - 1) == ')' ? 1 : 0;
      if (code.charAt(end - 1) == '(' && --depth < 0) {
        found = shell.sourceCodeAnalysis().documentation(code, end, true);
      }
    }
    List<String> entries =
        found.stream().map(it -> it.signature() + "\n" + plain(it.javadoc()).strip()).toList();
    return String.join("\n\n", entries);
  }

  private static String plain(String javadoc) {
    return javadoc == null
        ? ""
        : javadoc.replaceAll("\\{@\\w+\\s#?((?:[^{}]|\\{[^{}]*})*)}|</?(?:p|pre|em)>", "$1");
  }
}
