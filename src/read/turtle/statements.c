/* Reads Turtle, TriG, N-Triples and N-Quads. The quick parsers and the grammar take turns: the
 * grammar reads what they stop at, and then hands the text back. */
#include "core/syntax/sniff.h"
#include "read/batch/chunks.h"
#include "read/settings.h"
#include "read/turtle/chunk-parser.h"
#include "read/turtle/parser.h"

static bool is_all_read(const Text *text) {
  return text->complete && !text->length;
}

bool read_statements(Reading *reading, Grammar grammar, GError **error) {
  const bool is_alone = read_settings_of(reading->graph)->uses_grammar_alone;
  g_autoptr(TurtleParser) parser = parser_new(reading, grammar);
  StatementFormat format = statement_format(reading, grammar);
  g_autoptr(Chunks) chunks = NULL;
  ChunksRead read = {0};
  for (uint64_t stint = is_alone ? UINT64_MAX : 0; parser_read(parser, stint, error);
       stint = next_stint(stint, read)) {
    if (is_all_read(reading->text))
      return true;
    chunks = chunks ? chunks : chunks_new(reading, &format.format);
    if (!chunks_read(chunks, &read, error))
      break;
  }
  return false;
}

/* It is N-Quads if a quad comes before anything that only TriG has. */
bool read_statements_of_any_grammar(Reading *reading, GError **error) {
  StatementFormat format = statement_format(reading, GRAMMAR_NQUADS);
  g_autoptr(Chunks) chunks = chunks_new(reading, &format.format);
  ChunksRead read = {0};
  if (!chunks_read(chunks, &read, error) || !text_advance(reading->text, 0, error))
    return false;
  const bool has_quads = read.has_quads || text_sniff(reading->text) == CONTENT_NQUADS;
  return read_statements(reading, has_quads ? GRAMMAR_NQUADS : GRAMMAR_TRIG, error);
}
