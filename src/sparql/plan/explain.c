/* The plans that ran, as a table: a line for each step, with its expected and actual rows. */
#include "sparql/evaluate/evaluation.h"
#include "sparql/plan/estimate.h"
#include "sparql/plan/query-text.h"

#include <inttypes.h>
#include <math.h>

typedef struct {
  QueryText text;
  const QueryRun *run;
} PlanText;

static void append_group(const PlanText *plans, const Group *group, int depth);

/* A negative number is left out. */
static GString *start_line(const PlanText *plans, double expected, double actual, int depth) {
  GString *out = g_string_append_c(plans->text.out, '\n');
  const double numbers[] = {ceil(MIN(expected, 1e15)), actual};
  for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++)
    if (numbers[i] < 0)
      g_string_append_printf(out, "%10s ", "");
    else
      g_string_append_printf(out, "%10" PRIu64 " ", (uint64_t)numbers[i]);
  g_string_append_printf(out, " %*s", 2 * depth, "");
  return out;
}

static void append_exists(const PlanText *plans, const Expression *expression, int depth) {
  if (expression->group)
    append_group(plans, expression->group, depth);
  for (size_t i = 0; i < expression->arguments.count; i++)
    append_exists(plans, expression->arguments.items[i], depth);
}

static void append_select(const PlanText *plans, const Select *select, int depth) {
  GString *out = plans->text.out;
  g_string_append(out, select->is_grouped ? ", in groups" : "");
  g_string_append(out, select->distinct ? ", distinct" : "");
  g_string_append(out, select->order.count ? ", sorted" : "");
  if (select->range.limit != NO_LIMIT)
    g_string_append_printf(out, ", keeping %" PRIu64, select->range.offset + select->range.limit);
  append_group(plans, select->where, depth + 1);
}

static void append_key(const PlanText *plans, const JoinKey *key) {
  if (!key->own)
    return;
  g_string_append(plans->text.out, ", found by ");
  append_expression(&plans->text, key->own);
}

static void append_step(const PlanText *plans, const JoinStep *step, int depth) {
  static const char *const NAMES[] = {
      [ELEMENT_UNION] = "UNION",      [ELEMENT_GRAPH] = "GRAPH ",
      [ELEMENT_VALUES] = "VALUES",    [ELEMENT_SUBQUERY] = "SELECT",
      [ELEMENT_SERVICE] = "SERVICE ", [ELEMENT_OPTIONAL] = "OPTIONAL",
      [ELEMENT_MINUS] = "MINUS",      [ELEMENT_BIND] = "BIND "};
  const Element *element = step->element;
  const bool is_one_group = element->kind == ELEMENT_UNION && element->groups.count == 1;
  if (element->kind <= ELEMENT_PATH)
    append_pattern(&plans->text, element);
  else
    g_string_append(plans->text.out, is_one_group ? "{ }" : NAMES[element->kind]);
  if (element->target.variable || element->target.constant)
    append_pattern_term(&plans->text, element->target);
  append_key(plans, &step->key);
  if (element->select)
    append_select(plans, element->select, depth);
  if (element->expression)
    append_exists(plans, element->expression, depth + 1);
  for (size_t i = 0; i < element->groups.count; i++) {
    if (i > 0)
      g_string_append(start_line(plans, -1, -1, depth), "or");
    append_group(plans, element->groups.items[i], depth + 1);
  }
}

static void append_plan(const PlanText *plans, const GroupPlan *plan, int depth) {
  const double entries = (double)plan->entries;
  size_t filters_done = 0;
  for (size_t done = 0; done <= plan->steps.count; done++) {
    const JoinStep *step = done ? &plan->steps.items[done - 1] : NULL;
    if (step) {
      start_line(plans, step->expected_rows * entries, (double)step->rows, depth);
      append_step(plans, step, depth);
    }
    for (; filters_done < (step ? step->filters_end : plan->first_filters_end); filters_done++) {
      const FilterStep *filter = &plan->filters.items[filters_done];
      g_string_append(
          start_line(plans, filter->expected_rows * entries, (double)filter->rows, depth),
          "FILTER ");
      append_expression(&plans->text, filter->condition);
      append_exists(plans, filter->condition, depth + 1);
    }
  }
}

static void append_group(const PlanText *plans, const Group *group, int depth) {
  enum { LONGEST_TEXT = 1 << 22 };
  const GroupPlans *all = &plans->run->groups[group->number].plans;
  bool is_first = true;
  for (size_t i = 0; i < all->plans.count && plans->text.out->len < LONGEST_TEXT; i++) {
    if (!all->plans.items[i]->entries)
      continue;
    if (!is_first)
      g_string_append(start_line(plans, -1, -1, depth), "and with other variables bound:");
    append_plan(plans, all->plans.items[i], depth);
    is_first = false;
  }
}

void append_plans(GString *out, const QueryRun *run, uint64_t answer_rows) {
  static const char *const FORMS[] = {"SELECT", "ASK", "CONSTRUCT", "DESCRIBE"};
  const PlanText plans = {{out, run->query, graph_names(run->data->whole)}, run};
  g_string_append_printf(out, "%10s %10s  step", "estimated", "actual");
  g_string_append(start_line(&plans, -1, (double)answer_rows, 0), FORMS[run->query->form]);
  if (run->options->asks_endpoint)
    g_string_append(out, ", sent to the endpoint");
  else
    append_select(&plans, &run->query->select, 0);
  g_string_append_c(out, '\n');
}
