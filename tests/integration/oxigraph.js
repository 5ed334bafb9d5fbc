// npm's Oxigraph as a SPARQL endpoint: node oxigraph.js HOST PORT
// POST takes a query in a form. PUT takes TriG, whose default graph goes to ?graph= if that is given.
const http = require("http");
const { Store, namedNode } = require("oxigraph");

const RESULTS = "application/sparql-results+json";
const store = new Store();

function load(url, text) {
  const graph = url.searchParams.get("graph");
  // A lenient load lets in the malformed IRIs that real stores have.
  store.load(text, { format: "trig", lenient: true, ...(graph && { to_graph_name: namedNode(graph) }) });
  return "";
}

function query(form) {
  const graphs = form.getAll("default-graph-uri").map(namedNode);
  return store.query(form.get("query"), {
    results_format: RESULTS,
    ...(graphs.length && { default_graph: graphs }),
  });
}

function answer(request, text) {
  try {
    const url = new URL(request.url, "http://localhost");
    return [200, request.method === "PUT" ? load(url, text) : query(new URLSearchParams(text))];
  } catch (error) {
    return [400, JSON.stringify({ message: error.message }, null, 2)];
  }
}

http
  .createServer(async (request, response) => {
    const chunks = [];
    for await (const chunk of request) chunks.push(chunk);
    const [status, body] = answer(request, Buffer.concat(chunks).toString());
    response.writeHead(status, { "Content-Type": status === 200 ? RESULTS : "application/json" });
    response.end(body);
  })
  .listen(Number(process.argv[3]), process.argv[2], () => console.log("listening"));
