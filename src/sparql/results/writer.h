/* Writes the answer to a query in one of the formats of shex_results_format. */
#ifndef SHEX_SPARQL_RESULTS_WRITER_H
#define SHEX_SPARQL_RESULTS_WRITER_H

#include "sparql/evaluate/answer.h"

#include <redland-shex/query.h>

typedef struct ResultWriter ResultWriter;

/* Each function appends to the writer's text. All but `row` may be NULL. */
typedef struct {
  const char *media_type;
  void (*start)(ResultWriter *writer);
  bool (*row)(ResultWriter *writer, const TermId *row, GError **error);
  void (*end)(ResultWriter *writer);
  const char *boolean[2]; /* the whole answer to ASK, for false and for true */
  bool refuses_terms;     /* `row` can fail */
} ResultFormat;

struct ResultWriter {
  RowReceiver receiver; /* for rows that are written as they come */
  const ResultFormat *format;
  const Query *query;
  Graph *graph;
  size_t width;
  Names *names; /* the prefixes of the query, and then those of the data */
  Names *no_names;
  FILE *stream; /* NULL while the rows are only tried */
  GString *text;
  uint64_t rows;       /* so far */
  TermId last_subject; /* for the RDF syntaxes; NO_TERM before the first triple */
  const Table *all;    /* for a table: the rows to come */
  size_t *widths;      /* of its columns */
};

void result_writer_init(ResultWriter *writer, shex_results_format format, const Query *query,
                        Graph *graph, FILE *stream);
void result_writer_clear(ResultWriter *writer);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ResultWriter, result_writer_clear)

/* Writes `rows`, which is empty if the receiver has had them, and the end of the document. */
bool result_writer_finish(ResultWriter *writer, const Table *rows, GError **error);

/* For the formats. */

static inline const Term *writer_term(const ResultWriter *writer, TermId id) {
  return terms_get(graph_terms(writer->graph), id);
}

/* As Turtle has it, with the language tag as the data spells it. */
void append_result_term(GString *out, const Names *names, const Term *term);

extern const ResultFormat TABLE_RESULTS, CSV_RESULTS, TSV_RESULTS, JSON_RESULTS, XML_RESULTS,
    TURTLE_RESULTS, NTRIPLES_RESULTS, JSONLD_RESULTS, RDFXML_RESULTS;

#endif
