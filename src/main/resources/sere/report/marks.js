// The parts of a chart of lines or dots.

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
