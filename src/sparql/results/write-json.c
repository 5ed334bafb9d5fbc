/* The W3C's JSON results, and triples as JSON-LD. Each has a line for each row. */
#include "core/syntax/json-writer.h"
#include "sparql/results/writer.h"

static const char *const PART_NAMES[PART_COUNT] = {"subject", "predicate", "object"};

static void write_text(JsonWriter *json, const char *name, const Term *term) {
  json_write_string(json_write_key(json, name), term->text, term->length);
}

/* `names` are those of the members for a language, a base direction and a datatype. */
static void write_qualifier(JsonWriter *json, const Term *qualifier, const char *const names[3]) {
  if (qualifier->kind == TERM_LANGUAGE)
    json_write_member(json, names[0], language_spelling(qualifier));
  if (qualifier->kind == TERM_LANGUAGE && qualifier->qualifier)
    write_text(json, names[1], qualifier->qualifier);
  if (qualifier->kind == TERM_IRI && qualifier->id != XSD_STRING)
    write_text(json, names[2], qualifier);
}

static void write_term(JsonWriter *json, const Term *term) {
  static const char *const TYPES[] = {[TERM_IRI] = "uri",
                                      [TERM_BLANK] = "bnode",
                                      [TERM_LITERAL] = "literal",
                                      [TERM_TRIPLE] = "triple"};
  json_write_open(json, '{');
  json_write_member(json, "type", TYPES[term->kind]);
  if (term->kind == TERM_TRIPLE) {
    json_write_open(json_write_key(json, "value"), '{');
    for (TriplePart part = 0; part < PART_COUNT; part++)
      write_term(json_write_key(json, PART_NAMES[part]), term_part(term, part));
    json_write_close(json, '}');
  } else {
    write_text(json, "value", term);
  }
  if (term->kind == TERM_LITERAL)
    write_qualifier(json, term->qualifier,
                    (const char *const[]){"xml:lang", "its:dir", "datatype"});
  json_write_close(json, '}');
}

static void start_results(ResultWriter *writer) {
  JsonWriter json = {.out = g_string_append(writer->text, "{\"head\": {\"vars\": ")};
  json_write_open(&json, '[');
  for (size_t column = 0; column < writer->width; column++) {
    const char *name = answer_column_name(writer->query, column);
    json_write_string(&json, name, strlen(name));
  }
  json_write_close(&json, ']');
  g_string_append(writer->text, "}, \"results\": {\"bindings\": [");
}

static JsonWriter start_item(const ResultWriter *writer) {
  JsonWriter json = {.out = g_string_append(writer->text, writer->rows ? ",\n  " : "\n  ")};
  json_write_open(&json, '{');
  return json;
}

static bool write_solution(ResultWriter *writer, const TermId *row, GError **error G_GNUC_UNUSED) {
  JsonWriter json = start_item(writer);
  for (size_t column = 0; column < writer->width; column++)
    if (row[column])
      write_term(json_write_key(&json, answer_column_name(writer->query, column)),
                 writer_term(writer, row[column]));
  json_write_close(&json, '}');
  return true;
}

static void end_results(ResultWriter *writer) {
  g_string_append(writer->text, "\n]}}\n");
}

const ResultFormat JSON_RESULTS = {
    "application/sparql-results+json", start_results, write_solution, end_results,
    .boolean = {"{\"head\": {}, \"boolean\": false}\n", "{\"head\": {}, \"boolean\": true}\n"}};

static void write_id(JsonWriter *json, const Term *node) {
  g_autofree char *label = node->kind == TERM_BLANK ? g_strconcat("_:", node->text, NULL) : NULL;
  json_write_member(json, "@id", label ? label : node->text);
}

static void start_array(ResultWriter *writer) {
  g_string_append_c(writer->text, '[');
}

static bool write_node_object(ResultWriter *writer, const TermId *triple, GError **error) {
  const Term *object = writer_term(writer, triple[SLOT_OBJECT]);
  if (object->kind == TERM_TRIPLE)
    return fail(error, SHEX_CODE_UNSUPPORTED, "JSON-LD cannot hold a triple term; use Turtle");
  JsonWriter json = start_item(writer);
  write_id(&json, writer_term(writer, triple[SLOT_SUBJECT]));
  json_write_open(json_write_key(&json, writer_term(writer, triple[SLOT_PREDICATE])->text), '[');
  json_write_open(&json, '{');
  if (object->kind == TERM_LITERAL) {
    write_text(&json, "@value", object);
    write_qualifier(&json, object->qualifier,
                    (const char *const[]){"@language", "@direction", "@type"});
  } else {
    write_id(&json, object);
  }
  json_write_close(&json, '}');
  json_write_close(&json, ']');
  json_write_close(&json, '}');
  return true;
}

static void end_array(ResultWriter *writer) {
  g_string_append(writer->text, "\n]\n");
}

const ResultFormat JSONLD_RESULTS = {"application/ld+json", start_array, write_node_object,
                                     end_array, .refuses_terms = true};
