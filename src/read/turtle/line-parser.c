/* The quick parser of N-Triples and N-Quads: lines that each hold one statement of RDF 1.1. */
#include "core/syntax/iri.h"
#include "read/turtle/chunk-scan.h"

typedef struct {
  Spelling subject, object, graph; /* the default graph has no text */
  TermId predicate, qualifier;
} Line;

typedef struct {
  ChunkParser *parser;
  ScanWidth width;
  Line last;
  TermRef subject; /* of the last line */
} Lines;

static inline const char *scan_node(const Lines *lines, const char *at, Spelling *spelling) {
  if (*at != '<')
    return scan_blank_node(at, spelling);
  at = scan_delimited(at, TERM_IRI, lines->width, spelling);
  return at && iri_is_absolute(spelling->text, spelling->length) ? at : NULL;
}

/* Whether the IRI at `at` is this one, which has been checked already. */
static inline bool repeats(const Lines *lines, const char *at, const char *text, size_t length) {
  return length + 2 <= (size_t)(lines->parser->end - at) && at[0] == '<' && at[length + 1] == '>' &&
         same_bytes(at + 1, text, length);
}

static inline const char *scan_repeated_node(const Lines *lines, const char *at,
                                             const Spelling *last, Spelling *spelling) {
  if (last->text && last->kind == TERM_IRI && repeats(lines, at, last->text, last->length)) {
    *spelling = *last;
    return at + last->length + 2;
  }
  at = scan_node(lines, at, spelling);
  if (at && last->text && last->kind == spelling->kind && last->length == spelling->length &&
      same_bytes(last->text, spelling->text, last->length))
    *spelling = *last;
  return at;
}

/* A predicate or datatype. One with escapes is too rare to be read here. */
static const char *scan_word(const Lines *lines, const char *at, TermId *id) {
  Spelling iri;
  if (*at != '<' || !(at = scan_node(lines, at, &iri)) || iri.has_escapes)
    return NULL;
  *id = terms_intern(lines->parser->words, TERM_IRI, iri.text, iri.length, NULL)->id;
  return at;
}

/* Subjects mostly have their predicates in one order, so the next can be guessed. */
static inline const char *scan_predicate(const Lines *lines, const char *at, TermId *id) {
  TermIds *successors = &lines->parser->successors;
  const TermId last = lines->last.predicate;
  vector_extend(successors, (size_t)last + 1);
  const TermId guesses[] = {last, successors->items[last]};
  for (size_t i = 0; i < G_N_ELEMENTS(guesses); i++) {
    const Term *guess = terms_get(lines->parser->words, *id = guesses[i]);
    if (guess && repeats(lines, at, guess->text, guess->length))
      return at + guess->length + 2;
  }
  if ((at = scan_word(lines, at, id)))
    successors->items[last] = *id;
  return at;
}

static inline const char *scan_object(const Lines *lines, const char *at, Line *line) {
  line->qualifier = NO_TERM;
  if (*at != '"')
    return scan_node(lines, at, &line->object);
  if (!(at = scan_delimited(at, TERM_LITERAL, lines->width, &line->object)))
    return NULL;
  if (*at == '@')
    return scan_language(lines->parser, at + 1, &line->qualifier);
  line->qualifier = XSD_STRING;
  if (at[0] != '^' || at[1] != '^')
    return at;
  at = scan_word(lines, at + 2, &line->qualifier);
  line->qualifier = terms_written_datatype(lines->parser->words, line->qualifier);
  return line->qualifier == RDF_LANG_STRING || line->qualifier == RDF_DIR_LANG_STRING ? NULL : at;
}

static inline const char *scan_line(const Lines *lines, const char *at, Line *line) {
  if (!(at = scan_repeated_node(lines, at, &lines->last.subject, &line->subject)) ||
      !(at = scan_predicate(lines, skip_blanks(at), &line->predicate)) ||
      !(at = scan_object(lines, skip_blanks(at), line)))
    return NULL;
  at = skip_blanks(at);
  line->graph = (Spelling){0};
  if (*at != '.' && lines->parser->grammar == GRAMMAR_NQUADS) {
    if (!(at = scan_repeated_node(lines, at, &lines->last.graph, &line->graph)))
      return NULL;
    at = skip_blanks(at);
  }
  return *at == '.' ? scan_line_end(at + 1) : NULL;
}

static inline void add_line(Lines *lines, const Line *line, uint32_t number) {
  ChunkParser *parser = lines->parser;
  TripleBatch *batch = parser->batch;
  const bool has_new_subject = line->subject.text != lines->last.subject.text;
  const bool has_new_graph = line->graph.text != lines->last.graph.text;
  if (has_new_subject || has_new_graph ||
      !is_left_out(parser, lines->subject, line->predicate, line->object.kind)) {
    if (has_new_subject)
      lines->subject = add_node(parser, line->subject, NO_TERM);
    const TermRef object = add_node(parser, line->object, line->qualifier);
    if (has_new_graph) {
      const TermRef name = line->graph.text ? add_node(parser, line->graph, NO_TERM) : NO_TERM;
      vector_push(&batch->runs, (GraphRun){(uint32_t)batch->triples.count, name});
    }
    vector_push(&batch->triples, (Triple){lines->subject, line->predicate, object, number});
  }
  lines->last = *line;
}

static ParsedChunk parse(ChunkParser *parser, const char *text, ScanWidth width) {
  Lines lines = {.parser = parser, .width = width};
  const char *at = text;
  ParsedChunk parsed = {0};
  vector_push(&parser->batch->runs, (GraphRun){0, NO_TERM});
  while (at < parser->end) {
    const char *first = skip_blanks(at);
    const bool is_statement = *first == '<' || *first == '_';
    Line line;
    const char *next = is_statement ? scan_line(&lines, first, &line) : scan_line_end(first);
    if (!next)
      break;
    at = next;
    parsed.lines++;
    if (is_statement) {
      add_line(&lines, &line, parsed.lines);
      parsed.statements++;
      parsed.has_quads |= line.graph.text != NULL;
    }
  }
  parsed.length = (size_t)(at - text);
  return parsed;
}

DEFINE_FOR_EACH_WIDTH(parse_lines, parse)
