/* Each quad is on a linked list for each of its parts, in the order of arrival. A search walks
 * the shortest of the lists that its pattern names. The quads of a subject with a long list
 * are also in a hash table. The others are not, since a large table misses the CPU's cache. */
#include "store/quads.h"

#include <string.h>

enum { FIRST_SLOTS = 64, SHORT_LIST = 16 };

/* Entries are named by their index; 0 is none. A free one has no subject. */
typedef struct {
  Quad quad;
  uint32_t next[QUAD_PARTS];
  uint32_t previous[QUAD_PARTS]; /* of the first entry: the last */
} QuadEntry;

typedef struct {
  uint32_t first, count;
} Chain;

struct Quads {
  VECTOR(QuadEntry) entries;
  VECTOR(Chain) chains[QUAD_PARTS]; /* by term */
  uint32_t *slots;                  /* open addressing, at most half full */
  size_t mask, hashed;
  uint32_t first_free;
  size_t count;
  size_t variants; /* quads with a context or a spelling */
  bool lists_default_context;
};

guint quad_hash(gconstpointer quad) {
  const Quad *key = quad;
  uint64_t state = key->spelling;
  for (QuadPart part = 0; part < QUAD_PARTS; part++) {
    state = (state ^ key->parts[part]) * 0x9E3779B97F4A7C15U;
    state ^= state >> 32;
  }
  return (guint)state;
}

gboolean quad_equal(gconstpointer a, gconstpointer b) {
  return memcmp(a, b, sizeof(Quad)) == 0;
}

static bool is_variant(Quad quad) {
  return quad.parts[CONTEXT] || quad.spelling;
}

static void quads_init(Quads *quads, bool lists_default_context) {
  *quads = (Quads){.slots = g_new0(uint32_t, FIRST_SLOTS),
                   .mask = FIRST_SLOTS - 1,
                   .lists_default_context = lists_default_context};
  vector_extend(&quads->entries, 1);
}

static void quads_release(Quads *quads) {
  vector_clear(&quads->entries);
  for (QuadPart part = 0; part < QUAD_PARTS; part++)
    vector_clear(&quads->chains[part]);
  g_free(quads->slots);
}

Quads *quads_new(bool lists_default_context) {
  Quads *quads = g_new(Quads, 1);
  quads_init(quads, lists_default_context);
  return quads;
}

void quads_free(Quads *quads) {
  if (quads)
    quads_release(quads);
  g_free(quads);
}

void quads_clear(Quads *quads) {
  quads_release(quads);
  quads_init(quads, quads->lists_default_context);
}

size_t quads_count(const Quads *quads) {
  return quads->count;
}

/* The slot that has the quad, or else the empty one where it would go. */
static size_t find_slot(const Quads *quads, const Quad *quad) {
  size_t at = quad_hash(quad) & quads->mask;
  while (quads->slots[at] && !quad_equal(&quads->entries.items[quads->slots[at]].quad, quad))
    at = (at + 1) & quads->mask;
  return at;
}

static void place_entry(Quads *quads, uint32_t index) {
  quads->slots[find_slot(quads, &quads->entries.items[index].quad)] = index;
}

static void hash_entry(Quads *quads, uint32_t index) {
  place_entry(quads, index);
  if (++quads->hashed <= quads->mask / 2)
    return;
  g_autofree uint32_t *old = quads->slots;
  const size_t old_size = quads->mask + 1;
  quads->mask = old_size * 2 - 1;
  quads->slots = g_new0(uint32_t, old_size * 2);
  for (size_t at = 0; at < old_size; at++)
    if (old[at])
      place_entry(quads, old[at]);
}

/* Moves later entries back, so that no search stops short at the hole. */
static void unhash_entry(Quads *quads, uint32_t index) {
  size_t hole = find_slot(quads, &quads->entries.items[index].quad);
  const size_t mask = quads->mask;
  for (size_t at = (hole + 1) & mask; quads->slots[at]; at = (at + 1) & mask) {
    const size_t home = quad_hash(&quads->entries.items[quads->slots[at]].quad);
    if (((at - home) & mask) >= ((at - hole) & mask)) {
      quads->slots[hole] = quads->slots[at];
      hole = at;
    }
  }
  quads->slots[hole] = 0;
  quads->hashed--;
}

static Chain chain_of(const Quads *quads, QuadPart part, TermId term) {
  return term < quads->chains[part].count ? quads->chains[part].items[term] : (Chain){0};
}

static TermId stored_context(TermId context) {
  return context == DEFAULT_CONTEXT ? NO_TERM : context;
}

size_t quads_count_in(const Quads *quads, TermId context) {
  g_assert(context != DEFAULT_CONTEXT || quads->lists_default_context);
  return context ? chain_of(quads, CONTEXT, stored_context(context)).count : quads->count;
}

static uint32_t find_entry(const Quads *quads, const Quad *quad) {
  const Chain chain = chain_of(quads, SUBJECT, quad->parts[SUBJECT]);
  if (chain.count > SHORT_LIST)
    return quads->slots[find_slot(quads, quad)];
  uint32_t index = chain.first;
  while (index && !quad_equal(&quads->entries.items[index].quad, quad))
    index = quads->entries.items[index].next[SUBJECT];
  return index;
}

/* Hashes or unhashes an entry that is on its lists. If that takes its subject's list across
 * SHORT_LIST, it does so for the whole list. */
static void update_table(Quads *quads, uint32_t index, void (*update)(Quads *, uint32_t)) {
  const QuadEntry *entries = quads->entries.items;
  const Chain chain = chain_of(quads, SUBJECT, entries[index].quad.parts[SUBJECT]);
  if (chain.count > SHORT_LIST + 1)
    update(quads, index);
  else if (chain.count > SHORT_LIST)
    for (uint32_t at = chain.first; at; at = entries[at].next[SUBJECT])
      update(quads, at);
}

static void link_entry(Quads *quads, uint32_t index, QuadPart part) {
  QuadEntry *entries = quads->entries.items;
  const TermId term = entries[index].quad.parts[part];
  vector_extend(&quads->chains[part], (size_t)term + 1);
  Chain *chain = &quads->chains[part].items[term];
  if (chain->count++) {
    const uint32_t last = entries[chain->first].previous[part];
    entries[last].next[part] = index;
    entries[index].previous[part] = last;
  } else {
    chain->first = index;
  }
  entries[chain->first].previous[part] = index;
}

static void unlink_entry(Quads *quads, uint32_t index, QuadPart part) {
  QuadEntry *entries = quads->entries.items;
  Chain *chain = &quads->chains[part].items[entries[index].quad.parts[part]];
  const uint32_t next = entries[index].next[part];
  const uint32_t previous = entries[index].previous[part];
  entries[next ? next : chain->first].previous[part] = previous;
  if (chain->first == index)
    chain->first = next;
  else
    entries[previous].next[part] = next;
  chain->count--;
}

static uint32_t new_entry(Quads *quads) {
  const uint32_t index = quads->first_free;
  if (index) {
    quads->first_free = quads->entries.items[index].next[SUBJECT];
    return index;
  }
  if (quads->entries.count == UINT32_MAX)
    g_error("more statements than a store can hold in memory");
  vector_push(&quads->entries, (QuadEntry){0});
  return (uint32_t)quads->entries.count - 1;
}

bool quads_add(Quads *quads, Quad quad) {
  if (find_entry(quads, &quad))
    return false;
  const uint32_t index = new_entry(quads);
  quads->entries.items[index] = (QuadEntry){.quad = quad};
  for (QuadPart part = 0; part < QUAD_PARTS; part++)
    if (quad.parts[part] || quads->lists_default_context)
      link_entry(quads, index, part);
  quads->variants += is_variant(quad);
  quads->count++;
  update_table(quads, index, hash_entry);
  return true;
}

bool quads_remove(Quads *quads, Quad quad) {
  const uint32_t index = find_entry(quads, &quad);
  if (!index)
    return false;
  update_table(quads, index, unhash_entry);
  for (QuadPart part = 0; part < QUAD_PARTS; part++)
    if (quad.parts[part] || quads->lists_default_context)
      unlink_entry(quads, index, part);
  quads->entries.items[index] = (QuadEntry){.next[SUBJECT] = quads->first_free};
  quads->first_free = index;
  quads->variants -= is_variant(quad);
  quads->count--;
  return true;
}

bool quads_contain(const Quads *quads, Quad quad) {
  return find_entry(quads, &quad) != 0;
}

bool quads_match_any(const Quads *quads, Quad pattern) {
  if (pattern.parts[SUBJECT] && pattern.parts[PREDICATE] && pattern.parts[OBJECT]) {
    Quad plainest = pattern;
    plainest.parts[CONTEXT] = stored_context(pattern.parts[CONTEXT]);
    if (plainest.spelling == ANY_SPELLING)
      plainest.spelling = NO_TERM;
    if (quads_contain(quads, plainest))
      return true;
    if (!quads->variants)
      return false;
  }
  QuadCursor cursor = quads_find(quads, pattern);
  Quad match;
  return quad_cursor_next(&cursor, &match);
}

bool quads_have_variants(const Quads *quads) {
  return quads->variants > 0;
}

bool quads_have_namesake(const Quads *quads, Quad quad) {
  if (!quads->variants && !is_variant(quad))
    return false;
  const TermId *parts = quad.parts;
  QuadCursor cursor =
      quads_find(quads, (Quad){{parts[SUBJECT], parts[PREDICATE], parts[OBJECT]}, ANY_SPELLING});
  for (Quad other; quad_cursor_next(&cursor, &other);)
    if (!quad_equal(&other, &quad))
      return true;
  return false;
}

void quads_list_terms(const Quads *quads, QuadPart part, TermIds *terms) {
  for (TermId term = 1; term < quads->chains[part].count; term++)
    if (quads->chains[part].items[term].count)
      vector_push(terms, term);
}

QuadCursor quads_find(const Quads *quads, Quad pattern) {
  QuadCursor cursor = {quads, pattern, QUAD_PARTS, quads->count ? 1 : 0};
  uint32_t shortest = UINT32_MAX;
  for (QuadPart part = 0; part < QUAD_PARTS; part++) {
    const TermId term = pattern.parts[part];
    if (!term || (term == DEFAULT_CONTEXT && !quads->lists_default_context))
      continue;
    const Chain chain = chain_of(quads, part, stored_context(term));
    if (chain.count < shortest) {
      shortest = chain.count;
      cursor.chain = part;
      cursor.next = chain.first;
    }
  }
  return cursor;
}

bool quad_matches(const Quad *quad, const Quad *pattern) {
  for (QuadPart part = 0; part < QUAD_PARTS; part++)
    if (pattern->parts[part] && stored_context(pattern->parts[part]) != quad->parts[part])
      return false;
  return quad->parts[SUBJECT] && (!pattern->parts[OBJECT] || pattern->spelling == ANY_SPELLING ||
                                  pattern->spelling == quad->spelling);
}

bool quad_cursor_next(QuadCursor *cursor, Quad *quad) {
  while (cursor->next) {
    const QuadEntry *entry = &cursor->quads->entries.items[cursor->next];
    if (cursor->chain != QUAD_PARTS)
      cursor->next = entry->next[cursor->chain];
    else if (++cursor->next == cursor->quads->entries.count)
      cursor->next = 0;
    if (quad_matches(&entry->quad, &cursor->pattern)) {
      *quad = entry->quad;
      return true;
    }
  }
  return false;
}

void quad_cursor_drain(QuadCursor cursor, QuadList *list) {
  for (Quad quad; quad_cursor_next(&cursor, &quad);)
    vector_push(list, quad);
}
