// Draws each <figure> from the JSON inside it, as Chart.java writes it. Names reach the page as text only.
(() => {
  "use strict";

  const FONT = "12px system-ui, sans-serif";
  const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
  const INK = "#1c2329";
  const SUSPECT = "#e0218a";
  const NO_VALUE = [200, 204, 209];
  // From dark to bright, so that a map can be read in grey too.
  const MAP_COLOURS = [[13, 27, 62], [38, 92, 146], [53, 160, 150], [176, 212, 96], [255, 240, 130]];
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

  // Values in the unit of the chart's axis, such as MW for those that came in kW.
  function shown(chart, values) {
    return chart.unitSize ? values.map(value => (value == null ? null : value / chart.unitSize)) : values;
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
      options.height = 280;
      options.cursor.drag = { x: true, y: false, dist: 4 };
      options.scales.x.range = (plot, min, max) => (max > min ? [min, max] : [min - chart.spacing, max + chart.spacing]);
      Object.assign(options.axes[0], { splits, values, incrs: TIME_STEPS, space: 72, size: 46 });
      options.series[0].value = (plot, time) => (time == null ? "" : full(time, chart.spacing < 1));
      options.series.slice(1).forEach(series => {
        series.width = count > 2000 ? 1 : 1.5;
        Object.assign(series.points, { size: 3, filter: loneSamples });
      });
      return Array.from({ length: count }, (_, i) => chart.start + i * chart.spacing);
    },
    days(chart, options, count) {
      useDays(chart, options, count);
      options.height = 220;
      Object.assign(options.series[1], { paths: uPlot.paths.bars({ size: [0.85, Infinity], align: 1 }), fill: options.series[1].stroke, width: 0 });
      return Array.from({ length: count }, (_, i) => chart.start + i * DAY);
    },
    map(chart, options) {
      const cells = shown(chart, unpack(chart.cells));
      const count = cells.length / chart.rows;
      const [low, high] = mapScale(cells);
      const image = mapImage(cells, chart.rows, low, high);
      useDays(chart, options, count);
      options.height = 340;
      options.cursor.y = true;
      options.cursor.points = { show: false };
      options.cursor.dataIdx = plot => Math.min(count - 1, Math.floor((plot.posToVal(plot.cursor.left, "x") - chart.start) / DAY));
      options.scales.y.range = [0, 24];
      Object.assign(options.axes[1], { splits: () => [0, 3, 6, 9, 12, 15, 18, 21, 24], values: (plot, hours) => hours.map(hour => String(hour).padStart(2, "0") + ":00") });
      options.padding[1] = 100;
      options.legend.markers.show = false;
      options.series.push({
        label: chart.valueLabel, paths: () => null, points: { show: false },
        value: (plot, y, series, day) => (day == null ? ""
          : number(cells[day * chart.rows + Math.floor(chart.rows * plot.posToVal(plot.cursor.top, "y") / 24)])),
      });
      options.hooks.draw = [plot => paintMap(plot, chart, image, low, high)];
      return Array.from({ length: count }, (_, i) => chart.start + i * DAY);
    },
    curves(chart, options) {
      options.cursor.drag = { x: true, y: false, dist: 4 };
      options.axes[0].space = 64;
      options.series.slice(1).forEach(series => Object.assign(series.points, { filter: loneSamples }));
      return chart.x;
    },
    steps(chart, options) {
      const x = chart.x.map(Math.log);
      chart.marks.forEach(mark => (mark.from = mark.to = Math.log(mark.from)));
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
      options.scales.y.range = (plot, min, max) => [0, 1.1 * Math.max(max, ...chart.marks.map(mark => mark.from)) || 1];
      chart.marks.forEach(mark => (mark.above = true));
      nameTicks(chart, options, x);
      options.axes[0].grid = { show: false };
      options.axes[0].size = 42;
      options.series.slice(1).forEach(series => {
        Object.assign(series, { paths: uPlot.paths.bars({ size: [0.7, 70] }), fill: series.stroke, width: 0 });
      });
      return x;
    },
  };

  function useDays(chart, options, count) {
    const { full, splits, values } = clock(chart.offsets);
    options.scales.x.range = () => [chart.start, chart.start + count * DAY];
    Object.assign(options.axes[0], { splits, values, incrs: TIME_STEPS.filter(step => step >= DAY), space: 60, size: 46 });
    options.series[0].value = (plot, time) => (time == null ? "" : full(time).split(" ")[0]);
  }

  // The few most extreme cells are left out, so that a faulty sample cannot darken all the others.
  function mapScale(cells) {
    const sorted = Float32Array.from(cells.filter(value => value != null)).sort();
    const at = share => sorted[Math.round(share * (sorted.length - 1))];
    const high = at(0.997);
    const low = at(0.003) < -0.1 * Math.abs(high) ? at(0.003) : 0;
    return [low, high > low ? high : low + 1];
  }

  function mapColour(share) {
    const place = Math.max(0, Math.min(1, share)) * (MAP_COLOURS.length - 1);
    const i = Math.min(MAP_COLOURS.length - 2, Math.floor(place));
    return MAP_COLOURS[i].map((part, k) => Math.round(part + (place - i) * (MAP_COLOURS[i + 1][k] - part)));
  }

  // One pixel for each cell, with midnight at the bottom.
  function mapImage(cells, rows, low, high) {
    const canvas = Object.assign(document.createElement("canvas"), { width: cells.length / rows, height: rows });
    const pixels = new ImageData(canvas.width, rows);
    cells.forEach((value, i) => pixels.data.set(
      [...(value == null ? NO_VALUE : mapColour((value - low) / (high - low))), 255],
      4 * ((rows - 1 - i % rows) * canvas.width + Math.floor(i / rows))));
    canvas.getContext("2d").putImageData(pixels, 0, 0);
    return canvas;
  }

  function paintMap(plot, chart, image, low, high) {
    const { ctx, bbox: box } = plot;
    const px = uPlot.pxRatio;
    ctx.save();
    ctx.imageSmoothingEnabled = image.width > box.width;
    ctx.drawImage(image, box.left, box.top, box.width, box.height);
    const left = box.left + box.width + 14 * px;
    const gradient = ctx.createLinearGradient(0, box.top + box.height, 0, box.top);
    MAP_COLOURS.forEach((colour, i) => gradient.addColorStop(i / (MAP_COLOURS.length - 1), `rgb(${colour})`));
    ctx.fillStyle = gradient;
    ctx.fillRect(left, box.top, 12 * px, box.height);
    Object.assign(ctx, { fillStyle: INK, font: `${12 * px}px system-ui, sans-serif`, textAlign: "left", textBaseline: "middle" });
    const decade = 10 ** Math.floor(Math.log10((high - low) / 6));
    const step = decade * [1, 2, 5, 10].find(factor => (high - low) / (factor * decade) <= 6);
    for (let n = Math.ceil(low / step); n * step <= high; n++) {
      ctx.fillText(number(n * step), left + 17 * px, box.top + box.height * (high - n * step) / (high - low));
    }
    Object.assign(ctx, { strokeStyle: SUSPECT, fillStyle: SUSPECT, lineWidth: 2 * px });
    chart.marks.forEach(mark => {
      const [first, last] = [mark.from, mark.to].map(time => (time - chart.start) / DAY);
      const x = day => box.left + box.width * (Math.floor(day) + 0.5) / image.width;
      const y = share => box.top + box.height * (1 - share);
      ctx.beginPath();
      ctx.arc(x(first), y(first % 1), 6 * px, 0, 2 * Math.PI);
      for (let day = Math.floor(first); day <= last; day++) {
        ctx.moveTo(x(day), y(Math.max(0, first - day)));
        ctx.lineTo(x(day), y(Math.min(1, last - day)));
      }
      ctx.stroke();
    });
    ctx.restore();
  }

  // Limits as dashed lines, an event as a line or a shaded span, and suspect samples as bands with a flag on top.
  function paintMarks(plot, marks) {
    const { ctx, bbox: box } = plot;
    const px = uPlot.pxRatio;
    const [right, bottom] = [box.left + box.width, box.top + box.height];
    let row = 0;
    const label = (text, x, y, align) => {
      Object.assign(ctx, { textAlign: align, strokeStyle: "#fff", lineWidth: 4 * px, lineJoin: "round", fillStyle: INK });
      ctx.setLineDash([]);
      ctx.strokeText(text, x, y);
      ctx.fillText(text, x, y);
    };
    const line = (x0, y0, x1, y1) => {
      Object.assign(ctx, { strokeStyle: INK, lineWidth: px });
      ctx.setLineDash([5 * px, 3 * px]);
      ctx.stroke(new Path2D(`M${x0} ${y0}L${x1} ${y1}`));
    };
    ctx.save();
    Object.assign(ctx, { font: `${12 * px}px system-ui, sans-serif`, textBaseline: "bottom" });
    marks.forEach(mark => {
      if (mark.kind === "y") {
        const y = plot.valToPos(mark.from, "y", true);
        if (y < box.top || y > bottom) return;
        line(box.left, y, right, y);
        label(mark.label, box.left + 6 * px, y + (mark.above ? -3 : 17) * px, "left");
        return;
      }
      const from = Math.max(box.left, plot.valToPos(mark.from, "x", true));
      const to = Math.min(right, plot.valToPos(mark.to, "x", true));
      if (to < from) return;
      if (mark.kind === "suspect") {
        ctx.fillStyle = SUSPECT + "38";
        ctx.fillRect(from - 2 * px, box.top, to - from + 4 * px, box.height);
        ctx.fillStyle = SUSPECT;
        ctx.fill(new Path2D(`M${from - 5 * px} ${box.top}H${to + 5 * px}L${to} ${box.top + 8 * px}H${from}Z`));
        return;
      }
      ctx.fillStyle = INK + "16";
      if (to > from) ctx.fillRect(from, box.top, to - from, box.height);
      else line(from, box.top, from, bottom);
      if (mark.kind === "event") return label(mark.label, (from + to) / 2, box.top - 2 * px, "center");
      const fits = to + 6 * px + ctx.measureText(mark.label).width < right + 28 * px;
      label(mark.label, to + (fits ? 6 : -6) * px, box.top + 15 * px * row++, fits ? "left" : "right");
    });
    ctx.restore();
  }

  // The lowest quarter of the chart is a strip of its own, so that its line crosses no other.
  function usePercentStrip(options) {
    const upper = options.scales.y.range;
    let floor = 0;
    options.height = options.series.length > 4 ? 430 : 350;
    options.scales.y.range = (plot, min, max) => {
      // Some room under a battery that charges lets the axis show a tick below 0.
      const [low, high] = upper(plot, min < 0 ? min - 0.08 * (max - min) : min, max);
      floor = low;
      return [low - 0.45 * (high - low), high];
    };
    const above = (plot, ticks) => ticks.map(tick => (tick >= floor ? tick : null));
    Object.assign(options.axes[1], { filter: above });
    options.axes[1].grid.filter = options.axes[1].ticks.filter = above;
    options.scales.percent = { range: [-4, 400] };
    options.axes.push({
      ...axis(undefined), scale: "percent", side: 1, size: 48, stroke: "#00795a",
      splits: () => [0, 50, 100], values: (plot, ticks) => ticks.map(tick => tick + "%"),
    });
    options.padding[1] = 0;
  }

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
        // Many short names, such as days of the month, are thinned evenly.
        const half = 3.4 * Math.max(word.length, x.length > 14 ? 3 : 0) + 3;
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
      .map(trace => (trace.style === "percent" ? unpack(trace.packed) : shown(chart, trace.values ?? unpack(trace.packed))))
      .map(values => (chart.logY ? values.map(value => (value > 0 ? value : null)) : values));
    chart.marks.filter(mark => mark.kind === "y").forEach(mark => (mark.from /= chart.unitSize ?? 1));
    const options = {
      width: target.clientWidth,
      height: 300,
      padding: [18, 30, 0, 0],
      hooks: { draw: [plot => paintMarks(plot, chart.marks)] },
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
          fill: trace.style === "area" ? trace.colour + "30" : undefined,
          scale: trace.style === "percent" ? "percent" : "y",
          points: { show: false, size: 6, fill: trace.colour },
        })),
      ],
    };
    if (chart.logY) useLogY(options);
    const x = KINDS[chart.kind](chart, options, columns[0]?.length);
    if (chart.traces.some(trace => trace.style === "percent")) usePercentStrip(options);
    const plot = new uPlot(options, [x, ...(columns.length ? columns : [x.map(() => 0)])], target);
    const fit = () => {
      if (target.clientWidth && target.clientWidth !== plot.width) plot.setSize({ width: target.clientWidth, height: plot.height });
    };
    new ResizeObserver(() => requestAnimationFrame(fit)).observe(target);
    matchMedia("print").addEventListener("change", fit);
    figure.plot = plot;
  }

  document.querySelectorAll("figure").forEach(draw);
})();
