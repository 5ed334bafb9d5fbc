#include "store/writes.h"

/* Up to so many writes look up their own triples. More read all the triples of their subjects. */
enum { FEW_WRITES = 16 };

/* The quads that a write concerns. Where each context is a scope, a write without a context is
 * to the scope that has no name, and leaves the others alone. */
static Quad pattern_of(const Workspace *workspace, Write write) {
  if (write.kind == WRITE_INSERT ||
      (write.kind != WRITE_REMOVE_MATCHES && workspace->rules->by_context))
    write.quad.parts[CONTEXT] = context_of(write.quad);
  if (write.kind == WRITE_INSERT)
    write.quad.spelling = ANY_SPELLING;
  return write.quad;
}

bool read_for_writes(Workspace *workspace, const Write *writes, size_t count, GError **error) {
  g_auto(QuadList) patterns = {0};
  for (size_t i = 0; i < count; i++) {
    Quad pattern = pattern_of(workspace, writes[i]);
    if (count > FEW_WRITES && pattern.parts[SUBJECT])
      pattern.parts[PREDICATE] = pattern.parts[OBJECT] = pattern.spelling = NO_TERM;
    if (!patterns.count || !quad_equal(&pattern, &vector_last(&patterns)))
      vector_push(&patterns, pattern);
  }
  return contents_read(&workspace->contents, patterns.items, patterns.count, error);
}

static bool remove_matches(Workspace *workspace, Quad pattern) {
  g_auto(QuadList) matches = {0};
  quad_cursor_drain(quads_find(workspace->contents.quads, pattern), &matches);
  for (size_t i = 0; i < matches.count; i++)
    workspace_change(workspace, (Change){matches.items[i], false});
  return matches.count > 0;
}

/* As in every Redland storage, adding without a context skips a triple that a context has. */
static bool add(Workspace *workspace, Write write, Quad pattern) {
  const Quads *quads = workspace->contents.quads;
  const bool may_have_namesake =
      write.kind == WRITE_INSERT || (!pattern.parts[CONTEXT] && quads_have_variants(quads));
  return !(may_have_namesake && quads_match_any(quads, pattern)) &&
         workspace_change(workspace, (Change){write.quad, true});
}

bool apply_write(Workspace *workspace, const StorageKind *kind, Write write) {
  Quad pattern = pattern_of(workspace, write);
  if (write_adds(write.kind))
    return add(workspace, write, pattern);
  if (write.kind != WRITE_REMOVE_MATCHES && !kind->removes_everywhere)
    pattern.parts[CONTEXT] = context_of(write.quad);
  const bool is_one_quad = write.kind != WRITE_REMOVE_MATCHES && pattern.parts[CONTEXT];
  if (is_one_quad ? workspace_change(workspace, (Change){write.quad, false})
                  : remove_matches(workspace, pattern))
    return true;
  pattern.spelling = ANY_SPELLING;
  return write.kind == WRITE_REMOVE_ANY_SPELLING && remove_matches(workspace, pattern);
}
