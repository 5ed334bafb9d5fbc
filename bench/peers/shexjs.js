// usage: shexjs.js SCHEMA PAIRS DATA          validates the pairs of a TSV file
//        shexjs.js SCHEMA PAIRS DATA --apart  the same, with a new validator for each
//        shexjs.js SCHEMA --roots DATA...     validates each file's FHIR tree roots against START
"use strict";
const fs = require("fs");
const vm = require("vm");
const N3 = require("n3");
const parser = require("@shexjs/parser");
const { ShExValidator } = require("@shexjs/validator");
const { ctor: neighborhood } = require("@shexjs/neighborhood-rdfjs");

const SECONDS_PER_FILE = 10;

function readData(path) {
  const text = fs.readFileSync(path, "utf8");
  return new N3.Store(new N3.Parser({ baseIRI: `file://${path}` }).parse(text));
}

function validatePairs(schema, pairsPath, dataPath, apart) {
  const rows = fs.readFileSync(pairsPath, "utf8").trim().split("\n").map((row) => row.split("\t"));
  const map = rows.map(([node, shape]) => ({ node: node.slice(1, -1), shape: shape.slice(1, -1) }));
  const data = neighborhood(readData(dataPath));
  const validate = (pairs) => new ShExValidator(schema, data).validateShapeMap(pairs);
  const results = apart ? map.flatMap((pair) => validate([pair])) : validate(map);
  const lines = results.map((r) => `<${r.node}>\t<${r.shape}>\t${r.status}`);
  console.log(lines.join("\n"));
}

function validateRoots(schema, path) {
  const data = readData(path);
  const roots = data.getSubjects("http://hl7.org/fhir/nodeRole", "http://hl7.org/fhir/treeRoot");
  const map = roots.map((root) => ({ node: root.id, shape: ShExValidator.Start }));
  const results = new ShExValidator(schema, neighborhood(data)).validateShapeMap(map);
  return results.every((result) => result.status === "conformant") ? "conformant" : "nonconformant";
}

function validateFiles(schema, paths) {
  for (const path of paths) {
    let verdict = "unknown";
    try {
      const work = () => validateRoots(schema, path);
      verdict = vm.runInNewContext("work()", { work }, { timeout: SECONDS_PER_FILE * 1000 });
    } catch {
      // Bad Turtle, or out of time.
    }
    console.log(`${path}\t${verdict}`);
  }
}

const [schemaPath, pairs, ...data] = process.argv.slice(2);
if (schemaPath === "--version") {
  console.log(require("@shexjs/validator/package.json").version);
} else {
  const text = fs.readFileSync(schemaPath, "utf8");
  const schema = parser.construct(`file://${schemaPath}`, {}, { index: true }).parse(text);
  if (pairs === "--roots") validateFiles(schema, data);
  else validatePairs(schema, pairs, data[0], data[1] === "--apart");
}
