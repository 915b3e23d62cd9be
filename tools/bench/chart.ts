// Draws ratios to HotSpot's time as a bar chart in SVG.

interface Bar {
  readonly name: string;
  readonly time: number;
}

const [LEFT, TOP, ROW, WIDTH] = [150, 44, 22, 420];

export function chart(bars: readonly Bar[]): string {
  const scale = WIDTH / Math.max(1.25, ...bars.map(({ time }) => time));
  const bottom = TOP + ROW * bars.length;
  const parity = (LEFT + scale).toFixed(1);
  const drawn = bars.flatMap(({ name, time }, index) => {
    const [y, length] = [TOP + ROW * index, Math.round(time * scale)];
    const fill = index === bars.length - 1 ? "#1f2937" : "#2563eb";
    return [
      `<text x="${LEFT - 8}" y="${y + 14}" text-anchor="end">${name}</text>`,
      `<rect x="${LEFT}" y="${y + 2}" width="${length}" height="${ROW - 5}" fill="${fill}"/>`,
      `<text x="${LEFT + 6}" y="${y + 15}" fill="#fff">${time.toFixed(2)}</text>`,
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${LEFT + WIDTH + 20}" height="${bottom + 12}" font-family="sans-serif" font-size="13">`,
    "<title>Wall time over HotSpot's</title>",
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="${LEFT}" y="18" font-weight="bold">Wall time over HotSpot's (shorter is faster)</text>`,
    ...drawn,
    `<line x1="${parity}" x2="${parity}" y1="${TOP - 4}" y2="${bottom + 4}" stroke="#b45309" stroke-width="2"/>`,
    `<text x="${parity}" y="${TOP - 8}" text-anchor="middle" fill="#b45309">HotSpot</text>`,
    "</svg>\n",
  ].join("\n");
}
