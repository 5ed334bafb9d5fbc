// Seeded datasets and queries. A query has marks where ShEx comes in, which `withShex` turns into
// our names and `withoutShex` into plain SPARQL over verdicts that are worked out here.
// «» holds a call or a virtual triple, ⟦⟧ GRAPH with a variable, and ⟪⟫ what only Oxigraph gets.
//
// Where SPARQL leaves the answer open, the queries stay away: variables have types, so that no order
// mixes them, and LIMIT follows an order by every column.
"use strict";

const XSD = "http://www.w3.org/2001/XMLSchema#";
const PROLOGUE = `PREFIX : <x:> PREFIX shex: <urn:x-shex:> PREFIX xsd: <${XSD}> `;
const SCHEMA = `PREFIX : <x:>
:Named IRI { :name . + }
:Loner IRI { :q . {0} }
:Chain IRI { :p @:Chain * ; :num . + }
`;
const LABELS = [":Named", ":Loner", ":Chain"];
const NODES = [":n0", ":n1", ":n2", ":n3", ":n4", ":n5"];
const GRAPHS = [":g0", ":g1"];
const OTHERS = Array.from({ length: 14 }, (_, index) => `:m${index}`);
const LINKS = [":p", ":q", ":r"];
const NUMBERS = ["1", "2", "3", "-4", "10", "1.5", "2.25"];
const STRINGS = ['"ann"', '"Bob"', '"bab"', '""', '"é1"'];
// Oxigraph gives a time without a zone no implicit one, so none is within 14 hours of one that has a
// zone. No two are the same instant, since they would tie in an order.
const MOMENTS = ["2020-01-01T23:00:00-05:00", "2020-01-02T01:00:00Z", "2020-01-02T09:30:00+09:00",
  "2020-01-05T12:00:00", "2020-01-05T12:00:00.5", "1999-12-31T23:59:59", "12020-06-01T00:00:00Z"]
  .map((text) => `"${text}"^^xsd:dateTime`);
const SAME_MOMENT = '"2020-01-02T04:00:00Z"^^xsd:dateTime';
// Here SPARQL leaves such a comparison open, and both engines make it an error.
const DAYS = ["2020-01-02", "2020-01-02Z", "2020-01-03-14:00", "2020-01-09", "2020-01-20Z"]
  .map((text) => `"${text}"^^xsd:date`);
const VARIABLES = { node: ["?a", "?b", "?c", "?d"], number: ["?n", "?m"], string: ["?s", "?t"], moment: ["?w", "?x"] };

class Random {
  constructor(seed) {
    this.state = Math.imul(seed, 0x9e3779b1) | 1;
  }
  below(count) {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 8) % count;
  }
  chance(percent) {
    return this.below(100) < percent;
  }
  pick(items) {
    return items[this.below(items.length)];
  }
  call(...makers) {
    return this.pick(makers)();
  }
  some(least, most, make) {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }
}

// Quads as [subject, predicate, object, graph or ""]. The default graph of a query merges them all.
// A large one is for the hash joins and shared walks, which start only after some work.
function makeDataset(random, hasBlanks, hasManyGraphs, isLarge) {
  const iris = isLarge ? [...NODES, ...OTHERS] : NODES;
  const nodes = hasBlanks ? [...iris, "_:b0", "_:b1"] : iris;
  const values = { ":num": NUMBERS, ":name": STRINGS, ":when": MOMENTS, ":day": DAYS };
  const others = Array.from({ length: hasManyGraphs ? 34 : 0 }, (_, index) => `:h${index}`);
  const quads = random.some(isLarge ? 160 : 45, isLarge ? 200 : 60, () => {
    const predicate = random.pick([...LINKS, ...LINKS, ":num", ":num", ":name", ":name", ":when", ":day"]);
    const object = random.pick(values[predicate] ?? nodes);
    return [random.pick(nodes), predicate, object, random.pick(others.length && random.chance(50) ? others : ["", ...GRAPHS])];
  });
  // Every node and graph that a query can name is there.
  for (const graph of GRAPHS) quads.push(...NODES.map((node) => [node, ":in", graph, graph]));
  for (const graph of others) quads.push([":n0", ":in", ":g0", graph]);
  return { quads, hasBlanks, isLarge, graphs: [...GRAPHS, ...others] };
}

function conformingNodes(quads, label) {
  const values = (node, predicate) =>
    quads.filter((quad) => quad[0] === node && quad[1] === predicate).map((quad) => quad[2]);
  let nodes = [...NODES, ...OTHERS, ...GRAPHS, ...LINKS, ":num", ":name", ":in", ...LABELS];
  if (label === ":Named") return nodes.filter((node) => values(node, ":name").length);
  if (label === ":Loner") return nodes.filter((node) => !values(node, ":q").length);
  for (let before = -1; before !== nodes.length; ) {
    before = nodes.length;
    nodes = nodes.filter(
      (node, _, all) =>
        values(node, ":num").length && values(node, ":p").every((next) => all.includes(next)),
    );
  }
  return nodes;
}

const MARK = /«(\w+) (\S+) (\S+) ?(\S*)»/g;

function withShex(text) {
  const forms = {
    conforms: (node, label) => `shex:conforms(${node}, ${label})`,
    reason: (node, label) => `(shex:reason(${node}, ${label}) = "")`,
    conformsIn: (node, label, graph) => `shex:conformsIn(${graph}, ${node}, ${label})`,
    conformsTo: (node, label) => `${node} shex:conformsTo ${label} .`,
  };
  const graphs = text.replace(/⟪.*?⟫/g, "").replaceAll("⟦", "GRAPH ").replaceAll("⟧", "");
  return PROLOGUE + graphs.replace(MARK, (_, name, ...rest) => forms[name](...rest));
}

function withoutShex(text, { quads, graphs }) {
  const plain = (_, name, node, label, graph) => {
    const seen = graph ? quads.filter((quad) => quad[3] === graph) : quads;
    const nodes = conformingNodes(seen, label);
    if (name !== "conformsTo") return `(${node} IN (${[":none", ":nil", ...nodes].join(", ")}))`;
    const present = nodes.filter((one) => quads.some((quad) => [quad[0], quad[2]].includes(one)));
    return `VALUES ${node} { ${present.join(" ")} }`;
  };
  // Oxigraph lets MINUS and subqueries see the variable of GRAPH, so it gets SPARQL's definition.
  const inEach = (_, name, pattern) =>
    graphs.map((graph) => `{ GRAPH ${graph} ${pattern} VALUES ${name} { ${graph} } }`).join(" UNION ");
  while (text.includes("⟦")) text = text.replace(/⟦(\S+) ([^⟦⟧]*)⟧/g, inEach);
  return PROLOGUE + text.replace(/[⟪⟫]/g, "").replace(MARK, plain);
}

// Makes one query. A scope is a Map from each variable that a pattern binds to its type.
class Writer {
  constructor(random, dataset) {
    this.random = random;
    this.mayOrder = !dataset.hasBlanks;
    this.names = 0;
    this.inGraph = false;
    this.inExists = false;
  }

  fresh(scope, type) {
    const name = `?v${this.names++}`;
    scope.set(name, type);
    return name;
  }

  // Mostly one that is in scope.
  read(scope, type) {
    const known = [...scope].filter((entry) => entry[1] === type).map((entry) => entry[0]);
    return this.random.pick(known.length && this.random.chance(90) ? known : VARIABLES[type]);
  }

  bind(scope, type) {
    const name = this.random.chance(40) ? this.read(scope, type) : this.random.pick(VARIABLES[type]);
    scope.set(name, type);
    return name;
  }

  node(scope) {
    return this.random.chance(15) ? this.random.pick(NODES) : this.bind(scope, "node");
  }

  path(depth) {
    const random = this.random;
    if (depth === 0 || random.chance(25)) return random.pick(LINKS);
    const part = () => this.path(depth - 1);
    return random.call(
      () => `(${part()}/${part()})`,
      () => `(${part()}|${part()})*`,
      () => `(^${part()})`,
      () => `(${part()}${random.pick(["*", "+", "?"])})`,
      () => `(${part()}${random.pick(["*", "+", "?"])})`,
      () => `(!(:num|:name|:when|:day|:in|${random.pick(["", "^:num|^:name|^:when|^:day|^:in|^"])}${random.pick(LINKS)})+)`,
    ).replace(/^\(.*\)\*$/, "($&)");
  }

  triple(scope) {
    const random = this.random;
    const link = () => `${this.node(scope)} ${random.pick(LINKS)} ${this.node(scope)} .`;
    return random.call(
      link,
      link,
      () => `${this.node(scope)} ${this.path(2)} ${this.node(scope)} .`,
      () => `${this.node(scope)} :num ${this.bind(scope, "number")} .`,
      () => `${this.node(scope)} :name ${this.bind(scope, "string")} .`,
      () => `${this.node(scope)} :when ${this.bind(scope, "moment")} .`,
      () => `${this.node(scope)} ${random.pick(LINKS)} [ :num ${this.bind(scope, "number")} ] .`,
      () => `${this.node(scope)} ${this.fresh(scope, "other")} ${random.pick(NODES)} .`,
    );
  }

  verdict(scope) {
    const random = this.random;
    const node = random.chance(10) ? random.pick(NODES) : this.read(scope, "node");
    const name = random.pick(["conforms", "conforms", "reason", "conformsIn"]);
    const graph = name === "conformsIn" ? ` ${random.pick(GRAPHS)}` : "";
    return `«${name} ${node} ${random.pick(LABELS)}${graph}»`;
  }

  condition(scope, depth) {
    const random = this.random;
    const of = (type) => this.expression(scope, type, depth - 1);
    const compare = (type) => `(${of(type)} ${random.pick(["=", "!=", "<", ">="])} ${of(type)})`;
    const inner = () => this.condition(scope, depth - 1);
    if (depth <= 0) return this.verdict(scope);
    return random.call(
      () => this.verdict(scope),
      () => `(!${inner()})`,
      () => `(${inner()} ${random.pick(["||", "||", "&&", "="])} ${inner()})`,
      () => compare(random.pick(["number", "string", "moment"])),
      () => `(${of("moment")} ${random.pick(["=", "<="])} ${SAME_MOMENT})`,
      // Not "!=": where a zone could make two dates equal, Oxigraph departs from the W3C's date-2.
      () => `EXISTS { ${this.read(scope, "node")} :day ?day FILTER (?day ${random.pick(["=", ">=", "<"])} ${random.pick(DAYS)}) }`,
      () => `(${of("node")} != ${of("node")})`,
      () => `BOUND(${this.read(scope, random.pick(Object.keys(VARIABLES)))})`,
      () => `(${of("number")} ${random.pick(["IN", "NOT IN"])} (1, 2.25, ${of("number")}))`,
      () => `${random.pick(["CONTAINS", "STRSTARTS", "STRENDS"])}(${of("string")}, "b")`,
      () => `REGEX(${of("string")}, "^[ab].", "${random.pick(["", "i"])}")`,
      () => `${random.pick(["isIRI", "isBlank"])}(${of("node")})`,
      () => (this.inExists ? inner() : this.exists(scope)),
      () => (this.inExists ? inner() : this.exists(scope)),
    );
  }

  // The kinds that the planner turns into joins.
  equality(scope) {
    const random = this.random;
    const type = random.pick(["node", "number", "number", "string", "moment"]);
    const [predicate, own] = [{ number: ":num", string: ":name", moment: ":when" }[type] ?? random.pick(LINKS), `?v${this.names++}`];
    const other = this.expression(scope, type, 1);
    const test = random.call(
      () => `${own} = ${other}`,
      () => `${other} = ${{ number: `${own} + 1`, string: `LCASE(${own})` }[type] ?? own}`,
      () => (type === "number" ? `${own} = ${other} * 1e0` : `sameTerm(${own}, ${other})`),
      () => (type === "string" ? `${own} IN ("ann", "bab")` : `xsd:float(${own}) = ${other}`),
    );
    const triple = `${this.node(scope)} ${predicate} ${own} .`;
    scope.set(own, type);
    return [triple, `FILTER (${test})`];
  }

  exists(scope) {
    this.inExists = true;
    const pattern = this.group(new Map(scope), 1);
    this.inExists = false;
    return `(${this.random.pick(["", "NOT "])}EXISTS ${pattern})`;
  }

  expression(scope, type, depth) {
    const random = this.random;
    if (type === "boolean") return this.condition(scope, depth);
    const constants = { node: NODES, number: NUMBERS, string: STRINGS, moment: MOMENTS }[type];
    if (depth <= 0 || random.chance(35))
      return random.chance(75) ? this.read(scope, type) : random.pick(constants);
    const of = (other = type) => this.expression(scope, other, depth - 1);
    const own = {
      node: [],
      moment: [],
      number: [
        () => `(${of()} ${random.pick(["+", "-", "*"])} ${of()})`,
        () => `(${of()} / ${random.pick(["2", "0", "4"])})`,
        () => `${random.pick(["ABS", "CEIL", "FLOOR", "ROUND", "xsd:integer"])}(${of()})`,
        () => `STRLEN(${of("string")})`,
        () => `${random.pick(["YEAR", "DAY", "HOURS"])}(${of("moment")})`,
      ],
      string: [
        () => `CONCAT(${of()}, ${of()})`,
        () => `${random.pick(["UCASE", "LCASE", "ENCODE_FOR_URI"])}(${of()})`,
        () => `${random.pick(["STRBEFORE", "STRAFTER"])}(${of()}, "a")`,
        () => `SUBSTR(${of()}, ${1 + random.below(3)})`,
        () => `REPLACE(${of()}, "(a|b)+", "[$1]")`,
        () => `STR(${of("node")})`,
        () => `TZ(${of("moment")})`,
      ],
    }[type];
    return random.call(
      () => `IF(${of("boolean")}, ${of()}, ${of()})`,
      () => `COALESCE(${of()}, ${of()})`,
      ...own,
    );
  }

  assignment(scope) {
    const type = this.random.pick(["node", "number", "string", "boolean", "boolean"]);
    return `(${this.expression(scope, type, 2)} AS ${this.fresh(scope, type)})`;
  }

  values(scope) {
    const random = this.random;
    const cell = (items) => (random.chance(20) ? "UNDEF" : random.pick(items));
    if (random.chance(50))
      return `VALUES ${this.bind(scope, "node")} { ${random.some(1, 4, () => cell(NODES)).join(" ")} }`;
    const rows = random.some(1, 4, () => `(${cell(NODES)} ${cell(NUMBERS)})`).join(" ");
    return `VALUES (${this.bind(scope, "node")} ${this.bind(scope, "number")}) { ${rows} }`;
  }

  // A group whose variables come into `scope`, though it does not see those that are there.
  nested(scope, make) {
    const inner = new Map();
    const text = make(inner);
    for (const [name, type] of inner) scope.set(name, type);
    return text;
  }

  graph(scope, depth) {
    const name = this.random.chance(50) ? this.random.pick(GRAPHS) : this.fresh(scope, "other");
    const wasInGraph = this.inGraph;
    this.inGraph = true;
    const text = this.nested(scope, (inner) => this.group(inner, depth));
    this.inGraph = wasInGraph;
    return GRAPHS.includes(name) ? `GRAPH ${name} ${text}` : `⟦${name} ${text}⟧`;
  }

  member(scope, depth) {
    const random = this.random;
    const group = () => this.nested(scope, (inner) => this.group(inner, depth - 1));
    const optional = () => `OPTIONAL ${this.group(scope, depth - 1)}`;
    const simple = [
      () => this.triple(scope),
      () => `FILTER (${this.condition(scope, 2)})`,
      () => `BIND ${this.assignment(scope)}`,
      () => this.values(scope),
      () => (this.inGraph ? "" : `«conformsTo ${this.bind(scope, "node")} ${random.pick(LABELS)}»`),
    ];
    if (depth === 0) return random.call(...simple);
    return random.call(
      ...simple,
      group,
      () => `${group()} UNION ${group()}`,
      optional,
      optional,
      // Inside EXISTS, Oxigraph's MINUS removes solutions with which it shares no variable.
      () => (this.inExists ? "" : `MINUS ${this.group(new Map(scope), depth - 1)}`),
      () => this.graph(scope, depth - 1),
      () => `{ ${this.nested(scope, (inner) => this.select(inner, depth - 1).text)} }`,
    );
  }

  group(scope, depth) {
    const first = this.random.chance(90) ? this.triple(scope) : "";
    const filters = ["", ""];
    let members = first;
    const others = this.random.some(0, depth + 1, () => this.member(scope, depth));
    for (const member of this.random.chance(20) ? [...others, ...this.equality(scope)] : others) {
      // Oxigraph's optimizer passes later values into these three, unless they are in a subquery.
      const isWrapped = !this.inExists && /^(OPTIONAL|MINUS|BIND)/.test(member);
      if (member.startsWith("FILTER")) filters[this.random.below(2)] += ` ${member}`;
      else members = isWrapped ? `⟪{ SELECT * {⟫ ${members} ${member} ⟪} }⟫` : `${members} ${member}`;
    }
    return `{${filters[0]} ${members}${filters[1]} }`;
  }

  aggregate(scope) {
    const random = this.random;
    const distinct = random.pick(["", "", "DISTINCT "]);
    const of = (type) => this.expression(scope, type, 1);
    const ordered = random.pick(this.mayOrder ? ["node", "number", "string", "moment"] : ["number", "string", "moment"]);
    return random.call(
      () => ["COUNT(*)", "number"],
      // Oxigraph's COUNT of an expression is unbound after an error, which SPARQL passes over.
      () => [`COUNT(${distinct}${this.read(scope, random.pick(["node", "string"]))})`, "number"],
      () => [`SUM(${distinct}${of("number")})`, "number"],
      () => [`ROUND(7 * AVG(${of("number")}) + 0.01)`, "number"],
      () => [`SUM(IF(${this.verdict(scope)}, 1, 0))`, "number"],
      () => [`${random.pick(["MIN", "MAX"])}(${ordered === "node" ? `STR(${of(ordered)})` : of(ordered)})`,
        ordered === "node" ? "string" : ordered],
      () => [`STRLEN(GROUP_CONCAT(${distinct}${of("string")}; SEPARATOR=", "))`, "number"],
    );
  }

  // Each returns the SELECT clause and what follows the pattern, and fills `shown`.
  grouped(scope, shown) {
    const random = this.random;
    const keys = [...scope].filter(() => random.chance(30)).slice(0, 2);
    const conditions = keys.map(([name, type]) => shown.set(name, type) && name);
    if (random.chance(20)) conditions.push(`(${this.verdict(scope)} AS ${this.fresh(shown, "boolean")})`);
    const columns = [...shown.keys()];
    for (const [text, type] of random.some(columns.length ? 0 : 1, 2, () => this.aggregate(scope)))
      columns.push(`(${text} AS ${this.fresh(shown, type)})`);
    const test = random.call(
      () => `COUNT(*) ${random.pick([">", "<="])} 2`,
      () => `SUM(${this.read(scope, "number")}) > 2`,
      () => `MAX(${this.read(scope, "moment")}) > ${SAME_MOMENT}`,
      () => (this.inExists ? "true" : `EXISTS { ${this.read(new Map(keys), "node")} :p ${this.read(scope, "node")} }`),
    );
    const having = random.chance(40) && (conditions.length || !/^(EXISTS|true)/.test(test)) ? ` HAVING (${test})` : "";
    return [columns, (conditions.length ? `GROUP BY ${conditions.join(" ")}` : "") + having];
  }

  plain(scope, shown) {
    const random = this.random;
    const all = random.chance(25);
    for (const [name, type] of scope) if (all || random.chance(65)) shown.set(name, type);
    if (all && shown.size) return [["*"], ""];
    const columns = [...shown.keys()];
    for (let more = !shown.size || random.chance(30); more; more = false) {
      columns.push(this.assignment(scope));
      shown.set(...[...scope].pop());
    }
    return [columns, ""];
  }

  select(shown, depth) {
    const random = this.random;
    const scope = new Map();
    // Oxigraph's aggregates give no row over a pattern that its optimizer finds to be empty.
    const pattern = `⟪{⟫ ${this.group(scope, depth)} ⟪UNION { :none :none :none } }⟫`;
    const [columns, grouping] = random.chance(30) ? this.grouped(scope, shown) : this.plain(scope, shown);
    const isOrdered = this.mayOrder && random.chance(35);
    // A path of no steps can give any term to a node's variable.
    const keys = [...shown].map(([name, type]) =>
      (type === "node" ? `STR(${name}) ` : "") + (random.chance(30) ? `DESC(${name})` : name));
    const range = random.pick(["", "LIMIT 3", "LIMIT 5 OFFSET 1", "OFFSET 2"]);
    const modifiers = `${grouping} ${isOrdered ? `ORDER BY ${keys.join(" ")} ${range}` : ""}`;
    const text = `SELECT ${random.pick(["", "", "DISTINCT "])}${columns.join(" ")} ${pattern} ${modifiers}`;
    return { text, isOrdered, firstColumn: columns[0] === "*" ? null : [...shown.keys()][0].slice(1) };
  }

  query() {
    const random = this.random;
    const form = random.pick(["SELECT", "SELECT", "SELECT", "SELECT", "ASK", "CONSTRUCT", "DESCRIBE"]);
    if (form === "SELECT") {
      const select = this.select(new Map(), 2);
      const closes = random.chance(10) && !/GROUP|HAVING|COUNT|SUM|AVG|MIN\(|MAX|\* ⟪/.test(select.text);
      return { form, ...select, text: `${select.text} ${closes ? this.values(new Map()) : ""}` };
    }
    const scope = new Map();
    const pattern = this.group(scope, 2);
    const term = () => random.pick([...scope.keys(), random.pick(NODES)]);
    const head = {
      ASK: () => "",
      CONSTRUCT: () => `{ ${random.some(1, 3, () => `${term()} :made ${term()}`).join(" . ")} }`,
      DESCRIBE: () => this.read(scope, "node"),
    }[form]();
    return { form, text: `${form} ${head} WHERE ${pattern}` };
  }
}

// A query with at least one of our names.
function makeQuery(random, dataset) {
  for (;;) {
    const query = new Writer(random, dataset).query();
    if (query.text.includes("«"))
      return { ...query, ours: withShex(query.text), plain: withoutShex(query.text, dataset) };
  }
}

module.exports = { PROLOGUE, SCHEMA, XSD, Random, makeDataset, makeQuery };
