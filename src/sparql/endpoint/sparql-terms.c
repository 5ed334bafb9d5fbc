#include "sparql/endpoint/sparql-terms.h"

#include "sparql/endpoint/sparql-text.h"

#include <string.h>

#define DIGITS "0123456789"

typedef struct {
  const Results *results;
  Terms *terms;
  GHashTable *node_ids;
  GHashTable *blanks; /* by their labels in this reply */
} CellReader;

bool has_node_id(const Cell *cell) {
  const size_t prefix = strlen(NODE_ID_PREFIX "b");
  return cell->kind == TERM_BLANK && g_str_has_prefix(cell->text, NODE_ID_PREFIX "b") &&
         prefix + strspn(cell->text + prefix, DIGITS) == cell->length;
}

bool needs_exact_text(const Results *results) {
  static const char *const DATATYPES[] = {XSD_NAMESPACE "double", XSD_NAMESPACE "float",
                                          XSD_NAMESPACE "boolean", NULL};
  for (size_t index = 0; index < results->cells.count; index++) {
    const Cell *cell = &results->cells.items[index];
    if (cell->datatype && g_strv_contains(DATATYPES, cell->datatype) &&
        strcmp(cell->text, "true") != 0 && strcmp(cell->text, "false") != 0)
      return true;
  }
  return false;
}

static const Term *read_blank(const CellReader *decoder, const Cell *cell) {
  const Term *blank;
  if (decoder->node_ids && has_node_id(cell)) {
    const char *label = cell->text + strlen(NODE_ID_PREFIX);
    blank = terms_intern(decoder->terms, TERM_BLANK, label, strlen(label), NULL);
    g_hash_table_add(decoder->node_ids, (gpointer)blank);
  } else if (!(blank = g_hash_table_lookup(decoder->blanks, cell->text))) {
    blank = terms_anonymous(decoder->terms);
    g_hash_table_insert(decoder->blanks, (gpointer)cell->text, (gpointer)blank);
  }
  return blank;
}

/* Virtuoso gives a duration as a number: an integer of months, or a double of seconds. */
static char *spell_duration(const char *number, TermId datatype) {
  char *end;
  const double value = g_ascii_strtod(number, &end);
  if (end == number || *end || !strchr("-" DIGITS, *number))
    return NULL;
  const char *sign = *number == '-' ? "-" : "";
  const char *amount = number + strlen(sign);
  if (datatype != XSD_DAY_TIME_DURATION && strspn(amount, DIGITS) == strlen(amount))
    return g_strdup_printf("%sP%sM", sign, amount);
  char seconds[G_ASCII_DTOSTR_BUF_SIZE];
  g_ascii_formatd(seconds, sizeof seconds, "%.6f", ABS(value));
  size_t length = strlen(seconds);
  while (seconds[length - 1] == '0')
    length--;
  return g_strdup_printf("%sPT%.*sS", sign, (int)length - (seconds[length - 1] == '.'), seconds);
}

/* Virtuoso counts the minus sign among the four digits of a year. */
static char *spell_year(const char *text) {
  return *text == '-' && strspn(text + 1, DIGITS) == 3 ? g_strconcat("-0", text + 1, NULL) : NULL;
}

/* The standard spelling of a literal from Virtuoso, or NULL if its own is standard. */
static char *respell_for_virtuoso(const char *text, TermId datatype) {
  if (datatype >= XSD_DURATION && datatype <= XSD_DAY_TIME_DURATION)
    return spell_duration(text, datatype);
  const bool starts_with_year = datatype == XSD_DATE || datatype == XSD_DATE_TIME ||
                                datatype == XSD_DATE_TIME_STAMP || datatype == XSD_G_YEAR ||
                                datatype == XSD_G_YEAR_MONTH;
  return starts_with_year ? spell_year(text) : NULL;
}

static const Term *read_literal(const CellReader *decoder, const Cell *cell, const Cell *exact) {
  Terms *terms = decoder->terms;
  const Term *qualifier = terms_get(terms, XSD_STRING);
  if (cell->language && *cell->language)
    qualifier = terms_language(terms, cell->language, strlen(cell->language));
  else if (cell->datatype)
    qualifier = terms_iri(terms, cell->datatype);
  g_autofree char *respelt =
      decoder->results->is_from_virtuoso ? respell_for_virtuoso(cell->text, qualifier->id) : NULL;
  if (respelt)
    return terms_intern(terms, TERM_LITERAL, respelt, strlen(respelt), qualifier);
  const Cell *text = exact && exact->length > 0 ? exact : cell;
  return terms_intern(terms, TERM_LITERAL, text->text, text->length, qualifier);
}

static TermId read_term(const CellReader *decoder, const Cell *cell, const Cell *exact) {
  if (!cell)
    return NO_TERM;
  if (cell->kind == TERM_TRIPLE) {
    TermId parts[PART_COUNT];
    for (TriplePart part = 0; part < PART_COUNT; part++)
      parts[part] = read_term(decoder, &cell->parts[part], NULL);
    return terms_triple(decoder->terms, parts[PART_SUBJECT], parts[PART_PREDICATE],
                        parts[PART_OBJECT])
        ->id;
  }
  if (cell->kind == TERM_IRI)
    return terms_intern(decoder->terms, TERM_IRI, cell->text, cell->length, NULL)->id;
  return (cell->kind == TERM_BLANK ? read_blank(decoder, cell) : read_literal(decoder, cell, exact))
      ->id;
}

static const Cell *find_cell(const Cell *cells, size_t count, const char *variable) {
  for (size_t index = 0; index < count; index++)
    if (strcmp(cells[index].variable, variable) == 0)
      return &cells[index];
  return NULL;
}

static void read_row(const CellReader *decoder, const Cell *cells, size_t count, Triples *triples) {
  const Cell *object = find_cell(cells, count, "o");
  Triple triple = {.subject = read_term(decoder, find_cell(cells, count, "s"), NULL)};
  triple.predicate = read_term(decoder, find_cell(cells, count, "p"), NULL);
  triple.object = read_term(decoder, object, find_cell(cells, count, "text"));
  if (object)
    triple.line = object->language ? g_str_hash(object->language) : object->datatype != NULL;
  if (triple.subject || triple.predicate || triple.object)
    vector_push(triples, triple);
}

void read_triples(const Results *results, Terms *terms, GHashTable *node_ids, Triples *triples) {
  g_autoptr(GHashTable) blanks = g_hash_table_new(g_str_hash, g_str_equal);
  const CellReader decoder = {results, terms, node_ids, blanks};
  const Cell *cells = results->cells.items;
  for (size_t first = 0, end = 0; first < results->cells.count; first = end) {
    while (end < results->cells.count && cells[end].row == cells[first].row)
      end++;
    read_row(&decoder, cells + first, end - first, triples);
  }
}
