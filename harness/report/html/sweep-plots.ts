import { GADGET_NAMES } from "../../../gadgets/index.ts";
import type { SweepPoint } from "../../../properties/toolkit/contract.ts";
import type { RunRecord } from "../../engine/records/record.ts";
import { formatCount } from "../text.ts";
import { figure, lineChart, type Line } from "./charts.ts";
import { markup, section, table, type Markup } from "./markup.ts";

const FAST = { bwt: "BWT", plcp: "PLCP", lf: "LF", ilf: "LF⁻¹", phi: "Φ", iphi: "Φ⁻¹" };
const SLOW = { access: "T", sa: "SA", isa: "SA⁻¹", lcp: "LCP" };
const WORD_BYTES = 4;
/** Of the structures of a block text. */
const WIDE_WORD_BYTES = 8;

function pointsOf(record: RunRecord, id: string): SweepPoint[] {
  return record.properties.find((property) => property.id === id)?.points ?? [];
}

function gadgetFigure(name: string, points: readonly SweepPoint[]): Markup {
  const series = (quantity: string, field: "measured" | "bound"): Line["points"] =>
    points.filter((point) => point.quantity === quantity).map((point) => [point.x, point[field]]);
  const lines = [
    { label: "δ", colour: 0, points: series("δ", "measured") },
    { label: "z", colour: 1, points: series("z", "measured") },
    { label: "r", colour: 2, points: series("r", "measured") },
    { label: "δ, z bound", colour: 1, dashed: true, points: series("z", "bound") },
    { label: "r bound", colour: 2, dashed: true, points: series("r", "bound") },
  ];
  return figure(
    `${name}, to n = ${formatCount(Math.max(...points.map(({ n }) => n)))}`,
    lineChart(lines, { x: "m", y: "measure" }),
  );
}

function probeLine(points: readonly SweepPoint[], family: string, query: string): Line["points"] {
  return points
    .filter((point) => point.quantity === `${query} probes` && point.family === family)
    .map(({ n, measured }) => [n, measured]);
}

function probesChart(points: readonly SweepPoint[], family: string): Markup {
  const lines = [FAST, SLOW].flatMap((names, slow) =>
    Object.entries(names).map(([query, label]): Line => ({
      label,
      colour: slow,
      dashed: slow === 0,
      points: probeLine(points, family, query),
    })),
  );
  return lineChart(lines, { x: "n", y: "probes", linearY: true, height: 320, labelWidth: 44 });
}

/** LCE is some twenty times the others, and would flatten them on a shared axis. */
function lceChart(points: readonly SweepPoint[], families: readonly string[]): Markup {
  const lines = families.map((family, k): Line => ({
    label: family,
    colour: k + 1,
    points: probeLine(points, family, "lce"),
  }));
  return lineChart(lines, { x: "n", y: "probes", linearY: true, height: 320, labelWidth: 100 });
}

function bytesChart(points: readonly SweepPoint[], family: string): Markup {
  const of = (query: string): SweepPoint[] =>
    points
      .filter((point) => point.family === family && point.quantity === `${query} words`)
      .sort((a, b) => a.x - b.x);
  const lines = Object.entries({ lf: "LF", sa: "SA", access: "T", rmq: "LCP RMQ" }).map(
    ([query, label], colour): Line => ({
      label,
      colour,
      points: of(query).map(({ x, measured }) => [x, WORD_BYTES * measured]),
    }),
  );
  const plain: Line = {
    label: "plain SA",
    colour: 4,
    dashed: true,
    points: of("sa").map(({ x, n }) => [x, WORD_BYTES * n]),
  };
  return lineChart([...lines, plain], { x: "r", y: "bytes" });
}

/** Against n, on a text that is never spelled out. */
function wideBytesChart(points: readonly SweepPoint[], family: string): Markup {
  const of = (query: string): SweepPoint[] =>
    points.filter((point) => point.family === family && point.quantity === `${query} words`);
  const lines = Object.entries({ lf: "LF", sa: "SA", access: "T" }).map(([query, label], colour): Line => ({
    label,
    colour,
    points: of(query).map(({ n, measured }) => [n, WIDE_WORD_BYTES * measured]),
  }));
  const plain: Line = {
    label: "plain SA",
    colour: 4,
    dashed: true,
    points: of("lf").map(({ n }) => [n, WIDE_WORD_BYTES * n]),
  };
  return lineChart([...lines, plain], { x: "n", y: "bytes" });
}

function accountsPart(points: readonly SweepPoint[]): Markup | undefined {
  if (points.length === 0) return undefined;
  const m = Math.max(...points.map(({ x }) => x));
  const largest = points.filter(({ x }) => x === m);
  const rows = largest.map(
    ({ quantity, measured, bound }) =>
      markup`<tr><td>${quantity}</td><td>${formatCount(Math.round(measured))}</td><td>${formatCount(Math.floor(bound))}</td></tr>`,
  );
  return markup`<h3>One lower bound, with its accounts</h3>
<p>Predecessor on ${formatCount(m)} keys, answered by one query to the compressed Φ of a text of ${formatCount(largest[0].n)} symbols. A word has 64 bits, and a table of all answers would take ${formatCount(m * m)}.</p>
${table(["quantity", "measured", "bound"], rows)}`;
}

function partLines(record: RunRecord): Line[] {
  return ["y-fast-trie", "fusion-tree", "succinct-rmq"]
    .map((label, colour): Line => {
      const probes = pointsOf(record, `sweep/${label}`).filter(({ quantity }) => quantity === "probes");
      return { label, colour, points: probes.map(({ x, measured }) => [x, measured]) };
    })
    .filter(({ points }) => points.length > 0);
}

export function plotsSection(record: RunRecord): Markup | undefined {
  const gadgets = GADGET_NAMES.map((name) => ({ name, points: pointsOf(record, `sweep/${name}`) })).filter(
    ({ points }) => points.length > 0,
  );
  const structures = pointsOf(record, "sweep/structures");
  const wide = ["scale/sweep-gadgets", "scale/sweep-few-blocks"].flatMap((id) => pointsOf(record, id));
  const present = (points: readonly SweepPoint[], names: readonly string[]): string[] =>
    names.filter((family) => points.some((point) => point.family === family));
  const families = present(structures, ["fibonacci", "pred-to-phi", "mutated-copies", "select-to-lcp"]);
  const wideFamilies = present(wide, ["pred-to-phi", "three-periods"]);
  const [parts, accounts] = [partLines(record), accountsPart(pointsOf(record, "scale/lower-bound"))];
  const anyStructure = families.length + wideFamilies.length > 0;
  if (gadgets.length + parts.length === 0 && !anyStructure && !accounts) return undefined;
  const probes = [
    ...wideFamilies.map((family) => figure(`Ten queries on ${family}, as blocks`, probesChart(wide, family))),
    ...families
      .slice(0, 2)
      .map((family) => figure(`Ten queries on ${family}`, probesChart(structures, family))),
    families.length > 0 && figure("LCE, the eleventh", lceChart(structures, families.slice(0, 3))),
  ];
  const bytes = [
    ...wideFamilies.map((family) => figure(`${family}, as blocks`, wideBytesChart(wide, family))),
    ...families.slice(-3).map((family) => figure(family, bytesChart(structures, family))),
  ];
  return section(
    "plots",
    "Measurements",
    anyStructure &&
      markup`<h3>The two classes of query</h3>
<p>The most array reads that one query took, counted from outside over the sampled queries. Dashed lines are the six queries in O(log log n), and solid lines the five in O(log n / log log n).
The second class pays for each level between n and r, so it climbs fastest on the most repetitive text. It steps down at n = 2³², where τ doubles.</p>
<div class="grid">${probes}</div>
<h3>Space follows r</h3>
<p>The bytes of the structures as the text grows, beside a plain suffix array. LF stands for the six structures on runs, and SA for SA⁻¹ and LCP.</p>
<div class="grid">${bytes}</div>`,
    accounts,
    gadgets.length > 0 &&
      markup`<h3>The gadgets are compressible</h3>
<p>Measured δ, z and r against the instance's size m. The proofs bound z, and δ ≤ z. The bound on r is the cited one, at the measured δ.</p>
<div class="grid">${gadgets.map(({ name, points }) => gadgetFigure(name, points))}</div>`,
    parts.length > 0 &&
      markup`<h3>Probes as the keys multiply</h3>
<p>At a fixed key width, the y-fast trie and the range minimum stay level. A binary search would climb, and at a fixed word size so does the fusion tree.</p>
${figure("Probes of the parts", lineChart(parts, { x: "m", y: "probes", linearY: true, labelWidth: 84 }))}`,
  );
}
