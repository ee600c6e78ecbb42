// A chart with its caption, its switches, and its copies for a paper.
const INK = '#1f2933';
const FONT = {fontFamily: 'Helvetica, Arial, sans-serif', fontSize: 13, color: INK};

/**
 * `build(width)` gives {option, height}. A switch is {label, on}, which `build` reads.
 * A heavy chart has too many marks to draw as SVG on screen.
 */
function figure(parent, {title, wide, heavy, switches = []}, build) {
  const box = element(parent, 'figure', wide ? 'wide' : '');
  const caption = element(box, 'figcaption');
  element(caption, 'b', '', title);
  const host = element(box, 'div', 'chart');
  host.setAttribute('role', 'img');
  host.setAttribute('aria-label', title);
  let chart;
  let width;

  function complete(at) {
    const {option, height} = build(at);
    const tooltip = {confine: true, transitionDuration: 0, textStyle: FONT, ...option.tooltip};
    return {height, option: {animation: false, backgroundColor: '#fff', textStyle: FONT, ...option, tooltip}};
  }

  function draw(keepsLegend) {
    width = host.clientWidth;
    const {option, height} = complete(width);
    if (keepsLegend && option.legend) option.legend.selected = chart.getOption().legend[0].selected;
    host.style.height = height + 'px';
    chart ??= echarts.init(host, null, {renderer: heavy ? 'canvas' : 'svg'});
    chart.resize({width, height});
    chart.setOption(option, true);
  }

  function save(type) {
    const {option, height} = complete(width);
    if (option.legend) option.legend.selected = chart.getOption().legend[0].selected;
    const sheet = element(null, 'div');
    const copy = echarts.init(sheet, null, {renderer: type === 'svg' ? 'svg' : 'canvas', width, height});
    copy.setOption(option);
    copy.getZr().flush();
    const link = element(null, 'a');
    link.download = title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 80) + '.' + type;
    // The browser's serializer escapes names, which the library's own does not.
    link.href = type === 'svg'
        ? 'data:image/svg+xml;charset=utf-8,'
            + encodeURIComponent(new XMLSerializer().serializeToString(sheet.querySelector('svg')))
        : copy.getDataURL({pixelRatio: 3, backgroundColor: '#fff'});
    copy.dispose();
    link.click();
  }

  for (const one of switches) {
    const label = element(caption, 'label', 'tool');
    const tick = Object.assign(element(label, 'input'), {type: 'checkbox', checked: one.on});
    label.append(one.label);
    tick.onchange = () => {
      one.on = tick.checked;
      draw(true);
    };
  }
  for (const type of ['svg', 'png']) {
    const button = element(caption, 'button', 'tool', type.toUpperCase());
    button.title = 'Save this chart';
    button.onclick = () => save(type);
  }
  draw(false);
  new ResizeObserver(() => {
    if (host.isConnected && host.clientWidth !== width) requestAnimationFrame(() => host.isConnected && draw(true));
  }).observe(host);
}

const ruler = document.createElement('canvas').getContext('2d');

function textWidth(text) {
  ruler.font = `${FONT.fontSize}px ${FONT.fontFamily}`;
  return ruler.measureText(text).width;
}
