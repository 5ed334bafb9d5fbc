/* From expanded items to quads (8.1). A graph is a set, so the specification's node map, which
 * merges what is said of each node, is not needed. */
#include "read/jsonld/expansion.h"

/* Where triples go. */
typedef struct {
  TripleBatch *batch;
  TermRef graph;
} Target;

static bool is_held(TermRef subject, TermId predicate, Target target) {
  return subject != DROPPED && predicate != DROPPED && target.graph != DROPPED;
}

static inline void emit(Target target, Triple triple) {
  TripleBatch *batch = target.batch;
  if (!is_held(triple.subject, triple.predicate, target) || triple.object == DROPPED)
    return;
  if (!batch->runs.count || vector_last(&batch->runs).graph != target.graph)
    vector_push(&batch->runs, (GraphRun){(uint32_t)batch->triples.count, target.graph});
  vector_push(&batch->triples, triple);
}

static TermRef new_blank(Target target) {
  TermBatch *nodes = &target.batch->nodes;
  term_batch_add(nodes, TERM_BLANK, 0);
  vector_last(&nodes->terms).anonymous = true;
  return REF_NODE | (TermRef)(nodes->terms.count - 1);
}

static inline TermRef id_of(Target target, ExpandedItem *item) {
  if (!item->id)
    item->id = new_blank(target);
  return item->id;
}

static void emit_children(Target target, ExpandedItem *node);
static void emit_object(Target target, TermRef subject, TermId predicate, ExpandedItem *object);

/* If the triple that leads to a list is left out, so are its cells, but not the nodes in it. */
static void emit_list(Target target, TermRef subject, TermId predicate, const ExpandedItem *list) {
  const bool has_cells = is_held(subject, predicate, target);
  uint32_t line = list->line;
  for (ExpandedItem *member = list->children; member; member = member->next) {
    const TermRef cell = has_cells ? new_blank(target) : DROPPED;
    emit(target, (Triple){subject, predicate, cell, line});
    emit_object(target, cell, RDF_FIRST, member);
    subject = cell;
    predicate = RDF_REST;
    line = member->line;
  }
  emit(target, (Triple){subject, predicate, RDF_NIL, line});
}

static void emit_object(Target target, TermRef subject, TermId predicate, ExpandedItem *object) {
  if (object->kind == ITEM_LIST) {
    emit_list(target, subject, predicate, object);
    return;
  }
  emit(target, (Triple){subject, predicate, id_of(target, object), object->line});
  if (object->children)
    emit_children(target, object);
}

static void emit_child(Target target, TermRef node, ExpandedItem *child) {
  if (child->role == ROLE_OBJECT) {
    emit_object(target, node, child->predicate, child);
    return;
  }
  if (child->role == ROLE_SUBJECT)
    emit(target, (Triple){id_of(target, child), child->predicate, node, child->line});
  if (child->role != ROLE_IN_GRAPH)
    emit_children(target, child);
  else if (child->kind == ITEM_NODE)
    emit_children((Target){target.batch, node}, child);
}

static void emit_children(Target target, ExpandedItem *node) {
  for (ExpandedItem *child = node->children; child; child = child->next)
    emit_child(target, id_of(target, node), child);
}

void emit_nodes(TripleBatch *batch, TermRef graph, ExpandedItem *first) {
  for (ExpandedItem *item = first; item; item = item->next)
    if (item->kind == ITEM_NODE)
      emit_children((Target){batch, graph}, item);
}
