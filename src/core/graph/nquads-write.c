#include "core/graph/nquads-write.h"

#include "core/syntax/iri.h"
#include "core/syntax/scan.h"

#include <errno.h>
#include <string.h>

/* Starts a label that is written in hexadecimal digits. */
#define ESCAPED_LABEL "hex--"

static bool refuse(const Term *term, const char *problem, GError **error) {
  g_autofree char *text = shex_term_to_string(term);
  return fail(error, SHEX_CODE_UNSUPPORTED, "%.200s cannot be written as N-Triples: %s", text,
              problem);
}

static bool is_utf8(const Term *term) {
  const char *end = term->text + term->length;
  for (const char *at = term->text; !g_utf8_validate_len(at, (gsize)(end - at), &at); at++)
    if (*at || term->kind != TERM_LITERAL)
      return false;
  return true;
}

static void append_plain_iri(GString *out, const Term *iri) {
  g_string_append_c(out, '<');
  for (const char *at = iri->text; *at;) {
    const char *run = at;
    while (is_iri_byte(*at))
      at++;
    g_string_append_len(out, run, at - run);
    if (*at)
      g_string_append_printf(out, "\\u%04X", *at++);
  }
  g_string_append_c(out, '>');
}

static void append_string(GString *out, const Term *literal) {
  static const char special[] = "\b\t\n\f\r\"\\";
  g_string_append_c(out, '"');
  for (size_t at = 0; at < literal->length; at++) {
    const char *text = literal->text + at;
    const unsigned char c = (unsigned char)*text;
    if (c == 0xEF && text[1] == '\xBF' && (text[2] == '\xBE' || text[2] == '\xBF')) {
      g_string_append(out, text[2] == '\xBE' ? "\\uFFFE" : "\\uFFFF");
      at += 2;
    } else if (c >= ' ' && c != '"' && c != '\\' && c != 0x7F) {
      g_string_append_c(out, *text);
    } else if (c && strchr(special, c)) {
      g_string_append_c(g_string_append_c(out, '\\'), "btnfr\"\\"[strchr(special, c) - special]);
    } else {
      g_string_append_printf(out, "\\u%04X", c);
    }
  }
  g_string_append_c(out, '"');
}

static void append_label(GString *out, const Term *blank) {
  g_string_append(out, "_:");
  if (blank_label_end(blank->text) == blank->text + blank->length &&
      !g_str_has_prefix(blank->text, ESCAPED_LABEL)) {
    g_string_append(out, blank->text);
    return;
  }
  g_string_append(out, ESCAPED_LABEL);
  for (size_t at = 0; at < blank->length; at++)
    g_string_append_printf(out, "%02x", (unsigned char)blank->text[at]);
}

/* Only the first subtag is held to eight letters, since Wikidata's dumps have @zh-classical. */
const char *ntriples_qualifier_problem(const Term *qualifier) {
  enum { LONGEST_LANGUAGE = 8 };
  if (qualifier->kind == TERM_LANGUAGE)
    return is_plain_language_tag(qualifier->text, qualifier->length) &&
                   strcspn(qualifier->text, "-") <= LONGEST_LANGUAGE
               ? NULL
               : "the language tag is malformed";
  if (qualifier->id == RDF_LANG_STRING || qualifier->id == RDF_DIR_LANG_STRING)
    return "the datatype needs a language tag in its place";
  return qualifier->id < VOCABULARY_SIZE || iri_is_absolute(qualifier->text, qualifier->length)
             ? NULL
             : "the datatype is a relative IRI";
}

static bool append_literal(GString *out, const Term *literal, GError **error) {
  const Term *qualifier = literal->qualifier;
  const char *problem = ntriples_qualifier_problem(qualifier);
  if (problem)
    return refuse(literal, problem, error);
  append_string(out, literal);
  if (qualifier->kind == TERM_IRI)
    return qualifier->id == XSD_STRING ||
           append_canonical_term(g_string_append(out, "^^"), qualifier, error);
  append_term(out, qualifier);
  return true;
}

bool append_canonical_term(GString *out, const Term *term, GError **error) {
  if (term->kind == TERM_BLANK) {
    append_label(out, term);
    return true;
  }
  if (term->kind == TERM_TRIPLE) {
    g_string_append(out, "<<(");
    for (TriplePart part = 0; part < PART_COUNT; part++)
      if (!append_canonical_term(g_string_append_c(out, ' '), term_part(term, part), error))
        return false;
    g_string_append(out, " )>>");
    return true;
  }
  if (!is_utf8(term))
    return refuse(term, "it is not UTF-8", error);
  if (term->kind == TERM_LITERAL)
    return append_literal(out, term, error);
  append_plain_iri(out, term);
  return iri_is_absolute(term->text, term->length) || refuse(term, "it is a relative IRI", error);
}

bool append_quad(GString *out, const Term *subject, const Term *predicate, const Term *object,
                 const Term *graph, GError **error) {
  const Term *const terms[] = {subject, predicate, object, graph, NULL};
  for (const Term *const *term = terms; *term; term++) {
    if (!append_canonical_term(out, *term, error))
      return false;
    g_string_append_c(out, ' ');
  }
  g_string_append(out, ".\n");
  return true;
}

typedef struct {
  FILE *stream;
  GString *line;
} NQuadsOutput;

static bool fail_to_write(GError **error) {
  return fail(error, SHEX_CODE_IO, "cannot write the triples: %s", g_strerror(errno));
}

static bool write_quad(const Term *subject, const Term *predicate, const Term *object,
                       const Term *graph, void *data, GError **error) {
  const NQuadsOutput *output = data;
  GString *line = g_string_truncate(output->line, 0);
  return append_quad(line, subject, predicate, object, graph, error) &&
         (fwrite(line->str, 1, line->len, output->stream) == line->len || fail_to_write(error));
}

bool shex_graph_write_nquads(shex_graph *graph, FILE *stream, GError **error) {
  g_return_val_if_fail(graph && stream, false);
  g_autoptr(GString) line = g_string_new(NULL);
  NQuadsOutput output = {stream, line};
  return shex_graph_foreach_quad(graph, write_quad, &output, error) &&
         (fflush(stream) == 0 || fail_to_write(error));
}
