/* From expanded items to quads (8.1). A graph is a set, so the specification's node map, which
 * merges what is said of each node, is not needed. */
#include "read/jsonld/expansion.h"

/* Where triples go. */
typedef struct {
  QuadSink *sink;
  TermId graph;
  GError **error;
} Target;

static bool is_held(TermId subject, TermId predicate, const Target *target) {
  return subject != DROPPED && predicate != DROPPED && target->graph != DROPPED;
}

static bool emit(const Target *target, TermId subject, TermId predicate, TermId object,
                 uint32_t line) {
  return !is_held(subject, predicate, target) || object == DROPPED ||
         target->sink->add(target->sink,
                           (DataQuad){subject, predicate, object, target->graph, line},
                           target->error);
}

static TermId id_of(const Target *target, ExpandedItem *item) {
  if (!item->id)
    item->id = terms_anonymous(target->sink->terms)->id;
  return item->id;
}

static bool emit_children(const Target *target, ExpandedItem *node);
static bool emit_object(const Target *target, TermId subject, TermId predicate,
                        ExpandedItem *object);

/* If the triple that leads to a list is left out, so are its cells, but not the nodes in it. */
static bool emit_list(const Target *target, TermId subject, TermId predicate,
                      const ExpandedItem *list) {
  const bool has_cells = is_held(subject, predicate, target);
  uint32_t line = list->line;
  for (ExpandedItem *member = list->children; member; member = member->next) {
    const TermId cell = has_cells ? terms_anonymous(target->sink->terms)->id : DROPPED;
    if (!emit(target, subject, predicate, cell, line) ||
        !emit_object(target, cell, RDF_FIRST, member))
      return false;
    subject = cell;
    predicate = RDF_REST;
    line = member->line;
  }
  return emit(target, subject, predicate, RDF_NIL, line);
}

static bool emit_object(const Target *target, TermId subject, TermId predicate,
                        ExpandedItem *object) {
  if (object->kind == ITEM_LIST)
    return emit_list(target, subject, predicate, object);
  return emit(target, subject, predicate, id_of(target, object), object->line) &&
         emit_children(target, object);
}

static bool emit_child(const Target *target, TermId node, ExpandedItem *child) {
  switch ((ItemRole)child->role) {
  case ROLE_OBJECT:
    return emit_object(target, node, child->predicate, child);
  case ROLE_SUBJECT:
    return emit(target, id_of(target, child), child->predicate, node, child->line) &&
           emit_children(target, child);
  case ROLE_IN_GRAPH:
    return child->kind != ITEM_NODE ||
           emit_children(&(Target){target->sink, node, target->error}, child);
  default:
    return emit_children(target, child);
  }
}

static bool emit_children(const Target *target, ExpandedItem *node) {
  for (ExpandedItem *child = node->children; child; child = child->next)
    if (!emit_child(target, id_of(target, node), child))
      return false;
  return true;
}

bool emit_nodes(QuadSink *sink, ExpandedItem *first, GError **error) {
  const Target target = {sink, NO_TERM, error};
  for (ExpandedItem *item = first; item; item = item->next)
    if (item->kind == ITEM_NODE && !emit_children(&target, item))
      return false;
  return true;
}
