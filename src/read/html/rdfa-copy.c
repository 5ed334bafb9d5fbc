/* Property copying: section 3.5 of HTML+RDFa 1.1. */
#include "read/html/rdfa-terms.h"

typedef struct {
  TermId copy, pattern_class;
  GHashTable *patterns; /* for each pattern, the places of its triples in a GArray */
  GHashTable *used;     /* the patterns that something copies */
} Copier;

static GArray *pattern_of(const Copier *copier, TermId node) {
  return g_hash_table_lookup(copier->patterns, GUINT_TO_POINTER(node));
}

static bool is_copy(const Copier *copier, DataQuad triple) {
  return triple.predicate == copier->copy && pattern_of(copier, triple.object);
}

static bool declares_pattern(const Copier *copier, DataQuad triple) {
  return triple.predicate == RDF_TYPE && triple.object == copier->pattern_class;
}

static void find_patterns(const Copier *copier, const DataQuads *triples) {
  for (size_t i = 0; i < triples->count; i++)
    if (declares_pattern(copier, triples->items[i]))
      g_hash_table_insert(copier->patterns, GUINT_TO_POINTER(triples->items[i].subject),
                          g_array_new(FALSE, FALSE, sizeof(size_t)));
  for (size_t i = 0; i < triples->count; i++) {
    const DataQuad triple = triples->items[i];
    if (is_copy(copier, triple))
      g_hash_table_add(copier->used, GUINT_TO_POINTER(triple.object));
    if (pattern_of(copier, triple.subject) && !declares_pattern(copier, triple))
      g_array_append_val(pattern_of(copier, triple.subject), i);
  }
}

/* Gives the subject of `copy` the properties of its pattern, and of those that the pattern copies.
 * Returns how many triples it looked at. */
static size_t append_copies(const Copier *copier, const DataQuads *triples, DataQuad copy,
                            DataQuads *out) {
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  RdfaTerms waiting = {0};
  size_t steps = 0;
  vector_push(&waiting, copy.object);
  while (waiting.count) {
    const TermId pattern = vector_pop(&waiting);
    if (!g_hash_table_add(seen, GUINT_TO_POINTER(pattern)))
      continue;
    const GArray *places = pattern_of(copier, pattern);
    for (guint i = 0; i < places->len; i++, steps++) {
      DataQuad triple = triples->items[g_array_index(places, size_t, i)];
      triple.subject = copy.subject;
      if (is_copy(copier, triple))
        vector_push(&waiting, triple.object);
      else
        vector_push(out, triple);
    }
  }
  vector_clear(&waiting);
  return steps;
}

bool copy_patterns(Terms *terms, DataQuads *triples, size_t limit) {
  const Term *copy =
      terms_find(terms, TERM_IRI, RDFA_NAMESPACE "copy", strlen(RDFA_NAMESPACE "copy"), NULL);
  if (!copy)
    return true;
  g_autoptr(GHashTable) patterns =
      g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_array_unref);
  g_autoptr(GHashTable) used = g_hash_table_new(NULL, NULL);
  const Copier copier = {copy->id, terms_iri(terms, RDFA_NAMESPACE "Pattern")->id, patterns, used};
  find_patterns(&copier, triples);
  DataQuads out = {0};
  size_t steps = 0;
  for (size_t i = 0; i < triples->count && steps <= limit; i++) {
    const DataQuad triple = triples->items[i];
    if (g_hash_table_contains(used, GUINT_TO_POINTER(triple.subject)))
      continue;
    if (is_copy(&copier, triple))
      steps += append_copies(&copier, triples, triple, &out);
    else
      vector_push(&out, triple);
  }
  vector_clear(triples);
  *triples = out;
  return steps <= limit;
}
