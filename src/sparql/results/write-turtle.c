/* Triples as N-Triples and as Turtle. */
#include "core/base/escape.h"
#include "core/graph/nquads-write.h"
#include "sparql/results/writer.h"

static bool write_line(ResultWriter *writer, const TermId *triple, GError **error) {
  return append_quad(writer->text, writer_term(writer, triple[SLOT_SUBJECT]),
                     writer_term(writer, triple[SLOT_PREDICATE]),
                     writer_term(writer, triple[SLOT_OBJECT]), NULL, error);
}

const ResultFormat NTRIPLES_RESULTS = {"application/n-triples", .row = write_line,
                                       .refuses_terms = true};

/* More readers take "@prefix" than "PREFIX". */
static void declare_prefixes(ResultWriter *writer) {
  for (size_t i = 0; i < names_count(writer->names); i++) {
    const Prefix *prefix = names_get(writer->names, i);
    g_string_append_printf(writer->text, "@prefix %s: ", prefix->name);
    append_iri(writer->text, prefix->iri, prefix->iri_length);
    g_string_append(writer->text, " .\n");
  }
}

static void end_statement(ResultWriter *writer) {
  g_string_append(writer->text, writer->last_subject ? " .\n" : "");
}

/* Turtle holds what N-Triples does, so the trial run before a whole answer tries that. */
static bool write_triple(ResultWriter *writer, const TermId *triple, GError **error) {
  GString *out = writer->text;
  if (!writer->stream)
    return write_line(writer, triple, error);
  if (triple[SLOT_SUBJECT] == writer->last_subject) {
    g_string_append(out, " ;\n  ");
  } else {
    end_statement(writer);
    g_string_append(out, writer->rows || !names_count(writer->names) ? "" : "\n");
    writer->last_subject = triple[SLOT_SUBJECT];
    append_result_term(out, writer->names, writer_term(writer, writer->last_subject));
    g_string_append_c(out, ' ');
  }
  if (triple[SLOT_PREDICATE] == RDF_TYPE)
    g_string_append_c(out, 'a');
  else
    append_result_term(out, writer->names, writer_term(writer, triple[SLOT_PREDICATE]));
  append_result_term(g_string_append_c(out, ' '), writer->names,
                     writer_term(writer, triple[SLOT_OBJECT]));
  return true;
}

const ResultFormat TURTLE_RESULTS = {"text/turtle", declare_prefixes, write_triple, end_statement,
                                     .refuses_terms = true};
