/* The public functions that ask a validator about the nodes of librdf. */
#include "core/explain/explain.h"
#include "core/validate/witness.h"
#include "redland/node.h"

shex_validator *shex_validator_new_for_model(shex_schema *schema, librdf_model *model,
                                             librdf_node *context) {
  g_return_val_if_fail(schema && model, NULL);
  g_autoptr(shex_graph) graph = shex_graph_new_for_model(model, context, SHEX_ACCESS_AUTO);
  return shex_validator_new(schema, graph);
}

static TermId id_of(shex_validator *validator, const librdf_node *node) {
  return terms_from_node(graph_terms(validator_graph(validator)), node)->id;
}

static bool make_question(shex_validator *validator, const librdf_node *node, const char *label,
                          shex_match match, Question *question, GError **error) {
  *question = (Question){.node = id_of(validator, node)};
  return schema_find_goal(validator_schema(validator), label, match, &question->goal, error);
}

shex_status shex_validator_check(shex_validator *validator, librdf_node *node, const char *label,
                                 shex_match match, GError **error) {
  g_return_val_if_fail(validator && node, SHEX_STATUS_ERROR);
  Question question;
  return make_question(validator, node, label, match, &question, error) &&
                 validator_ask(validator, &question, 1, error)
             ? question.status
             : SHEX_STATUS_ERROR;
}

shex_violation *shex_validator_explain(shex_validator *validator, librdf_node *node,
                                       const char *label, shex_match match, GError **error) {
  g_return_val_if_fail(validator && node, NULL);
  Question question;
  if (!make_question(validator, node, label, match, &question, error))
    return NULL;
  validator_retry_undecided(validator);
  return explain_pair(validator, question.node, question.goal, error);
}

shex_status shex_validator_check_with_reason(shex_validator *validator, librdf_node *node,
                                             const char *label, shex_match match,
                                             shex_violation **reason, GError **error) {
  g_return_val_if_fail(validator && node && reason, SHEX_STATUS_ERROR);
  GError *failure = NULL;
  *reason = shex_validator_explain(validator, node, label, match, &failure);
  if (failure) {
    g_propagate_error(error, failure);
    return SHEX_STATUS_ERROR;
  }
  if (!*reason)
    return SHEX_STATUS_CONFORMANT;
  return shex_violation_get_kind(*reason) == SHEX_VIOLATION_UNDECIDED ? SHEX_STATUS_UNDECIDED
                                                                      : SHEX_STATUS_NONCONFORMANT;
}

shex_witness *shex_validator_get_witness(shex_validator *validator, librdf_node *node,
                                         const char *label, shex_match match, GError **error) {
  g_return_val_if_fail(validator && node, NULL);
  Question question;
  if (!make_question(validator, node, label, match, &question, error))
    return NULL;
  validator_retry_undecided(validator);
  return witness_of_pair(validator, question.node, question.goal, error);
}

shex_status shex_extract_add(shex_extract *extract, librdf_node *node, const char *label,
                             shex_match match, GError **error) {
  g_return_val_if_fail(extract && node, SHEX_STATUS_ERROR);
  shex_validator *validator = extract_validator(extract);
  Question question;
  return make_question(validator, node, label, match, &question, error) &&
                 validator_ask(validator, &question, 1, error) &&
                 extract_add_pairs(extract, &question, 1, error)
             ? question.status
             : SHEX_STATUS_ERROR;
}

void shex_validator_note_change(shex_validator *validator, librdf_statement *statement) {
  g_return_if_fail(validator && statement && librdf_statement_is_complete(statement));
  const TermId subject = id_of(validator, statement->subject);
  const TermId predicate = id_of(validator, statement->predicate);
  validator_note_triple(validator, subject, predicate, id_of(validator, statement->object));
}
