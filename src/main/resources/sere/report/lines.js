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
