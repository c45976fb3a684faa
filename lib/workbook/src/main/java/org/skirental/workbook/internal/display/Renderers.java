package org.skirental.workbook.internal.display;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.skirental.analysis.Backtest;
import org.skirental.analysis.Backtest.Row;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.plotly.components.Figure;

/** The types that a cell's last expression can show, and how. An adapter adds the workbook's. */
public final class Renderers {
  private final Map<Class<?>, Function<Object, Map<String, Object>>> byType = new HashMap<>();

  public Renderers() {
    with(Table.class, TableView::bundle);
    with(Figure.class, FigureView::bundle);
    with(Backtest.Result.class, result -> TableView.bundle(table(result)));
  }

  private static Table table(Backtest.Result result) {
    List<Row> rows = Stream.concat(result.rows().stream(), Stream.of(result.hindsight())).toList();
    return Table.create(
        result.best().map(row -> "Use " + row.name()).orElse("No rule clearly beats the baseline"),
        StringColumn.create("rule", rows.stream().map(Row::name)),
        DoubleColumn.create("cost", rows.stream().mapToDouble(Row::cost)),
        DoubleColumn.create("saving, %", rows.stream().mapToDouble(row -> 100 * row.saving())),
        DoubleColumn.create("± at 95%", rows.stream().mapToDouble(row -> 100 * row.margin())),
        DoubleColumn.create("next timeout", rows.stream().mapToDouble(Row::timeout)));
  }

  public <T> Renderers with(Class<T> type, Function<T, Map<String, Object>> bundle) {
    byType.put(type, value -> bundle.apply(type.cast(value)));
    return this;
  }

  public Set<Class<?>> types() {
    return byType.keySet();
  }

  public Map<String, Object> render(Class<?> type, Object value) {
    try {
      return byType.get(type).apply(value);
    } catch (LinkageError | AssertionError | VirtualMachineError e) {
      // An Error that leaves a renderer hangs the kernel. An exception fails the cell.
      throw new IllegalStateException("could not show this " + type.getSimpleName() + ": " + e, e);
    }
  }
}
