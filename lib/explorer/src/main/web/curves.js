// Each algorithm's worst loss against η, under the bound.
window.Curves = class {
  #plot = new Plot("curves");
  #x;

  constructor(onRadius) {
    this.#plot.svg.on(
      "click",
      (event) => this.#x && onRadius(this.#x.invert(d3.pointer(event)[0])),
    );
  }

  draw(curves, bound, { radius, worstLoss, unit, step }, algorithm) {
    const plot = this.#plot;
    plot.measure();
    const radii = bound.points.map(([distance]) => distance);
    const inside = radius >= radii[0] && radius <= radii.at(-1);
    // The scene's own answer is one more point of its curve.
    const exact = (curve) => {
      if (!inside || curve.id !== algorithm || curve.stale) return curve;
      return { ...curve, points: d3.sort([...curve.points, [radius, worstLoss]], ([at]) => at) };
    };
    const lines = [...curves.map(exact), bound];
    const losses = lines
      .flatMap(({ points }) => points.map(([, loss]) => loss))
      .filter((loss) => loss > 0);
    const x = d3.scaleLog(d3.extent(radii), [plot.left, plot.right]).clamp(true);
    const range = [Math.max(1e-3 * step, d3.min(losses) / 1.5), 1.3 * d3.max(losses)];
    const y = d3.scaleLog(range, [plot.bottom, plot.top]).clamp(true);
    this.#x = x;
    plot.axes({
      x,
      xTicks: plot.decades(x, 40),
      xTitle: `error η, in ${unit}s`,
      y,
      yTicks: plot.decades(y, 20),
      yTitle: "worst loss",
    });

    // Earlier curves are wider, so that each still shows where two coincide.
    plot
      .lines(x, y, lines)
      .attr("stroke-width", (_, index) => (index === 0 && curves.length ? 4.5 : 1.8))
      .attr("stroke-dasharray", ({ id }) => (id === "bound" ? "6 4" : null));
    plot.rules(inside ? [x(radius)] : [], `η = ${d3.format(".4~g")(radius)}`);
    plot
      .shapes("now", "circle", inside ? [worstLoss] : [])
      .attr("cx", x(radius))
      .attr("cy", y)
      .attr("r", 6)
      .attr("fill", Plot.COLOURS[algorithm]);
    d3.select("#curves .legend")
      .selectAll("li")
      .data(lines)
      .join("li")
      .style("--colour", ({ id }) => Plot.COLOURS[id])
      .style("--dash", ({ id }) => (id === "bound" ? "dashed" : "solid"))
      .text(({ label }) => label);
  }
};
