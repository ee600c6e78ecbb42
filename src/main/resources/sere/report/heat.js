// A value against two swept keys: cells for a grid, and dots for a design.
const RAMP = ['#46127a', '#3b5fb0', '#1f9e9a', '#6ccb5a', '#f2d21f'];
const DIVERGING = ['#0b4f8a', '#7db4dc', '#f5f3ee', '#eeb063', '#a84300'];

/** A cell is [level of x, level of y, value]. */
function heat(parent, {title, label, x, y, cells, grid, signed, wide, log: startsLog}) {
  const log = {label: 'log scale', on: !!startsLog && !signed};
  const heavy = cells.length > 1500;
  figure(parent, {title, wide, heavy, switches: signed ? [] : [log]}, () => {
    const shown = cells.filter(cell => known(cell[2]) && (!log.on || cell[2] > 0));
    const shade = value => log.on ? Math.log10(value) : value;
    let [min, max] = shown.length ? extent(shown.map(cell => shade(cell[2]))) : [0, 1];
    if (signed) [min, max] = [-Math.max(-min, max), Math.max(-min, max)];
    if (min === max) [min, max] = [signed ? -1 : Math.min(0, min), signed ? 1 : max || 1];
    const [across, up] = [heatAxis(x, grid, 30), heatAxis(y, grid, 70)];
    const ends = [max, min].map(end => format(log.on ? 10 ** end : end, 3));
    return {
      height: wide ? 520 : 380,
      option: {
        grid: {left: 92, right: 104, top: 14, bottom: 52},
        xAxis: across.option, yAxis: up.option,
        visualMap: {
          min, max, dimension: 2, right: 30, top: 'middle', itemWidth: 14, itemHeight: 200,
          text: ends, textStyle: FONT, hoverLink: false, inRange: {color: signed ? DIVERGING : RAMP},
        },
        graphic: {
          type: 'text', right: 2, top: 'middle', rotation: -Math.PI / 2,
          style: {text: label, fill: INK, font: `13px ${FONT.fontFamily}`},
        },
        tooltip: {
          formatter: ({dataIndex}) => {
            const [i, j, value] = shown[dataIndex];
            return tip(`${withoutUnit(label)}: ${format(value)}`,
                [[null, x.name, format(x.levels[i])], [null, y.name, format(y.levels[j])]]);
          },
        },
        series: {
          type: grid ? 'heatmap' : 'scatter', progressive: 0, symbolSize: heavy ? 5 : 9,
          data: shown.map(([i, j, value]) => [across.place(i), up.place(j), shade(value)]),
          label: {
            show: grid && x.levels.length <= 6 && y.levels.length <= 12, fontSize: 12,
            formatter: ({dataIndex}) => format(shown[dataIndex][2], 2),
          },
        },
      },
    };
  });
}

function heatAxis(key, grid, gap) {
  if (!grid && key.levels.every(known)) {
    const made = axis({label: key.name, log: spansDecades(key.levels)}, key.levels, gap);
    return {option: {...made.option, scale: true}, place: level => made.place(key.levels[level])};
  }
  const {option} = axis({label: key.name}, [], gap);
  Object.assign(option, {type: 'category', data: key.levels.map((_, level) => level)});
  option.splitLine.show = false;
  option.axisTick.alignWithLabel = true;
  option.axisLabel.formatter = level => shorten(format(key.levels[level], 3), 10);
  if (key.levels.length > 12) option.axisLabel.interval = Math.ceil(key.levels.length / 7) - 1;
  return {option, place: level => level};
}
