#include "core/explain/cause-counter.h"

#include "core/explain/notes.h"
#include "core/explain/wording.h"
#include "core/schema/describe.h"

/* Only this many faults of one cause are worded, which is enough to choose its examples from. */
enum { MOST_FAULTS_WORDED = 64 };

/* A constraint and a kind of fault, or a triple or node that has been counted for a cause. */
typedef struct {
  uint64_t high, low;
  Cause *cause; /* not part of the key */
} Record;

struct CauseCounter {
  Inspector *inspector;
  CauseTable *table;
  const char *graph;
  GHashTable *constraints, *counted; /* of Record */
  Arena arena;
};

static guint hash_record(gconstpointer key) {
  const Record *record = key;
  return (guint)(mix(mix(0, record->high), record->low) >> 32);
}

static gboolean same_record(gconstpointer left, gconstpointer right) {
  const Record *a = left;
  const Record *b = right;
  return a->high == b->high && a->low == b->low;
}

CauseCounter *cause_counter_new(Inspector *inspector, CauseTable *table, const char *graph) {
  CauseCounter *counter = g_new(CauseCounter, 1);
  *counter = (CauseCounter){.inspector = inspector,
                            .table = table,
                            .graph = graph,
                            .constraints = g_hash_table_new(hash_record, same_record),
                            .counted = g_hash_table_new(hash_record, same_record)};
  return counter;
}

void cause_counter_free(CauseCounter *counter) {
  g_hash_table_unref(counter->constraints);
  g_hash_table_unref(counter->counted);
  arena_clear(&counter->arena);
  g_free(counter);
}

static const char *words_for(const Fault *fault) {
  static const char *const words[] = {[SHEX_VIOLATION_NODE_KIND] = "wrong kind of term for ",
                                      [SHEX_VIOLATION_DATATYPE] = "wrong datatype for ",
                                      [SHEX_VIOLATION_FACET] = "value outside the facets of ",
                                      [SHEX_VIOLATION_VALUE_SET] = "value not listed in ",
                                      [SHEX_VIOLATION_MISSING] = "missing ",
                                      [SHEX_VIOLATION_EXCESS] = "too many triples for ",
                                      [SHEX_VIOLATION_GROUP] = "triples that do not fit ",
                                      [SHEX_VIOLATION_PARTITION] = "no division of triples for ",
                                      [SHEX_VIOLATION_RESTRICTION] = "failed restriction ",
                                      [SHEX_VIOLATION_ALTERNATIVE] = "ABSTRACT shape asked for: ",
                                      [SHEX_VIOLATION_NEGATION] = "forbidden match of ",
                                      [SHEX_VIOLATION_ACTION] = "failed semantic action on ",
                                      [SHEX_VIOLATION_EXTERNAL] = "refusal by the handler of ",
                                      [SHEX_VIOLATION_LINK] =
                                          "link to the wrong kind of node for "};
  if (fault->is_link)
    return fault->arc.value ? "link to a node without triples for " : "failure of ";
  if (fault->kind == SHEX_VIOLATION_DATATYPE && fault->malformed)
    return "malformed value for ";
  return words[fault->kind];
}

static bool is_on_clause(const Fault *fault) {
  return fault->clause && fault->kind != SHEX_VIOLATION_RESTRICTION;
}

static bool is_on_triple(const Fault *fault) {
  return fault->arc.value && fault->kind != SHEX_VIOLATION_EXCESS &&
         fault->kind != SHEX_VIOLATION_CLOSED;
}

static Cause *enter(CauseCounter *counter, Cause model, const Term *label, Location where) {
  g_autofree char *shape = label ? shex_term_to_string(label) : g_strdup("START");
  g_autofree char *file = g_strdup(where.file);
  model.shape = shape;
  model.file = file;
  model.line = where.line;
  model.column = where.column;
  return cause_table_enter(counter->table, &model);
}

static Cause *enter_fault(CauseCounter *counter, const Fault *fault) {
  const Schema *schema = inspector_schema(counter->inspector);
  const bool on_clause = is_on_clause(fault);
  const LabelId owner = on_clause ? fault->clause->owner : fault->expr->owner;
  g_autoptr(GString) title = g_string_new(NULL);
  if (fault->kind == SHEX_VIOLATION_CLOSED)
    g_string_append(title, "predicate not allowed by CLOSED");
  else if (on_clause)
    describe_triple_expr(g_string_append(title, words_for(fault)), schema_names(schema),
                         fault->clause->source);
  else
    describe_shape_expr(g_string_append(title, words_for(fault)), schema_names(schema),
                        fault->expr->source);
  append_label(g_string_append(title, " in "), schema, owner);
  g_autofree char *note = fault_note(schema, fault);
  note = note ? note : label_note(schema, owner);
  const Cause model = {.kind =
                           fault->is_link && fault->arc.value ? SHEX_VIOLATION_LINK : fault->kind,
                       .title = title->str,
                       .note = note,
                       .counts_triples = is_on_triple(fault)};
  return enter(counter, model, label_term(schema, owner),
               on_clause ? fault->clause->source->where : fault->expr->source->where);
}

static Cause *cause_of(CauseCounter *counter, const Fault *fault) {
  Record wanted = {is_on_clause(fault) ? (uintptr_t)fault->clause : (uintptr_t)fault->expr,
                   fault->is_link ? UINT64_MAX : fault->kind * 2U + fault->malformed, NULL};
  const Record *known = g_hash_table_lookup(counter->constraints, &wanted);
  if (known)
    return known->cause;
  wanted.cause = enter_fault(counter, fault);
  g_hash_table_add(counter->constraints, arena_copy(&counter->arena, &wanted, sizeof wanted));
  return wanted.cause;
}

/* One node may fail an inherited constraint as several labels. Returns whether to word it. */
static bool count_once(CauseCounter *counter, Cause *cause, TermId node, Arc arc) {
  const Record record = {(uint64_t)cause->number << 32 | node,
                         (uint64_t)arc.predicate << 32 | arc.value, cause};
  if (g_hash_table_contains(counter->counted, &record))
    return false;
  g_hash_table_add(counter->counted, arena_copy(&counter->arena, &record, sizeof record));
  return ++cause->faults <= MOST_FAULTS_WORDED;
}

/* NULL where a name would add nothing to the message. */
static char *name_node(const CauseCounter *counter, const Violation *violation, const Fault *via) {
  GString *name = g_string_new(NULL);
  if (!violation->node->anonymous) {
    append_name(name, counter->inspector, violation->node);
  } else if (via) {
    append_predicate(name, counter->inspector,
                     inspector_term(counter->inspector, via->arc.predicate), via->inverse);
    g_string_append(name, " [...]");
  }
  const bool repeats = !violation->value && g_str_has_prefix(violation->message, name->str) &&
                       violation->message[name->len] == ' ';
  return g_string_free(name, !name->len || repeats);
}

static void offer(const CauseCounter *counter, Cause *cause, const Violation *violation,
                  const Fault *via) {
  const Location where = violation->data_where.file || !via
                             ? violation->data_where
                             : graph_locate(inspector_graph(counter->inspector), via->arc);
  cause_offer_example(cause, (CauseExample){.node = shex_term_to_string(violation->node),
                                            .short_node = name_node(counter, violation, via),
                                            .message = g_strdup(violation->message),
                                            .graph = g_strdup(counter->graph),
                                            .file = g_strdup(where.file),
                                            .line = where.line});
}

uint32_t count_fault(CauseCounter *counter, const Fault *fault, const Fault *via) {
  Cause *cause = cause_of(counter, fault);
  if (count_once(counter, cause, fault->node, is_on_triple(fault) ? fault->arc : (Arc){0})) {
    g_autoptr(shex_violation) violation = word_fault(counter->inspector, fault, 1);
    if (fault->is_link && fault->arc.value)
      violation_append(violation, HAS_NO_TRIPLES);
    offer(counter, cause, violation, via);
  }
  return cause->number;
}

uint32_t count_violation(CauseCounter *counter, const Violation *violation, const char *title) {
  g_autoptr(GString) own = g_string_new(title);
  if (violation->shape)
    append_name(g_string_append(own, " in "), counter->inspector, violation->shape);
  Cause *cause = enter(counter, (Cause){.kind = violation->kind, .title = own->str},
                       violation->shape, violation->where);
  if (count_once(counter, cause, violation->node->id, (Arc){0}))
    offer(counter, cause, violation, NULL);
  return cause->number;
}

uint32_t count_conformance(CauseCounter *counter, TermId node, GoalId goal) {
  g_autoptr(shex_violation) violation = word_pair(counter->inspector, node, goal, TRUTH_YES);
  violation->kind = SHEX_VIOLATION_NEGATION;
  return count_violation(counter, violation, "conformance where the map expects none");
}
