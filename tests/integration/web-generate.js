// Seeded random inputs for web.js: tag soup, links, bytes, and pages with data.
"use strict";

class Dice {
  /** @param {number} seed */
  constructor(seed) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) >>> 0 || 1;
  }

  /** @param {number} count @returns {number} from 0 up to `count` */
  below(count) {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 0) % count;
  }

  /** @template T @param {readonly T[]} items @returns {T} */
  pick(items) {
    return items[this.below(items.length)];
  }

  /** @param {number} most @param {() => string} make */
  some(most, make) {
    return Array.from({ length: this.below(most + 1) }, make).join("");
  }
}

const TAGS = `a a b b i nobr font p p div div span li ul dd dt h1 h2 form button table table tr td td
  th tbody caption colgroup col select option optgroup hr input textarea template svg math mi mtext
  annotation-xml foreignObject desc title script style noscript body html head br img image object
  marquee pre ruby rt rp rb my-card my-icon dialog search  iframe xmp link main`.split(/\s+/);
const ATTRIBUTES = ["", "", "", " a=1", ` A="x" a='y'`, " type=hidden", " encoding=text/html",
  " color", " viewbox=&amp;b&copy=", " /", " xlink:href=é"];
const TEXTS = ["x", " ", "\n", "a b", "&notit;", "&#x80;", "&amp", "<", "\r\n", "<!--c-->", "<!-->",
  "<![CDATA[<y>]]>", "<!--<script>", "-->", "</>", "</ x>", "é"];

/** @param {Dice} dice */
function soup(dice) {
  const doctype = dice.pick(["", "<!DOCTYPE html>", "<!DOCTYPE html>",
    `<!doctype HTML PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN">`]);
  return doctype + dice.some(25, () => {
    const kind = dice.below(10);
    if (kind < 5) return `<${dice.pick(TAGS)}${dice.pick(ATTRIBUTES)}>`;
    return kind < 8 ? `</${dice.pick(TAGS)}>` : dice.pick(TEXTS);
  });
}

const BASES = ["http://e.example/a/b?q", "https://u:p@e.example:8/", "file:///home/a/b.html",
  "urn:x:y", "git://Host/a/b"];
const LINK_STARTS = ["", "", "", " ", "/", "//", "\\\\", "http:", "HTTP://", "https://", "ftp:/",
  "mailto:", "git://", "?", "#"];
const LINK_PARTS = ["a", "B.example", "/", "/", "\\", "..", ".", "%2e", "%2E.", " ", "\t", "\n", "?",
  "#", ":80", ":443", ":x", "u:p@", "@", "0x7f.1", "10.0.0.256", "[::1]", "[0:0:1:0:0:0:0:A]", "%41",
  "'", '"', "<", "`", "{", "\u0001", ";="];

/** @param {Dice} dice @returns {[string, string]} a base, and a link */
function link(dice) {
  return [dice.pick(BASES), dice.pick(LINK_STARTS) + dice.some(6, () => dice.pick(LINK_PARTS))];
}

/** Bytes that are often the leads, trails and escapes of some encoding. @param {Dice} dice */
function bytes(dice) {
  const escapes = ["\x1b$B", "\x1b(B", "\x1b(J", "\x1b(I", "\x1b(", "\x8f", "\x8e", "0", "5"];
  return Buffer.from(dice.some(12, () => dice.below(5)
    ? String.fromCharCode(dice.below(3) ? 128 + dice.below(128) : dice.below(128))
    : dice.pick(escapes)), "latin1");
}

/** Each has a label, and words that it can hold. @type {[string, string[]][]} */
const ALPHABETS = [["utf-8", ["é", "日本", "😀"]], ["latin1", ["café", "€"]], ["koi8-r", ["мир"]],
  ["x-sjis", ["日本", "ｱ表"]], ["euc-jp", ["日本"]], ["iso-2022-jp", ["日本"]], ["gbk", ["中文"]],
  ["big5", ["中文"]], ["euc-kr", ["한글"]], ["iso-8859-7", ["αβ"]], ["utf-16le", ["é", "😀"]]];

/** @param {Dice} dice @param {() => string} text @param {number} depth @returns {string} */
function element(dice, text, depth) {
  const resource = () => dice.pick(["#a", "#b", "c", "../d", "http://o.example/e", "[_:x]", "ex:f"]);
  const word = () => dice.pick(["ex:p", "ex:q", "http://o.example/r", "ex:p ex:s"]);
  const attributes = dice.pick([
    () => "",
    () => ` about="${resource()}"`,
    () => ` about="${resource()}" typeof="${word()}"`,
    () => ` property="${word()}"`,
    () => ` property="${word()}" content="${text()}" lang="${dice.pick(["en", "fr", ""])}"`,
    () => ` property="${word()}" content="${text()}" datatype="ex:t"`,
    () => ` property="${word()}" href="${dice.pick(["#a", "g/h?i=1&amp;j", "/k"])}"`,
    () => ` property="${word()}" typeof="${word()}"`,
    () => ` ${dice.pick(["rel", "rev"])}="${word()}" resource="${resource()}"`,
    () => ` vocab="http://v.example/" property="name" content="${text()}"`,
  ])();
  const isLeaf = depth === 0 || /^ property="[^"]*"$/.test(attributes);
  const tag = dice.pick(["div", "span", "section", "my-card"]);
  const inside = isLeaf ? text() : dice.some(3, () => element(dice, text, depth - 1));
  return `<${tag}${attributes}>${inside}</${tag}>`;
}

/**
 * A page with RDFa and a script, that is well formed as HTML and as XML.
 * @param {Dice} dice
 */
function page(dice) {
  const isXml = dice.below(2) === 1;
  const [label, words] = dice.pick(ALPHABETS);
  const plain = () => dice.some(2, () => dice.pick([...words, "a", "b c"])) + "z";
  const text = () => plain() + dice.pick(["", "&amp;", "&lt;", "&#x263A;"]);
  const json = { "@context": { "@vocab": "http://v.example/" }, "@id": "#s",
    name: plain() + " & <b>", knows: [{ "@id": "t", age: dice.below(99) }, plain()] };
  const written = JSON.stringify(json);
  const escaped = dice.pick([`<![CDATA[${written}]]>`,
    written.replaceAll("&", "&amp;").replaceAll("<", "&lt;")]);
  const padding = dice.pick(["", `<!-- ${"charset=koi8-u ".repeat(80)}-->`]);
  const start = isXml ? `<?xml version="1.0" encoding="${label}"?><html xmlns="http://www.w3.org/1999/xhtml"><head>`
    : `<!DOCTYPE html><html><head>${padding}` + dice.pick([`<meta charset="${label}"/>`,
      `<meta content="text/html; charset=${label}" http-equiv="Content-Type"/>`]);
  const body = `<body prefix="ex: http://x.example/">${dice.some(4, () => element(dice, text, 3))}</body>`;
  const script = `<script type="application/ld+json">${isXml ? escaped : written}</script>`;
  return { isXml, label, json, body, source: `${start}<title>t</title>${script}</head>${body}</html>` };
}

module.exports = { Dice, soup, link, bytes, page };
