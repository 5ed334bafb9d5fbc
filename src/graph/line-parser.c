#include "graph/line-parser.h"

#include "graph/nquads-write.h"
#include "syntax/iri.h"
#include "syntax/runs.h"
#include "syntax/scan.h"

enum { RECENT_TAGS = 256, LONGEST_RECENT_TAG = sizeof(uint64_t) };

/* A term as it is written, without its brackets, quotes or "_:". */
typedef struct {
  const char *text;
  uint32_t length;
  TermKind kind;
  bool has_escapes;
} Spelling;

typedef struct {
  Spelling subject, object, graph; /* the default graph has no text */
  TermId predicate, qualifier;
} Line;

struct LineParser {
  const TripleFilter *filter;
  FilterAnswers answers;
  bool takes_quads;
  Terms *words;
  TermId words_sent;
  TermIds successors; /* for each predicate, the other one that last came after it */
  struct {
    uint64_t spelling;
    TermId id;
  } tags[RECENT_TAGS];
  GString *unescaped; /* the terms with escapes, which are appended to the batch's bytes */

  TripleBatch *batch;
  const char *end;
  Line last;
  TermRef subject; /* of the last line */
};

LineParser *line_parser_new(const TripleFilter *filter, bool takes_quads) {
  LineParser *parser = g_new(LineParser, 1);
  *parser = (LineParser){.filter = filter,
                         .takes_quads = takes_quads,
                         .words = terms_new(),
                         .words_sent = VOCABULARY_SIZE,
                         .unescaped = g_string_new(NULL)};
  return parser;
}

void line_parser_free(LineParser *parser) {
  terms_free(parser->words);
  vector_clear(&parser->answers);
  vector_clear(&parser->successors);
  g_string_free(parser->unescaped, TRUE);
  g_free(parser);
}

/* Each function that scans returns where it ended, or NULL if the line is not of the usual kind. */

static inline const char *skip_blanks(const char *at) {
  while (*at == ' ' || *at == '\t')
    at++;
  return at;
}

/* The length of an escape or a character beyond ASCII, or 0. */
static size_t special_length(const char *at, Spelling *spelling) {
  if (*at != '\\')
    return wide_length(at);
  gunichar c = 0;
  spelling->has_escapes = true;
  if (spelling->kind == TERM_LITERAL)
    return decode_escape(at, &c);
  const size_t length = decode_uchar(at, &c);
  return c ? length : 0;
}

static inline const char *scan_delimited(const char *at, TermKind kind, Spelling *spelling) {
  *spelling = (Spelling){.text = ++at, .kind = kind};
  for (size_t length = 0;; at += length) {
    at = kind == TERM_IRI ? skip_iri_run(at) : skip_string_run(at);
    if (G_LIKELY(*at == (kind == TERM_IRI ? '>' : '"')))
      break;
    if (!(length = special_length(at, spelling)))
      return NULL;
  }
  spelling->length = (uint32_t)(at - spelling->text);
  return at + 1;
}

static inline const char *scan_node(const char *at, Spelling *spelling) {
  if (*at == '<') {
    at = scan_delimited(at, TERM_IRI, spelling);
    return at && iri_is_absolute(spelling->text, spelling->length) ? at : NULL;
  }
  const char *end = at[0] == '_' && at[1] == ':' ? blank_label_end(at + 2) : NULL;
  if (end)
    *spelling = (Spelling){at + 2, (uint32_t)(end - at - 2), TERM_BLANK, false};
  return end;
}

/* Whether the IRI at `at` is this one, which has been checked already. */
static inline bool repeats(const LineParser *parser, const char *at, const char *text,
                           size_t length) {
  return length + 2 <= (size_t)(parser->end - at) && at[0] == '<' && at[length + 1] == '>' &&
         memcmp(at + 1, text, length) == 0;
}

static inline const char *scan_repeated_node(const LineParser *parser, const char *at,
                                             const Spelling *last, Spelling *spelling) {
  if (last->text && last->kind == TERM_IRI && repeats(parser, at, last->text, last->length)) {
    *spelling = *last;
    return at + last->length + 2;
  }
  at = scan_node(at, spelling);
  if (at && last->text && last->kind == spelling->kind && last->length == spelling->length &&
      memcmp(last->text, spelling->text, last->length) == 0)
    *spelling = *last;
  return at;
}

/* A predicate or datatype. One with escapes is too rare to be read here. */
static const char *scan_word(const LineParser *parser, const char *at, TermId *id) {
  Spelling iri;
  if (*at != '<' || !(at = scan_node(at, &iri)) || iri.has_escapes)
    return NULL;
  *id = terms_intern(parser->words, TERM_IRI, iri.text, iri.length, NULL)->id;
  return at;
}

/* Subjects mostly have their predicates in one order, so the next can be guessed. */
static inline const char *scan_predicate(LineParser *parser, const char *at, TermId *id) {
  const TermId last = parser->last.predicate;
  vector_extend(&parser->successors, (size_t)last + 1);
  const TermId guesses[] = {last, parser->successors.items[last]};
  for (size_t i = 0; i < G_N_ELEMENTS(guesses); i++) {
    const Term *guess = terms_get(parser->words, *id = guesses[i]);
    if (guess && repeats(parser, at, guess->text, guess->length))
      return at + guess->length + 2;
  }
  if ((at = scan_word(parser, at, id)))
    parser->successors.items[last] = *id;
  return at;
}

static const char *scan_language(LineParser *parser, const char *tag, TermId *id) {
  const char *end = tag;
  uint64_t spelling = 0;
  for (; g_ascii_isalnum(*end) || *end == '-'; end++)
    spelling = spelling << 8 | (unsigned char)*end;
  const size_t length = (size_t)(end - tag);
  __auto_type recent = &parser->tags[spelling * 0x9E3779B97F4A7C15U >> 56];
  if (!length || length > LONGEST_RECENT_TAG || recent->spelling != spelling) {
    const Term *language =
        is_plain_language_tag(tag, length) ? terms_language(parser->words, tag, length) : NULL;
    if (!language || ntriples_qualifier_problem(language))
      return NULL;
    recent->spelling = length > LONGEST_RECENT_TAG ? 0 : spelling;
    recent->id = language->id;
  }
  *id = recent->id;
  return end;
}

static inline const char *scan_object(LineParser *parser, const char *at, Line *line) {
  line->qualifier = NO_TERM;
  if (*at != '"')
    return scan_node(at, &line->object);
  if (!(at = scan_delimited(at, TERM_LITERAL, &line->object)))
    return NULL;
  if (*at == '@')
    return scan_language(parser, at + 1, &line->qualifier);
  line->qualifier = XSD_STRING;
  if (at[0] != '^' || at[1] != '^')
    return at;
  at = scan_word(parser, at + 2, &line->qualifier);
  return line->qualifier == RDF_LANG_STRING || line->qualifier == RDF_DIR_LANG_STRING ? NULL : at;
}

/* Blanks, any comment, and LF or CRLF. */
static inline const char *scan_line_end(const char *at) {
  if (G_LIKELY(*at == '\n'))
    return at + 1;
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

static inline const char *scan_line(LineParser *parser, const char *at, Line *line) {
  if (!(at = scan_repeated_node(parser, at, &parser->last.subject, &line->subject)) ||
      !(at = scan_predicate(parser, skip_blanks(at), &line->predicate)) ||
      !(at = scan_object(parser, skip_blanks(at), line)))
    return NULL;
  at = skip_blanks(at);
  line->graph = (Spelling){0};
  if (*at != '.' && parser->takes_quads) {
    if (!(at = scan_repeated_node(parser, at, &parser->last.graph, &line->graph)))
      return NULL;
    at = skip_blanks(at);
  }
  return *at == '.' ? scan_line_end(at + 1) : NULL;
}

static inline TermRef add_node(LineParser *parser, Spelling spelling, TermId qualifier) {
  TermBatch *nodes = &parser->batch->nodes;
  PendingTerm term = {.offset = (size_t)(spelling.text - nodes->bytes.items),
                      .length = spelling.length,
                      .qualifier = qualifier,
                      .kind = spelling.kind};
  if (G_UNLIKELY(spelling.has_escapes)) {
    const size_t before = parser->unescaped->len;
    append_unescaped(parser->unescaped, spelling.text, spelling.length);
    term.offset = nodes->bytes.count + before;
    term.length = (uint32_t)(parser->unescaped->len - before);
  }
  vector_push(&nodes->terms, term);
  return REF_NODE | (TermRef)(nodes->terms.count - 1);
}

/* Whether the filter would leave out all of the line, which then need not go to the interner. */
static inline bool is_left_out(LineParser *parser, const Line *line) {
  const Line *last = &parser->last;
  return parser->filter && line->qualifier && line->subject.text == last->subject.text &&
         line->graph.text == last->graph.text &&
         (!parser->filter->has_closed_shape ||
          (line->predicate == last->predicate && last->qualifier)) &&
         !filter_needs(parser->filter, &parser->answers, parser->words, line->predicate);
}

static inline void add_line(LineParser *parser, const Line *line, uint32_t number) {
  TripleBatch *batch = parser->batch;
  if (!is_left_out(parser, line)) {
    if (line->subject.text != parser->last.subject.text)
      parser->subject = add_node(parser, line->subject, NO_TERM);
    const TermRef object = add_node(parser, line->object, line->qualifier);
    if (line->graph.text != parser->last.graph.text) {
      const TermRef name = line->graph.text ? add_node(parser, line->graph, NO_TERM) : NO_TERM;
      vector_push(&batch->runs, (GraphRun){(uint32_t)batch->triples.count, name});
    }
    vector_push(&batch->triples, (Triple){parser->subject, line->predicate, object, number});
  }
  parser->last = *line;
}

static void finish_batch(LineParser *parser, TripleBatch *batch) {
  Bytes *bytes = &batch->nodes.bytes;
  vector_reserve(bytes, bytes->count + parser->unescaped->len);
  memcpy(bytes->items + bytes->count, parser->unescaped->str, parser->unescaped->len);
  bytes->count += parser->unescaped->len;
  g_string_truncate(parser->unescaped, 0);
  while (parser->words_sent < terms_count(parser->words))
    vector_push(&batch->new_words, terms_get(parser->words, parser->words_sent++));
}

ParsedLines line_parser_run(LineParser *parser, TripleBatch *batch, size_t length) {
  const char *const start = batch->nodes.bytes.items;
  const char *at = start;
  ParsedLines parsed = {0};
  parser->batch = batch;
  parser->end = start + length;
  parser->last = (Line){0};
  vector_push(&batch->runs, (GraphRun){0, NO_TERM});
  while (at < parser->end) {
    const char *first = skip_blanks(at);
    const bool is_statement = *first == '<' || *first == '_';
    Line line;
    const char *next = is_statement ? scan_line(parser, first, &line) : scan_line_end(first);
    if (!next)
      break;
    at = next;
    parsed.lines++;
    if (is_statement) {
      add_line(parser, &line, parsed.lines);
      parsed.statements++;
      parsed.has_quads |= line.graph.text != NULL;
    }
  }
  parsed.length = (size_t)(at - start);
  finish_batch(parser, batch);
  return parsed;
}
