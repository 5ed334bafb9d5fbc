/* Makes reports: on the pairs that a map selects, and on the whole typing. */
#include "core/explain/explain.h"
#include "core/shapemap/map.h"
#include "core/validate/pairs.h"
#include "report/report-private.h"
#include "report/select.h"
#include "report/shard.h"

/* A map is a set, so a pair that is selected twice, with the same expectation, counts once. */
static bool is_repeat(Pairs *seen, TermId node, const Association *association) {
  const GoalId key = ((association->goal * 2 + association->is_start) * 4 + association->expected) |
                     (association->goal & UNDEFINED_GOAL);
  return !pairs_add_if_new(seen, node, key);
}

static void add_if_in_shard(shex_report *report, const shex_map *map, TermId node,
                            const Association *association) {
  if (map->shard_count > 1 &&
      shard_of(validator_graph(report->validator), node, map->shard_count) != map->shard) {
    report->in_other_shards++;
    return;
  }
  report_add(report, (Question){.node = node, .goal = association->goal}, association->expected);
  vector_last(&report->asked).is_start = association->is_start;
}

/* A store may have more targets than one shard's memory holds. A query needs all of its matches. */
static bool select_for_shard(shex_report *report, const shex_map *map,
                             const Association *association, TermIds *nodes, GError **error) {
  Graph *graph = validator_graph(report->validator);
  ShardFilter shard = shard_filter(map->shard, map->shard_count);
  if (map->shard_count > 1 && association->kind != SELECT_QUERY)
    graph_filter_selections(graph, &shard.filter);
  const bool selected = association_select(association, report->validator, nodes, error);
  graph_filter_selections(graph, NULL);
  report->in_other_shards += shard.dropped;
  return selected;
}

static bool add_selected(shex_report *report, const shex_map *map, const Associations *associations,
                         GError **error) {
  Pairs seen = {0};
  TermIds nodes = {0};
  bool selected = true;
  for (size_t i = 0; selected && i < associations->count; i++) {
    const Association *association = &associations->items[i];
    nodes.count = 0;
    selected = select_for_shard(report, map, association, &nodes, error);
    for (size_t j = 0; j < nodes.count; j++)
      if (associations->count == 1 || !is_repeat(&seen, nodes.items[j], association))
        add_if_in_shard(report, map, nodes.items[j], association);
  }
  pairs_clear(&seen);
  vector_clear(&nodes);
  return selected;
}

/* Answers each run of pairs whose labels the schema has. */
static bool answer_defined(shex_report *report, GError **error) {
  Question *pairs = report->pairs.items;
  for (size_t first = 0, end = 0; first <= report->pairs.count; first = ++end) {
    while (end < report->pairs.count && !(pairs[end].goal & UNDEFINED_GOAL))
      end++;
    if (end < report->pairs.count)
      pairs[end].status = SHEX_STATUS_UNDECIDED;
    if (end > first && !validator_answer(report->validator, pairs + first, end - first, error))
      return false;
  }
  return true;
}

/* A report of the map's pairs, which have no verdicts yet. */
static shex_report *start_report(shex_validator *validator, const shex_map *map, GError **error) {
  g_autoptr(shex_report) report = report_new(validator);
  Associations associations = {0};
  const bool started =
      map_resolve(map, validator, &associations, error) &&
      add_selected(report, map, &associations, error) &&
      (!report->pairs.count || validator_start_question(validator, report->pairs.count, error));
  vector_clear(&associations);
  return started ? g_steal_pointer(&report) : NULL;
}

shex_report *shex_validator_validate(shex_validator *validator, const shex_map *map,
                                     GError **error) {
  g_return_val_if_fail(validator && map, NULL);
  g_autoptr(shex_report) report = start_report(validator, map, error);
  return report && answer_defined(report, error) ? g_steal_pointer(&report) : NULL;
}

static shex_report *copy_part(const shex_report *whole, size_t first, size_t end) {
  shex_report *part = report_new(whole->validator);
  part->in_other_shards = first ? 0 : whole->in_other_shards;
  for (size_t i = first; i < end; i++) {
    vector_push(&part->pairs, whole->pairs.items[i]);
    vector_push(&part->asked, whole->asked.items[i]);
  }
  return part;
}

bool shex_validator_validate_in_parts(shex_validator *validator, const shex_map *map, size_t most,
                                      shex_report_func func, void *user_data, GError **error) {
  g_return_val_if_fail(validator && map && most && func, false);
  g_autoptr(shex_report) whole = start_report(validator, map, error);
  for (size_t first = 0, end = 0; whole; first = end) {
    end = first + MIN(most, whole->pairs.count - first);
    g_autoptr(shex_report) part = copy_part(whole, first, end);
    if (!answer_defined(part, error) || !func(part, user_data, error))
      return false;
    if (end == whole->pairs.count)
      return true;
  }
  return false;
}

static void drop_nonconformant(shex_report *report) {
  const size_t count = report->pairs.count;
  report->pairs.count = 0;
  for (size_t i = 0; i < count; i++)
    if (report->pairs.items[i].status != SHEX_STATUS_NONCONFORMANT)
      report->pairs.items[report->pairs.count++] = report->pairs.items[i];
  report->asked.count = report->pairs.count;
}

static shex_report *find_typing(shex_validator *validator,
                                GoalId (*goal_at)(const shex_schema *, size_t), GError **error) {
  enum { NODES_PER_REPORT = 1024 };
  g_autoptr(shex_report) report = report_new(validator);
  const shex_schema *schema = validator_schema(validator);
  Graph *graph = validator_graph(validator);
  TermIds nodes = {0};
  bool going = graph_all_nodes(graph, &nodes, error);
  for (size_t i = 0; going && i < nodes.count; i++) {
    for (size_t label = 0; label < shex_schema_get_label_count(schema); label++) {
      const Question question = {.node = nodes.items[i], .goal = goal_at(schema, label)};
      if (!validator_rules_out(validator, question.node, question.goal))
        report_add(report, question, SHEX_STATUS_CONFORMANT);
    }
    going =
        (i + 1) % NODES_PER_REPORT ||
        graph_progress(graph, SHEX_PHASE_VALIDATING, validator_evaluation_count(validator), error);
  }
  vector_clear(&nodes);
  if (!going || !validator_ask(validator, report->pairs.items, report->pairs.count, error))
    return NULL;
  drop_nonconformant(report);
  return g_steal_pointer(&report);
}

shex_report *shex_validator_get_typing(shex_validator *validator, GError **error) {
  g_return_val_if_fail(validator, NULL);
  return find_typing(validator, schema_goal_at, error);
}

shex_report *shex_validator_get_exact_typing(shex_validator *validator, GError **error) {
  g_return_val_if_fail(validator, NULL);
  return find_typing(validator, schema_exact_goal_at, error);
}
