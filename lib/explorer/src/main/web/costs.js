// The predicted cost of each threshold, with K̂, U, the chosen one and any window marked.
window.Costs = class {
  #plot = new Plot("costs");

  draw({ costs, horizon, chosen, optimum, truncation, window: span }, algorithm) {
    const plot = this.#plot;
    plot.measure();
    const { x, ticks, kind } = plot.dayScale(horizon);
    const y = d3.scaleLinear(
      [0, 1.15 * d3.max(costs, ([, cost]) => cost)],
      [plot.bottom, plot.top],
    );
    plot.axes({ x, xTicks: ticks, xTitle: `days rented (${kind})`, y, yTitle: "expected cost" });
    plot
      .shapes("window", "rect", span.length ? [span.map(x)] : [])
      .attr("class", "window")
      .attr("x", ([left]) => left)
      .attr("width", ([left, right]) => Math.max(2, right - left))
      .attr("y", plot.top)
      .attr("height", plot.bottom - plot.top)
      .attr("fill", Plot.COLOURS[algorithm])
      .attr("opacity", 0.18);
    d3.select("#window-note").text(
      span.length ? ` Days ${span.join(" to ")}, shaded, are the window with the least mean.` : "",
    );
    const line = d3.line(
      ([days]) => x(days),
      ([, cost]) => y(cost),
    );
    plot
      .shapes("curve", "path", [costs])
      .attr("class", "line")
      .attr("stroke", "#8a8a8a")
      .attr("stroke-width", 2)
      .attr("d", line);

    // Never buying is the curve's flat end.
    const at = ({ days = horizon, last = days, cost }) => ({ x: x((days + last) / 2), y: y(cost) });
    const marks = [
      { ...at(chosen), size: 7, colour: Plot.COLOURS[algorithm] },
      {
        ...at(optimum),
        size: 3.5,
        colour: "#222",
        label: optimum.days === undefined ? "K̂ = ∞" : "K̂",
        shift: 21,
      },
      {
        ...at(truncation),
        size: 3.5,
        colour: "#222",
        label: "U",
        shift: Math.abs(x(truncation.days) - at(optimum).x) < 40 ? -12 : 21,
      },
    ];
    plot.rules(
      [...new Set([chosen.days ?? horizon, chosen.last ?? chosen.days ?? horizon])].map(x),
      `chosen: ${Plot.span(chosen)}`,
    );
    plot
      .shapes("marks", "circle", marks)
      .attr("cx", (mark) => mark.x)
      .attr("cy", (mark) => mark.y)
      .attr("r", ({ size }) => size)
      .attr("fill", ({ colour }) => colour);
    plot.labels(
      "names",
      marks
        .slice(1)
        .map((mark) => ({ ...mark, y: Math.min(plot.bottom - 3, mark.y + mark.shift) })),
    );
  }
};
