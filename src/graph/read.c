/* Chooses the reader for a data file, and names the cause where the file is something else. */
#include "graph/reading.h"
#include "net/loader.h"
#include "syntax/sniff.h"

#include <string.h>

/* Before a syntax's name, this asks for raptor's reader in place of our own. */
#define RAPTOR_PREFIX "raptor:"

#define ACCEPTED                                                                                   \
  "text/turtle, application/trig, application/n-quads, application/n-triples, "                    \
  "application/ld+json;q=0.9, application/rdf+xml;q=0.8, text/html;q=0.3, */*;q=0.1"

static const char *syntax_by_extension(const char *name) {
  static const char *const table[][2] = {
      {".ttl", "turtle"}, {".n3", "turtle"},  {".nt", "ntriples"},   {".nq", "nquads"},
      {".trig", "trig"},  {".rdf", "rdfxml"}, {".owl", "rdfxml"},    {".xml", "rdfxml"},
      {".rj", "json"},    {".json", "json"},  {".jsonld", "jsonld"}, {".html", "rdfa"},
      {".xhtml", "rdfa"}};
  g_autofree char *lower = g_ascii_strdown(name, -1);
  if (g_str_has_suffix(lower, ".gz"))
    lower[strlen(lower) - strlen(".gz")] = '\0';
  for (size_t i = 0; i < G_N_ELEMENTS(table); i++)
    if (g_str_has_suffix(lower, table[i][0]))
      return table[i][1];
  return NULL;
}

static const char *syntax_by_content(Content content) {
  switch (content) {
  case CONTENT_XML:
    return "rdfxml";
  case CONTENT_JSON:
    return "json";
  case CONTENT_NQUADS:
    return "nquads";
  case CONTENT_TRIG:
    return "trig";
  default:
    return "turtle";
  }
}

static const char *choose_syntax(const Text *text, Content content) {
  const char *syntax = syntax_by_extension(text->name);
  /* People give .rdf and .owl to every syntax. */
  if (!syntax || (strcmp(syntax, "rdfxml") == 0 && content != CONTENT_XML))
    return syntax_by_content(content);
  return syntax;
}

static bool has_member(const Text *text, const char *quoted) {
  return strstr(text->bytes, quoted) != NULL;
}

/* What the text is in place of data, if that is plain. */
static const char *refusal(const Text *text, const char *syntax, Content content) {
  if (content == CONTENT_JSON && has_member(text, "\"Schema\"") && has_member(text, "\"shapes\""))
    return "this is a ShEx schema, not RDF data; are the arguments swapped?";
  if (strcmp(syntax, "jsonld") == 0 ||
      (content == CONTENT_JSON && (has_member(text, "\"@context\"") ||
                                   has_member(text, "\"@id\"") || has_member(text, "\"@graph\""))))
    return "this is JSON-LD, which raptor cannot read; convert it to Turtle or N-Triples first";
  if (content == CONTENT_HTML && strcmp(syntax, "rdfa") != 0 && strcmp(syntax, "grddl") != 0)
    return "this is an HTML page, not RDF data; download the raw file, or name the syntax rdfa";
  if (content == CONTENT_BINARY)
    return "this is a binary file, not RDF data; of compressed files only gzip is read";
  return NULL;
}

static void add_likely_cause(GError *error, const char *syntax, Content content) {
  const bool misplaced = content == CONTENT_SHEXC || content == CONTENT_SHAPE_MAP;
  if (error->code != SHEX_ERROR_SYNTAX || content == CONTENT_UNKNOWN ||
      (!misplaced && strcmp(syntax, syntax_by_content(content)) == 0))
    return;
  g_autofree char *message = error->message;
  error->message =
      misplaced
          ? g_strdup_printf("%s\nThis looks like %s, not RDF data; are the arguments swapped?",
                            message, content_describe(content))
          : g_strdup_printf("%s\nThis was read as %s but looks like %s; name the syntax %s.",
                            message, syntax, content_describe(content), syntax_by_content(content));
}

static bool find_grammar(const char *syntax, Grammar *grammar) {
  static const char *const names[] = {[GRAMMAR_TURTLE] = "turtle",
                                      [GRAMMAR_TRIG] = "trig",
                                      [GRAMMAR_NTRIPLES] = "ntriples",
                                      [GRAMMAR_NQUADS] = "nquads"};
  for (*grammar = 0; *grammar < G_N_ELEMENTS(names); ++*grammar)
    if (strcmp(syntax, names[*grammar]) == 0)
      return true;
  return false;
}

static bool run_reader(Reading *reading, const char *syntax, const char *refused, GError **error) {
  Grammar grammar = GRAMMAR_TURTLE;
  const bool own = find_grammar(syntax, &grammar);
  /* Our own readers accept only data, whatever it looks like. raptor might find no triples in
   * something else, and say nothing. */
  if (own && read_with_grammar(reading, grammar, refused ? NULL : error))
    return true;
  if (refused)
    return fail_at(error, SHEX_ERROR_SYNTAX, (Location){reading->text->name, 1, 1}, "%s", refused);
  const size_t skipped = g_str_has_prefix(syntax, RAPTOR_PREFIX) ? strlen(RAPTOR_PREFIX) : 0;
  return !own && read_with_raptor(reading, syntax + skipped, error);
}

bool graph_read_text(Graph *graph, Text *text, const char *syntax, const char *base,
                     GError **error) {
  const Content content = text_sniff(text);
  if (!syntax || strcmp(syntax, "guess") == 0)
    syntax = choose_syntax(text, content);
  const char *refused = refusal(text, syntax, content);
  Reading reading;
  reading_begin(&reading, graph, text, base ? base : text->iri);
  GError *failure = NULL;
  const bool read = run_reader(&reading, syntax, refused, &failure);
  reading_end(&reading, read);
  if (read)
    return true;
  if (!refused)
    add_likely_cause(failure, syntax, content);
  g_propagate_error(error, failure);
  return false;
}

bool shex_graph_read_file(shex_graph *graph, const char *path, const char *syntax, const char *base,
                          GError **error) {
  g_return_val_if_fail(graph && !graph->source && !graph->whole && path, false);
  g_autoptr(Text) text = loader_open(graph->loader, path, ACCEPTED, error);
  return text && graph_read_text(graph, text, syntax, base, error);
}

bool shex_is_data_file_name(const char *name) {
  g_return_val_if_fail(name, false);
  return syntax_by_extension(name) != NULL;
}

bool shex_graph_read_string(shex_graph *graph, const char *text, gssize length, const char *syntax,
                            const char *base, GError **error) {
  g_return_val_if_fail(graph && !graph->source && !graph->whole && text, false);
  g_autoptr(Text) copy = text_new(text, length, "<data>", error);
  return copy && graph_read_text(graph, copy, syntax, base, error);
}
