// Curves or dots, with bands, dashed references and events.
const CROWDED = 8;
const BAND_ICON = 'path://M0 0H24V12H0Z';
const LINE_ICON = 'path://M0 0H24V3H0Z';
const DASH_ICON = 'path://M0 0H6V2H0ZM9 0H15V2H9ZM18 0H24V2H18Z';

/**
 * A series is {name, colour, x, y, low, high, reference}. `band` and `dashed` say what those stand
 * for, and `reach` is a height that the chart must take in, to match its neighbours.
 * `marks` is 'line', 'joined' (dots on a line) or 'dots'.
 */
function lines(parent, spec) {
  const has = part => spec.series.some(series => series[part]?.some(known));
  const crowded = spec.series.length > CROWDED;
  const log = {label: 'log scale', on: !!spec.y.log};
  const bands = {label: 'bands', on: !crowded && !spec.unbanded};
  const banded = spec.band && has('low');
  const marks = spec.series.reduce((sum, series) => sum + series.x.length, 0);
  const heavy = spec.marks === 'dots' && marks > 1500;
  figure(parent, {...spec, heavy, switches: banded ? [bands, log] : [log]}, width => {
    const showsBands = banded && bands.on;
    const x = axis(spec.x, spec.series.flatMap(series => series.x), 30);
    const spanned = [...heights(spec.series, showsBands), spec.reach];
    const tallest = extent(spanned)[1];
    const gap = tallest >= 1e4 || tallest < 1e-3 ? 80 : log.on ? 66 : 58;
    const y = axis({...spec.y, log: log.on}, spanned, gap);
    x.option.splitLine.show = false;
    const drawn = spec.series.flatMap((series, i) => {
      const shift = spec.x.categories && !spec.aligned
          ? (i - (spec.series.length - 1) / 2) * Math.min(0.16, 0.7 / spec.series.length) : 0;
      const at = series.x.map(value => x.place(value) + shift);
      // The library keys its tables by name, so it is given numbers and the legend gives the text.
      const common = {name: 's' + i, color: series.colour};
      return [
        curve(common, at, series.y.map(y.place), spec.marks, crowded, heavy),
        series.reference?.some(known)
            && reference(common, at, series.reference.map(y.place), spec.marks, crowded, heavy),
        showsBands && series.low?.some(known) && band(common, at, series, y, spec.marks),
      ].filter(Boolean);
    });
    const keys = spec.series.map((series, i) => ({
      name: 's' + i, text: series.name === 'all' && spec.series.length === 1 ? 'simulated' : shorten(series.name, 32),
      icon: spec.marks === 'dots' ? 'circle' : LINE_ICON,
    }));
    if (spec.dashed && has('reference')) {
      keys.push({name: 'dashed', text: spec.dashed, icon: DASH_ICON});
      drawn.push({name: 'dashed', type: 'line', color: INK, data: []});
    }
    if (showsBands) {
      keys.push({name: 'band', text: spec.band, icon: spec.marks === 'dots' ? 'path://M0 0H2V14H0Z' : BAND_ICON});
      drawn.push({name: 'band', type: 'line', color: spec.marks === 'dots' ? INK : '#cfd6dc', data: []});
    }
    drawn.push(eventMarks(spec.events ?? [], x, spec.x.max));
    if (spec.reach) drawn.push({type: 'scatter', data: [[0, y.place(spec.reach)]], symbol: 'none', silent: true});
    const top = 18 + 23 * legendRows(keys, width - 96) + (spec.events?.length ? 16 : 0);
    return {
      height: top + (spec.wide ? 400 : 290),
      option: {
        grid: {left: gap + 22, right: 24, top, bottom: 52},
        legend: {
          left: 74, right: 10, top: 6, itemWidth: 22, itemHeight: 11, itemGap: 12, textStyle: FONT,
          data: keys, formatter: name => keys.find(key => key.name === name).text,
        },
        tooltip: {
          trigger: spec.marks === 'dots' ? 'item' : 'axis',
          formatter: hits => describe(spec, [hits].flat()),
        },
        xAxis: x.option, yAxis: y.option, series: drawn,
      },
    };
  });
}

/** What a log axis must span. A mean field may fall for ever, so it adds only a few decades. */
function heights(all, showsBands) {
  const own = all.flatMap(s => showsBands ? [s.y, s.low ?? [], s.high ?? []].flat() : s.y);
  const least = extent(own.filter(value => value > 0))[0];
  const floor = known(least) ? least / 10 : 0;
  return own.concat(all.flatMap(s => s.reference ?? []).filter(v => v > 0).map(v => Math.max(v, floor)));
}

function legendRows(keys, width) {
  let rows = 1;
  let used = 0;
  for (const key of keys) {
    const needs = textWidth(key.text) + 39;
    if (used > 0 && used + needs - 12 > width) [rows, used] = [rows + 1, 0];
    used += needs;
  }
  return rows;
}

function curve(common, x, y, marks, crowded, heavy) {
  const data = x.map((at, i) => [at, y[i]]);
  if (marks === 'dots') {
    return {...common, type: 'scatter', data, z: 4, progressive: 0, symbolSize: heavy ? 3 : x.length > 60 ? 6 : 10};
  }
  return {
    ...common, type: 'line', data, z: 3,
    showSymbol: marks === 'joined' && x.length <= 60, symbol: 'circle', symbolSize: crowded ? 4 : 7,
    lineStyle: {width: crowded ? 1.5 : 2.4}, emphasis: {disabled: true},
  };
}

function reference(common, x, y, marks, crowded, heavy) {
  const data = x.map((at, i) => [at, y[i]]);
  // Darker than its series, so that it still shows where the two agree.
  const color = echarts.color.lerp(crowded ? 0.1 : 0.35, [common.color, '#000']);
  if (marks === 'dots') {
    const symbolSize = heavy || x.length > 60 ? [5, 1] : [x.length > 20 ? 16 : 24, 2];
    return {...common, color, type: 'scatter', data, z: heavy ? 3 : 5, progressive: 0, symbol: DASH_ICON, symbolSize, itemStyle: {opacity: 1}};
  }
  return {
    ...common, color, type: 'line', data, z: 4, symbol: 'none',
    lineStyle: {width: crowded ? 1 : 1.4, type: [6, 5]}, emphasis: {disabled: true},
  };
}

/** A ribbon, or a bar at each dot. On a log axis, zero lies at the foot. */
function band(common, x, series, y, marks) {
  const foot = value => known(value) ? y.place(value) ?? y.floor : null;
  const rows = x.map((at, i) => [at, foot(series.low[i]), foot(series.high[i])]);
  const whole = row => row.every(known);
  const shape = (api, row, i) => {
    const [low, high] = [api.coord([row[0], row[1]]), api.coord([row[0], row[2]])];
    if (marks === 'dots') {
      return {type: 'polyline', shape: {points: [low, high]}, style: {stroke: common.color, lineWidth: 1.5}};
    }
    // Each unbroken stretch is one polygon, drawn with its first row.
    if (i > 0 && whole(rows[i - 1])) return null;
    const stretch = [];
    for (let j = i; j < rows.length && whole(rows[j]); j++) stretch.push(rows[j]);
    const edge = side => stretch.map(one => api.coord([one[0], one[side]]));
    const points = edge(1).concat(edge(2).reverse());
    return {type: 'polygon', shape: {points}, style: {fill: common.color, opacity: 0.18}};
  };
  return {
    ...common, type: 'custom', data: rows, encode: {x: 0, y: [1, 2]}, z: 2, clip: true, silent: true,
    progressive: 0, tooltip: {show: false},
    renderItem: ({dataIndex}, api) => whole(rows[dataIndex]) ? shape(api, rows[dataIndex], dataIndex) : null,
  };
}

function eventMarks(events, x, end) {
  let clearFrom = -Infinity;
  const data = distinct(events.map(event => event.at)).map(at => {
    const text = shorten(events.filter(event => event.at === at).map(event => event.label).join(', '), 24);
    // A label that would run into the one before is left to the tooltip.
    const show = at >= clearFrom;
    if (show) clearFrom = at + end / 5;
    return {xAxis: x.place(at), label: {show, formatter: () => text, align: at > 0.9 * end ? 'right' : 'center'}};
  });
  return {
    type: 'line', data: [],
    markLine: {
      data, silent: true, symbol: 'none', precision: 12, label: {...FONT, fontSize: 12, distance: 8},
      lineStyle: {color: '#7b8794', type: [2, 3], width: 1.2},
    },
  };
}

function describe(spec, hits) {
  const found = new Map(hits.filter(hit => /^s\d/.test(hit.seriesName))
      .map(hit => [spec.series[+hit.seriesName.slice(1)], hit.dataIndex]));
  if (found.size === 0) return '';
  const [first, index] = [...found][0];
  const at = first.x[index];
  const rows = [...found].sort(([a, i], [b, j]) => b.y[j] - a.y[i]).slice(0, 12).map(([s, i]) => [
    s.colour, s.notes?.[i] ?? s.name,
    format(s.y[i]) + (known(s.low?.[i]) ? ` (${format(s.low[i], 3)} to ${format(s.high[i], 3)})` : '')
        + (known(s.reference?.[i]) ? `; ${spec.dashed} ${format(s.reference[i])}` : ''),
  ]);
  if (found.size > rows.length) rows.push([null, `and ${found.size - rows.length} lower`, '']);
  for (const event of spec.events ?? []) {
    if (event.at <= at && event.at > (first.x[index - 1] ?? -1)) rows.push([null, event.label, 'at ' + format(event.at)]);
  }
  const place = first.classes?.[index] ?? format(spec.x.categories ? spec.x.categories[at] : at, 6);
  return tip(`${shorten(spec.x.label, 50)}: ${shorten(place, 50)}`, rows);
}
