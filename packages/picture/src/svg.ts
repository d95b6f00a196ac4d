// A picture that needs no Graphviz. Dagre places the boxes and routes the arrows.
import { type Arrow, type Box, FILLS, type Picture } from "./picture.ts";

interface Point {
  readonly x: number;
  readonly y: number;
}

/** The font is monospaced, so that a name's width is known without measuring it. */
const FONT_SIZE = 13;
const SMALL_FONT_SIZE = 11;
const CHARACTER_WIDTH = 0.61;
const BOX_HEIGHT = 28;
const MARGIN = 16;
const LEGEND_HEIGHT = 28;
const LEGEND_STEP = 160;
const INK = "#44505c";

const STROKES: Readonly<Record<Arrow["look"], readonly [meaning: string, dashes: string]>> = {
  spec: ["with in a spec", ""],
  body: ["with in a body", ' stroke-dasharray="6 4"'],
  limited: ["limited with", ' stroke-dasharray="1.5 3.5"'],
  parent: ["child of", ""],
};

/** What goes around the shape of each box and arrow: a title, or for a page that holds the picture, links and classes. */
export interface Wrappers {
  box(box: Box, shape: string): string;
  arrow(arrow: Arrow, shape: string): string;
}

const TITLES: Wrappers = {
  box: ({ file, label }, shape) => titled(file ?? label, shape),
  arrow: ({ from, to }, shape) => titled(`${from.label} -> ${to.label}`, shape),
};

export async function svgText({ boxes, arrows }: Picture, wrap: Wrappers = TITLES): Promise<string> {
  const { graphlib, layout } = await import("@dagrejs/dagre");
  const graph = new graphlib.Graph();
  const ids = new Map(boxes.map((box, index) => [box, `n${index}`]));
  const idOf = (box: Box): string => ids.get(box) ?? "";
  const whole = {
    rankdir: "LR",
    nodesep: 14,
    edgesep: 10,
    ranksep: 80,
    marginx: MARGIN,
    marginy: MARGIN,
    width: 0,
    height: 0,
  };
  graph.setGraph(whole);
  // The layout writes its results into these objects.
  const placed = boxes.map((box) => {
    const place = { x: 0, y: 0, width: widthOf(box.label, FONT_SIZE) + 20, height: BOX_HEIGHT };
    graph.setNode(idOf(box), place);
    return { box, place };
  });
  const routed = arrows.map((arrow) => {
    const width = widthOf(arrow.label ?? "", SMALL_FONT_SIZE);
    const route = { x: 0, y: 0, points: [] as Point[], width, height: width && SMALL_FONT_SIZE, labelpos: "c" };
    graph.setEdge(idOf(arrow.from), idOf(arrow.to), route);
    return { arrow, route };
  });
  if (boxes.length > 0) layout(graph);

  const portOf = ports(placed);
  for (const { arrow, route } of routed) {
    const inner = route.points.slice(1, -1);
    route.points = [...portOf(arrow.from, inner[0]), ...inner, ...portOf(arrow.to, inner.at(-1)).reverse()];
  }
  const looks = [...new Set(arrows.map(({ look }) => look))];
  const width = Math.ceil(Math.max(whole.width, 2 * MARGIN + looks.length * LEGEND_STEP));
  const height = Math.ceil(whole.height) + LEGEND_HEIGHT;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="DejaVu Sans Mono, Menlo, Consolas, monospace">`,
    `<rect width="${width}" height="${height}" fill="white"/>`,
    ...routed.map(({ arrow, route }) => wrap.arrow(arrow, arrowShape(route.points, arrow.look))),
    ...routed.flatMap(({ arrow: { label }, route }) => (label ? arrowLabel(label, route) : [])),
    ...placed.map(({ box, place }) => wrap.box(box, boxShape(box, place))),
    ...looks.map((look, index) => legendEntry(look, { x: MARGIN + index * LEGEND_STEP, y: height - MARGIN })),
    "</svg>\n",
  ].join("\n");
}

/** An arrow leaves a box by its side and runs level to the edge of the column, so that it cuts no wider neighbour. */
function ports(
  placed: readonly { box: Box; place: Point & { width: number } }[],
): (box: Box, toward?: Point) => Point[] {
  const places = new Map(placed.map(({ box, place }) => [box, place]));
  const columns = new Map<number, number>();
  for (const { x, width } of places.values()) columns.set(x, Math.max(columns.get(x) ?? 0, width));
  return (box, toward) => {
    const place = places.get(box);
    if (!place || !toward) return [];
    const side = Math.sign(toward.x - place.x);
    const y = place.y + Math.tanh((toward.y - place.y) / 100) * (BOX_HEIGHT / 2 - 4);
    return [place.width, (columns.get(place.x) ?? 0) + 24].map((width) => ({ x: place.x + (side * width) / 2, y }));
  };
}

function widthOf(text: string, fontSize: number): number {
  // The scripts of East Asia, which start here, are twice as wide.
  const cells = [...text].reduce((sum, character) => sum + (character >= "\u2e80" ? 2 : 1), 0);
  return cells * fontSize * CHARACTER_WIDTH;
}

function boxShape({ label, look }: Box, { x, y, width }: Point & { width: number }): string {
  const frame = `x="${round(x - width / 2)}" y="${round(y - BOX_HEIGHT / 2)}" width="${round(width)}" height="${BOX_HEIGHT}"`;
  const outline = look === "missing" ? 'stroke="#c0392b" stroke-dasharray="4 3"' : `stroke="${INK}"`;
  return `<rect ${frame} rx="6" fill="${FILLS[look]}" ${outline}/>${text(label, { x, y }, FONT_SIZE, "middle")}`;
}

/** The line is rounded at each bend. The head is a shape of its own, since not every viewer draws markers. */
function arrowShape(points: readonly Point[], look: Arrow["look"]): string {
  const [start, tip, before] = [points[0], points.at(-1), points.at(-2)];
  if (!start || !tip || !before) return "";
  const bends = points.slice(1, -1).map((bend, index) => {
    const [previous = bend, next = bend] = [points[index], points[index + 2]];
    return `L${pair(between(previous, bend))} Q${pair(bend)} ${pair(between(bend, next))}`;
  });
  const angle = Math.atan2(tip.y - before.y, tip.x - before.x);
  const barb = (turn: number): Point => ({
    x: tip.x - 9 * Math.cos(angle + turn),
    y: tip.y - 9 * Math.sin(angle + turn),
  });
  const line = `<path d="M${pair(start)} ${bends.join(" ")} L${pair(tip)}" fill="none" stroke="${INK}"${STROKES[look][1]}/>`;
  const head = [tip, barb(0.4), barb(-0.4)].map(pair).join(" ");
  return `${line}<polygon points="${head}" fill="${look === "parent" ? "white" : INK}" stroke="${INK}"/>`;
}

function arrowLabel(label: string, { x, y, width }: Point & { width: number }): string {
  const ground = `<rect x="${round(x - width / 2)}" y="${round(y - 7)}" width="${round(width)}" height="14" fill="white"/>`;
  return ground + text(label, { x, y }, SMALL_FONT_SIZE, "middle");
}

function legendEntry(look: Arrow["look"], { x, y }: Point): string {
  const sample = arrowShape(
    [
      { x, y },
      { x: x + 36, y },
    ],
    look,
  );
  return sample + text(STROKES[look][0], { x: x + 44, y }, SMALL_FONT_SIZE, "start");
}

function text(content: string, { x, y }: Point, size: number, anchor: string): string {
  return `<text x="${round(x)}" y="${round(y + size * 0.35)}" font-size="${size}" text-anchor="${anchor}">${escaped(content)}</text>`;
}

function titled(title: string, shape: string): string {
  return `<g><title>${escaped(title)}</title>${shape}</g>`;
}

function escaped(content: string): string {
  // eslint-disable-next-line no-control-regex -- XML has no way to write these.
  return content.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`).replace(/[\x00-\x1f]/g, "\ufffd");
}

function between(a: Point, b: Point): Point {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}

function pair({ x, y }: Point): string {
  return `${round(x)},${round(y)}`;
}

function round(value: number): number {
  return Math.round(value * 10) / 10;
}
