package org.skirental.workbook;

import java.util.Map;
import java.util.function.Function;
import org.skirental.workbook.internal.display.FigureView;
import org.skirental.workbook.internal.display.TableView;
import tech.tablesaw.api.Table;
import tech.tablesaw.plotly.components.Figure;

/** The types that a cell's last expression can show, and how. Both adapters register them. */
final class Renderers {
  static final Map<Class<?>, Function<Object, Map<String, Object>>> BY_TYPE =
      Map.of(
          Table.class,
          table -> TableView.bundle((Table) table),
          Figure.class,
          figure -> FigureView.bundle((Figure) figure),
          Chart.class,
          chart -> FigureView.bundle(((Chart) chart).figure()),
          Construction.class,
          picture -> ((Construction) picture).bundle(),
          Slider.class,
          slider -> ((Slider) slider).bundle());

  private Renderers() {}

  static Map<String, Object> render(Class<?> type, Object value) {
    try {
      return BY_TYPE.get(type).apply(value);
    } catch (LinkageError | AssertionError | VirtualMachineError e) {
      // An Error that leaves a renderer hangs the kernel. An exception fails the cell.
      throw new IllegalStateException("could not show this " + type.getSimpleName() + ": " + e, e);
    }
  }
}
