/* The W3C's XML results, and triples as RDF/XML. */
#include "sparql/results/writer.h"

#define DECLARATION "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n"
#define RESULTS_START DECLARATION "<sparql xmlns=\"http://www.w3.org/2005/sparql-results#\">\n"
#define BOOLEAN_DOCUMENT(value)                                                                    \
  RESULTS_START "  <head/>\n  <boolean>" value "</boolean>\n</sparql>\n"

/* For character data and attributes. Unlike append_xml, it keeps every character or fails. */
static bool append_exact(GString *out, const char *text, size_t length, GError **error) {
  for (const char *at = text, *end = text + length; at < end; at = g_utf8_next_char(at)) {
    const gunichar c =
        (signed char)*at >= 0 ? (gunichar)*at : g_utf8_get_char_validated(at, end - at);
    if ((c < ' ' && c != '\t' && c != '\n' && c != '\r') || c == 0xFFFE || c == 0xFFFF ||
        c > 0x10FFFF)
      return fail(error, SHEX_CODE_UNSUPPORTED,
                  "XML cannot hold the character U+%04X of \"%.60s\"; use another format",
                  c > 0x10FFFF ? 0xFFFD : c, text);
    if (c == '&' || c == '<' || c == '>' || c == '"')
      g_string_append(out, c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&quot;");
    else if (c < ' ' || (c >= 0x7F && c < 0xA0) || c == 0x2028)
      g_string_append_printf(out, "&#%u;", c);
    else
      g_string_append_unichar(out, c);
  }
  return true;
}

static bool append_attribute(GString *out, const char *name, const char *value, GError **error) {
  g_string_append_printf(out, " %s=\"", name);
  const bool appended = append_exact(out, value, strlen(value), error);
  g_string_append_c(out, '"');
  return appended;
}

static bool append_qualifier(GString *out, const Term *qualifier, const char *datatype,
                             GError **error) {
  if (qualifier->kind == TERM_IRI)
    return qualifier->id == XSD_STRING || append_attribute(out, datatype, qualifier->text, error);
  if (qualifier->qualifier)
    g_string_append_printf(
        out, " xmlns:its=\"http://www.w3.org/2005/11/its\" its:version=\"2.0\" its:dir=\"%s\"",
        qualifier->qualifier->text);
  return append_attribute(out, "xml:lang", language_spelling(qualifier), error);
}

static bool append_element(GString *out, const Term *term, GError **error) {
  static const char *const NAMES[] = {[TERM_IRI] = "uri",
                                      [TERM_BLANK] = "bnode",
                                      [TERM_LITERAL] = "literal",
                                      [TERM_TRIPLE] = "triple"};
  static const char *const PARTS[PART_COUNT] = {"subject", "predicate", "object"};
  g_string_append(g_string_append_c(out, '<'), NAMES[term->kind]);
  bool appended =
      (term->kind != TERM_LITERAL || append_qualifier(out, term->qualifier, "datatype", error)) &&
      append_exact(g_string_append_c(out, '>'), term->text, term->length, error);
  for (TriplePart part = 0; appended && term->kind == TERM_TRIPLE && part < PART_COUNT; part++) {
    g_string_append_printf(out, "<%s>", PARTS[part]);
    appended = append_element(out, term_part(term, part), error);
    g_string_append_printf(out, "</%s>", PARTS[part]);
  }
  g_string_append_c(g_string_append(g_string_append(out, "</"), NAMES[term->kind]), '>');
  return appended;
}

/* A variable's name has nothing to escape. */
static void start_results(ResultWriter *writer) {
  g_string_append(writer->text, RESULTS_START "  <head>\n");
  for (size_t column = 0; column < writer->width; column++)
    g_string_append_printf(writer->text, "    <variable name=\"%s\"/>\n",
                           answer_column_name(writer->query, column));
  g_string_append(writer->text, "  </head>\n  <results>\n");
}

static bool write_result(ResultWriter *writer, const TermId *row, GError **error) {
  GString *out = g_string_append(writer->text, "    <result>\n");
  for (size_t column = 0; column < writer->width; column++) {
    if (!row[column])
      continue;
    g_string_append(g_string_append(out, "      <binding name=\""),
                    answer_column_name(writer->query, column));
    if (!append_element(g_string_append(out, "\">"), writer_term(writer, row[column]), error))
      return false;
    g_string_append(out, "</binding>\n");
  }
  g_string_append(out, "    </result>\n");
  return true;
}

static void end_results(ResultWriter *writer) {
  g_string_append(writer->text, "  </results>\n</sparql>\n");
}

const ResultFormat XML_RESULTS = {"application/sparql-results+xml",
                                  start_results,
                                  write_result,
                                  end_results,
                                  {BOOLEAN_DOCUMENT("false"), BOOLEAN_DOCUMENT("true")},
                                  true};

static void start_rdf(ResultWriter *writer) {
  g_string_append(writer->text, DECLARATION "<rdf:RDF xmlns:rdf=\"" RDF_NAMESPACE "\">\n");
}

/* The longest end of the IRI that can be an element's name; NULL if RDF/XML cannot have it so. */
static const char *element_name(const Term *predicate) {
  static const char *const RESERVED[] = {
      "RDF",      "Description", "ID",        "about",           "parseType", "resource", "nodeID",
      "datatype", "li",          "aboutEach", "aboutEachPrefix", "bagID",     NULL};
  const char *name = NULL;
  for (const char *at = predicate->text + predicate->length; at-- > predicate->text + 1;) {
    if (g_ascii_isalpha(*at) || *at == '_')
      name = at;
    else if (!g_ascii_isdigit(*at) && *at != '-' && *at != '.')
      break;
  }
  const bool is_reserved = g_str_has_prefix(predicate->text, RDF_NAMESPACE) &&
                           g_strv_contains(RESERVED, predicate->text + strlen(RDF_NAMESPACE));
  return is_reserved ? NULL : name;
}

/* A blank node is named by its id, since its label need not be a name of XML. */
static bool append_node(GString *out, const char *attribute, const Term *node, GError **error) {
  if (node->kind == TERM_IRI)
    return append_attribute(out, attribute, node->text, error);
  g_string_append_printf(out, " rdf:nodeID=\"b%u\"", node->id);
  return true;
}

static bool append_property(GString *out, const Term *predicate, const Term *object,
                            GError **error) {
  const char *name = element_name(predicate);
  if (!name || term_needs_rdf12(object))
    return fail(error, SHEX_CODE_UNSUPPORTED,
                "RDF/XML cannot hold a triple with <%.200s>; use Turtle", predicate->text);
  g_autofree char *space = g_strndup(predicate->text, (size_t)(name - predicate->text));
  g_string_append_printf(out, "    <p:%s", name);
  const bool appended = append_attribute(out, "xmlns:p", space, error) &&
                        (object->kind == TERM_LITERAL
                             ? append_qualifier(out, object->qualifier, "rdf:datatype", error)
                             : append_node(out, "rdf:resource", object, error)) &&
                        append_exact(g_string_append_c(out, '>'), object->text,
                                     object->kind == TERM_LITERAL ? object->length : 0, error);
  g_string_append_printf(out, "</p:%s>\n", name);
  return appended;
}

static void end_description(const ResultWriter *writer) {
  g_string_append(writer->text, writer->last_subject ? "  </rdf:Description>\n" : "");
}

static bool write_triple(ResultWriter *writer, const TermId *triple, GError **error) {
  GString *out = writer->text;
  if (triple[SLOT_SUBJECT] != writer->last_subject) {
    end_description(writer);
    writer->last_subject = triple[SLOT_SUBJECT];
    if (!append_node(g_string_append(out, "  <rdf:Description"), "rdf:about",
                     writer_term(writer, writer->last_subject), error))
      return false;
    g_string_append(out, ">\n");
  }
  return append_property(out, writer_term(writer, triple[SLOT_PREDICATE]),
                         writer_term(writer, triple[SLOT_OBJECT]), error);
}

static void end_rdf(ResultWriter *writer) {
  end_description(writer);
  g_string_append(writer->text, "</rdf:RDF>\n");
}

const ResultFormat RDFXML_RESULTS = {"application/rdf+xml", start_rdf, write_triple, end_rdf,
                                     .refuses_terms = true};
