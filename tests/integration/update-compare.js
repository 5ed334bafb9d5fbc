// Runs seeded random updates on our store and on Oxigraph, and compares what they then hold.
// usage: update-compare.js BUILD. SHEX_SEEDS=FIRST:COUNT chooses other seeds.
"use strict";

const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const { Store } = require("oxigraph");
const canonize = require("rdf-canonize");
const { Dice } = require("./web-generate.js");

const [FIRST, COUNT = 100] = (process.env.SHEX_SEEDS ?? "0").split(":").map(Number);
const NODES = ["<x:a>", "<x:b>", "<x:c>", "<x:g>"];
const PREDICATES = ["<x:p>", "<x:q>"];
const VALUES = [...NODES, "1", "2", '"s"', '"s"@en'];
const GRAPHS = ["<x:g>", "<x:h>"];

/** @param {Dice} dice @param {number} most @param {() => string} make */
function some(dice, most, make) {
  return Array.from({ length: 1 + dice.below(most) }, make).join(" ");
}

/** @param {Dice} dice @param {string[]} more what may stand for a subject or an object too */
function triple(dice, more) {
  const verbs = more.includes("?s") ? [...PREDICATES, "?p"] : PREDICATES;
  const term = (/** @type {string[]} */ own) => dice.pick(more.length && dice.below(4) ? more : own);
  return `${term(NODES)} ${dice.pick(verbs)} ${term(VALUES)} .`;
}

/** @param {Dice} dice @param {string[]} more @param {number} most */
function quads(dice, more, most) {
  const names = more.includes("?s") ? [...GRAPHS, "?g"] : GRAPHS;
  return some(dice, most, () =>
    dice.below(3) ? triple(dice, more) : `GRAPH ${dice.pick(names)} { ${triple(dice, more)} }`);
}

/** @param {Dice} dice */
function modification(dice) {
  const variables = ["?s", "?o", "?v"];
  const deletion = `DELETE { ${quads(dice, variables, 2)} }`;
  const insertion = `INSERT { ${quads(dice, [...variables, "_:new"], 2)} }`;
  const start = dice.pick(["?s ?p ?o .", "GRAPH ?g { ?s ?p ?o }", "?s <x:p>+ ?o .", triple(dice, variables)]);
  const rest = dice.pick(["", "", "OPTIONAL { ?o <x:q> ?v }", "FILTER NOT EXISTS { ?o ?q ?s }",
    "BIND (?o + 1 AS ?w) { ?s ?q ?v }", "MINUS { ?s <x:q> 1 }", "VALUES ?v { <x:a> 1 UNDEF }"]);
  // Oxigraph hides the named graphs under WITH, which the standard does not.
  const scope = start.includes("GRAPH") ? "" : dice.pick(["", "", `WITH ${dice.pick(GRAPHS)}`]);
  const using = dice.pick(["", "", "", "USING <x:g>", "USING <x:h> USING NAMED <x:g>"]);
  return `${scope} ${dice.pick([deletion, insertion, deletion + insertion])} ${using} WHERE { ${start} ${rest} }`;
}

/** We keep no record of empty graphs, so the source of a transfer is given a triple first.
 * @param {Dice} dice @param {number} number */
function operation(dice, number) {
  const [from, to] = [0, 1].map(() => dice.pick(["DEFAULT", ...GRAPHS]));
  const filler = from === "DEFAULT" ? triple(dice, []) : `GRAPH ${from} { ${triple(dice, [])} }`;
  return dice.pick([
    `INSERT DATA { ${quads(dice, [...NODES, `_:b${number}`], 6)} }`,
    `DELETE DATA { ${quads(dice, [], 6)} }`,
    `DELETE WHERE { ${quads(dice, ["?s", "?o"], 2)} }`,
    `INSERT DATA { ${filler} }; ${dice.pick(["ADD", "COPY", "MOVE"])} ${from} TO ${to}`,
    `${dice.pick(["CLEAR", "DROP"])} SILENT ${dice.pick(["DEFAULT", "NAMED", "GRAPH <x:g>", "GRAPH <x:h>"])}`,
    modification(dice), modification(dice), modification(dice), modification(dice),
  ]);
}

/** @param {string[]} words */
function rdfshex(...words) {
  const run = spawnSync(`${process.argv[2]}/rdfshex`, words, { encoding: "utf8" });
  if (run.status !== 0) throw new Error(`${words.join(" ")}\n${run.stderr}`);
  return run.stdout;
}

/** @param {string} database @param {string} pattern @param {string[]} flags */
function quadsOf(database, pattern, ...flags) {
  const query = `SELECT ?s ?p ?o ?g { ${pattern} }`;
  const rows = rdfshex("query", "--storage", "sqlite", database, ...flags, "-r", "tsv", "-e", query);
  const integer = '\t"$1"^^<http://www.w3.org/2001/XMLSchema#integer>\t';
  return rows.split("\n").slice(1, -1).map((row) => `${row.replace(/\t(\d+)\t/, integer)} .\n`).join("");
}

/** @param {string} text N-Quads @returns {Promise<string>} */
function canonical(text) {
  return canonize.canonize(text, { algorithm: "RDFC-1.0", inputFormat: "application/n-quads", maxWorkFactor: 4 });
}

/** @param {string} folder @param {number} seed @returns {Promise<boolean>} */
async function agrees(folder, seed) {
  const dice = new Dice(seed);
  const first = `INSERT DATA { ${quads(dice, [...NODES, "_:b"], 4)} ${quads(dice, [], 16)} }`;
  // --graph refuses an empty graph, so the last operation leaves a triple in the default one.
  const second = [1, 2, 3].map((number) => `${operation(dice, number)};\n`).join("") +
    "INSERT DATA { <x:end> <x:end> <x:end> }";
  // Half of the time, the second request finds the data of the first in the database.
  const requests = seed % 2 ? [first, second] : [`${first};\n${second}`];
  const database = `${folder}/${seed}.db`;
  const theirs = new Store();
  for (const request of requests) {
    theirs.update(request);
    rdfshex("update", "-s", `${folder}/s.shex`, "-M", "{FOCUS <x:p> _}@<x:S>", "--storage", "sqlite",
      "--into", database, "-e", request);
  }
  const ours = quadsOf(database, "GRAPH ?g { ?s ?p ?o }") + quadsOf(database, "?s ?p ?o", "--graph=default");
  const [found, expected] = await Promise.all([ours, theirs.dump({ format: "nq" })].map(canonical));
  if (found !== expected) console.log(`seed ${seed}:\n${requests.join("\n")}\nours:\n${found}theirs:\n${expected}`);
  return found === expected;
}

async function main() {
  const folder = fs.mkdtempSync(`${os.tmpdir()}/updates-`);
  fs.writeFileSync(`${folder}/s.shex`, "<x:S> {}");
  let failed = 0;
  for (let seed = FIRST; seed < FIRST + COUNT; seed++) failed += Number(!(await agrees(folder, seed)));
  fs.rmSync(folder, { recursive: true });
  console.log(`updates, beside Oxigraph: ${COUNT - failed} of ${COUNT} agree`);
  console.log(failed ? "0 passed, 1 failed" : "1 passed, 0 failed");
  process.exitCode = Number(failed > 0);
}

main();
