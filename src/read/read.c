#include "read/read.h"

#include "core/graph/parts.h"
#include "read/html/html.h"
#include "read/page/page.h"
#include "read/settings.h"
#include "read/syntaxes.h"
#include "read/turtle/statements.h"

#include <string.h>

/* Before a syntax's name, this asks for raptor's reader in place of our own. */
#define RAPTOR_PREFIX "raptor:"

#define ACCEPTED                                                                                   \
  "text/turtle, application/trig, application/n-quads, application/n-triples, "                    \
  "application/ld+json;q=0.9, application/rdf+xml;q=0.8, text/html;q=0.3, */*;q=0.1"

static bool is_unnamed_text(const char *syntax) {
  return strcmp(syntax, SYNTAX_UNNAMED) == 0;
}

static const char *without_raptor(const char *syntax) {
  return syntax + (g_str_has_prefix(syntax, RAPTOR_PREFIX) ? strlen(RAPTOR_PREFIX) : 0);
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

static bool read_jsonld_or_page(Reading *reading, const char *syntax, Content content,
                                GError **error) {
  ReadSettings *settings = read_settings_of(reading->graph);
  if (!settings->loader)
    settings->loader = shex_loader_new();
  const JsonLdOptions options = {settings->loader, settings->jsonld_context,
                                 settings->direction_mode, html_find_context_script};
  const bool is_xml = strcmp(syntax, "xhtml") == 0 || page_is_xml(reading->text);
  if (strcmp(syntax, "jsonl") == 0)
    return jsonld_read(reading, true, &options, error);
  if (strcmp(syntax, "jsonld") != 0)
    return html_read(reading, is_xml, PAGE_ALL, &options, error);
  if (content == CONTENT_HTML)
    return html_read(reading, is_xml, PAGE_FIRST_SCRIPT, &options, error);
  return jsonld_read(reading, false, &options, error);
}

static bool run_reader(Reading *reading, const char *syntax, Content content,
                       const Diagnostic *misfit, GError **error) {
  Grammar grammar = GRAMMAR_TURTLE;
  const bool is_text = find_grammar(syntax, &grammar) || is_unnamed_text(syntax);
  /* These grammars accept only data, whatever it looks like. The other readers might find no
   * triples in something else, and say nothing. */
  GError **own = misfit ? NULL : error;
  if (is_text && (is_unnamed_text(syntax) ? read_statements_of_any_grammar(reading, own)
                                          : read_statements(reading, grammar, own)))
    return true;
  if (misfit)
    return fail_with(error, diagnostic_copy(misfit));
  if (is_text)
    return false;
  if (g_strv_contains((const char *[]){"jsonld", "jsonl", "html", "xhtml", NULL}, syntax) ||
      (strcmp(syntax, "rdfa") == 0 && content != CONTENT_XML))
    return read_jsonld_or_page(reading, syntax, content, error);
  return read_other_syntax(reading, without_raptor(syntax), error);
}

static bool is_unnamed(const char *syntax) {
  return !syntax || strcmp(syntax, "guess") == 0;
}

/* JSON and XML that break off are syntax errors, but for JSON Lines. */
static bool tells_its_end(const char *syntax, Content content) {
  return strcmp(syntax, "rdfxml") == 0 || (content == CONTENT_JSON && strcmp(syntax, "jsonl") != 0);
}

bool graph_read_text(Graph *graph, Text *text, const char *syntax, const char *base,
                     GError **error) {
  if (!graph_start_file(graph, error))
    return false;
  const Content content = text_sniff(text);
  const bool asks_for_script = content == CONTENT_HTML && g_strcmp0(syntax, "jsonld") == 0;
  if (is_unnamed(syntax))
    syntax = choose_syntax(text, content);
  g_autoptr(shex_diagnostic) misfit =
      asks_for_script ? NULL : describe_misfit(text, syntax, content);
  if (graph_threads(graph) > 1)
    text_read_ahead(text);
  Reading reading;
  reading_begin(&reading, graph, text, base ? base : text->iri);
  GError *failure = NULL;
  const bool read = run_reader(&reading, syntax, content, misfit, &failure);
  if (read && !tells_its_end(syntax, content))
    reading_warn_if_cut(&reading);
  reading_end(&reading, read);
  if (read)
    return true;
  if (!misfit)
    add_likely_cause(failure, without_raptor(syntax), content);
  g_propagate_error(error, failure);
  return false;
}

/* A reply of no known type with nothing in it would pass for an empty graph. */
static bool check_reply(const Text *text, GError **error) {
  return !text->remote || text->length || !*text->media_type ||
         strcmp(choose_syntax(text, CONTENT_UNKNOWN), SYNTAX_UNNAMED) != 0 ||
         fail_in(error, SHEX_CODE_SYNTAX, text->name,
                 "the reply is empty, and its type is %s (loading document failed)",
                 text->media_type);
}

/* A web page may offer its data as JSON-LD at another URL. */
static Text *open_data(const Loader *loader, const char *path, const char *syntax, GError **error) {
  g_autoptr(Text) text = loader_open(loader, path, ACCEPTED, error);
  if (!text || !is_web_url(path))
    return g_steal_pointer(&text);
  const bool may_change = is_unnamed(syntax)
                              ? strcmp(choose_syntax(text, text_sniff(text)), "html") == 0
                              : strcmp(syntax, "jsonld") == 0;
  g_autofree char *alternate = may_change ? jsonld_alternate(text) : NULL;
  if (alternate)
    return loader_open_iri(loader, alternate, JSONLD_MEDIA_TYPE, (const char *[]){NULL}, true,
                           error);
  /* The fragment chooses a script. */
  const char *fragment = strchr(path, '#');
  if (fragment && !strchr(text->iri, '#') && text_sniff(text) == CONTENT_HTML) {
    g_autofree char *page = text->iri;
    text->iri = g_strconcat(page, fragment, NULL);
  }
  return check_reply(text, error) ? g_steal_pointer(&text) : NULL;
}

bool shex_graph_read_file(shex_graph *graph, const char *path, const char *syntax, const char *base,
                          GError **error) {
  g_return_val_if_fail(graph_takes_triples(graph) && path, false);
  g_autoptr(Text) text = open_data(read_settings_of(graph)->loader, path, syntax, error);
  return text && graph_read_text(graph, text, syntax, base, error);
}

bool shex_graph_read_string(shex_graph *graph, const char *text, gssize length, const char *syntax,
                            const char *base, GError **error) {
  g_return_val_if_fail(graph_takes_triples(graph) && text, false);
  g_autoptr(Text) copy = text_new(text, length, "<data>", error);
  return copy && graph_read_text(graph, copy, syntax, base, error);
}
