// The forecast's bars, which the reader can change, with the worst truth drawn over them.
window.Forecast = class {
  #plot = new Plot("forecast");
  #onEdit;
  #onRelease;
  #bars = [];
  #focused = 0;
  #x;
  #y;
  #across;
  #step;
  #dragging = false;

  // onEdit gets the new rows, and onRelease is called when a drag ends.
  constructor(onEdit, onRelease) {
    this.#onEdit = onEdit;
    this.#onRelease = onRelease;
    const { svg } = this.#plot;
    svg.on("click", (event) => event.target.closest(".bar") || this.#add(d3.pointer(event)));
  }

  // With `editable` false, these bars are older than the reader's latest edit, and only drawn.
  draw(scene, editable) {
    const plot = this.#plot;
    const { unit, step, chosen } = scene;
    if (editable) [this.#bars, this.#step] = [scene.prediction, step];
    // The axes hold still under the pointer.
    if (!this.#dragging) {
      plot.measure();
      const tallest = d3.max([...scene.prediction, ...scene.truth], ({ mass }) => mass);
      this.#across = plot.dayAxis(scene, `${unit}s`);
      this.#x = this.#across.x;
      this.#y = d3.scaleSqrt([0, Math.min(1, 1.5 * tallest)], [plot.bottom, plot.top]);
    }
    const [x, y] = [this.#x.clamp(true), this.#y.clamp(true)];
    const yTicks = plot.spaced(y, Plot.round(-4, y.domain()[1]), 22);
    plot.axes({ ...this.#across, y, yTicks, yTitle: "probability" });
    const ends = [chosen.days, chosen.last].filter((days) => days !== undefined);
    const [shift, when] = unit === "day" && step === 1 ? [1, "on day #"] : [0, `after # ${unit}s`];
    plot.rules(
      ends.map((days) => x(days + shift)),
      `we buy ${when.replace("#", Plot.span(chosen, shift))}`,
    );

    const width = (day) => {
      const index = d3.bisector((bar) => bar.day).center(scene.prediction, day);
      const others = [index - 1, index + 1].map((i) => scene.prediction[i]).filter(Boolean);
      const here = x(scene.prediction[index].day);
      return Math.max(1.5, d3.min([16, ...others.map((bar) => 0.8 * Math.abs(x(bar.day) - here))]));
    };
    const predicted = new Set(scene.prediction.map(({ day }) => day));
    this.#drawBars(scene, width);
    this.#box(plot.shapes("truth", "rect", scene.truth).attr("class", "stem"), (day) =>
      predicted.has(day) ? Math.max(1, width(day) * 0.36) : 5,
    );
    this.#drawMoves(scene);
  }

  #box(rectangles, width) {
    const top = ({ mass }) => Math.min(this.#y(mass), this.#plot.bottom - 2);
    rectangles
      .attr("x", ({ day }) => this.#x(day) - width(day) / 2)
      .attr("width", ({ day }) => width(day))
      .attr("y", top)
      .attr("height", (bar) => this.#plot.bottom - top(bar));
  }

  #drawBars({ prediction: bars, unit }, width) {
    const plot = this.#plot;
    const create = (enter) => {
      const group = enter.append("g").attr("class", "bar").attr("role", "slider");
      group.append("rect").attr("class", "reach");
      group.append("rect").attr("class", "body");
      group.attr("aria-valuemin", 0).attr("aria-valuemax", 1);
      return group.call(this.#drag()).style("touch-action", null);
    };
    this.#focused = Math.min(this.#focused, bars.length - 1);
    const layer = plot.layer("bars");
    const hadFocus = layer.node().contains(document.activeElement);
    const groups = layer
      .selectAll("g")
      .data(bars)
      .join(create)
      .attr("tabindex", (_, index) => (index === this.#focused ? 0 : -1))
      .attr("aria-label", ({ day }) => `${unit} ${day}`)
      .attr("aria-valuenow", ({ mass }) => mass.toPrecision(3))
      .on("keydown", (event) => this.#press(event));
    this.#box(groups.select(".body"), width);
    // A short bar is caught anywhere above it.
    groups
      .select(".reach")
      .attr("x", ({ day }) => this.#x(day) - 0.7 * width(day))
      .attr("width", ({ day }) => 1.4 * width(day))
      .attr("y", plot.top)
      .attr("height", plot.bottom - plot.top);
    if (hadFocus) groups.nodes()[this.#focused].focus({ preventScroll: true });
  }

  #drawMoves({ moves, prediction, truth }) {
    const top = (atoms, day) => this.#y(atoms.find((atom) => atom.day === day)?.mass ?? 0) - 4;
    const heaviest = d3.max(moves, ({ mass }) => mass);
    const arc = ({ days: [from, to] }) => {
      const [x1, y1, x2, y2] = [this.#x(from), top(prediction, from), this.#x(to), top(truth, to)];
      const peak = Math.max(0, Math.min(y1, y2) - 18 - Math.min(24, Math.abs(x2 - x1) / 4));
      return `M${x1},${y1}C${x1},${peak} ${x2},${peak} ${x2},${y2}`;
    };
    this.#plot
      .shapes("moves", "path", moves)
      .attr("class", "move")
      .attr("d", arc)
      .attr("marker-end", "url(#head)")
      .attr("opacity", moves.length > 8 ? 0.4 : 0.9)
      .attr("stroke-width", ({ mass }) => (moves.length > 8 ? 1 : 1 + mass / heaviest));
  }

  #indexOf(node) {
    return [...node.parentNode.children].indexOf(node);
  }

  #drag() {
    let start;
    const begin = ({ sourceEvent, x, y }) => {
      this.#focused = this.#indexOf(sourceEvent.target.closest(".bar"));
      start = { ...this.#bars[this.#focused], x, y };
      this.#dragging = true;
    };
    const move = ({ x, y }) => {
      // A hand that moves up or down wobbles a little, and should not change the day.
      const [right, down] = [x - start.x, y - start.y];
      const day = Math.abs(right) < 6 ? start.day : this.#x.invert(this.#x(start.day) + right);
      const mass = Math.abs(down) < 2 ? undefined : this.#y.invert(this.#y(start.mass) + down);
      this.#change(this.#focused, day, mass);
    };
    const end = () => {
      this.#dragging = false;
      this.#onRelease();
    };
    // A swipe scrolls the page, so a finger drags only the bar that it has tapped.
    const allowed = ({ type, button, currentTarget }) =>
      type === "touchstart" ? currentTarget === document.activeElement : !button;
    return d3.drag().filter(allowed).on("start", begin).on("drag", move).on("end", end);
  }

  #press(event) {
    const index = this.#indexOf(event.currentTarget);
    const bar = this.#bars[index];
    if (!bar) return;
    this.#focused = index;
    const mass = bar.weight / d3.sum(this.#bars, ({ weight }) => weight);
    const moved = (pixels) => this.#y.invert(this.#y(mass) - pixels);
    const go = (by) => {
      const groups = event.currentTarget.parentNode.children;
      this.#focused = Math.max(0, Math.min(groups.length - 1, index + by));
      groups[this.#focused].focus();
    };
    const action = {
      ArrowUp: () => this.#change(index, bar.day, moved(6)),
      ArrowDown: () => this.#change(index, bar.day, moved(-6)),
      ArrowLeft: () => this.#change(index, bar.day - this.#step),
      ArrowRight: () => this.#change(index, bar.day + this.#step),
      PageUp: () => go(-1),
      PageDown: () => go(1),
      Delete: () => this.#bars.length > 1 && this.#commit(this.#bars.toSpliced(index, 1)),
    }[event.key];
    if (action) {
      event.preventDefault();
      action();
    }
  }

  // A bar stays between its neighbours, and the others keep their weights.
  #change(index, wanted, mass) {
    const bars = this.#bars;
    const earliest = (bars[index - 1]?.day ?? 0) + this.#step;
    const latest = (bars[index + 1]?.day ?? Infinity) - this.#step;
    const day = this.#nearestStep(Math.max(earliest, Math.min(latest, wanted)));
    const label = day === bars[index].day ? bars[index].label : undefined;
    const others = bars.toSpliced(index, 1);
    const weight = mass === undefined || !others.length ? {} : this.#weightFor(mass, others);
    this.#commit(bars.with(index, { ...bars[index], day, label, ...weight }));
  }

  #add([left, top]) {
    const plot = this.#plot;
    if (!this.#x || left < plot.left || top > plot.bottom || top < plot.top) return;
    const day = this.#nearestStep(this.#x.invert(left));
    const others = this.#bars.filter((bar) => bar.day !== day);
    if (!others.length) return;
    const bar = { day, ...this.#weightFor(this.#y.invert(top), others) };
    this.#commit(d3.sort([...others, bar], ({ day }) => day));
  }

  #nearestStep(day) {
    return Plot.tidy(Math.max(1, Math.round(day / this.#step)) * this.#step);
  }

  #weightFor(mass, others) {
    const share = Math.max(this.#y.domain()[1] / 2000, Math.min(0.99, mass));
    const rest = d3.sum(others, (bar) => bar.weight);
    const weight = Number(((rest * share) / (1 - share)).toPrecision(3));
    return { weight, text: String(weight) };
  }

  #commit(bars) {
    this.#bars = bars;
    // A label such as 60+ stands while it has just one bar beyond it.
    const stands = ({ label }) => bars.filter(({ day }) => day > parseFloat(label)).length === 1;
    const row = (bar) => `${stands(bar) ? bar.label : bar.day}: ${bar.text}`;
    this.#onEdit(bars.map(row).join("\n"));
  }
};
