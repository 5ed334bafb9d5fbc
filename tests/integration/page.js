// The HTML report as a person meets it, in headless Chromium. usage: page.js RDFSHEX
"use strict";
const assert = require("node:assert/strict");
const { execSync, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { chromium } = require("playwright-core");

const rdfshex = path.resolve(process.argv[2]);
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "shex-page-"));
const MARKUP = "</pre></script><img src=x onerror=document.title=1><b>";

const SCHEMA = `PREFIX : <http://example.org/> PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>
:Person { :age MININCLUSIVE 0 // rdfs:comment "${MARKUP}" ;
          :name LITERAL }
:Place { :zip LENGTH 5 }`;
const DATA = `PREFIX : <http://example.org/>
:ann :age 30 ; :name "Ann" .
:bob :age "${MARKUP}" ; :name "Bob" .
:cat :age -1 .
:rome :zip "001" .`;

function report(name, data, map) {
  fs.writeFileSync(path.join(folder, "s.shex"), SCHEMA);
  fs.writeFileSync(path.join(folder, name), data);
  const file = path.join(folder, "report.html");
  const out = fs.openSync(file, "w");
  spawnSync(rdfshex, ["validate", "-s", "s.shex", "-M", map, "-f", "html", name],
            { cwd: folder, stdio: ["ignore", out, "inherit"] });
  fs.closeSync(out);
  return file;
}

const smallReport = () =>
  report("<i>d.ttl", DATA, "{FOCUS :age _}@:Person, {FOCUS :zip _}@:Place");
const shown = (page) => page.locator("#list summary:visible").allTextContents();
const nodesShown = async (page) => (await shown(page)).map((line) => line.split(" ")[0]);

function contrast(...colours) {
  const [a, b] = colours.map((colour) => {
    const [red, green, blue] = colour.match(/\d+/g).map((part) => (part / 255) ** 2.2);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  });
  return Math.max(a, b) / Math.min(a, b);
}

const TESTS = {
  async "totals, causes and their lines are in view"(open) {
    const page = await open(smallReport());
    assert.match(await page.textContent("#overview"), /^3 of 4 targets fail, for 3 causes/);
    assert.deepEqual(await page.locator("tbody tr:first-child :is(th, td)").allTextContents(),
                     [":Person", "", "1", "2", "0"]);
    const [good, bad] = await page.locator("tbody tr:first-child i")
      .evaluateAll((bars) => bars.map((bar) => bar.offsetWidth));
    assert.ok(Math.abs(bad - 2 * good) < 4, `${good} and ${bad}`);
    assert.deepEqual(await page.locator(".here:visible").allTextContents(),
                     [SCHEMA.split("\n")[1], ...DATA.split("\n").slice(2, 4)]);
  },

  async "users' text stays text"(open) {
    const page = await open(smallReport());
    assert.equal(await page.locator("img, b, figcaption i").count(), 0);
    assert.equal(await page.title(), "ShEx validation report");
    assert.equal(await page.textContent(".note"), MARKUP);
  },

  async "failures are searched, filtered and unfolded by keyboard"(open) {
    const page = await open(smallReport());
    const press = async (...keys) => { for (const key of keys) await page.keyboard.press(key); };
    await press("/");
    await page.keyboard.type("MISSING name");
    assert.deepEqual(await nodesShown(page), [":cat"]);
    assert.equal(await page.textContent("#count"), "1 of 3 shown");
    await press("Control+a", "Backspace", "Tab", "ArrowDown", "ArrowDown");
    assert.deepEqual(await nodesShown(page), [":rome"]);
    await press("Home", "Tab", "ArrowDown");
    assert.deepEqual(await nodesShown(page), [":bob", ":cat"]);
    await press("Tab", "Tab", "Enter");
    assert.equal(await page.locator("#list pre:visible").count(), 1);
    await press("Shift+Tab", "Enter");
    assert.equal(await page.locator("#list pre:visible").count(), 2);
  },

  async "a cause leads to its failures"(open) {
    const page = await open(smallReport());
    await page.click(".cause:nth-of-type(2) summary");
    await page.click(".cause:nth-of-type(2) button");
    assert.deepEqual(await nodesShown(page), [":rome"]);
  },

  async "it reads without its script"(open) {
    const page = await open(smallReport(), { javaScriptEnabled: false });
    assert.equal((await shown(page)).length, 3);
    assert.equal(await page.locator("#filters:visible").count(), 0);
  },

  async "it is legible in both colour schemes, and on a phone"(open) {
    const backgrounds = new Set();
    for (const colorScheme of ["light", "dark"]) {
      const page = await open(smallReport(), { colorScheme, viewport: { width: 380, height: 700 } });
      const style = (selector, name) => page.locator(selector).first()
        .evaluate((element, own) => getComputedStyle(element)[own], name);
      const background = await style("body", "backgroundColor");
      backgrounds.add(background);
      assert.ok(contrast(await style(".counts", "color"), background) > 4.5);
      assert.ok(contrast(await style(".here", "color"), await style(".here", "backgroundColor")) > 4.5);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    }
    assert.equal(backgrounds.size, 2);
  },

  async "a million failures fit, and the rare cause is among those listed"(open) {
    const lines = Array.from({ length: 1e6 }, (_, i) => `:n${i} :zip 1 .`);
    const file = report("many.ttl", `PREFIX : <http://example.org/>\n${lines.join("\n")}\n` +
                        ":last :zip 12345, 23456 .", "{FOCUS :zip _}@:Place");
    assert.ok(fs.statSync(file).size < 3e6);
    const page = await open(file);
    assert.match(await page.textContent("#failures .left-out"), /^99\d{4} of 1000001 failures are left out/);
    await page.fill("#search", "too many");
    assert.deepEqual(await nodesShown(page), [":last"]);
  },
};

// Every test also fails if its page asks for anything else, or logs an error.
async function runTest(browser, test) {
  const complaints = [];
  await test(async (file, options) => {
    const page = await (await browser.newContext({ offline: true, ...options })).newPage();
    page.on("request", (request) => request.url().endsWith("report.html") || complaints.push(request.url()));
    page.on("console", (message) => complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.message));
    await page.goto(`file://${file}`);
    return page;
  });
  assert.deepEqual(complaints, []);
}

async function main() {
  const executablePath = process.env.CHROMIUM ??
    execSync("command -v chromium || command -v chromium-browser", { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
  let failed = 0;
  for (const [name, test] of Object.entries(TESTS))
    await runTest(browser, test).catch((error) => {
      console.log(`FAIL: ${name}\n${error.stack}`);
      failed++;
    });
  await browser.close();
  console.log(`${Object.keys(TESTS).length - failed} passed, ${failed} failed`);
  process.exitCode = failed ? 1 : 0;
}

main().finally(() => fs.rmSync(folder, { recursive: true }));
