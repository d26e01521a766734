// Draws each .dispatch block: power stacked around the axis, and the stores' levels below it.
// Time is in hours from 1 January of a year of 365 days.
(() => {
  "use strict";
  const ZOOMS = { Day: 24, Week: 168, Month: 730, All: Infinity };
  const TICK_HOURS = [1 / 12, 0.25, 0.5, 1, 2, 3, 6, 12, 24, 48, 96, 168, 336, 720, 1440, 2880, 8760];
  const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
  const steps = uPlot.paths.stepped({ align: 1 });

  const moment = (hours) => new Date(Date.UTC(2001, 0, 1, 0, Math.round(hours * 60) % 525600));
  const day = (hours) => `${moment(hours).getUTCDate()} ${MONTHS[moment(hours).getUTCMonth()]}`;
  const clock = (hours) => moment(hours).toISOString().slice(11, 16);
  const number = (value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });
  const pageWidth = () => Math.max(280, document.querySelector("header").clientWidth);

  // The last value is repeated, so that the last step has an end.
  function readChannel(element) {
    const bytes = Uint8Array.from(atob(element.textContent), (letter) => letter.charCodeAt(0));
    const values = Array.from(new Float32Array(bytes.buffer));
    values.push(values[values.length - 1]);
    return { ...element.dataset, values };
  }

  function series(channel, unit, style) {
    const value = (plot, drawn, index, step) =>
      step === null ? "" : `${number(channel.values[step])} ${unit}`;
    return { label: channel.name, paths: steps, points: { show: false }, value, ...style };
  }

  // Each area reaches from the axis to its running total, so the outermost is painted first.
  function stack(channels, sign) {
    let total = [];
    return channels
      .map((channel) => {
        total = channel.values.map((value, step) => (total[step] ?? 0) + sign * value);
        const style = { fill: channel.colour, stroke: channel.colour, width: 0 };
        return { drawn: total, series: series(channel, "kW", style) };
      })
      .reverse();
  }

  const line = (channel, unit) => ({
    drawn: channel.values,
    series: series(channel, unit, { stroke: channel.colour, width: 1.5 }),
  });

  function totalDemand(loads) {
    const values = loads[0].values.map((_, step) => loads.reduce((sum, load) => sum + load.values[step], 0));
    return { name: "Demand", colour: loads[0].colour, values };
  }

  function plot(block, hours, layers, { unit, height, range, onZoom }) {
    const options = {
      width: pageWidth(),
      height,
      cursor: { y: false, points: { show: false }, sync: { key: block.dataset.key } },
      scales: { x: { time: false }, y: range ? { range } : {} },
      axes: [
        {
          incrs: TICK_HOURS,
          space: 70,
          size: 32,
          values: (chart, ticks) => ticks.map((tick) => (clock(tick) === "00:00" ? day(tick) : clock(tick))),
        },
        { label: unit, labelSize: 16, size: 60, space: 22, values: (chart, ticks) => ticks.map((tick) => tick.toLocaleString("en")) },
      ],
      series: [
        { label: "time", value: (chart, at) => (at === null ? "" : `${day(at)} ${clock(at)}`) },
        ...layers.map((layer) => layer.series),
      ],
      hooks: { setScale: [(chart, scale) => scale === "x" && onZoom(chart.scales.x)] },
    };
    return new uPlot(options, [hours, ...layers.map((layer) => layer.drawn)], block);
  }

  function draw(block, index) {
    block.dataset.key = index;
    const channels = Array.from(block.querySelectorAll("data"), readChannel);
    const having = (...roles) => channels.filter((channel) => roles.includes(channel.role));
    const hours = channels[0].values.map((_, step) => (Number(block.dataset.start) + step * block.dataset.step) / 60);
    const [first, last] = [hours[0], hours[hours.length - 1]];
    const onZoom = ({ min, max }) => Object.assign(block.dataset, { from: min, to: max });

    const demand = having("demand").length ? [totalDemand(having("demand"))] : [];
    const power = [
      ...stack(having("supply", "shed"), 1),
      ...stack(having("intake", "loss", "spilled"), -1),
      ...demand.map((channel) => line(channel, "kW")),
    ];
    const charts = [plot(block, hours, power, { unit: "kW", height: 300, onZoom })];
    const levels = having("level").map((level) => line({ ...level, values: level.values.map((share) => 100 * share) }, "%"));
    if (levels.length) {
      charts.push(plot(block, hours, levels, { unit: "% full", height: 140, range: [0, 100], onZoom }));
    }
    for (const other of having("other")) {
      charts.push(plot(block, hours, [line(other, other.unit)], { unit: other.unit, height: 140, onZoom }));
    }

    function show(centre, length) {
      const span = Math.min(length, last - first);
      const min = Math.max(first, Math.min(centre - span / 2, last - span));
      charts.forEach((chart) => chart.setScale("x", { min, max: min + span }));
      // On paper nobody can move on to a week in which the stores hold something.
      const holds = (level) => level.drawn.some((share, step) => share > 0 && hours[step] >= min && hours[step] < min + span);
      if (levels.length) charts[1].root.classList.toggle("empty", !levels.some(holds));
    }

    const controls = block.querySelector(".controls");
    controls?.addEventListener("click", ({ target }) => {
      const { min, max } = charts[0].scales.x;
      const move = { Earlier: -1, Later: 1 }[target.value] ?? 0;
      if (target.tagName === "BUTTON") show((min + max) / 2 + move * (max - min), ZOOMS[target.value] ?? max - min);
    });
    addEventListener("resize", () => charts.forEach((chart) => chart.setSize({ width: pageWidth(), height: chart.height })));

    // It opens on the week of the worst shortfall, or else of the highest demand. With no controls, it shows all.
    const [{ values }] = [...having("shed"), ...demand, ...channels];
    const highest = values.reduce((best, value, step) => (value > values[best] ? step : best), 0);
    show(hours[highest], controls ? ZOOMS.Week : ZOOMS.All);
  }

  document.querySelectorAll(".dispatch").forEach(draw);
  addEventListener("beforeprint", () => document.querySelectorAll("details").forEach((each) => (each.open = true)));
})();
