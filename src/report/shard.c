#include "report/shard.h"

#include <string.h>

/* FNV-1a, whose low bits are weak, and then MurmurHash3's finalizer. Shards of one run may use
 * different releases, so this must never change. */
static uint64_t hash_text(const char *text, size_t length) {
  uint64_t hash = 0xCBF29CE484222325U;
  for (size_t i = 0; i < length; i++)
    hash = (hash ^ (unsigned char)text[i]) * 0x100000001B3U;
  hash = (hash ^ hash >> 33) * 0xFF51AFD7ED558CCDU;
  hash = (hash ^ hash >> 33) * 0xC4CEB9FE1A85EC53U;
  return hash ^ hash >> 33;
}

uint32_t shard_of(const Graph *graph, TermId node, uint32_t count) {
  const Term *term = terms_get(graph_terms(graph), node);
  if (term->kind == TERM_BLANK && !graph_has_lasting_labels(graph))
    return 1;
  return (uint32_t)(hash_text(term->text, term->length) % count) + 1;
}

static bool is_in_shard(IriFilter *filter, const char *iri) {
  ShardFilter *shard = (ShardFilter *)filter;
  const bool is_in = hash_text(iri, strlen(iri)) % shard->count + 1 == shard->index;
  shard->dropped += !is_in;
  return is_in;
}

ShardFilter shard_filter(uint32_t index, uint32_t count) {
  return (ShardFilter){{is_in_shard}, index, count, 0};
}
