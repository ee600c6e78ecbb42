// Axes. Logarithms are taken here, because the library's own log axis fails on zeros and on very
// small numbers.

/** An axis {label, log, categories, min, max} over some values, with `place` to position one. */
function axis(spec, values, gap) {
  const option = {
    type: 'value', name: shorten(spec.label, 70), nameLocation: 'middle', nameGap: gap,
    nameTextStyle: {...FONT, fontSize: 14},
    axisLine: {show: true, onZero: false, lineStyle: {color: '#7b8794'}},
    axisTick: {show: true},
    splitLine: {lineStyle: {color: '#edf0f2'}},
    axisLabel: {...FONT, hideOverlap: true, formatter: value => format(value, 6)},
  };
  if (spec.categories) {
    // Marks at one category stand side by side, so each is a stretch of a numeric axis.
    const count = spec.categories.length;
    Object.assign(option, {min: -1, max: count, interval: Math.ceil(count / 40)});
    if (count > 20) option.axisLabel.fontSize = 11;
    option.axisLabel.formatter = at => shorten(format(spec.categories[at] ?? ''), 22);
    return {option, place: value => value};
  }
  if (!spec.log) {
    Object.assign(option, {min: spec.min, max: spec.max});
    return {option, place: value => known(value) ? value : null};
  }
  const [low, high] = extent(values.filter(value => value > 0).map(Math.log10));
  const min = known(low) ? Math.floor(low + 1e-9) : 0;
  const max = known(high) ? Math.max(min + 1, Math.ceil(high - 1e-9)) : 1;
  const interval = Math.ceil((max - min) / 8);
  Object.assign(option, {min, max: min + interval * Math.ceil((max - min) / interval), interval});
  option.axisLabel.formatter = power => format(+`1e${power}`);
  return {option, floor: min, place: value => value > 0 ? Math.log10(value) : null};
}

/** Whether the values of a swept key are better spread by their logarithms. */
function spansDecades(values) {
  const sorted = [...values].sort((a, b) => a - b);
  const [low, middle, high] = [sorted[0], sorted[sorted.length >> 1], sorted[sorted.length - 1]];
  return low > 0 && high >= 30 * low && middle - low < (high - low) / 4;
}
