// Results as a Markdown table and as a chart.

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const rounded = (value) =>
  Number(value.toPrecision(value < 100 ? 2 : 3)).toLocaleString("en-US", { maximumFractionDigits: 6 });

export const ratioOf = ({ m2ts, macaulay2 }) => macaulay2?.seconds / m2ts.seconds;
const bound = (peer) => (peer.cutOff ? "> " : "");
const timeText = (result) =>
  !result ? "" : result.error ? `failed: ${result.error}` : bound(result) + rounded(result.seconds);
const ratioText = (row) => (ratioOf(row) ? bound(row.macaulay2) + rounded(ratioOf(row)) : "");

export const tableHead = [
  "| Workload | m2ts, s | Peak, MB | Macaulay2, s | Speed-up | Singular, s |",
  "|---|--:|--:|--:|--:|--:|",
].join("\n");

export function tableRow(row) {
  const { name, m2ts, macaulay2, singular } = row;
  const cells = [
    name,
    timeText(m2ts),
    m2ts.error ? "" : Math.round(m2ts.megabytes),
    timeText(macaulay2),
    ratioText(row),
    timeText(singular),
  ];
  return `| ${cells.join(" | ")} |`;
}

export function summary(rows) {
  const compared = rows.filter(ratioOf);
  if (compared.length === 0) return "";
  const mean = Math.exp(compared.reduce((sum, row) => sum + Math.log(ratioOf(row)), 0) / compared.length);
  const least = compared.reduce((worst, row) => (ratioOf(row) < ratioOf(worst) ? row : worst));
  const atLeast = compared.some((row) => row.macaulay2.cutOff) ? "at least " : "";
  return `Geometric mean of ${compared.length} speed-ups: ${atLeast}${rounded(mean)}. Least: ${ratioText(least)} (${least.name}).`;
}

/** Speed-ups as bars on a logarithmic axis. */
export function chart(allRows) {
  const rows = allRows.filter(ratioOf).sort((a, b) => ratioOf(b) - ratioOf(a));
  const low = Math.min(0, Math.floor(Math.log10(ratioOf(rows.at(-1)))));
  const high = Math.ceil(Math.log10(ratioOf(rows[0])));
  const x = (ratio) => Math.round(210 + (480 * (Math.log10(ratio) - low)) / (high - low));
  const bottom = 40 + 18 * rows.length;
  const ticks = Array.from({ length: high - low + 1 }, (_, k) => 10 ** (low + k)).map(
    (ratio) =>
      `<path d="M${x(ratio)} 34V${bottom}" stroke="#d0d7de"/><text x="${x(ratio)}" y="${bottom + 14}" text-anchor="middle">${rounded(ratio)}</text>`,
  );
  const bars = rows.map((row, k) => {
    const [y, ends] = [40 + 18 * k, [x(1), x(ratioOf(row))]];
    const colour = ratioOf(row) < 1 ? "#cf222e" : row.suite === "papers" ? "#0969da" : "#8c959f";
    return (
      `<text x="202" y="${y + 11}" text-anchor="end">${row.name}</text>` +
      `<rect x="${Math.min(...ends)}" y="${y}" width="${Math.abs(ends[1] - ends[0])}" height="13" fill="${colour}"/>` +
      `<text x="${Math.max(...ends) + 5}" y="${y + 11}">${ratioText(row).replace(">", "&gt;")}</text>`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="770" height="${bottom + 24}" font-family="sans-serif" font-size="12" fill="#1f2328">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="210" y="20" font-weight="bold">Times as fast as Macaulay2 (blue: the papers; grey: other shapes)</text>',
    ...ticks,
    ...bars,
    "</svg>\n",
  ].join("\n");
}
