// The page of an ensemble or of an extinction study.
const MOST_SIDE_BY_SIDE = 6;
const IS_ENSEMBLE = DATA.study === 'ensemble';
const BAND = !IS_ENSEMBLE ? '95% interval' : DATA.replicates > 1 && '90% of replicates';

/** A point's charts. States of a site get one of their own, beside that of the species. */
function chartsOf(point) {
  return point.panels.flatMap(({label, series}) => {
    const [species, others] = [true, false].map(wanted => series.filter(one => one.species === wanted));
    const title = withoutUnit(label);
    return species.length && others.length
        ? [{title, label, series: species}, {title: title + ' by state of the site', label, series: others}]
        : [{title, label, series}];
  });
}

function drawCourse(parent, point, chart, more) {
  lines(parent, {
    title: chart.title, marks: 'line', dashed: 'mean field', events: point.events,
    band: BAND,
    x: {label: DATA.time, min: 0, max: point.times[point.times.length - 1]},
    y: {label: chart.label, max: IS_ENSEMBLE ? undefined : 1},
    series: chart.series.map(series => ({...series, x: point.times})),
    ...more,
  });
}

function drawPoint(box, point) {
  const charts = chartsOf(point);
  const ofAll = chart => chart.series.length === 1 && chart.series[0].name === 'all';
  const bySpecies = charts.filter(chart => !ofAll(chart));
  if (bySpecies[0].series.length > CROWDED) drawCrowd(box, point, bySpecies);
  else drawCourses(box, point, bySpecies);
  DATA.maps.filter(map => map.point === point.point).forEach(map => drawLandscapes(box, map));
  const profiles = DATA.profiles.filter(profile => profile.point === point.point);
  if (profiles.length) drawProfiles(box, profiles);
  if (charts.some(ofAll)) {
    element(box, 'h2', '', 'The whole community');
    const figures = element(box, 'div', 'figures');
    charts.filter(ofAll).forEach(chart => drawCourse(figures, point, chart));
  }
}

function drawCourses(box, point, charts) {
  const figures = element(box, 'div', 'figures');
  charts.forEach((chart, i) => drawCourse(figures, point, chart,
      {wide: i === 0 || charts.length === 2 || chart.series.length > 3}));
}

/** Many species: all of them without their mean fields, or a few in full; and how each one ends. */
function drawCrowd(parent, point, charts) {
  const {series: all, title, label} = charts[0];
  const groups = [];
  for (let i = 0; i < all.length; i += 4) groups.push(all.slice(i, i + 4).map(one => one.name));
  let chosen = 0;
  panel(parent, (box, redraw) => {
    const options = ['all', ...groups.map(names => names.map(name => shorten(name, 20)).join(', '))];
    choice(element(box, 'div', 'controls'), 'Species', options, chosen, i => {
      chosen = i;
      redraw();
    });
    drawCourses(box, point, charts.map(chart => ({
      ...chart,
      series: chosen === 0 ? chart.series.map(one => ({...one, reference: []}))
          : chart.series.filter(one => groups[chosen - 1].includes(one.name))
              .map((one, i) => ({...one, colour: DATA.colours[i]})),
    })));
  });
  const last = part => all.map(one => one[part][point.times.length - 1]);
  lines(element(parent, 'div', 'figures'), {
    title: title + ' at the end', wide: true, marks: 'dots', dashed: 'mean field', band: BAND,
    x: {label: 'Species', categories: all.map(one => one.name)}, y: {label, max: IS_ENSEMBLE ? undefined : 1},
    series: [{
      name: 'all', colour: DATA.colours[0], x: [...all.keys()],
      y: last('y'), low: last('low'), high: last('high'), reference: last('reference'),
    }],
  });
}

function drawLandscapes(box, map) {
  element(box, 'h2', '', 'The landscape');
  const legend = element(box, 'div', 'legend');
  for (const {name, colour} of map.gaps ? [...map.legend, {name: 'no data'}] : map.legend) {
    const entry = element(legend, 'span');
    swatch(entry, colour).classList.toggle('gaps', !colour);
    entry.append(name);
  }
  const frames = element(box, 'div', 'maps');
  for (const {time, png} of map.frames) {
    const frame = element(frames, 'figure');
    const caption = element(frame, 'figcaption');
    const src = 'data:image/png;base64,' + png;
    element(caption, 'b', '', 'Time ' + format(time, 6));
    Object.assign(element(caption, 'a', 'tool', 'PNG'), {href: src, download: `landscape-${time}.png`});
    const picture = element(frame, 'img', map.gaps ? 'gaps' : '');
    Object.assign(picture, {src, alt: 'The landscape at time ' + time});
    picture.classList.toggle('strip', map.width > 20 * map.height);
  }
  element(box, 'p', 'note', `Replicate 1, on ${format(map.width)} × ${format(map.height)} cells.`
      + (map.step > 1 ? ` One row and column in ${map.step} is drawn; maps/ has them all.` : ''));
}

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

function drawPoints(points) {
  const together = points.length > 1 && points.length <= MOST_SIDE_BY_SIDE;
  const options = points.map(point => `${point.point}: ${point.label}`);
  // A survival curve says most where it is neither flat at the top nor at the foot.
  const interest = points.map(point => IS_ENSEMBLE ? 0
      : point.panels[0].series.flatMap(one => one.y).reduce((sum, y) => sum + y * (1 - y), 0));
  let chosen = together ? -1 : interest.indexOf(Math.max(...interest));
  panel(section(IS_ENSEMBLE ? 'Through time' : 'Survival'), (box, redraw) => {
    const first = together ? -1 : 0;
    choice(element(box, 'div', 'controls'), 'Point', together ? ['all, side by side', ...options] : options,
        chosen - first, i => {
          chosen = i + first;
          redraw();
        });
    if (chosen >= 0) return drawPoint(box, points[chosen]);
    const figures = element(box, 'div', 'figures');
    const charts = points.map(point => chartsOf(point)[0]);
    const reach = extent(charts.flatMap(chart => chart.series).flatMap(one => [one.y, one.high, one.reference].flat()))[1];
    points.forEach((point, i) => drawCourse(figures, point, charts[i], {title: point.label, reach}));
  });
}

// A few points are best seen through time; many, by how they end.
const leadsWithSweep = DATA.points.length > MOST_SIDE_BY_SIDE || DATA.sweep?.keys[0]?.at.length > MOST_SIDE_BY_SIDE;
if (DATA.sweep && leadsWithSweep) drawSweep(DATA.sweep);
if (DATA.points.length) drawPoints(DATA.points);
if (DATA.sweep && !leadsWithSweep) drawSweep(DATA.sweep);
