/* Terms for the quick parser of Turtle. Each function that scans returns where it ended, or NULL
 * if the term is not of the usual kind. */
#ifndef SHEX_READ_TURTLE_STATEMENT_TERMS_H
#define SHEX_READ_TURTLE_STATEMENT_TERMS_H

#include "read/turtle/chunk-scan.h"

/* A term that has been scanned. */
typedef struct {
  const char *start, *end; /* with its brackets, quotes and qualifier */
  Spelling spelling;
  TermId qualifier;
} Written;

/* Terms recur, so the parser remembers what some of this chunk's stood for. That spares their
 * expansion and their look-up in a dictionary. In each table, a free entry is all zeroes. */
enum { RECENT_BITS = 10, LONGEST_RECENT_NODE = 16 };

typedef struct {
  uint64_t bytes[2]; /* as it is written, and then NULs */
  TermRef ref;
} RecentNode;

typedef struct {
  const char *start;
  uint16_t length;
  uint16_t successor; /* for a predicate: the entry of the one that last came after it */
  TermId id;
} RecentWord;

typedef struct {
  RecentNode nodes[1 << RECENT_BITS];
  RecentWord words[1 << RECENT_BITS];
} RecentTerms;

typedef struct {
  ChunkParser *parser;
  ScanWidth width;
  uint32_t line;
  RecentTerms *recent;
  RecentWord *last_predicate;
} TermScanner;

/* Adds the IRI to the batch's nodes. Fails on an undeclared prefix, and the like. */
bool add_written_iri(ChunkParser *parser, const Written *iri);

/* Whether add_written_iri would succeed. */
bool is_resolvable_iri(ChunkParser *parser, const Written *iri);

/* Adds the line ends within the string to `*lines`. */
const char *scan_long_string(const ChunkParser *parser, const char *at, Spelling *spelling,
                             uint32_t *lines);

static inline bool is_resolvable(ChunkParser *parser, const Written *term) {
  return term->spelling.kind != TERM_IRI || is_resolvable_iri(parser, term);
}

static inline size_t recent_place(uint64_t first, uint64_t second) {
  return (first + second * 31) * 0x9E3779B97F4A7C15U >> (64 - RECENT_BITS);
}

static inline TermRef add_written(ChunkParser *parser, const Written *term) {
  if (term->spelling.kind != TERM_IRI)
    return add_node(parser, term->spelling, term->qualifier);
  return add_written_iri(parser, term) ? last_node(parser) : NO_TERM;
}

/* NO_TERM if the term cannot be resolved. */
static inline TermRef node_for(const TermScanner *scanner, const Written *term) {
  static const char masks[LONGEST_RECENT_NODE * 2] = {[0 ... LONGEST_RECENT_NODE - 1] = '\xFF'};
  const size_t length = (size_t)(term->end - term->start);
  if (length > LONGEST_RECENT_NODE)
    return add_written(scanner->parser, term);
  const char *mask = masks + LONGEST_RECENT_NODE - length;
  const uint64_t first = load64(term->start) & load64(mask);
  const uint64_t second = load64(term->start + 8) & load64(mask + 8);
  RecentNode *entry = &scanner->recent->nodes[recent_place(first, second)];
  if ((entry->bytes[0] ^ first) | (entry->bytes[1] ^ second))
    *entry = (RecentNode){{first, second}, add_written(scanner->parser, term)};
  return entry->ref;
}

/* A prefixed name, or any other word: expanding it tells them apart. */
static inline const char *scan_name(const TermScanner *scanner, const char *at,
                                    Spelling *spelling) {
  const char *end = skip_name_run(at, scanner->width);
  const bool may_go_on = *end != ' ' && *end != ';' &&
                         ((signed char)*end < 0 || *end == '%' || *end == '\\' ||
                          (*end == '.' && (unsigned char)end[1] > ' '));
  if (G_UNLIKELY(may_go_on))
    end = prefixed_name_end(at);
  if (end)
    *spelling = (Spelling){at, (uint32_t)(end - at), TERM_IRI, may_go_on};
  return end;
}

static inline const char *scan_resource(const TermScanner *scanner, const char *at, Written *term) {
  term->start = at;
  term->qualifier = NO_TERM;
  if (byte_is(at, BYTE_LETTER) || *at == ':')
    return term->end = scan_name(scanner, at, &term->spelling);
  return term->end = *at == '<' ? scan_delimited(at, TERM_IRI, scanner->width, &term->spelling)
                                : scan_blank_node(at, &term->spelling);
}

/* The entry for a predicate or datatype, or NULL. */
RecentWord *recall_word(ChunkParser *parser, RecentTerms *recent, const Written *iri);

static inline const char *scan_word(const TermScanner *scanner, const char *at, RecentWord **word) {
  Written iri;
  *word = *at != '_' && scan_resource(scanner, at, &iri)
              ? recall_word(scanner->parser, scanner->recent, &iri)
              : NULL;
  return *word ? iri.end : NULL;
}

/* Subjects mostly have their predicates in one order, so the next can be guessed. */
static inline const char *scan_predicate(TermScanner *scanner, const char *at, TermId *id) {
  *id = RDF_TYPE;
  if (at[0] == 'a' && (unsigned char)at[1] <= ' ')
    return at + 1;
  RecentWord *word = &scanner->recent->words[scanner->last_predicate->successor];
  if (word->length < scanner->parser->end - at && at[word->length] == ' ' &&
      same_bytes(at, word->start, word->length)) {
    at += word->length;
  } else {
    if (!(at = scan_word(scanner, at, &word)))
      return NULL;
    scanner->last_predicate->successor = (uint16_t)(word - scanner->recent->words);
  }
  scanner->last_predicate = word;
  *id = word->id;
  return at;
}

static inline const char *scan_string(TermScanner *scanner, const char *at, Written *term) {
  if (G_UNLIKELY(at[1] == '"' && at[2] == '"')) {
    uint32_t lines = 0;
    at = scan_long_string(scanner->parser, at, &term->spelling, &lines);
    scanner->line += lines;
  } else {
    at = scan_delimited(at, TERM_LITERAL, scanner->width, &term->spelling);
  }
  term->qualifier = XSD_STRING;
  if (at && *at == '@')
    return scan_language(scanner->parser, at + 1, &term->qualifier);
  RecentWord *datatype = NULL;
  if (at && at[0] == '^' && at[1] == '^' && (at = scan_word(scanner, at + 2, &datatype)))
    term->qualifier = terms_written_datatype(scanner->parser->words, datatype->id);
  return at;
}

static inline const char *scan_number(const char *at, Written *term) {
  TokenKind kind = TOKEN_ERROR;
  const char *end = number_end(at, &kind);
  term->spelling = (Spelling){at, (uint32_t)(end - at), TERM_LITERAL, false};
  term->qualifier = bare_literal_datatype((int)kind);
  return end > at ? end : NULL;
}

static inline bool is_boolean(Spelling word) {
  return (word.length == strlen("true") && same_bytes(word.text, "true", strlen("true"))) ||
         (word.length == strlen("false") && same_bytes(word.text, "false", strlen("false")));
}

static inline const char *scan_object(TermScanner *scanner, const char *at, Written *term) {
  term->start = at;
  if (*at == '"')
    return term->end = scan_string(scanner, at, term);
  if (*at <= '9')
    return term->end = scan_number(at, term);
  if (scan_resource(scanner, at, term) && *at >= 'f' && is_boolean(term->spelling)) {
    term->spelling.kind = TERM_LITERAL;
    term->qualifier = XSD_BOOLEAN;
  }
  return term->end;
}

#endif
