package org.skirental.workbook;

import java.util.Optional;
import org.dflib.jjava.jupyter.Extension;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.skirental.workbook.internal.display.FigureView;
import org.skirental.workbook.internal.display.KernelOutput;
import org.skirental.workbook.internal.display.Renderers;
import org.skirental.workbook.internal.kernel.Connection;

/** Connects tables, figures and claims to the JJava kernel, which finds this class by itself. */
public final class JJavaAdapter implements Extension {
  /** For the service loader. */
  public JJavaAdapter() {}

  @Override
  @SuppressWarnings("FutureReturnValueIgnored")
  public void install(BaseKernel kernel) {
    // Jupyter names the process that started the kernel. If that is killed, nobody else stops it.
    Optional.ofNullable(System.getenv("JPY_PARENT_PID"))
        .flatMap(id -> ProcessHandle.of(Long.parseLong(id)))
        .ifPresent(parent -> parent.onExit().thenRun(() -> System.exit(1)));
    var renderers =
        new Renderers()
            .with(Chart.class, chart -> FigureView.bundle(chart.figure()))
            .with(Construction.class, Construction::bundle)
            .with(Slider.class, Slider::bundle);
    for (Class<?> type : renderers.types()) {
      kernel
          .getRenderer()
          .createRegistration(type)
          .preferring("text/plain")
          .register(
              (value, context) ->
                  renderers.render(type, value).forEach(context.getOutputContainer()::putData));
    }
    KernelOutput.attach(
        (bundle, displayId, update) -> {
          var data = new DisplayData();
          bundle.forEach(data::putData);
          // Not setDisplayId, whose signature differs between JJava releases.
          displayId.ifPresent(id -> data.putTransientData("display_id", id));
          if (update) {
            kernel.getIO().display.updateDisplay(data);
          } else {
            kernel.display(data);
          }
        });
    Optional.ofNullable(System.getProperty("skirental.connection"))
        .ifPresent(file -> Connection.serve(kernel, file));
  }
}
