// Runs seeded queries by every route, and compares the answers with Oxigraph's.
//
//     node sparql-compare.js BUILD_FOLDER [FIRST_SEED [DATASETS]]
//
// A wrong answer or a crash fails, and so does a route that answers less than 95%. With other
// seeds, a rare query meets a fault of Oxigraph's, for which 0 * 1.5 is an error, or a tie in MAX.
"use strict";

const { spawnSync } = require("child_process");
const fs = require("fs");
const os = require("os");
const path = require("path");
const oxigraph = require("oxigraph");
const { PROLOGUE, SCHEMA, XSD, Random, makeDataset, makeQuery } = require("./sparql-generate.js");

const [build, firstSeed = 1, datasetCount = 10] = process.argv.slice(2);
const QUERIES_PER_DATASET = 100;
const MOST_ROWS = 3000;
const LONGEST_ON_LARGE_DATA = 700; // characters of a query, so that its rows stay few
const ROQET_SHARE = 10; // roqet-shex takes one query in so many, since each is a process
const ROUTES = ["shex_sparql_execute", "shex_sparql_query_model", "librdf_model_query_execute",
  "librdf_query_execute", "selector", "roqet-shex", "shex_sparql_query_graph", "without the planner",
  "graph on SQLite"];

function trig(quads) {
  return PROLOGUE + quads.map(([s, p, o, graph]) => `${graph} { ${s} ${p} ${o} }\n`).join("");
}

// Engines label blank nodes and spell computed decimals as they like.
function comparable(line) {
  return line
    .replace(/=_:\S+/g, "=_:")
    .replaceAll(`^^<${XSD}string>`, "")
    .replace(/"([-\d.]+)"(\^\^<[^>]*#decimal>)/g, (_, text, type) => Number(text) + type);
}

function row(cells) {
  return cells.map(([name, term]) => `${name}=${term}`).sort().join("\t");
}

function oxigraphLines(store, query, route) {
  const answer = query.answer ?? (query.answer = store.query(query.plain));
  if (query.form === "ASK") return [String(answer)];
  if (route === "selector") {
    const nodes = answer.map((solution) => solution.get(query.firstColumn)).filter(Boolean);
    return [...new Set(nodes.map((node) => `node=${node}`))];
  }
  if (query.form === "SELECT") return answer.map((solution) => row([...solution]));
  const lines = answer.map((quad) => row([["s", quad.subject], ["p", quad.predicate], ["o", quad.object]]));
  return [...new Set(lines)];
}

// Each outcome is {lines}, {refusal} or {crash}.
function runDriver(route, files, queries) {
  const input = queries.map((query) => `${route === "selector" ? query.plain : query.ours}\n`).join("");
  const driver = path.join(build, "tests/integration/sparql-routes");
  const run = spawnSync(driver, [route, ...files], { input, encoding: "utf8", maxBuffer: 1 << 30 });
  const lines = run.stdout.split("\n");
  let next = 0;
  const outcomes = queries.map(() => {
    const head = lines[next++] ?? "";
    if (head.startsWith("refused")) return { refusal: head };
    if (!head.startsWith("rows")) return { crash: run.stderr };
    return { lines: lines.slice(next, (next += Number(head.slice(5)))) };
  });
  if (run.status !== 0) outcomes[outcomes.length - 1] = { crash: run.stderr };
  return outcomes;
}

function xmlRow(result) {
  const cell = ([, name, kind, datatype, text]) => {
    const value = (text ?? "").replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
    if (kind === "literal") return [name, oxigraph.literal(value, datatype && oxigraph.namedNode(datatype))];
    return [name, kind === "uri" ? `<${value}>` : `_:${value}`];
  };
  const binding = /name="(\w+)"><(uri|bnode|literal)(?: datatype="([^"]*)")?(?:\/>|>([^<]*))/g;
  return row([...result.matchAll(binding)].map(cell));
}

function runRoqet([schema, data], query) {
  const isGraph = query.form === "CONSTRUCT" || query.form === "DESCRIBE";
  const options = ["--schema", schema, "-q", "-D", data, ...(isGraph ? [] : ["-r", "xml"])];
  const run = spawnSync(path.join(build, "roqet-shex"), [...options, "-e", query.ours],
    { encoding: "utf8", maxBuffer: 1 << 30 });
  if (run.status !== 0) return run.status === 1 ? { refusal: run.stderr } : { crash: run.stderr };
  if (isGraph) {
    const answer = oxigraph.parse(run.stdout, { format: "nt" });
    return { lines: oxigraphLines(null, { form: query.form, answer }) };
  }
  if (query.form === "ASK") return { lines: [run.stdout.match(/<boolean>(\w+)/)[1]] };
  return { lines: run.stdout.split(/<result\/?>/).slice(1).map(xmlRow) };
}

function takes(route, query, index) {
  if (route === "selector") return Boolean(query.firstColumn);
  return route !== "roqet-shex" || index % ROQET_SHARE === 0;
}

function judge(outcome, expectedLines, keepsOrder) {
  if (!outcome.lines) return "crash" in outcome ? "crashed" : "refused";
  const text = (lines) => (keepsOrder ? lines.map(comparable) : lines.map(comparable).sort()).join("\n");
  const same = outcome.lines.length === expectedLines.length && text(outcome.lines) === text(expectedLines);
  return same ? "right" : "wrong";
}

function show(lines) {
  return `${lines.length} rows\n${lines.map(comparable).sort().slice(0, 12).map((line) => `    ${line}\n`).join("")}`;
}

function compareDataset(seed, folder, tallies) {
  const random = new Random(seed);
  const dataset = makeDataset(random, seed % 3 === 0, seed % 5 === 0, seed % 4 === 0);
  const files = [path.join(folder, "schema.shex"), path.join(folder, `${seed}.trig`)];
  fs.writeFileSync(files[0], SCHEMA);
  fs.writeFileSync(files[1], trig(dataset.quads));
  const store = new oxigraph.Store();
  const merged = dataset.quads.map(([s, p, o]) => [s, p, o, ""]);
  store.load(trig([...dataset.quads, ...merged]), { format: "trig" });
  const queries = [];
  while (queries.length < QUERIES_PER_DATASET) {
    const query = makeQuery(random, dataset);
    if (dataset.isLarge && query.plain.length > LONGEST_ON_LARGE_DATA) continue;
    const lines = oxigraphLines(store, query);
    const isEmpty = lines.length === 0 || lines[0] === "false";
    if (lines.length <= MOST_ROWS && (!isEmpty || random.chance(25))) queries.push(query);
  }
  for (const route of ROUTES) {
    const taken = queries.filter((query, index) => takes(route, query, index));
    const outcomes =
      route === "roqet-shex" ? taken.map((query) => runRoqet(files, query)) : runDriver(route, files, taken);
    taken.forEach((query, index) => {
      const outcome = outcomes[index];
      const expected = oxigraphLines(store, query, route);
      const verdict = judge(outcome, expected, query.isOrdered);
      tallies[route][verdict]++;
      if (verdict === "right" || query.isReported) return;
      query.isReported = true;
      console.log(`${verdict} by ${route}, seed ${seed}: ${query.ours.slice(PROLOGUE.length)}`);
      console.log(`  ours: ${outcome.lines ? show(outcome.lines) : (outcome.refusal ?? outcome.crash)}`);
      console.log(`  Oxigraph: ${show(expected)}`);
    });
  }
}

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "sparql-compare-"));
const tallies = Object.fromEntries(ROUTES.map((route) => [route, { right: 0, wrong: 0, refused: 0, crashed: 0 }]));
try {
  for (let i = 0; i < Number(datasetCount); i++) compareDataset(Number(firstSeed) + i, folder, tallies);
} finally {
  fs.rmSync(folder, { recursive: true });
}
console.table(tallies);
let passed = 0;
let failed = 0;
for (const { right, wrong, refused, crashed } of Object.values(tallies)) {
  passed += right;
  failed += wrong + crashed + (refused > 0.05 * (right + refused) ? refused : 0);
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
