// Draws each signal in a panel of its own, over one axis of steps.
import { type Bucket, MOST_SIGNALS, type Recording, type Series } from "./series.ts";

const [WIDTH, LEFT, RIGHT, TOP] = [960, 110, 24, 56];
const [PANEL, GAP] = [72, 34];
const STYLE = `text{font:12px sans-serif;fill:#333}.name{font-weight:bold}.end{text-anchor:end}.middle{text-anchor:middle}
path{fill:none;stroke-width:1.5;stroke-linejoin:round}.input{stroke:#666}.value{stroke:#0b62c4}
.expected{stroke:#d97700;stroke-dasharray:5 4}.frame{fill:none;stroke:#ccc}.grid{stroke:#eee}.differs{fill:#f9d3d3}`;

export function plot(title: string, recording: Recording): string {
  const series = [...recording.series.values()];
  const height = TOP + series.length * (PANEL + GAP) + 14;
  const notes = ["grey: input", "blue: value", "dashed: expected", "red: a step that differs"];
  if (recording.isCut) notes.push(`only the first ${MOST_SIGNALS} signals are drawn`);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">`,
    `<title>${escape(title)}</title><style>${STYLE}</style><rect width="100%" height="100%" fill="#fff"/>`,
    text(LEFT, 20, `${title}, ${recording.steps} steps`, "name"),
    text(WIDTH - RIGHT, 20, notes.join("; "), "end"),
    ...series.map((one, index) => panel(one, recording, TOP + index * (PANEL + GAP))),
    ...ticks(recording.steps).map((step) =>
      text(across(step - 0.5, recording), height - GAP + 2, String(step), "middle"),
    ),
    text((LEFT + WIDTH - RIGHT) / 2, height - 12, "step", "middle"),
    "</svg>\n",
  ].join("\n");
}

function panel(series: Series, recording: Recording, top: number): string {
  const buckets = [...series.actual, ...series.expected].flatMap((bucket) => bucket ?? []);
  const [low, high] = [
    Math.min(...buckets.map((bucket) => bucket.low)),
    Math.max(...buckets.map((bucket) => bucket.high)),
  ];
  const down = (value: number): number =>
    round(top + PANEL - 6 - (high === low ? 0.5 : (value / 2 - low / 2) / (high / 2 - low / 2)) * (PANEL - 12));
  const edge = (at: number): number => across(Math.min(at * recording.stepsPerBucket, recording.steps), recording);
  const line = (values: readonly Bucket[], kind: string): string => {
    const moves = Array.from(values, (bucket, at) => {
      if (!bucket) return "";
      const start = values[at - 1] ? `V${down(bucket.low)}` : `M${edge(at)} ${down(bucket.low)}`;
      return `${start}${bucket.high === bucket.low ? "" : `V${down(bucket.high)}`}H${edge(at + 1)}`;
    });
    return moves.some(Boolean) ? `<path class="${kind}" d="${moves.join("")}"/>` : "";
  };
  const failures = series.expected.length > 0 ? [...recording.failures] : [];
  const marks =
    series.levels.length > 0 && series.levels.length <= 5 ? series.levels.map((_, level) => level) : [low, high];
  const label = (value: number): string => series.levels[value]?.slice(0, 14) ?? String(Number(value.toPrecision(6)));
  return [
    ...failures.map(
      (at) =>
        `<rect class="differs" x="${edge(at)}" y="${top}" width="${round(Math.max(1, edge(at + 1) - edge(at)))}" height="${PANEL}"/>`,
    ),
    ...ticks(recording.steps).map(
      (step) => `<path class="grid" d="M${across(step - 0.5, recording)} ${top}v${PANEL}"/>`,
    ),
    `<rect class="frame" x="${LEFT}" y="${top}" width="${WIDTH - LEFT - RIGHT}" height="${PANEL}"/>`,
    text(LEFT, top - 6, series.name, "name"),
    ...[...new Set(marks)]
      .filter((value) => value >= low && value <= high)
      .map((value) => text(LEFT - 6, down(value) + 4, label(value), "end")),
    line(series.actual, series.isInput ? "input" : "value"),
    line(series.expected, "expected"),
  ].join("");
}

function across(step: number, { steps }: Recording): number {
  return round(LEFT + (step / Math.max(1, steps)) * (WIDTH - LEFT - RIGHT));
}

/** At most ten round numbers. */
function ticks(steps: number): number[] {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(steps / 10)));
  const spacing = [1, 2, 5, 10].map((factor) => factor * power).find((candidate) => steps / candidate <= 10) ?? steps;
  return Array.from({ length: Math.floor(steps / spacing) }, (_, index) => (index + 1) * spacing);
}

function text(x: number, y: number, words: string, kind: string): string {
  return `<text class="${kind}" x="${x}" y="${round(y)}">${escape(words)}</text>`;
}

function escape(words: string): string {
  return words.replace(/\p{Cc}/gu, "\ufffd").replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function round(value: number): number {
  return Math.round(value * 10) / 10;
}
