#include "read/syntaxes.h"

#include <redland-shex/graph.h>
#include <string.h>

const char *syntax_by_extension(const char *name) {
  static const char compressions[][6] = {".gz", ".xz", ".bz2", ".zst", ".zstd"};
  static const char table[][2][10] = {
      {".ttl", "turtle"},   {".n3", "turtle"},     {".nt", "ntriples"},   {".nq", "nquads"},
      {".trig", "trig"},    {".rdf", "rdfxml"},    {".owl", "rdfxml"},    {".xml", "rdfxml"},
      {".rj", "json"},      {".json", "jsonld"},   {".jsonld", "jsonld"}, {".html", "html"},
      {".htm", "html"},     {".xhtml", "xhtml"},   {".xht", "xhtml"},     {".jsonl", "jsonl"},
      {".ndjson", "jsonl"}, {".ndjsonld", "jsonl"}};
  g_autofree char *lower = g_ascii_strdown(name, -1);
  for (size_t i = 0; i < G_N_ELEMENTS(compressions); i++)
    if (g_str_has_suffix(lower, compressions[i]))
      lower[strlen(lower) - strlen(compressions[i])] = '\0';
  for (size_t i = 0; i < G_N_ELEMENTS(table); i++)
    if (g_str_has_suffix(lower, table[i][0]))
      return table[i][1];
  return NULL;
}

bool shex_is_data_file_name(const char *name) {
  g_return_val_if_fail(name, false);
  return syntax_by_extension(name) != NULL;
}

/* text/html is left to the content: for a file ending in .ttl, it is a mistake to point out. */
static const char *syntax_by_media_type(const char *media_type) {
  static const char table[][2][26] = {
      {"text/turtle", "turtle"},           {"application/x-turtle", "turtle"},
      {"application/trig", "trig"},        {"application/n-triples", "ntriples"},
      {"application/n-quads", "nquads"},   {"application/rdf+xml", "rdfxml"},
      {"application/rdf+json", "json"},    {"application/json", "jsonld"},
      {"application/jsonl", "jsonl"},      {"application/x-ndjson", "jsonl"},
      {"application/x-ld+ndjson", "jsonl"}};
  for (size_t i = 0; media_type && i < G_N_ELEMENTS(table); i++)
    if (strcmp(media_type, table[i][0]) == 0)
      return table[i][1];
  return media_type && g_str_has_suffix(media_type, "+json") ? "jsonld" : NULL;
}

static const char *syntax_by_content(Content content) {
  switch (content) {
  case CONTENT_XML:
    return "rdfxml";
  case CONTENT_HTML:
    return "html";
  case CONTENT_JSON:
    return "jsonld";
  case CONTENT_NQUADS:
    return "nquads";
  case CONTENT_TRIG:
    return "trig";
  default:
    return "turtle";
  }
}

static bool has_member(const Text *text, const char *quoted) {
  return strstr(text->bytes, quoted) != NULL;
}

/* RDF/JSON starts as { "subject": { "predicate": [ { "type" or "value". */
static bool is_rdf_json(const Text *text) {
  const char *at = text->bytes;
  for (const char *step = "{\":{\":[{"; *step; step++, at++) {
    at += strspn(at, " \t\r\n");
    if (*at != *step)
      return false;
    if (*at == '"' && (at[1] == '@' || !(at = strchr(at + 1, '"'))))
      return false;
  }
  return has_member(text, "\"value\"") && !has_member(text, "\"@context\"");
}

/* In one JSON value, a comma would stand between the two objects. */
static bool is_json_lines(const Text *text) {
  const char *end = text->bytes + strcspn(text->bytes, "\r\n");
  return *text->bytes == '{' && end[-1] == '}' && end[strspn(end, "\r\n")] == '{';
}

const char *choose_syntax(const Text *text, Content content) {
  const char *syntax = syntax_by_media_type(text->media_type);
  if (!syntax)
    syntax = syntax_by_extension(text->name);
  if (syntax ? g_str_equal(syntax, "xhtml") : text->media_type && strstr(text->media_type, "html"))
    return "html";
  /* People give .rdf and .owl to every syntax. */
  if (!syntax || (strcmp(syntax, "rdfxml") == 0 && content != CONTENT_XML)) {
    syntax = content == CONTENT_JSON && is_json_lines(text) ? "jsonl" : syntax_by_content(content);
    if (g_strv_contains((const char *[]){"turtle", "trig", "nquads", NULL}, syntax))
      return SYNTAX_UNNAMED;
  }
  return strcmp(syntax, "jsonld") == 0 && is_rdf_json(text) ? "json" : syntax;
}

Diagnostic *describe_misfit(const Text *text, const char *syntax, Content content) {
  const Location start = location_at(text->name, 1, 1);
  const bool is_jsonld =
      content == CONTENT_JSON && (has_member(text, "\"@context\"") || has_member(text, "\"@id\""));
  if (content == CONTENT_JSON && has_member(text, "\"Schema\"") && has_member(text, "\"shapes\""))
    return diagnostic_new(SHEX_CODE_WRONG_CONTENT, start,
                          "this is a ShEx schema, not RDF data; are the arguments swapped?");
  if (is_jsonld && strcmp(syntax, "json") == 0)
    return diagnostic_new(SHEX_CODE_WRONG_CONTENT, start,
                          "this is JSON-LD, not RDF/JSON; name the syntax jsonld");
  if (content == CONTENT_HTML && !strstr(syntax, "rdfa") && !strstr(syntax, "grddl") &&
      !strstr(syntax, "html"))
    return diagnostic_new(
        SHEX_CODE_WRONG_CONTENT, start,
        "this is an HTML page; download the raw file, or name the syntax html to read the "
        "page's own data");
  if (content == CONTENT_BINARY)
    return diagnostic_new(
        SHEX_CODE_WRONG_CONTENT, start,
        "this is a binary file, not RDF data; of archives, only one file compressed with gzip, "
        "xz, bzip2 or zstd is read");
  return NULL;
}

void add_likely_cause(GError *error, const char *syntax, Content content) {
  const bool misplaced = content == CONTENT_SHEXC || content == CONTENT_SHAPE_MAP;
  /* A graph with a mistake in it looks much like a shape. */
  if (content == CONTENT_SHEXC && strcmp(syntax, "trig") == 0)
    return;
  const char *likely = syntax_by_content(content);
  /* Only the first statement was looked at, and in a dataset that may be a plain triple. */
  const bool is_dataset = strcmp(syntax, "trig") == 0 || strcmp(syntax, "nquads") == 0;
  const bool is_covered = strcmp(syntax, likely) == 0 || strcmp(syntax, SYNTAX_UNNAMED) == 0 ||
                          (content == CONTENT_TURTLE && is_dataset) ||
                          (content == CONTENT_JSON && g_str_has_prefix(syntax, "json")) ||
                          content == CONTENT_HTML || strstr(syntax, "html");
  if (error->code != SHEX_ERROR_SYNTAX || content == CONTENT_UNKNOWN || (!misplaced && is_covered))
    return;
  if (misplaced)
    error_add_note(error, "This looks like %s, not RDF data; are the arguments swapped?",
                   content_describe(content));
  else
    error_add_note(error, "This was read as %s but looks like %s; name the syntax %s.", syntax,
                   content_describe(content), likely);
}
