#include "store/writes.h"

/* Up to so many writes look up their own triples. More read all the triples of their subjects. */
enum { FEW_WRITES = 16 };

/* The quads that a write concerns. Where each context is a document, a write without a context is
 * to the document that has no name, and leaves the others alone. */
static Quad pattern_of(const StoreSettings *settings, Write write) {
  if (settings->by_context)
    write.quad.parts[CONTEXT] = context_of(write.quad);
  return write.quad;
}

bool read_for_writes(Workspace *workspace, const StoreSettings *settings, const Writes *writes,
                     GError **error) {
  g_auto(QuadList) patterns = {0};
  for (size_t i = 0; i < writes->count; i++) {
    Quad pattern = pattern_of(settings, writes->items[i]);
    if (writes->count > FEW_WRITES)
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

bool apply_write(Workspace *workspace, const StoreSettings *settings, Write write) {
  const Quad pattern = pattern_of(settings, write);
  const bool in_any_context = !pattern.parts[CONTEXT];
  /* As in every Redland storage, adding without a context skips a triple that a context has. */
  if (write.kind == WRITE_ADD)
    return !(in_any_context && quads_have_variants(workspace->contents.quads) &&
             quads_match_any(workspace->contents.quads, pattern)) &&
           workspace_change(workspace, (Change){write.quad, true});
  if (write.kind == WRITE_REMOVE_MATCHES || (in_any_context && settings->kind->removes_everywhere))
    return remove_matches(workspace, pattern);
  return workspace_change(workspace, (Change){write.quad, false});
}
