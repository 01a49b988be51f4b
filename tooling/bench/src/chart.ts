export interface Lead {
  readonly job: string;
  readonly peer: string;
  readonly lead: number;
}

const [WIDTH, LEFT, BARS, TOP, ROW] = [820, 290, 380, 64, 28];

function text(x: number, y: number, content: string, attributes = ''): string {
  const escaped = content.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x.toFixed(1)}" y="${y}" ${attributes}>${escaped}</text>`;
}

/** A bar for each job on a logarithmic scale, from the line at which we and the peer are level. */
export function drawLeads(leads: readonly Lead[]): string {
  const powers = leads.map(({ lead }) => Math.log2(lead));
  const [low, high] = [Math.floor(Math.min(0, ...powers)), Math.ceil(Math.max(1, ...powers))];
  const x = (power: number): number => LEFT + ((power - low) / (high - low)) * BARS;
  const bottom = TOP + leads.length * ROW;

  const grid = Array.from({ length: high - low + 1 }, (_, step) => low + step).flatMap((power) => [
    `<path d="M${x(power).toFixed(1)} ${TOP - 6}V${bottom}" stroke="${power === 0 ? '#555' : '#ddd'}"/>`,
    text(x(power), bottom + 18, `${2 ** power}×`, 'text-anchor="middle" fill="#555"'),
  ]);
  const bars = leads.flatMap(({ job, peer, lead }, at) => {
    const y = TOP + at * ROW;
    const [from, to] = [x(Math.min(0, powers[at]!)), x(Math.max(0, powers[at]!))];
    return [
      text(LEFT - 10, y + 14, job, 'text-anchor="end"'),
      `<rect x="${from.toFixed(1)}" y="${y}" width="${(to - from).toFixed(1)}" height="19" fill="${lead < 1 ? '#c2410c' : '#2563eb'}"/>`,
      text(
        to + 6,
        y + 14,
        `${lead.toFixed(1)}× ${peer}`,
        'stroke="#fff" stroke-width="4" paint-order="stroke"',
      ),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 32}" font-family="sans-serif" font-size="13" fill="#111">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(
      16,
      30,
      "The fastest peer's time over Mangler's (log scale; longer is better)",
      'font-size="16" font-weight="bold"',
    ),
    ...grid,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
