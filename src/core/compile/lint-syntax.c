/* Likely mistakes that show in the syntax tree, and forms that other validators treat differently.
 */
#include "core/compile/lint.h"
#include "core/constraint/pattern-syntax.h"
#include "core/schema/tree.h"
#include "core/syntax/text.h"

#define RDFS_NAMESPACE "http://www.w3.org/2000/01/rdf-schema#"

typedef struct {
  Visitor visitor;
  Lint *lint;
  GHashTable *excused; /* expressions that a check has no cause to look at */
} SyntaxLint;

static void check_pattern(Lint *lint, const ShapeExpr *expr) {
  const NodeConstraint *constraint = expr->constraint;
  if (pattern_has_look_around(constraint->pattern, constraint->flags))
    lint_warn(lint, SHEX_CODE_NOT_PORTABLE, expr->where,
              "this pattern looks ahead or behind, which XPath's patterns cannot; it works here, "
              "but other validators may refuse it");
  const bool is_quoted = constraint->flags && strchr(constraint->flags->text, 'q');
  const char doubled = pattern_doubled_escape(constraint->pattern);
  if (doubled && !is_quoted)
    lint_warn(lint, SHEX_CODE_DOUBLED_BACKSLASH, expr->where,
              "'\\\\%c' in this pattern asks for a backslash in the text; for the escape '\\%c', "
              "write one backslash",
              doubled, doubled);
}

static void check_wildcards(Lint *lint, const ShapeExpr *expr) {
  static const char *const words[][3] = {
      [VALUES_IRI] = {"literals and blank nodes", "IRIs", "IRI"},
      [VALUES_LITERAL] = {"IRIs and blank nodes", "literals", "LITERAL"},
      [VALUES_LANGUAGE] = {"nodes without a language", "literals with one", "[@~]"}};
  const NodeConstraint *constraint = expr->constraint;
  for (size_t i = 0; constraint->kind == NODE_ANY && i < constraint->values.count; i++) {
    const Value *value = &constraint->values.items[i];
    if (!value->text && value->kind != VALUES_TERM)
      lint_warn(lint, SHEX_CODE_NOT_PORTABLE, expr->where,
                "this wildcard admits %s too, as the specification says, but in shex.js only %s; "
                "write '%s AND' before the value set for the same verdicts in both",
                words[value->kind][0], words[value->kind][1], words[value->kind][2]);
  }
}

static bool narrows_wildcard(const ShapeExpr *expr) {
  if (expr->kind != SHAPE_NODE_CONSTRAINT)
    return false;
  const NodeConstraint *constraint = expr->constraint;
  return constraint->kind != NODE_ANY || constraint->datatype ||
         (constraint->values.count == 1 && constraint->values.items[0].text);
}

static void visit_shape(Visitor *visitor, ShapeExpr *expr) {
  SyntaxLint *own = (SyntaxLint *)visitor;
  bool narrowed = false;
  for (size_t i = 0; expr->kind == SHAPE_AND && i < expr->operands.count; i++)
    narrowed |= narrows_wildcard(expr->operands.items[i]);
  for (size_t i = 0; narrowed && i < expr->operands.count; i++)
    if (expr->operands.items[i]->kind == SHAPE_NODE_CONSTRAINT)
      g_hash_table_add(own->excused, expr->operands.items[i]);
  const bool is_excused = g_hash_table_contains(own->excused, expr);
  if (expr->kind == SHAPE_DEFINITION && expr->shape.extends.count && !is_excused)
    lint_warn(own->lint, SHEX_CODE_NOT_A_DESCENDANT, expr->shape.extends.items[0]->where,
              "this EXTENDS takes the triples of %s, but makes no descendant of it; only the first "
              "shape with EXTENDS in a label's definition, or in an operand of its OR, does",
              lint_name(own->lint, expr->shape.extends.items[0]->label));
  if (expr->kind == SHAPE_NODE_CONSTRAINT && expr->constraint->pattern)
    check_pattern(own->lint, expr);
  if (expr->kind == SHAPE_NODE_CONSTRAINT && !is_excused)
    check_wildcards(own->lint, expr);
}

static bool leads_to_classes(const Term *predicate) {
  static const char *const predicates[] = {RDF_NAMESPACE "type", RDFS_NAMESPACE "subClassOf",
                                           "http://www.wikidata.org/prop/direct/P31",
                                           "http://www.wikidata.org/prop/direct/P279", NULL};
  return g_strv_contains(predicates, predicate->text);
}

static void check_datatypes(Lint *lint, const TripleExpr *constraint, const ShapeExpr *value) {
  for (size_t i = 0;
       (value->kind == SHAPE_OR || value->kind == SHAPE_AND) && i < value->operands.count; i++)
    check_datatypes(lint, constraint, value->operands.items[i]);
  const Term *datatype = value->kind == SHAPE_NODE_CONSTRAINT ? value->constraint->datatype : NULL;
  if (!datatype || datatype->id < VOCABULARY_SIZE ||
      lint->schema->label_of[datatype->id] != NO_LABEL)
    return;
  const char *name = lint_name(lint, datatype);
  if (strcmp(datatype->text, RDFS_NAMESPACE "Literal") == 0)
    lint_warn(lint, SHEX_CODE_READ_AS_DATATYPE, value->where,
              "%s is read as a datatype here, which no literal has; write LITERAL", name);
  else if (leads_to_classes(constraint->predicate) ||
           g_str_has_prefix(datatype->text, "http://www.wikidata.org/entity/"))
    lint_warn(lint, SHEX_CODE_READ_AS_DATATYPE, value->where,
              "%s is read as a datatype here; write [%s] to ask for this IRI", name, name);
}

static void visit_triples(Visitor *visitor, TripleExpr *expr) {
  Lint *lint = ((SyntaxLint *)visitor)->lint;
  if (expr->kind == TRIPLE_CONSTRAINT && expr->value)
    check_datatypes(lint, expr, expr->value);
  if (expr->kind == TRIPLE_CONSTRAINT && g_str_has_prefix(expr->predicate->text, XSD_NAMESPACE) &&
      expr->predicate->id < VOCABULARY_SIZE)
    lint_warn(lint, SHEX_CODE_READ_AS_PREDICATE, expr->where,
              "%s is read as a predicate here; between the values of one predicate, write OR",
              lint_name(lint, expr->predicate));
  if (expr->operands.count == 1 && expr->operands.items[0]->kind == TRIPLE_INCLUDE &&
      (has_cardinality(expr) || expr->label))
    lint_warn(lint, SHEX_CODE_NOT_PORTABLE, expr->where,
              "an include with a %s of its own works here, but the ShEx test suite proposes to "
              "refuse it; %s",
              has_cardinality(expr) ? "cardinality" : "label",
              has_cardinality(expr) ? "put the cardinality on the labelled expression"
                                    : "use the included label");
}

static void check_undefined(Lint *lint, Location where, const Term *label) {
  Diagnostic *warning = diagnostic_new(SHEX_CODE_UNDEFINED_LABEL, where,
                                       "%s is not defined, so whatever depends on it is undecided",
                                       lint_name(lint, label));
  hint_at_label(warning, lint->schema, label);
  lint_add(lint, warning);
}

static void check_undefined_includes(Lint *lint, const Clause *clause) {
  if (!clause->undefined)
    return;
  if (clause->kind == TRIPLE_INCLUDE && !clause->operands.count)
    check_undefined(lint, clause->source->where, clause->undefined);
  for (size_t i = 0; clause->kind != TRIPLE_INCLUDE && i < clause->operands.count; i++)
    check_undefined_includes(lint, clause->operands.items[i]);
}

void lint_syntax(Lint *lint) {
  const Schema *schema = lint->schema;
  g_autoptr(GHashTable) excused = g_hash_table_new(NULL, NULL);
  for (size_t i = 0; i < schema->labels.count; i++) {
    const Label *label = &schema->labels.items[i];
    if (i >= schema->declared_count)
      check_undefined(lint, label->declaration->where, label->declaration->label);
    for (size_t j = 0; j < label->disjuncts.count; j++)
      if (label->disjuncts.items[j].main)
        g_hash_table_add(excused, (gpointer)label->disjuncts.items[j].main->source);
  }
  for (size_t i = 0; i < schema->shape_clauses.count; i++)
    check_undefined_includes(lint, schema->shape_clauses.items[i]);
  if (schema->document->cut_file)
    lint_warn(lint, SHEX_CODE_IO, location_at(schema->document->cut_file, 0, 0), MAY_BE_CUT);
  SyntaxLint own = {{visit_shape, visit_triples}, lint, excused};
  visit_document(&own.visitor, schema->document);
}
