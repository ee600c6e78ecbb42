// The outcome against the swept keys.
const MOST_HEAT_MAPS = 4;

function drawSweep(sweep) {
  const keys = sweep.keys.filter(key => key.levels.length > 1);
  const measures = sweep.measures.filter(label => sweep.layers.some(layer => layer.measure === label));
  if (measures.length === 0) return;
  if (keys.length === 0) return drawMeanTimes(sweep);
  const longest = [...keys].sort((a, b) => b.levels.length - a.levels.length);
  const state = {
    measure: 0, x: longest[0], group: 0, value: 0,
    y: longest[1]?.levels.length >= 3 && (sweep.grid || keys.length === 2) ? longest[1] : null,
    held: new Map(keys.map(key => [key, key.levels.length >> 1])),
  };
  panel(section('Across the sweep'), (box, redraw) => {
    const controls = element(box, 'div', 'controls');
    const menu = (label, options, chosen, set) => choice(controls, label, options, chosen, index => {
      set(index);
      redraw();
    });
    menu('Show', measures, state.measure, i => Object.assign(state, {measure: i, group: 0, value: 0}));
    menu('against', keys.map(key => key.name), keys.indexOf(state.x), i => {
      if (keys[i] === state.y) state.y = state.x;
      state.x = keys[i];
    });
    const seconds = [null, ...keys.filter(key => key !== state.x)];
    menu('and', seconds.map(key => key?.name ?? 'nothing else (lines)'), seconds.indexOf(state.y), i => {
      state.y = seconds[i];
    });
    const held = sweep.grid ? keys.filter(key => key !== state.x && key !== state.y) : [];
    for (const key of held) {
      menu(`at ${key.name} =`, key.levels.map(level => format(level)), state.held.get(key), i => state.held.set(key, i));
    }
    const points = [...state.x.at.keys()].filter(p => held.every(key => key.at[p] === state.held.get(key)));
    const layers = sweep.layers.filter(layer => layer.measure === measures[state.measure]);
    const figures = element(box, 'div', 'figures');
    if (state.y) {
      sweepAsHeat(figures, sweep.grid, layers, points, state, menu);
    } else {
      sweepAsLines(figures, sweep.grid || keys.length === 1, layers, points, state.x);
    }
  });
}

const sweepTitle = layer =>
  withoutUnit(layer.measure) + (layer.dashed === 'mean field' ? ' at the end' : '');

function sweepAsLines(parent, joined, layers, points, key) {
  const numeric = key.levels.every(known);
  const place = p => numeric ? key.levels[key.at[p]] : key.at[p];
  const order = [...points].sort((a, b) => place(a) - place(b));
  const pick = values => values.length ? order.map(p => values[p]) : [];
  const {measure, band, dashed, log} = layers[0];
  const [min, max] = extent(key.levels);
  const margin = numeric && min > 0 && min > max / 2 ? {min: 'dataMin', max: 'dataMax'} : {};
  lines(parent, {
    title: sweepTitle(layers[0]), wide: true, band, dashed, marks: numeric && joined ? 'joined' : 'dots',
    unbanded: !joined && points.length > 60,
    x: numeric ? {label: key.name, log: spansDecades(key.levels), ...margin} : {label: key.name, categories: key.levels},
    y: {label: measure, log},
    series: layers.map(layer => ({
      name: layer.name, colour: layer.colour, x: order.map(place),
      y: pick(layer.y), low: pick(layer.low), high: pick(layer.high), reference: pick(layer.reference),
    })),
  });
}

function sweepAsHeat(parent, grid, layers, points, state, menu) {
  const {dashed, log, measure} = layers[0];
  const values = layers.some(layer => layer.reference.some(known))
      ? ['simulated', dashed, 'simulated minus ' + dashed] : ['simulated'];
  menu('Value', values, state.value, i => { state.value = i; });
  const groups = [];
  for (let i = 0; i < layers.length; i += MOST_HEAT_MAPS) groups.push(layers.slice(i, i + MOST_HEAT_MAPS));
  menu('Series', groups.map(group => group.map(layer => shorten(layer.name, 16)).join(', ')), state.group,
      i => { state.group = i; });
  for (const layer of groups[state.group]) {
    const value = p => {
      const [y, reference] = [layer.y[p], layer.reference[p]];
      return [y, reference, known(y) && known(reference) ? y - reference : null][state.value];
    };
    heat(parent, {
      title: `${sweepTitle(layer)}: ${layer.name}` + (state.value ? `, ${values[state.value]}` : ''),
      label: measure, x: state.x, y: state.y, grid, log, signed: state.value === 2, wide: layers.length === 1,
      cells: points.map(p => [state.x.at[p], state.y.at[p], value(p)]),
    });
  }
}

/** With one point there is no sweep, but mean times to extinction still make a chart. */
function drawMeanTimes(sweep) {
  const layers = sweep.layers.filter(layer => layer.log);
  if (layers.length === 0) return;
  const {measure, band, dashed} = layers[0];
  lines(element(section('Time to extinction'), 'div', 'figures'), {
    title: withoutUnit(measure), wide: layers.length > 4, band, dashed, marks: 'dots', aligned: true,
    x: {label: 'Species', categories: layers.map(layer => layer.name)},
    y: {label: measure, log: true},
    series: layers.map((layer, i) => ({...layer, x: [i]})),
  });
}
