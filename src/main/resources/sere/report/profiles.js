// Breakdowns by class, such as stems by diameter.

/** The classes up to the last that holds anything. */
function occupied(all) {
  const last = Math.max(0, ...all.map(one => one.y.findLastIndex((y, i) => y > 0 || one.reference[i] > 0)));
  const cut = value => Array.isArray(value) ? value.slice(0, last + 1) : value;
  return all.map(one => Object.fromEntries(Object.entries(one).map(([key, value]) => [key, cut(value)])));
}

/** Classes as steps. The last, open class is drawn as wide as the one before it. */
function asSteps(series) {
  const last = series.from.length - 1;
  const end = series.to[last] ?? series.from[last] + (last ? series.from[last] - series.from[last - 1] : 1);
  const close = values => values.flatMap(value => [value, value]);
  const names = series.from.map((from, i) =>
    known(series.to[i]) ? `${format(from)} to ${format(series.to[i])}` : `${format(from)} and over`);
  return withErrors({
    ...series, x: series.from.flatMap((from, i) => [from, series.to[i] ?? end]), classes: close(names),
    y: close(series.y), error: close(series.error), reference: close(series.reference),
  });
}

function drawProfiles(parent, profiles) {
  element(parent, 'h2', '', 'Distributions');
  const times = distinct(profiles.map(profile => profile.time));
  let chosen = times.length - 1;
  panel(parent, (box, redraw) => {
    choice(element(box, 'div', 'controls'), 'At time', times.map(time => format(time, 6)), chosen, i => {
      chosen = i;
      redraw();
    });
    const figures = element(box, 'div', 'figures');
    const shown = profiles.filter(profile => profile.time === times[chosen]);
    shown.forEach((profile, i) => {
      const series = occupied(profile.series).map(asSteps);
      const faceted = shown.filter(other => other.label === profile.label).length > 1;
      const [least, most] = extent(series.flatMap(one => one.y).filter(value => value > 0));
      lines(figures, {
        title: `${withoutUnit(profile.label)}${faceted ? ', ' + profile.facet : ''}, at time ${format(profile.time, 6)}`,
        wide: i === 0, marks: 'line', dashed: 'mean field', band: '± 2 standard errors', series,
        x: {label: profile.x, max: 'dataMax'},
        y: {label: profile.label.replace(/ by [^(]*/, ' '), min: 0, log: most > 1 && most > 100 * least},
      });
    });
    element(box, 'p', 'note', 'Each step is one class, whatever its width. The tooltip shows which class is open-ended.');
  });
}
