#include "read/schema/detect.h"

#include "core/syntax/json-parser.h"
#include "core/syntax/sniff.h"
#include "read/read.h"

#include <string.h>

static bool refuse(const Text *text, Content content, GError **error) {
  Diagnostic *misfit = diagnostic_new(SHEX_CODE_WRONG_CONTENT, location_at(text->name, 1, 1),
                                      "this is %s, not a schema", content_describe(content));
  if (content == CONTENT_HTML)
    diagnostic_add_hint(misfit, "download the raw file");
  else if (content == CONTENT_SHAPE_MAP)
    diagnostic_add_hint(misfit, "are the arguments swapped?");
  return fail_with(error, misfit);
}

/* "<node>@<shape>" is ShExC too, but references alone define nothing. */
static bool has_only_references(const Document *document) {
  for (size_t i = 0; i < document->declarations.count; i++)
    if (document->declarations.items[i].expression->kind != SHAPE_REFERENCE)
      return false;
  return !document->imports.count;
}

static bool read_compact(Document *document, Text *text, Content content, GError **error) {
  g_autoptr(GError) failure = NULL;
  if (shexc_read(document, text, &failure))
    return content != CONTENT_SHAPE_MAP || !has_only_references(document) ||
           refuse(text, content, error);
  if (content != CONTENT_SHEXC && content != CONTENT_UNKNOWN)
    error_add_note(failure, "This was read as ShExC but looks like %s.", content_describe(content));
  g_propagate_error(error, g_steal_pointer(&failure));
  return false;
}

static bool mentions(const Text *text, const char *words) {
  return memmem(text->bytes, text->length, words, strlen(words));
}

static bool mentions_shexr(const Text *text) {
  return mentions(text, SHEXR_NAMESPACE);
}

/* Generators put '#' lines before ShExJ. As spaces, they leave every place where it was. */
static bool blank_comments_before_json(Text *text) {
  char *start = text->bytes + strspn(text->bytes, " \t\r\n");
  while (*start == '#') {
    start += strcspn(start, "\r\n");
    start += strspn(start, " \t\r\n");
  }
  if (*start != '{' || start[1 + strspn(start + 1, " \t\r\n")] != '"')
    return false;
  for (char *at = text->bytes; at < start; at++)
    if (*at != '\r' && *at != '\n')
      *at = ' ';
  return true;
}

static const char *rdf_syntax(Content content) {
  if (content == CONTENT_TURTLE)
    return "turtle";
  return content == CONTENT_XML ? "rdfxml" : content == CONTENT_TRIG ? "trig" : "nquads";
}

static bool read_rdf(Document *document, Text *text, Content content, GError **error) {
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(GError) failure = NULL;
  const bool is_shexr = mentions_shexr(text);
  g_autoptr(Text) copy = text_copy(text); /* reading uses it up */
  if (graph_read_text(graph, copy, rdf_syntax(content), names_get_base(document->names), &failure))
    return shexr_read(document, graph, error);
  /* ShExC can start as Turtle does: "<S> <datatype> <T> ." */
  if (content == CONTENT_TURTLE && read_compact(document, text, content, is_shexr ? NULL : error))
    return true;
  if (is_shexr)
    g_propagate_error(error, g_steal_pointer(&failure));
  return false;
}

static bool read_content(Document *document, Text *text, Content content, GError **error) {
  if (content == CONTENT_HTML || content == CONTENT_BINARY)
    return refuse(text, content, error);
  if (!text_read_all(text, error))
    return false;
  if (content == CONTENT_JSON || blank_comments_before_json(text)) {
    g_auto(JsonTree) tree = {0};
    return json_parse_document(&tree, text, JSON_STRICT_COMMAS, error) &&
           shexj_read(document, tree.values.items, error);
  }
  const bool other_rdf =
      content == CONTENT_XML || content == CONTENT_TRIG || content == CONTENT_NQUADS;
  if (content == CONTENT_TURTLE || (other_rdf && mentions_shexr(text)))
    return read_rdf(document, text, content, error);
  return content == CONTENT_XML || content == CONTENT_NQUADS
             ? refuse(text, content, error)
             : read_compact(document, text, content, error);
}

/* ShExC and ShExJ may have SHACL's terms too, in annotations. */
static bool is_shacl(const Text *text, Content content) {
  return content != CONTENT_SHEXC && content != CONTENT_UNKNOWN &&
         mentions(text, "http://www.w3.org/ns/shacl#") &&
         !mentions(text, "http://www.w3.org/ns/shex") && !mentions(text, "\"Schema\"");
}

bool document_read(Document *document, Text *text, GError **error) {
  const Content content = text_sniff(text);
  g_autoptr(GError) failure = NULL;
  if (text->may_be_cut && content != CONTENT_JSON)
    document->cut_file = document->file;
  if (read_content(document, text, content, &failure))
    return true;
  if (is_shacl(text, content))
    return fail_at(error, SHEX_CODE_WRONG_CONTENT, location_at(text->name, 1, 1),
                   "this is SHACL, which is another language than ShEx; it needs a SHACL "
                   "validator, or to be rewritten in ShEx");
  g_propagate_error(error, g_steal_pointer(&failure));
  return false;
}
