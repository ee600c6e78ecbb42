// The first replicate's maps.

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
