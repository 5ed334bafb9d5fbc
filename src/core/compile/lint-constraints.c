/* Likely mistakes in node constraints. */
#include "core/base/nearest.h"
#include "core/compile/lint.h"
#include "core/schema/tree.h"
#include "core/xsd/number.h"

#include <string.h>

/* The tightest that the constraints of one conjunction say. */
typedef struct {
  const Term *facets[FACET_COUNT];
  const Term *datatype;
  NodeKind kind;
} Demands;

static Order compare(const Term *a, const Term *b) {
  Number first;
  Number second;
  return a && b && number_read(a, &first) && number_read(b, &second)
             ? number_compare(&first, &second)
             : ORDER_NONE;
}

static const char *keyword(Lint *lint, const char *name) {
  g_autofree char *upper = g_ascii_strup(name, -1);
  return g_string_chunk_insert_const(lint->words, upper);
}

static void contradict(Lint *lint, Location where, const char *a, const char *b) {
  lint_warn(lint, SHEX_CODE_CONTRADICTION, where, "no node can satisfy both %s and %s", a, b);
}

static const char *facet_words(Lint *lint, Facet facet, const Term *bound) {
  g_autofree char *words =
      g_strconcat(keyword(lint, facet_name(facet)), " ", lint_name(lint, bound), NULL);
  return g_string_chunk_insert_const(lint->words, words);
}

static bool kinds_conflict(NodeKind a, NodeKind b) {
  if (a == NODE_ANY || b == NODE_ANY || a == b)
    return false;
  return a == NODE_LITERAL || b == NODE_LITERAL || (a != NODE_NONLITERAL && b != NODE_NONLITERAL);
}

static void add_demands(Lint *lint, Demands *demands, const NodeConstraint *more, Location where) {
  if (kinds_conflict(demands->kind, more->kind))
    contradict(lint, where, keyword(lint, node_kind_name(demands->kind)),
               keyword(lint, node_kind_name(more->kind)));
  else if (demands->kind == NODE_ANY || (demands->kind == NODE_NONLITERAL && more->kind))
    demands->kind = more->kind;
  if (demands->datatype && more->datatype && demands->datatype != more->datatype)
    contradict(lint, where, lint_name(lint, demands->datatype), lint_name(lint, more->datatype));
  else if (more->datatype)
    demands->datatype = more->datatype;
  for (Facet facet = 0; facet < FACET_COUNT; facet++) {
    const Order order = compare(more->facets[facet], demands->facets[facet]);
    const bool is_lower =
        facet == FACET_MIN_LENGTH || facet == FACET_MIN_INCLUSIVE || facet == FACET_MIN_EXCLUSIVE;
    if (facet == FACET_LENGTH && (order == ORDER_LESS || order == ORDER_GREATER))
      contradict(lint, where, facet_words(lint, facet, demands->facets[facet]),
                 facet_words(lint, facet, more->facets[facet]));
    else if (!demands->facets[facet] || order == (is_lower ? ORDER_GREATER : ORDER_LESS))
      demands->facets[facet] = more->facets[facet];
  }
}

static void check_bounds(Lint *lint, const Demands *demands, Location where) {
  static const Facet bounds[][2] = {
      {FACET_MIN_LENGTH, FACET_MAX_LENGTH},       {FACET_MIN_LENGTH, FACET_LENGTH},
      {FACET_LENGTH, FACET_MAX_LENGTH},           {FACET_MIN_INCLUSIVE, FACET_MAX_INCLUSIVE},
      {FACET_MIN_INCLUSIVE, FACET_MAX_EXCLUSIVE}, {FACET_MIN_EXCLUSIVE, FACET_MAX_INCLUSIVE},
      {FACET_MIN_EXCLUSIVE, FACET_MAX_EXCLUSIVE}};
  for (size_t i = 0; i < G_N_ELEMENTS(bounds); i++) {
    const Facet low = bounds[i][0];
    const Facet high = bounds[i][1];
    const Order order = compare(demands->facets[low], demands->facets[high]);
    if (order == ORDER_GREATER ||
        (order == ORDER_EQUAL && (low == FACET_MIN_EXCLUSIVE || high == FACET_MAX_EXCLUSIVE)))
      contradict(lint, where, facet_words(lint, low, demands->facets[low]),
                 facet_words(lint, high, demands->facets[high]));
  }
}

static void check_applicability(Lint *lint, const Demands *demands, Location where) {
  const Term *datatype = demands->datatype;
  const char *nonliteral = kinds_conflict(demands->kind, NODE_LITERAL)
                               ? keyword(lint, node_kind_name(demands->kind))
                               : NULL;
  if (nonliteral && datatype)
    contradict(lint, where, nonliteral, lint_name(lint, datatype));
  for (Facet facet = FACET_MIN_INCLUSIVE; facet < FACET_COUNT; facet++) {
    if (!demands->facets[facet])
      continue;
    const char *words = facet_words(lint, facet, demands->facets[facet]);
    if (nonliteral)
      contradict(lint, where, nonliteral, words);
    else if (datatype && (!is_numeric_datatype(datatype->id) ||
                          (!facet_is_range(facet) && datatype->id < XSD_DECIMAL)))
      contradict(lint, where, lint_name(lint, datatype), words);
  }
}

/* The datatypes of XML Schema that the vocabulary leaves out, since RDF advises against them. */
static bool is_rare_datatype(const char *name) {
  static const char *const rare[] = {
      "anyAtomicType", "anySimpleType", "anyType",  "ENTITIES", "ENTITY", "ID",
      "IDREF",         "IDREFS",        "NMTOKENS", "NOTATION", "QName",  NULL};
  return g_strv_contains(rare, name);
}

static void check_datatype(Lint *lint, const Term *datatype, Location where) {
  const Schema *schema = lint->schema;
  const size_t namespace = strlen(XSD_NAMESPACE);
  if (schema->label_of[datatype->id] != NO_LABEL)
    lint_warn(lint, SHEX_CODE_READ_AS_DATATYPE, where,
              "%s is read as a datatype here; write @%s to refer to the shape",
              lint_name(lint, datatype), lint_name(lint, datatype));
  if (datatype->id < VOCABULARY_SIZE || !g_str_has_prefix(datatype->text, XSD_NAMESPACE) ||
      is_rare_datatype(datatype->text + namespace))
    return;
  Nearest nearest = {.wanted = datatype->text + namespace};
  const Term *meant = NULL;
  for (TermId id = XSD_STRING; id < VOCABULARY_SIZE; id++)
    if (nearest_offer(&nearest, terms_get(schema->document->terms, id)->text + namespace))
      meant = terms_get(schema->document->terms, id);
  Diagnostic *warning = diagnostic_new(SHEX_CODE_UNKNOWN_DATATYPE, where,
                                       "XML Schema has no datatype %s", lint_name(lint, datatype));
  if (meant)
    diagnostic_add_hint(warning, "did you mean %s?", lint_name(lint, meant));
  lint_add(lint, warning);
}

static bool starts_with(const Term *text, const Term *stem) {
  return text->length >= stem->length && memcmp(text->text, stem->text, stem->length) == 0;
}

static void check_exclusions(Lint *lint, const Value *value, Location where) {
  for (size_t i = 0; value->text && i < value->exclusions.count; i++) {
    const Exclusion *exclusion = &value->exclusions.items[i];
    if (!starts_with(exclusion->text, value->text) &&
        !(exclusion->is_stem && starts_with(value->text, exclusion->text)))
      lint_warn(lint, SHEX_CODE_IDLE_EXCLUSION, where,
                "excluding %s does nothing, since it is not in %s~",
                lint_name(lint, exclusion->text), lint_name(lint, value->text));
  }
}

static void check_values(Lint *lint, const Expr *expr) {
  const NodeConstraint *constraint = expr->source->constraint;
  NodeTester *tester = node_tester_new();
  for (size_t i = 0; i < constraint->values.count; i++) {
    const Value *value = &constraint->values.items[i];
    check_exclusions(lint, value, expr->source->where);
    if (value->kind != VALUES_TERM)
      continue;
    g_autoptr(GString) why = g_string_new(NULL);
    const NodeOutcome outcome =
        node_test_explain(expr->test, tester, value->text, lint->schema->document->names, why);
    if (outcome != NODE_PASSES && outcome != NODE_UNDECIDED)
      lint_warn(lint, SHEX_CODE_UNMATCHABLE_VALUE, expr->source->where,
                "the listed value %s can never match: it %s", lint_name(lint, value->text),
                why->str);
  }
  node_tester_free(tester);
}

void lint_node_constraints(Lint *lint, const Expr *expr) {
  const Location where = expr->source->where;
  Demands demands = {0};
  for (size_t i = 0; i < (expr->kind == EXPR_AND ? expr->operands.count : 1); i++) {
    const Expr *part = expr->kind == EXPR_AND ? expr->operands.items[i] : expr;
    if (part->kind == EXPR_NODE)
      add_demands(lint, &demands, part->source->constraint, where);
  }
  check_bounds(lint, &demands, where);
  check_applicability(lint, &demands, where);
  if (expr->kind == EXPR_NODE && demands.datatype)
    check_datatype(lint, demands.datatype, where);
  if (expr->kind == EXPR_NODE && expr->source->constraint->values.count)
    check_values(lint, expr);
}
