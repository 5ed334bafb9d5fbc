#include "core/graph/nquads-write.h"
#include "read/settings.h"
#include "read/turtle/chunk-scan.h"

static void free_parser(ChunkReader *reader) {
  ChunkParser *parser = (ChunkParser *)reader;
  terms_free(parser->words);
  batch_filter_clear(&parser->filter);
  vector_clear(&parser->successors);
  g_string_free(parser->buffer, TRUE);
  g_free(parser);
}

static ParsedChunk run_parser(ChunkReader *reader, const char *text, size_t length,
                              TripleBatch *batch) {
  ChunkParser *parser = (ChunkParser *)reader;
  parser->batch = batch;
  parser->end = text + length;
  batch->nodes.borrowed = text;
  const ParsedChunk parsed =
      (grammar_has_lines(parser->grammar) ? parse_lines : parse_statements)(parser, text);
  batch_finish(batch, parser->words, &parser->words_sent, &parser->filter);
  return parsed;
}

static ChunkReader *new_parser(const ChunkFormat *format) {
  const Reading *reading = ((const StatementFormat *)format)->reading;
  const unsigned width = read_settings_of(reading->graph)->scan_width;
  ChunkParser *parser = g_new(ChunkParser, 1);
  *parser = (ChunkParser){.reader = {run_parser, free_parser},
                          .grammar = ((const StatementFormat *)format)->grammar,
                          .width = width ? width : widest_scan(),
                          .names = reading->sink.names,
                          .filter = {.filter = graph_filter(reading->graph)},
                          .words = terms_new(),
                          .words_sent = VOCABULARY_SIZE,
                          .buffer = g_string_new(NULL)};
  parser->words->keeps_spelling = reading->sink.terms->keeps_spelling;
  return &parser->reader;
}

static bool ends_in_a_dot(const char *text, const char *line_end) {
  while (line_end > text && g_ascii_isspace(line_end[-1]) && line_end[-1] != '\n')
    line_end--;
  return line_end > text && line_end[-1] == '.';
}

/* A chunk ends where a line and a statement do. In Turtle the latter is a guess. If it is wrong,
 * the quick parser stops before the statement that was cut. */
static const char *find_end(ChunkFormat *format, const char *piece, size_t length) {
  const bool by_lines = grammar_has_lines(((StatementFormat *)format)->grammar);
  const char *end = memrchr(piece, '\n', length);
  while (end && !by_lines && !ends_in_a_dot(piece, end))
    end = memrchr(piece, '\n', (size_t)(end - piece));
  return end ? end + 1 : NULL;
}

StatementFormat statement_format(const Reading *reading, Grammar grammar) {
  return (StatementFormat){{find_end, new_parser}, reading, grammar};
}

size_t chunk_special_length(const char *at, TermKind kind) {
  gunichar c = 0;
  if (*at != '\\')
    return wide_length(at);
  if (kind == TERM_LITERAL)
    return decode_escape(at, &c);
  const size_t length = decode_uchar(at, &c);
  return c ? length : 0;
}

/* Each spelling is a word of its own, so that the graph's dictionary gets to see them all. */
TermId chunk_find_language(ChunkParser *parser, const char *tag, size_t length) {
  const Term *language = is_plain_language_tag(tag, length)
                             ? terms_intern(parser->words, TERM_LANGUAGE, tag, length, NULL)
                             : NULL;
  return language && !ntriples_qualifier_problem(language) ? language->id : NO_TERM;
}

const char *scan_rest_of_line(const char *at) {
  at = skip_blanks(at);
  for (const bool is_comment = *at == '#'; is_comment && *at != '\n' && *at != '\r';) {
    const size_t length = (unsigned char)*at < 0x80 ? 1 : wide_length(at);
    if (!length)
      return NULL;
    at += length;
  }
  at += *at == '\r';
  return *at == '\n' ? at + 1 : NULL;
}

void chunk_add_unescaped(ChunkParser *parser, Spelling spelling, TermId qualifier) {
  TermBatch *nodes = &parser->batch->nodes;
  GString *text = g_string_truncate(parser->buffer, 0);
  append_unescaped(text, spelling.text, spelling.length);
  memcpy(term_batch_add(nodes, spelling.kind, text->len), text->str, text->len);
  vector_last(&nodes->terms).qualifier = qualifier;
}
