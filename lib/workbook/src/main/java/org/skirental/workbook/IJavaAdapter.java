package org.skirental.workbook;

import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import org.skirental.workbook.internal.display.FigureView;
import org.skirental.workbook.internal.display.KernelOutput;
import org.skirental.workbook.internal.display.Renderers;

/**
 * Connects tables, figures and claims to the original IJava kernel. Its startup script calls this.
 */
public final class IJavaAdapter {
  private IJavaAdapter() {}

  /** Takes {@code IJava.getKernelInstance()}. */
  public static void install(BaseKernel kernel) {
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
          displayId.ifPresent(data::setDisplayId);
          if (update) {
            kernel.getIO().display.updateDisplay(data);
          } else {
            kernel.display(data);
          }
        });
  }
}
