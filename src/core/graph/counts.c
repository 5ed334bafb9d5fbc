/* Counts the triples, subjects and objects of each predicate of an index. */
#include "core/graph/index.h"

#include "core/base/pages.h"

static void count_subject(PredicateCounts *counts, TermId subject, uint32_t triples) {
  vector_push(&counts->subjects, subject);
  counts->triples += triples;
  counts->subject_squares += (double)triples * triples;
}

/* No predicate has the rank 0, which is that of NO_TERM. */
static void count_all_subjects(Index *index) {
  const Adjacency *out = &index->out;
  TermId highest = 0;
  for (size_t i = 0; i < out->ranks.count; i++)
    highest = MAX(highest, out->ranks.items[i]);
  vector_extend(&index->counts, (size_t)highest + 1);
  for (size_t i = 0; i < out->subjects.count; i++) {
    const TermId subject = out->subjects.items[i];
    const Arcs arcs = adjacency_get(out, subject);
    count_subject(&index->counts.items[0], subject, arcs.count);
    for (uint32_t first = 0, end = 0; first < arcs.count; first = end) {
      const TermId predicate = arcs.items[first].predicate;
      while (end < arcs.count && arcs.items[end].predicate == predicate)
        end++;
      count_subject(&index->counts.items[out->ranks.items[predicate]], subject, end - first);
    }
  }
}

static void count_objects(const Index *index, TermId predicate, PredicateCounts *counts) {
  const size_t size = index->out.table.nodes * sizeof(uint32_t);
  uint32_t *uses = pages_new(size);
  for (size_t i = 0; i < counts->subjects.count; i++) {
    const Arcs arcs = index_outgoing(index, counts->subjects.items[i], predicate);
    for (uint32_t j = 0; j < arcs.count; j++) {
      const uint32_t before = uses[arcs.items[j].value]++;
      counts->objects += !before;
      counts->object_squares += 2.0 * before + 1;
    }
  }
  pages_free(uses, size);
}

const PredicateCounts *index_count_predicate(Index *index, TermId predicate, bool with_objects) {
  static const PredicateCounts NONE;
  const TermIds *ranks = &index->out.ranks;
  const TermId rank = predicate < ranks->count ? ranks->items[predicate] : 0;
  if (predicate && !rank)
    return &NONE;
  if (!index->counts.count)
    count_all_subjects(index);
  PredicateCounts *counts = &index->counts.items[rank];
  if (with_objects && counts->triples > 0 && counts->objects == 0)
    count_objects(index, predicate, counts);
  return counts;
}
