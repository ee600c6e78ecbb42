// The page's data, and the plain parts that it is built from. Users' text is only ever set as text.
const DATA = JSON.parse(document.getElementById('data').textContent);

function element(parent, tag, className, text) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  if (text !== undefined) made.textContent = text;
  if (parent) parent.append(made);
  return made;
}

function section(title) {
  const made = element(document.getElementById('charts'), 'section');
  element(made, 'h2', '', title);
  return made;
}

/** A labelled menu. It is left out when there is nothing to choose. */
function choice(parent, label, options, chosen, onChange) {
  if (options.length < 2) return;
  const menu = element(element(parent, 'label', '', label), 'select');
  options.forEach(text => element(menu, 'option', '', text));
  menu.selectedIndex = chosen;
  menu.onchange = () => onChange(menu.selectedIndex);
}

/** A part of the page that is drawn afresh after each choice. */
function panel(parent, draw) {
  const box = element(parent, 'div');
  const redraw = () => {
    const menus = () => [...box.querySelectorAll('select')];
    const focused = menus().indexOf(document.activeElement);
    // Holding the height keeps the page from jumping.
    box.style.minHeight = box.offsetHeight + 'px';
    box.querySelectorAll('.chart').forEach(chart => echarts.dispose(chart));
    box.replaceChildren();
    draw(box, redraw);
    box.style.minHeight = '';
    menus()[focused]?.focus();
  };
  redraw();
}

function swatch(parent, colour) {
  const made = element(parent, 'span', 'swatch');
  if (colour) made.style.background = colour;
  return made;
}

/** A tooltip: a heading, then rows of [colour, name, value]. */
function tip(heading, rows) {
  const box = element(null, 'div', 'tip');
  element(box, 'b', '', heading);
  for (const [colour, name, value] of rows) {
    const row = element(box, 'div');
    if (colour) swatch(row, colour);
    element(row, 'span', '', shorten(name, 50));
    element(row, 'span', 'value', value);
  }
  return box;
}

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

function format(value, digits = 4) {
  if (typeof value !== 'number') return value ?? '–';
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-4 && size < 1e7)) {
    return value.toLocaleString('en', {maximumSignificantDigits: size >= 1e4 ? 7 : digits});
  }
  const [factor, power] = value.toExponential(digits - 1).split('e');
  const raised = String(+power).replace('-', '⁻').replace(/\d/g, digit => SUPERSCRIPTS[digit]);
  return (+factor === 1 ? '' : +factor + '×') + '10' + raised;
}

function shorten(text, most) {
  const letters = [...text];
  return letters.length > most ? letters.slice(0, most - 1).join('') + '…' : text;
}

const known = value => typeof value === 'number' && Number.isFinite(value);
const withoutUnit = label => label.replace(/ \([^(]*\)$/, '');
const distinct = values => [...new Set(values)];

function extent(values) {
  return values.filter(known).reduce(
      ([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);
}

/** A series with a band of two standard errors. */
function withErrors(series) {
  const edge = sign => series.y.map(
      (y, i) => known(y) && known(series.error[i]) ? y + sign * 2 * series.error[i] : null);
  return {...series, low: edge(-1), high: edge(1)};
}
