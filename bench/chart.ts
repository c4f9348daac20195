export interface ChartGroup {
  title: string;
  bars: { name: string; ratio: number }[];
}

const WIDTH = 720;
const LEFT = 150;
const ROW = 20;

/** A bar chart of the ratios to ical.js, as SVG. */
export function drawChart(groups: ChartGroup[]): string {
  const largest = Math.max(...groups.flatMap(({ bars }) => bars.map(({ ratio }) => ratio)));
  const widthOf = (ratio: number) => Math.round((ratio / largest) * (WIDTH - LEFT - 60));
  const shapes = [
    `<text x="10" y="${ROW}" font-size="15" font-weight="bold">Speed as a multiple of ical.js (longer is faster)</text>`,
  ];
  let y = ROW;
  for (const { title, bars } of groups) {
    y += ROW * 1.5;
    shapes.push(`<text x="10" y="${y}" font-weight="bold">${title}</text>`);
    const top = y + 6;
    for (const { name, ratio } of bars) {
      y += ROW;
      shapes.push(
        `<text x="${LEFT - 8}" y="${y}" text-anchor="end">${name}</text>`,
        `<rect x="${LEFT}" y="${y - 12}" width="${widthOf(ratio)}" height="15" fill="${name.startsWith("pegcard") ? "#1f6feb" : "#afb8c1"}"/>`,
        `<text x="${LEFT + widthOf(ratio) + 5}" y="${y}">${ratio.toFixed(2)}</text>`,
      );
    }
    shapes.push(`<path d="M${LEFT + widthOf(1)} ${top}V${y + 5}" stroke="#57606a" stroke-dasharray="2 3"/>`);
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + ROW}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="white"/>',
    ...shapes,
    "</svg>\n",
  ].join("\n");
}
