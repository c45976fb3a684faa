// The predicted cost of each threshold, with K̂, U, the chosen one and any window marked.
window.Costs = class {
  #plot = new Plot("costs");

  draw(scene, algorithm) {
    const { costs, horizon, chosen, optimum, truncation, window: span, unit } = scene;
    const plot = this.#plot;
    plot.measure();
    const across = plot.dayAxis(scene, `${unit}s rented`);
    const highest = d3.max(costs, ([, cost]) => cost);
    const [x, y] = [across.x, d3.scaleLinear([0, 1.15 * highest], [plot.bottom, plot.top])];
    plot.axes({ ...across, y, yTitle: "expected cost" });
    plot
      .shapes("window", "rect", span.length ? [span.map(x)] : [])
      .attr("class", "window")
      .attr("x", ([left]) => left)
      .attr("width", ([left, right]) => Math.max(2, right - left))
      .attr("y", plot.top)
      .attr("height", plot.bottom - plot.top)
      .attr("fill", Plot.COLOURS[algorithm])
      .attr("opacity", 0.18);
    const units = `${unit[0].toUpperCase()}${unit.slice(1)}s`;
    const note = ` ${units} ${span.join(" to ")}, shaded, are the window with the least mean.`;
    d3.select("#window-note").text(span.length ? note : "");
    plot.lines(x, y, [{ id: "costs", points: costs }]).attr("stroke-width", 2);

    // Never buying is the curve's flat end.
    const at = ({ days = horizon, last = days, cost }) => ({ x: x((days + last) / 2), y: y(cost) });
    const named = (mark, label, shift) => ({
      ...at(mark),
      size: 3.5,
      colour: "#222",
      label,
      shift,
    });
    const marks = [
      { ...at(chosen), size: 7, colour: Plot.COLOURS[algorithm] },
      named(optimum, optimum.days === undefined ? "K̂ = ∞" : "K̂", 21),
      named(truncation, "U", Math.abs(at(truncation).x - at(optimum).x) < 40 ? -12 : 21),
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
    const shifted = (mark) => ({ ...mark, y: Math.min(plot.bottom - 3, mark.y + mark.shift) });
    plot.labels("names", marks.slice(1).map(shifted));
  }
};
