#include "core/validate/evaluator.h"

#include <string.h>

#define TEST_EXTENSION "http://shex.io/extensions/Test/"

struct shex_action {
  const SemAct *source;
  const Term *focus, *subject, *predicate, *object;
};

/* An action, with the node or triple that it ran on. */
typedef struct {
  gconstpointer what; /* a list of actions, or an EXTERNAL shape */
  TermId node, value;
} Occasion;

typedef struct {
  Occasion occasion;
  const SemAct *failed;
  Truth truth;
} ActionOutcome;

static guint hash_occasion(gconstpointer key) {
  const Occasion *occasion = key;
  return g_direct_hash(occasion->what) + occasion->node * 0x9E3779B1U + occasion->value * 31;
}

static gboolean same_occasion(gconstpointer left, gconstpointer right) {
  const Occasion *a = left;
  const Occasion *b = right;
  return a->what == b->what && a->node == b->node && a->value == b->value;
}

static const ActionOutcome *recall(const Actions *actions, Occasion occasion) {
  return actions->outcomes ? g_hash_table_lookup(actions->outcomes, &occasion) : NULL;
}

static void remember(Actions *actions, ActionOutcome outcome) {
  if (!actions->outcomes)
    actions->outcomes = g_hash_table_new_full(hash_occasion, same_occasion, g_free, NULL);
  g_hash_table_add(actions->outcomes, g_memdup2(&outcome, sizeof outcome));
}

void actions_forget_outcomes(Actions *actions) {
  g_clear_pointer(&actions->outcomes, g_hash_table_unref);
}

void actions_drop_external_handler(const Actions *actions) {
  if (actions->destroy_external)
    actions->destroy_external(actions->external_data);
}

void actions_clear(Actions *actions) {
  while (actions->handlers.count) {
    const ActionHandler handler = vector_pop(&actions->handlers);
    g_free(handler.name);
    if (handler.destroy)
      handler.destroy(handler.user_data);
  }
  vector_clear(&actions->handlers);
  actions_forget_outcomes(actions);
  actions_drop_external_handler(actions);
}

static bool has_name(const SemAct *action, const char *name) {
  const char *own = action->name->text;
  return g_str_has_prefix(own, name) && (!own[strlen(name)] || own[strlen(name)] == '#');
}

static const Term *term_named(const shex_action *action, const char *name) {
  if (strcmp(name, "s") == 0)
    return action->subject ? action->subject : action->focus;
  if (strcmp(name, "n") == 0)
    return action->focus;
  return strcmp(name, "p") == 0   ? action->predicate
         : strcmp(name, "o") == 0 ? action->object
                                  : NULL;
}

/* An argument of the Test extension: s, p, o, n for the focus, or a quoted text. Terms are spelt as
 * the ShEx test suite expects them. */
static char *test_argument(const shex_action *action, const char *argument) {
  const size_t length = strlen(argument);
  if (length >= 2 && strchr("\"'", argument[0]) && argument[length - 1] == argument[0])
    return g_strndup(argument + 1, length - 2);
  const Term *term = term_named(action, argument);
  if (!term)
    return g_strdup(argument);
  const bool is_literal = term->kind == TERM_LITERAL;
  if (term->kind == TERM_IRI || (is_literal && term->qualifier->id == XSD_STRING))
    return g_strdup(term->text);
  return is_literal && term->qualifier->kind == TERM_IRI
             ? g_strdup_printf("\"%s\"^^%s", term->text, term->qualifier->text)
             : shex_term_to_string(term);
}

/* Both print(x) and fail(x) print. Any other code fails. */
static bool run_test_extension(const Actions *actions, const shex_action *action) {
  if (!action->source->code)
    return true;
  g_autofree char *code = g_strstrip(g_strdup(action->source->code->text));
  char *open = strchr(code, '(');
  if (!open || !g_str_has_suffix(code, ")"))
    return false;
  *open = code[strlen(code) - 1] = '\0';
  const bool prints = strcmp(g_strchomp(code), "print") == 0;
  if (actions->print && (prints || strcmp(code, "fail") == 0)) {
    g_autofree char *text = test_argument(action, g_strstrip(open + 1));
    actions->print(action->source->name->text, text, actions->print_data);
  }
  return prints;
}

static bool run_action(const Actions *actions, const shex_action *action) {
  for (size_t i = actions->handlers.count; i-- > 0;) {
    const ActionHandler *handler = &actions->handlers.items[i];
    if (has_name(action->source, handler->name))
      return handler->func(action, handler->user_data);
  }
  return !has_name(action->source, TEST_EXTENSION) || run_test_extension(actions, action);
}

const SemAct *run_actions(Evaluator *evaluator, const SemActs *actions, TermId node,
                          const Clause *constraint, Arc arc) {
  if (evaluator->now.is_tentative) {
    evaluator->now.needs_caller = true;
    return NULL;
  }
  ActionOutcome outcome = {.occasion = {actions, node, arc.value}};
  const ActionOutcome *known = recall(evaluator->actions, outcome.occasion);
  if (known)
    return known->failed;
  shex_action action = {.focus = terms_get(evaluator->terms, node)};
  if (constraint) {
    const Term *value = terms_get(evaluator->terms, arc.value);
    action.subject = constraint->source->inverse ? value : action.focus;
    action.predicate = terms_get(evaluator->terms, arc.predicate);
    action.object = constraint->source->inverse ? action.focus : value;
  }
  for (size_t i = 0; i < actions->count && !outcome.failed; i++) {
    action.source = &actions->items[i];
    if (!run_action(evaluator->actions, &action))
      outcome.failed = action.source;
  }
  remember(evaluator->actions, outcome);
  return outcome.failed;
}

const SemAct *failed_start_action(Evaluator *evaluator) {
  const SemActs *actions = &evaluator->schema->document->start_actions;
  return actions->count ? run_actions(evaluator, actions, NO_TERM, NULL, (Arc){0}) : NULL;
}

static shex_status ask_external(Evaluator *evaluator, const Expr *expr, TermId node) {
  const Actions *actions = evaluator->actions;
  shex_status status = SHEX_STATUS_ERROR;
  if (actions->external)
    status = actions->external(terms_get(evaluator->terms, node),
                               label_term(evaluator->schema, expr->owner), actions->external_data,
                               &evaluator->error);
  if (status == SHEX_STATUS_ERROR && !evaluator->error) {
    g_autoptr(GString) name = g_string_new(NULL);
    append_label(name, evaluator->schema, expr->owner);
    fail_at(&evaluator->error, SHEX_CODE_UNDEFINED_EXTERNAL, expr->source->where,
            "%s is EXTERNAL, and %s", name->str,
            actions->external ? "its handler failed" : "its definition was not given");
  }
  return status;
}

Truth evaluate_external(Evaluator *evaluator, const Expr *expr, TermId node) {
  if (expr->undefined)
    return evaluation_give_up(evaluator, UNDECIDED_UNDEFINED, node, expr);
  if (evaluator->now.is_tentative) {
    evaluator->now.needs_caller = true;
    return TRUTH_MAYBE;
  }
  ActionOutcome outcome = {.occasion = {expr, node, NO_TERM}};
  const ActionOutcome *known = recall(evaluator->actions, outcome.occasion);
  if (known)
    return known->truth;
  const shex_status status =
      evaluator->error ? SHEX_STATUS_ERROR : ask_external(evaluator, expr, node);
  if (status != SHEX_STATUS_CONFORMANT && status != SHEX_STATUS_NONCONFORMANT)
    return evaluation_give_up(evaluator, UNDECIDED_EXTERNAL, node, expr);
  outcome.truth = status == SHEX_STATUS_CONFORMANT ? TRUTH_YES : TRUTH_NO;
  remember(evaluator->actions, outcome);
  return outcome.truth;
}

const char *shex_action_get_name(const shex_action *action) {
  g_return_val_if_fail(action, NULL);
  return action->source->name->text;
}

const char *shex_action_get_code(const shex_action *action) {
  g_return_val_if_fail(action, NULL);
  return action->source->code ? action->source->code->text : NULL;
}

const shex_term *shex_action_get_focus(const shex_action *action) {
  g_return_val_if_fail(action, NULL);
  return action->focus;
}

const shex_term *shex_action_get_subject(const shex_action *action) {
  g_return_val_if_fail(action, NULL);
  return action->subject;
}

const shex_term *shex_action_get_predicate(const shex_action *action) {
  g_return_val_if_fail(action, NULL);
  return action->predicate;
}

const shex_term *shex_action_get_object(const shex_action *action) {
  g_return_val_if_fail(action, NULL);
  return action->object;
}
