/* What both quick parsers scan alike. Each function that scans returns where it ended, or NULL if
 * the text is not of the usual kind. */
#ifndef SHEX_READ_TURTLE_CHUNK_SCAN_H
#define SHEX_READ_TURTLE_CHUNK_SCAN_H

#include "read/turtle/chunk-parser.h"

/* Defines `name`, which runs `parse(parser, text, width)` as compiled for the parser's width. */
#define DEFINE_FOR_EACH_WIDTH(name, parse)                                                         \
  __attribute__((flatten))                                                                         \
  USES_AVX2 static ParsedChunk name##_avx2(ChunkParser *parser, const char *text) {                \
    return parse(parser, text, SCAN_AVX2);                                                         \
  }                                                                                                \
  __attribute__((flatten)) static ParsedChunk name##_baseline(ChunkParser *parser,                 \
                                                              const char *text) {                  \
    return parse(parser, text, SCAN_BASELINE);                                                     \
  }                                                                                                \
  ParsedChunk name(ChunkParser *parser, const char *text) {                                        \
    if (parser->width == SCAN_AVX2)                                                                \
      return name##_avx2(parser, text);                                                            \
    return parser->width == SCAN_BASELINE ? name##_baseline(parser, text)                          \
                                          : parse(parser, text, SCAN_SCALAR);                      \
  }

/* A term as it is written, without its brackets, quotes or "_:". */
typedef struct {
  const char *text;
  uint32_t length;
  TermKind kind;
  bool has_escapes;
} Spelling;

static inline const char *skip_blanks(const char *at) {
  while (*at == ' ' || *at == '\t')
    at++;
  return at;
}

/* The length of an escape or a character beyond ASCII, or 0. */
size_t chunk_special_length(const char *at, TermKind kind);

/* An IRI in angle brackets, or a string in one pair of double quotes. */
static inline const char *scan_delimited(const char *at, TermKind kind, ScanWidth width,
                                         Spelling *spelling) {
  *spelling = (Spelling){.text = ++at, .kind = kind};
  for (size_t length = 0;; at += length) {
    at = kind == TERM_IRI ? skip_iri_run(at, width) : skip_string_run(at, width);
    if (G_LIKELY(*at == (kind == TERM_IRI ? '>' : '"')))
      break;
    spelling->has_escapes |= *at == '\\';
    if (!(length = chunk_special_length(at, kind)))
      return NULL;
  }
  spelling->length = (uint32_t)(at - spelling->text);
  return at + 1;
}

static inline const char *scan_blank_node(const char *at, Spelling *spelling) {
  const char *end = at[0] == '_' && at[1] == ':' ? blank_label_end(at + 2) : NULL;
  if (end)
    *spelling = (Spelling){at + 2, (uint32_t)(end - at - 2), TERM_BLANK, false};
  return end;
}

/* The word for a language tag; NO_TERM if it is not a plain one. */
TermId chunk_find_language(ChunkParser *parser, const char *tag, size_t length);

static inline const char *scan_language(ChunkParser *parser, const char *tag, TermId *id) {
  const char *end = tag;
  uint64_t spelling = 0;
  for (; byte_is(end, BYTE_IN_NAME); end++)
    spelling = spelling << 8 | (unsigned char)*end;
  const size_t length = (size_t)(end - tag);
  __auto_type recent = &parser->tags[spelling * 0x9E3779B97F4A7C15U >> 56];
  if (G_UNLIKELY(length > sizeof spelling || recent->spelling != spelling)) {
    recent->spelling = length > sizeof spelling ? 0 : spelling;
    recent->id = chunk_find_language(parser, tag, length);
  }
  *id = recent->id;
  return length && *id ? end : NULL;
}

/* Blanks, any comment, and LF or CRLF. */
const char *scan_rest_of_line(const char *at);

static inline const char *scan_line_end(const char *at) {
  return G_LIKELY(*at == '\n') ? at + 1 : scan_rest_of_line(at);
}

static inline TermRef last_node(const ChunkParser *parser) {
  return REF_NODE | (TermRef)(parser->batch->nodes.terms.count - 1);
}

void chunk_add_unescaped(ChunkParser *parser, Spelling spelling, TermId qualifier);

static inline TermRef add_node(ChunkParser *parser, Spelling spelling, TermId qualifier) {
  TermBatch *nodes = &parser->batch->nodes;
  if (G_UNLIKELY(spelling.has_escapes))
    chunk_add_unescaped(parser, spelling, qualifier);
  else
    vector_push(&nodes->terms, (PendingTerm){.offset = (size_t)(spelling.text - nodes->borrowed),
                                             .length = spelling.length,
                                             .qualifier = qualifier,
                                             .kind = spelling.kind,
                                             .is_borrowed = true});
  return last_node(parser);
}

/* Whether the filter would leave out all of a triple, which then need not enter the batch. It is in
 * the graph of the batch's last one. */
static inline bool is_left_out(const ChunkParser *parser, TermRef subject, TermId predicate,
                               TermKind object) {
  const Needs *needs = &parser->filter.needs;
  if (predicate >= needs->count || needs->items[predicate] != NEED_NOTHING)
    return false;
  const TripleFilter *filter = parser->filter.filter;
  const Triples *triples = &parser->batch->triples;
  return (object == TERM_LITERAL || (object == TERM_IRI && !filter->may_name)) && triples->count &&
         vector_last(triples).subject == subject &&
         filter_leaves_nothing(filter, vector_last(triples).predicate == predicate);
}

#endif
