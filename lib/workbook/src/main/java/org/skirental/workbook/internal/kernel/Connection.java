package org.skirental.workbook.internal.kernel;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import jdk.jshell.JShell;
import org.dflib.jjava.jupyter.channels.JupyterConnection;
import org.dflib.jjava.jupyter.channels.ShellHandler;
import org.dflib.jjava.jupyter.channels.ShellReplyEnvironment;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.KernelConnectionProperties;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.dflib.jjava.jupyter.messages.Header;
import org.dflib.jjava.jupyter.messages.Message;
import org.dflib.jjava.jupyter.messages.MessageType;
import org.dflib.jjava.jupyter.messages.publish.PublishError;
import org.dflib.jjava.jupyter.messages.reply.InspectReply;
import org.dflib.jjava.jupyter.messages.reply.KernelInfoReply;
import org.dflib.jjava.jupyter.messages.request.ExecuteRequest;

/** JJava's connection to Jupyter, extended to abort the queued cells after an error or a stop. */
@SuppressWarnings({"rawtypes", "unchecked"}) // A queue has messages of every type.
public final class Connection extends JupyterConnection {
  private static final long PAUSE_NANOS = 250_000_000;
  private static final Pattern REFUSAL = Pattern.compile("(IllegalArgument|Input)Exception");
  private static final String RESET =
      "Java has reset %s, since what they were declared with has changed. Declare them again.%n";
  private static final String STILL_RUNNING =
      "The cell has NOT stopped, and may still change variables. Restart the kernel to end it.";

  /** JJava's reply lacks the status that the protocol requires. */
  private static final class Info extends KernelInfoReply {
    @SuppressWarnings("unused") // Gson reads it.
    final String status = "ok";

    Info(BaseKernel it) {
      super(
          Header.PROTOCOL_VERISON,
          it.getName(),
          it.getVersion(),
          it.getLanguageInfo(),
          it.getBanner(),
          it.getHelpLinks());
    }
  }

  private final ShellHandler execute;
  private final Shell java;
  private volatile boolean running;
  private volatile boolean stopping;

  /** Never returns. JJava hides its own connection from extensions, so this one takes its place. */
  public static void serve(BaseKernel kernel, String file) {
    try {
      kernel.eval(System.getenv("JJAVA_STARTUP_SCRIPT"));
      var connection = new Connection(kernel, Files.readString(Path.of(file)));
      connection.connect();
      connection.waitUntilClose();
    } catch (Exception e) {
      throw new IllegalStateException("the kernel could not start", e);
    }
    System.exit(0);
  }

  private Connection(BaseKernel kernel, String settings) throws Exception {
    super(KernelConnectionProperties.parse(settings));
    kernel.becomeHandlerForConnection(this);
    execute = getHandler(MessageType.EXECUTE_REQUEST);
    setHandler(MessageType.EXECUTE_REQUEST, (env, first) -> answerAll(first));
    java = new Shell((JShell) kernel.getClass().getMethod("getJShell").invoke(kernel));
    setHandler(
        MessageType.INSPECT_REQUEST,
        (env, request) -> {
          env.setBusyDeferIdle();
          String code = request.getContent().getCode();
          String text = java.documentation(code, request.getContent().getCursorPos());
          env.reply(new InspectReply(!text.isEmpty(), new DisplayData(text)));
        });
    setHandler(
        MessageType.KERNEL_INFO_REQUEST,
        (env, request) -> {
          env.setBusyDeferIdle();
          env.reply(new Info(kernel));
        });
    var interrupt = getHandler(MessageType.INTERRUPT_REQUEST);
    setHandler(
        MessageType.INTERRUPT_REQUEST,
        (env, request) -> {
          // JJava misses a stop that comes while it compiles, so it is told until the cell ends.
          for (stopping = true; stopping && running; LockSupport.parkNanos(PAUSE_NANOS / 25)) {
            kernel.interrupt();
          }
          interrupt.handle(env, request);
        });
  }

  /** The queue is read before each reply is sent, so no request that follows one is aborted. */
  private void answerAll(Message first) {
    var queue = new ArrayDeque<>(List.of(first));
    stopping = false;
    for (boolean complete = false; !queue.isEmpty(); ) {
      var env = answer(queue.remove());
      if (!complete) {
        complete = stopping;
        // A cell can fail while the rest of Run All is still on its way.
        for (long pause = complete ? PAUSE_NANOS : 0; hasRequestAfter(pause); ) {
          while (hasRequestAfter(0)) {
            queue.add(shell.readMessage());
          }
        }
      }
      // The rest of Run All usually declares them again.
      boolean goesOn = queue.stream().anyMatch(it -> it.getContent() instanceof ExecuteRequest);
      if (!java.reset.isEmpty() && (stopping || !goesOn)) {
        env.writeToStdErr(RESET.formatted(String.join(", ", java.reset)));
        java.reset.clear();
      }
      env.resolveDeferrals();
    }
  }

  private boolean hasRequestAfter(long nanos) {
    LockSupport.parkNanos(nanos);
    return (shell.getEvents() & 1) != 0; // ZeroMQ's POLLIN, whose class JJava relocates.
  }

  private ShellReplyEnvironment answer(Message<?> request) {
    var env =
        new ShellReplyEnvironment(shell, stdin, iopub, request) {
          @Override
          public void publish(Message<?> message) {
            if (message.getContent() instanceof PublishError error) {
              explain(error.getStacktrace());
              stopping |= ((ExecuteRequest) request.getContent()).shouldStopOnError();
            }
            super.publish(message);
          }
        };
    if (!(request.getContent() instanceof ExecuteRequest)) {
      ShellHandler handler = getHandler(request.getHeader().getType());
      if (handler != null) {
        handler.handle(env, request);
      }
    } else if (stopping) {
      env.setBusyDeferIdle();
      env.defer()
          .reply(new Message(request, MessageType.EXECUTE_REPLY, Map.of("status", "aborted")));
    } else {
      running = true;
      execute.handle(env, request);
      running = false;
    }
    return env;
  }

  /** Drops the frames that would not help, and corrects JJava's word that a cell has stopped. */
  private void explain(List<String> trace) {
    boolean isRefusal = trace.stream().limit(1).anyMatch(REFUSAL.asPredicate());
    String hidden = isRefusal ? "org\\.|java\\." : "org.dflib.jjava";
    trace.removeIf(line -> line.matches(".*\tat (" + hidden + "|\\.\\(#|\\.do_it).*"));
    for (int i = 0; stopping && i < 8 && isCellRunning(); i++) {
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    if (stopping && isCellRunning()) {
      trace.replaceAll(line -> line.replace("Evaluation interrupted.", STILL_RUNNING));
    }
  }

  private static boolean isCellRunning() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(frame -> frame.getClassName().startsWith("REPL."));
  }
}
