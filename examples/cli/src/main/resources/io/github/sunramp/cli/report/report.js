// Draws each <figure> from the JSON inside it, as Chart.java writes it. Names reach the page as text only.
(() => {
  "use strict";

  const FONT = "12px system-ui, sans-serif";
  const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
  const DAY = 86400;
  const MONTH = 30 * DAY;
  const TIME_STEPS = [
    0.001, 0.01, 0.1, 0.5, 1, 2, 5, 10, 15, 30,
    ...[1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720].map(minutes => 60 * minutes),
    ...[1, 2, 4, 7, 14].map(days => DAY * days),
    ...[1, 2, 3, 6, 12, 24, 60, 120, 600, 1200, 12000].map(months => MONTH * months),
  ];

  function number(value, digits = 4) {
    if (value == null) return "";
    const size = Math.abs(value);
    if (size >= 1e9 || (size > 0 && size < 1e-6)) return Number(value.toPrecision(digits)).toExponential();
    return value.toLocaleString("en-US", size >= 10 ** digits ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits });
  }

  function unpack(base64) {
    const bytes = new DataView(Uint8Array.from(atob(base64), c => c.charCodeAt(0)).buffer);
    return Array.from({ length: bytes.byteLength / 4 }, (_, i) => {
      const value = bytes.getFloat32(4 * i, true);
      return Number.isFinite(value) ? value : null;
    });
  }

  // Ticks and labels on the report's clock, whatever the browser's.
  function clock(offsets) {
    const offset = time => offsets.reduce((found, [from, seconds]) => (from <= time ? seconds : found), offsets[0][1]);
    const date = time => new Date(Math.round(1000 * (time + offset(time))));
    const iso = time => date(time).toISOString().replace("Z", "").split("T");
    const instant = local => local - offset(local - offset(local));
    return {
      full: (time, fractions) => iso(time)[0] + " " + iso(time)[1].slice(0, fractions ? 12 : 8),
      splits(plot, axis, min, max, step) {
        const ticks = [];
        if (step >= MONTH) {
          const months = Math.round(step / MONTH);
          const first = (year, month) => instant(new Date(0).setUTCFullYear(year, month, 1) / 1000);
          for (let month = 0; first(date(min).getUTCFullYear(), month) <= max; month += months) {
            ticks.push(first(date(min).getUTCFullYear(), month));
          }
        } else {
          for (let n = Math.floor((min + offset(min)) / step); n * step <= max + offset(max) + Math.min(3600, 60 * step); n++) {
            ticks.push(instant(n * step));
          }
        }
        return [...new Set(ticks)].filter(tick => tick >= min && tick <= max).sort((a, b) => a - b);
      },
      values: (plot, ticks, axis, space, step) => ticks.map((tick, i) => {
        const local = date(tick);
        const month = MONTHS[local.getUTCMonth()];
        const [main, context] = step >= DAY
          ? [step >= MONTH ? month : local.getUTCDate() + " " + month, time => date(time).getUTCFullYear()]
          : [iso(tick)[1].slice(0, step >= 60 ? 5 : step >= 1 ? 8 : 12), time => iso(time)[0]];
        return i > 0 && context(ticks[i - 1]) === context(tick) ? main : main + "\n" + context(tick);
      }),
    };
  }

  function axis(label) {
    return {
      label, font: FONT, labelFont: "13px system-ui, sans-serif", labelSize: 20, stroke: "#3b444c",
      grid: { stroke: "#e8ebee", width: 1 }, ticks: { stroke: "#c9cfd5", width: 1, size: 5 },
      values: (plot, ticks) => ticks.map(tick => number(tick, 8)),
    };
  }

  // A line cannot show a sample that has a gap on both sides.
  function loneSamples(plot, series) {
    const values = plot.data[series];
    const [first, last] = plot.series[0].idxs;
    const lone = [];
    for (let i = first; i <= last; i++) {
      if (values[i] != null && values[i - 1] == null && values[i + 1] == null) lone.push(i);
    }
    return lone.length ? lone : null;
  }

  // Each kind adapts the options and gives the values of x.
  const KINDS = {
    time(chart, options, count) {
      const { full, splits, values } = clock(chart.offsets);
      options.height = 290;
      options.cursor.drag = { x: true, y: false, dist: 4 };
      options.scales.x.range = (plot, min, max) => (max > min ? [min, max] : [min - chart.spacing, max + chart.spacing]);
      Object.assign(options.axes[0], { splits, values, incrs: TIME_STEPS, space: 72, size: 42 });
      options.series[0].value = (plot, time) => (time == null ? "" : full(time, chart.spacing < 1));
      options.series.slice(1).forEach(series => {
        series.width = count > 2000 ? 1 : 1.5;
        Object.assign(series.points, { size: 3, filter: loneSamples });
      });
      return Array.from({ length: count }, (_, i) => chart.start + i * chart.spacing);
    },
    curves(chart, options) {
      options.cursor.drag = { x: true, y: false, dist: 4 };
      options.axes[0].space = 64;
      options.series.slice(1).forEach(series => Object.assign(series.points, { filter: loneSamples }));
      return chart.x;
    },
    steps(chart, options) {
      const x = chart.x.map(Math.log);
      options.scales.x.range = () => [x[0] - 0.2, x[x.length - 1] + 0.2];
      nameTicks(chart, options, x);
      options.series.slice(1).forEach(series => (series.points.show = true));
      return x;
    },
    points(chart, options) {
      options.scales.x.range = () => [0, Math.max(12, 1.08 * chart.x[chart.x.length - 1])];
      options.scales.y.range = (plot, min, max) => [0, Math.max(1.1, 1.05 * max)];
      options.cursor.dataIdx = (plot, series, nearest) => nearestPoint(plot) ?? nearest;
      options.series[0].value = plot => {
        const i = nearestPoint(plot);
        return i == null ? "" : chart.names[i] + ", index " + number(chart.x[i], 3);
      };
      options.series.slice(1).forEach(series => {
        series.paths = () => null;
        Object.assign(series.points, { show: true, size: chart.x.length > 30 ? 6 : 11 });
      });
      return chart.x;
    },
    bars(chart, options, count) {
      const x = chart.names.map((_, i) => i);
      options.scales.x.range = () => [-0.6, count - 0.4];
      nameTicks(chart, options, x);
      options.axes[0].grid = { show: false };
      options.axes[0].size = 42;
      options.series.slice(1).forEach(series => {
        Object.assign(series, { paths: uPlot.paths.bars({ size: [0.7, 70] }), fill: series.stroke, width: 0 });
      });
      return x;
    },
  };

  function nearestPoint(plot) {
    let nearest = null;
    let least = Infinity;
    if (!(plot.cursor.left >= 0)) return null;
    plot.data.slice(1).forEach(values => values.forEach((y, i) => {
      if (y == null) return;
      const distance = Math.hypot(plot.valToPos(plot.data[0][i], "x") - plot.cursor.left, plot.valToPos(y, "y") - plot.cursor.top);
      if (distance < least) [nearest, least] = [i, distance];
    }));
    return nearest;
  }

  // A tick at each x, named as far as there is room. A name's second word goes below it, when it changes.
  function nameTicks(chart, options, x) {
    options.series[0].value = (plot, value, series, i) => (i == null ? "" : chart.names[i]);
    options.axes[0].splits = () => x;
    options.axes[0].values = plot => {
      let edge = -Infinity;
      let shown;
      return chart.names.map((name, i) => {
        const [word, below] = name.split(" ");
        const half = 3.4 * word.length + 3;
        const position = plot.valToPos(x[i], "x");
        if (position - half < edge) return "";
        edge = position + half;
        return below === shown ? word : word + "\n" + (shown = below);
      });
    };
  }

  function useLogY(options) {
    options.scales.y = {
      distr: 3,
      range: (plot, min, max) => (max > 0 && Number.isFinite(min)
        ? [10 ** Math.ceil(Math.log10(min) - 1), 10 ** Math.ceil(Math.log10(max) - 1e-9)] : [1, 100]),
    };
    options.axes[1].filter = (plot, ticks) => ticks;
    options.axes[1].splits = (plot, axis, min, max) => {
      const [low, high] = [min, max].map(end => Math.round(Math.log10(end)));
      if (high - low === 1) return [1, 2, 5, 10].map(factor => factor * 10 ** low);
      const stride = Math.ceil((high - low) / 8) || 1;
      return Array.from({ length: Math.floor((high - low) / stride) + 1 }, (_, i) => 10 ** (low + i * stride));
    };
  }

  function draw(figure) {
    const chart = JSON.parse(figure.querySelector("script").textContent);
    const target = figure.querySelector(".chart");
    const columns = chart.traces
      .map(trace => trace.values ?? unpack(trace.packed))
      .map(values => (chart.logY ? values.map(value => (value > 0 ? value : null)) : values));
    const options = {
      width: target.clientWidth,
      height: 300,
      padding: [10, 30, 0, 0],
      cursor: { drag: { x: false, y: false }, y: false },
      scales: {
        x: { time: false },
        y: { range: (plot, min, max) => (min || max ? [Math.min(0, min), Math.max(0, 1.05 * max)] : [0, 1]) },
      },
      axes: [
        { ...axis(chart.xLabel), size: 30 },
        { ...axis(chart.yLabel), size: (plot, labels) => 16 + 7 * Math.max(6, ...(labels ?? []).map(label => label.length)) },
      ],
      legend: { markers: { fill: (plot, i) => chart.traces[i - 1]?.colour } },
      series: [
        { label: chart.xLabel, value: (plot, x) => number(x) },
        ...chart.traces.map(trace => ({
          label: trace.name, stroke: trace.colour, width: 2, value: (plot, y) => number(y),
          fill: trace.shaded ? trace.colour + "30" : undefined,
          points: { show: false, size: 6, fill: trace.colour },
        })),
      ],
    };
    if (chart.logY) useLogY(options);
    const x = KINDS[chart.kind](chart, options, columns[0].length);
    const plot = new uPlot(options, [x, ...columns], target);
    new ResizeObserver(() => requestAnimationFrame(() => {
      if (target.clientWidth && target.clientWidth !== plot.width) plot.setSize({ width: target.clientWidth, height: plot.height });
    })).observe(target);
    figure.plot = plot;
  }

  document.querySelectorAll("figure").forEach(draw);
})();
