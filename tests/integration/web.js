// Compares the page reader with implementations that we did not write, on seeded random inputs.
// usage: web.js BUILD. SHEX_SEEDS=FIRST:COUNT chooses other seeds.
"use strict";

const { execFileSync } = require("node:child_process");
const { Dice, soup, link, bytes, page } = require("./web-generate.js");

const BASE = "http://e.example/dir/page";
const [FIRST, COUNT = 3000] = (process.env.SHEX_SEEDS ?? "0").split(":").map(Number);
const totals = { passed: 0, failed: 0 };

/** An ES module is not sought along NODE_PATH. @param {string} name */
function loadCodec(name) {
  return import(require.resolve(`@exodus/bytes/${name}.js`));
}

/** @template T @param {(dice: Dice) => T} make @param {number} count @returns {T[]} */
function draw(make, count) {
  return Array.from({ length: count }, (_, index) => make(new Dice(FIRST + index)));
}

/** @param {string} command @param {(string | Uint8Array)[][]} cases @returns {string[]} */
function ask(command, cases) {
  const base64 = (/** @type {string | Uint8Array} */ given) => Buffer.from(given).toString("base64");
  const input = cases.map(([a, b = ""]) => `${command} ${base64(a)} ${base64(b)}\n`).join("");
  const replies = execFileSync(`${process.argv[2]}/tests/integration/page-tool`, { input, maxBuffer: 2 ** 30 });
  return replies.toString().split("\n").slice(0, -1).map((line) => Buffer.from(line, "base64").toString());
}

/** @param {string} title @param {unknown[]} inputs @param {string[]} ours @param {string[]} theirs */
function compare(title, inputs, ours, theirs) {
  const wrong = inputs.map((_, index) => index).filter((index) => ours[index] !== theirs[index]);
  for (const index of wrong.slice(0, 5))
    console.log(`FAIL: ${title}, case ${index}: ${JSON.stringify(inputs[index])}\n${ours[index]}\n${theirs[index]}`);
  console.log(`${title}: ${inputs.length - wrong.length} of ${inputs.length} agree`);
  totals[wrong.length || !inputs.length ? "failed" : "passed"]++;
}

/** Runs in the browser. @param {string[]} pages @returns {string[]} */
function browserTrees(pages) {
  /** @param {Node} parent @param {string} start @returns {string} */
  const children = (parent, start) => [...parent.childNodes].map((node) => {
    if (node instanceof Text) return `${start}"${node.data}"\n`;
    if (node instanceof Comment) return `${start}<!-- ${node.data} -->\n`;
    if (!(node instanceof Element)) return "";
    const vocabulary = node instanceof SVGElement ? "svg " : node instanceof MathMLElement ? "math " : "";
    const attributes = [...node.attributes].sort((a, b) => (a.name < b.name ? -1 : 1))
      .map(({ name, value }) => `${start}  ${name}="${value}"\n`).join("");
    const inside = node instanceof HTMLTemplateElement
      ? `${start}  content\n${children(node.content, `${start}    `)}` : children(node, `${start}  `);
    return `${start}<${vocabulary}${node.localName}>\n${attributes}${inside}`;
  }).join("");
  return pages.map((source) => children(new DOMParser().parseFromString(source, "text/html"), "| "));
}

/** @param {any} parent a node of parse5's @param {string} start @returns {string} */
function parse5Children(parent, start) {
  return parent.childNodes.map((/** @type {any} */ node) => {
    if (node.nodeName === "#text") return `${start}"${node.value}"\n`;
    if (node.nodeName === "#comment") return `${start}<!-- ${node.data} -->\n`;
    if (!node.tagName) return "";
    const vocabulary = node.namespaceURI.endsWith("svg") ? "svg " : node.namespaceURI.endsWith("ML") ? "math " : "";
    const attributes = node.attrs.map((/** @type {any} */ { prefix, name, value }) =>
      `${start}  ${prefix ? `${prefix}:` : ""}${name}="${value}"\n`).sort().join("");
    const inside = node.content
      ? `${start}  content\n${parse5Children(node.content, `${start}    `)}` : parse5Children(node, `${start}  `);
    return `${start}<${vocabulary}${node.tagName}>\n${attributes}${inside}`;
  }).join("");
}

// Each of the two departs from the standard in a few corners, so agreeing with one is enough.
async function compareTrees() {
  const parse5 = await import(require.resolve("parse5"));
  const { chromium } = require("playwright-core");
  const executablePath = execFileSync("sh", ["-c", "command -v chromium"]).toString().trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-background-networking"] });
  const pages = draw(soup, COUNT);
  const inBrowser = await (await browser.newPage()).evaluate(browserTrees, pages);
  await browser.close();
  const ours = ask("tree", pages.map((source) => [source]));
  const theirs = pages.map((source, index) => ours[index] === inBrowser[index]
    ? inBrowser[index] : parse5Children(parse5.parse(source, { scriptingEnabled: false }), "| "));
  compare("trees, beside Chromium and parse5", pages, ours, theirs);
}

function compareLinks() {
  const { URL } = require("whatwg-url");
  const links = draw(link, COUNT * 10);
  // What a URL may have and an IRI may not is escaped.
  const theirs = links.map(([base, reference]) => (URL.parse(reference, base)?.href ?? "")
    .replace(/[ "<>\\^`{|}]/g, encodeURIComponent));
  compare("links, beside whatwg-url", links, ask("url", links), theirs);
}

async function compareDecoders() {
  const { TextDecoder } = await loadCodec("encoding");
  const wide = ["utf-8", "gbk", "big5", "euc-jp", "iso-2022-jp", "shift_jis", "euc-kr"];
  const narrow = ["ibm866", "koi8-r", "koi8-u", "macintosh", "x-mac-cyrillic", "windows-874", "x-user-defined",
    ...[2, 3, 4, 5, 6, 7, 8, 10, 13, 14, 15, 16].map((part) => `iso-8859-${part}`),
    ...[0, 1, 2, 3, 4, 5, 6, 7, 8].map((last) => `windows-125${last}`)];
  const all = Array.from({ length: 256 }, (_, byte) => byte);
  /** @type {[string, Uint8Array][]} */
  const cases = narrow.map((label) => [label, Buffer.from(all)]);
  for (const label of wide) {
    for (const lead of all.slice(128)) cases.push([label, Buffer.from(all.flatMap((trail) => [lead, trail, 32]))]);
    for (const sample of draw(bytes, COUNT)) cases.push([label, sample]);
  }
  const theirs = cases.map(([label, given]) => new TextDecoder(label, { ignoreBOM: true }).decode(given));
  compare("decoders, beside @exodus/bytes", cases.map(([label, given]) => `${label} ${Buffer.from(given).toString("hex", 0, 40)}`),
    ask("decode", cases), theirs);
}

/** @param {string} source @param {string} contentType @returns {Promise<unknown[]>} */
function readRdfa(source, contentType) {
  const { RdfaParser } = require("rdfa-streaming-parser");
  const stream = /** @type {unknown} */ (new RdfaParser({ baseIRI: BASE, contentType }));
  const parser = /** @type {import("node:stream").Transform} */ (stream);
  parser.end(source);
  return parser.toArray();
}

/** @param {string} source @param {string} label @returns {Promise<Uint8Array>} */
async function encode(source, label) {
  if (label === "utf-8") return Buffer.from(source);
  if (label === "utf-16le") return Buffer.from(`\ufeff${source}`, "utf16le");
  const { normalizeEncoding } = await loadCodec("encoding");
  const { createSinglebyteEncoder } = await loadCodec("single-byte");
  const { createMultibyteEncoder } = await loadCodec("multi-byte");
  const name = normalizeEncoding(label) ?? label;
  return (/^(windows|koi8|iso-8859)/.test(name) ? createSinglebyteEncoder : createMultibyteEncoder)(name)(source);
}

async function compareData() {
  const jsonld = require("jsonld");
  const canonical = (/** @type {string} */ quads) => jsonld.canonize(quads, {
    inputFormat: "application/n-quads", canonizeOptions: { maxWorkFactor: Infinity } }).catch(() => quads);
  const pages = draw(page, Math.ceil(COUNT / 3));
  const files = [];
  const theirs = [];
  for (const { isXml, label, json, source } of pages) {
    files.push([await encode(source, label), isXml ? "page.xhtml" : "page.html"]);
    const rdfa = await readRdfa(source, isXml ? "application/xhtml+xml" : "text/html");
    const { NQuads } = require("rdf-canonize");
    const script = await jsonld.toRDF(json, { base: BASE, format: "application/n-quads" });
    theirs.push(await canonical(NQuads.serialize(rdfa) + script));
  }
  const ours = await Promise.all(ask("quads", files).map(canonical));
  compare("data, beside rdfa-streaming-parser and jsonld", pages.map(({ label, body }) => `${label} ${body}`), ours, theirs);
}

async function main() {
  await compareTrees();
  compareLinks();
  await compareDecoders();
  await compareData();
  console.log(`${totals.passed} passed, ${totals.failed} failed`);
  process.exitCode = totals.failed ? 1 : 0;
}

main();
