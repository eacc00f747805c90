// Draws each figure's data with uPlot. Users' text reaches the page only as text nodes or canvas text.
(() => {
  "use strict";
  const COLOURS = ["#1f5fa8", "#d9730d", "#2b8a5b", "#8a4fb0", "#566270", "#b8336a"];
  const ALERT = "#b3401a";
  const FONT = 'system-ui, -apple-system, "Segoe UI", Roboto, sans-serif';
  const PRINT_WIDTH = 640;
  let printing = false;

  const show = (value) => {
    if (value == null) return "–";
    const size = Math.abs(value);
    if (size !== 0 && (size < 1e-4 || size >= 1e9)) return Number(value.toPrecision(3)).toExponential();
    return String(size >= 1e4 ? Math.round(value) : Number(value.toPrecision(4)));
  };

  function seriesOf(plot) {
    const drawable = (values) => values.map((v) => (plot.logarithmic && !(v > 1e-300) ? null : v));
    const name = (x) => plot.xNames[plot.x.indexOf(x)] ?? (x == null ? "–" : String(Number(x.toPrecision(10))));
    const series = [{ label: plot.xLabel, value: (u, x) => name(x) }];
    const data = [plot.x];
    const bands = [];
    plot.bands.forEach(([label, low, high], b) => {
      const fill = "rgba(31, 95, 168, 0.17)";
      // The legend shows the shade that a band has where it lies on the earlier ones.
      const shade = `rgba(31, 95, 168, ${1 - 0.83 ** (b + 1)})`;
      const edge = { stroke: "transparent", points: { show: false } };
      const range = (u, v, s, i) => (i == null ? "–" : `${show(low[i])} to ${show(high[i])}`);
      bands.push({ series: [series.length, series.length + 1], fill });
      series.push({ ...edge, label, value: range, shade }, { ...edge, label, class: "hidden" });
      data.push(drawable(high), drawable(low));
    });
    const barCount = plot.series.filter(([, style]) => style === "BARS").length;
    let barsDone = 0;
    plot.series.forEach(([label, style, values], i) => {
      const colour = COLOURS[i % COLOURS.length];
      const line = { label, stroke: colour, width: 2, value: (u, v) => show(v), points: { show: plot.x.length <= 30, size: 5, fill: colour } };
      if (style === "DASHED") line.dash = [7, 5];
      if (style === "STEPS") Object.assign(line, { paths: uPlot.paths.stepped({ align: 1 }), points: { show: false } });
      if (style === "BARS") {
        const align = barCount === 2 ? 2 * barsDone++ - 1 : 0;
        const paths = uPlot.paths.bars({ size: [align === 0 ? 0.8 : 0.4, 70], align });
        Object.assign(line, { paths, width: 0, fill: colour + "99", shade: colour + "99", points: { show: false } });
      }
      series.push(line);
      data.push(drawable(values));
    });
    return { series, data, bands, bars: barCount > 0, name };
  }

  // A line or a band through one point would not show, so it is drawn out to both sides.
  function widened(plot) {
    if (plot.x.length !== 1) return plot;
    const thrice = ([v]) => [v, v, v];
    return {
      ...plot,
      x: [plot.x[0] - 0.4, plot.x[0], plot.x[0] + 0.4],
      xNames: ["", plot.xNames[0] ?? String(plot.x[0]), ""],
      series: plot.series.map(([label, style, values]) => [label, style, style === "BARS" ? [null, values[0], null] : thrice(values)]),
      bands: plot.bands.map(([label, low, high]) => [label, thrice(low), thrice(high)]),
    };
  }

  function yRange(plot, min, max) {
    const levels = [min, max, ...plot.rules.map((rule) => rule[1]), ...plot.marks.map((mark) => mark[2])]
      .filter((v) => v != null && (!plot.logarithmic || v > 1e-300));
    if (levels.length === 0) return [plot.logarithmic ? 0.1 : 0, 1];
    const [low, high] = [Math.min(...levels), Math.max(...levels)];
    if (plot.logarithmic) return [10 ** Math.floor(Math.log10(low) - 1e-9), 10 ** Math.ceil(Math.log10(high))];
    return [Math.min(0, low * 1.08), high > 0 ? high * 1.08 : low < 0 ? 0 : 1];
  }

  function powersOfTen(u, axis, min, max) {
    const [low, high] = [Math.round(Math.log10(min)), Math.round(Math.log10(max))];
    const splits = [];
    for (let power = high; power >= low; power -= Math.ceil((high - low) / 7)) splits.unshift(Number("1e" + power));
    return splits;
  }

  function annotate(plot, u) {
    const { ctx, bbox } = u;
    const unit = ctx.canvas.width / u.width;
    const write = (text, x, y) => {
      const half = ctx.measureText(text).width / 2 + 4 * unit;
      const at = [Math.max(bbox.left + half, Math.min(bbox.left + bbox.width - half, x)), y < bbox.top + 22 * unit ? y + 22 * unit : y - 8 * unit];
      Object.assign(ctx, { strokeStyle: "#fff", lineWidth: 4 * unit });
      ctx.setLineDash([]);
      ctx.strokeText(text, ...at);
      ctx.fillText(text, ...at);
    };
    ctx.save();
    Object.assign(ctx, { font: `600 ${13 * unit}px ${FONT}`, fillStyle: ALERT, textAlign: "center", textBaseline: "bottom", lineJoin: "round" });
    for (const [label, level] of plot.rules) {
      const y = u.valToPos(level, "y", true);
      Object.assign(ctx, { strokeStyle: ALERT, lineWidth: 1.5 * unit });
      ctx.setLineDash([6 * unit, 4 * unit]);
      ctx.beginPath();
      ctx.moveTo(bbox.left, y);
      ctx.lineTo(bbox.left + bbox.width, y);
      ctx.stroke();
      write(label, bbox.left, y + 5 * unit);
    }
    for (const [label, atX, atY] of plot.marks) {
      const [x, y] = [u.valToPos(atX, "x", true), u.valToPos(atY, "y", true)];
      ctx.beginPath();
      ctx.arc(x, y, 6 * unit, 0, 2 * Math.PI);
      ctx.fill();
      write(label, x, y);
    }
    ctx.restore();
  }

  function draw(plot, holder) {
    const { series, data, bands, bars, name } = seriesOf(plot);
    const width = printing ? PRINT_WIDTH : holder.clientWidth;
    const axis = { stroke: "#566270", font: `12px ${FONT}`, labelFont: `13px ${FONT}`, labelSize: 22, grid: { stroke: "#e8ecf0", width: 1 }, ticks: { stroke: "#d9dee4", width: 1, size: 5 } };
    const longestName = plot.xNames.reduce((most, text) => Math.max(most, text.length), 5);
    const x = { ...axis, label: plot.xLabel, size: 30, space: Math.min(width / 2, 20 + 7 * longestName), values: (u, at) => at.map((v) => (plot.xNames.length && !plot.x.includes(v) ? "" : name(v))) };
    if (plot.xNames.length || plot.x.every(Number.isInteger)) x.incrs = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12].flatMap((p) => [1, 2, 5].map((m) => m * 10 ** p));
    const y = { ...axis, label: plot.yLabel, size: 60, values: (u, at) => at.map(show) };
    if (plot.logarithmic) Object.assign(y, { splits: powersOfTen, filter: (u, at) => at });
    const margin = bars ? 0.6 * (plot.x[1] - plot.x[0]) : 0;
    return new uPlot({
      width,
      height: Math.max(220, Math.min(300, 0.4 * width)),
      padding: [12, 22, 0, 0],
      series,
      bands,
      axes: [x, y],
      scales: {
        x: { time: false, range: () => [plot.x[0] - margin, plot.x[plot.x.length - 1] + margin] },
        y: { distr: plot.logarithmic ? 3 : 1, range: (u, min, max) => yRange(plot, min, max) },
      },
      cursor: { y: false, drag: { x: false, y: false } },
      legend: { markers: { width: 0, fill: (u, i) => series[i].shade ?? series[i].stroke } },
      hooks: { draw: [(u) => annotate(plot, u)] },
    }, data, holder);
  }

  const redraws = [...document.querySelectorAll("figure .plot")].map((holder) => {
    const plots = JSON.parse(holder.nextElementSibling.textContent);
    const picker = holder.parentElement.querySelector("select");
    let chart;
    const redraw = () => {
      chart?.destroy();
      chart = draw(widened(plots[picker?.selectedIndex ?? 0]), holder);
    };
    picker?.addEventListener("change", redraw);
    redraw();
    return redraw;
  });
  const redrawAll = (forPrint) => {
    printing = forPrint;
    redraws.forEach((redraw) => redraw());
  };
  let pageWidth = innerWidth;
  addEventListener("resize", () => {
    if (!printing && innerWidth !== pageWidth) redrawAll(false);
    pageWidth = innerWidth;
  });
  addEventListener("beforeprint", () => redrawAll(true));
  addEventListener("afterprint", () => redrawAll(false));
})();
