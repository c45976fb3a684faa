// What the three pictures share: a frame with axes, named layers, and each algorithm's colour.
window.Plot = class {
  // The library adds one for each algorithm.
  static COLOURS = { bound: "#222222" };

  // Writes a policy's threshold, or its range of thresholds, each moved on by `shift` days.
  static span({ days, last }, shift = 0) {
    if (days === undefined) return "never buy";
    return last === undefined ? `${days + shift}` : `${days + shift} to ${last + shift}`;
  }

  // Returns 0, and the round numbers from a power of ten up to a limit.
  static round(firstPower, limit, digits = [1, 2, 5]) {
    const all = d3
      .range(firstPower, 16)
      .flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`)));
    return [0, ...all.filter((value) => value <= limit)];
  }

  constructor(figure) {
    this.svg = d3.select(`#${figure} svg`);
    this.measure();
  }

  measure() {
    const { width, height } = this.svg.node().getBoundingClientRect();
    Object.assign(this, { left: 56, right: width - 14, top: 20, bottom: height - 38 });
  }

  // Layers are stacked in the order in which they are first named.
  layer(name) {
    const layer = this.svg.select(`g[data-layer="${name}"]`);
    return layer.empty() ? this.svg.append("g").attr("data-layer", name) : layer;
  }

  shapes(layer, tag, data) {
    return this.layer(layer).selectAll(tag).data(data).join(tag);
  }

  // The paper's predictions have their action on the first few days, and mass far beyond.
  dayScale(horizon) {
    const wide = horizon > 20000;
    const x = (wide ? d3.scaleSymlog() : d3.scaleSqrt()).domain([0, horizon]);
    x.range([this.left, this.right]);
    return {
      x,
      ticks: this.spaced(x, Plot.round(0, horizon, wide ? [1] : [1, 2, 5])),
      kind: wide ? "log scale" : "square-root scale",
    };
  }

  spaced(scale, values, gap = 34) {
    const kept = [];
    for (const value of values) {
      if (!kept.length || Math.abs(scale(value) - scale(kept.at(-1))) >= gap) kept.push(value);
    }
    return kept;
  }

  decades(scale, gap) {
    const [low, high] = scale.domain().map(Math.log10);
    const powers = d3.range(Math.ceil(low), Math.floor(high) + 1);
    return this.spaced(
      scale,
      powers.map((power) => Number(`1e${power}`)),
      gap,
    );
  }

  axes({ x, xTicks, xTitle, y, yTicks = y.ticks(4), yTitle }) {
    const format = (value) =>
      value >= 1e5 ? d3.format("~e")(value).replace("+", "") : d3.format("~g")(value);
    const across = d3.axisBottom(x).tickValues(xTicks).tickFormat(format).tickSizeOuter(0);
    const up = d3
      .axisLeft(y)
      .tickValues(yTicks)
      .tickFormat(format)
      .tickSize(this.left - this.right);
    const side = this.layer("y")
      .attr("class", "axis")
      .attr("transform", `translate(${this.left},0)`);
    side.call(up).select(".domain").remove();
    side.selectAll("line").attr("class", "grid");
    this.layer("x")
      .attr("class", "axis")
      .attr("transform", `translate(0,${this.bottom})`)
      .call(across);
    this.shapes("titles", "text", [
      [xTitle, `translate(${(this.left + this.right) / 2},${this.bottom + 33})`],
      [yTitle, `translate(12,${(this.top + this.bottom) / 2}) rotate(-90)`],
    ])
      .attr("class", "axis-title")
      .attr("text-anchor", "middle")
      .attr("transform", ([, place]) => place)
      .text(([text]) => text);
  }

  // Draws a dashed line at each place, with one label over them.
  rules(places, label) {
    this.shapes("rules", "line", places)
      .attr("class", "rule")
      .attr("x1", (x) => x)
      .attr("x2", (x) => x)
      .attr("y1", this.top - 4)
      .attr("y2", this.bottom);
    this.labels(
      "rule-labels",
      places.length ? [{ x: d3.mean(places), y: this.top - 7, label }] : [],
    );
  }

  labels(layer, marks) {
    const inside = ({ x, label }) => {
      const half = 3.4 * label.length;
      return Math.max(this.left + half, Math.min(this.right + 10 - half, x));
    };
    this.shapes(layer, "text", marks)
      .attr("class", "label")
      .attr("text-anchor", "middle")
      .attr("x", inside)
      .attr("y", ({ y }) => y)
      .text(({ label }) => label);
  }
};
