#include "core/constraint/value-set.h"

#include "core/base/bytes.h"

#include <stdlib.h>
#include <string.h>

/* A value, a stem or an exclusion. The exclusions of a range are a set of their own. */
typedef struct {
  const Term *text; /* NULL for the wildcard, which is an empty stem of every kind */
  ValueSet *exclusions;
  uint32_t hash;
  uint8_t kind; /* ValueKind */
  bool is_stem;
  bool is_used;
} SetEntry;

/* One table, keyed by text alone. A stem is found by looking up the node's prefix of that length.
 */
struct ValueSet {
  VECTOR(uint32_t) stem_lengths; /* ascending and distinct */
  bool has_languages;
  size_t mask;
  SetEntry entries[]; /* open addressing, at most half full */
};

static ValueSet *new_set(size_t count) {
  const size_t size = (size_t)1 << g_bit_storage(2 * count);
  ValueSet *set = g_malloc0(sizeof *set + size * sizeof(SetEntry));
  set->mask = size - 1;
  return set;
}

static void add_stem_length(ValueSet *set, uint32_t length) {
  size_t place = set->stem_lengths.count;
  while (place > 0 && set->stem_lengths.items[place - 1] > length)
    place--;
  if (place > 0 && set->stem_lengths.items[place - 1] == length)
    return;
  vector_push(&set->stem_lengths, length);
  uint32_t *slot = &set->stem_lengths.items[place];
  memmove(slot + 1, slot, (set->stem_lengths.count - 1 - place) * sizeof *slot);
  *slot = length;
}

static void add_entry(ValueSet *set, SetEntry entry) {
  const uint32_t length = entry.text ? entry.text->length : 0;
  entry.hash = hash_bytes(entry.text ? entry.text->text : "", length);
  entry.is_used = true;
  size_t at = entry.hash & set->mask;
  for (; set->entries[at].is_used; at = (at + 1) & set->mask) {
    const SetEntry *other = &set->entries[at];
    if (other->text == entry.text && other->kind == entry.kind && other->is_stem == entry.is_stem &&
        other->exclusions == entry.exclusions)
      return;
  }
  set->entries[at] = entry;
  set->has_languages |= entry.kind == VALUES_LANGUAGE;
  if (entry.is_stem)
    add_stem_length(set, length);
}

static ValueSet *new_exclusions(const Value *value) {
  if (value->exclusions.count == 0)
    return NULL;
  ValueSet *set = new_set(value->exclusions.count);
  for (size_t index = 0; index < value->exclusions.count; index++) {
    const Exclusion *exclusion = &value->exclusions.items[index];
    add_entry(
        set,
        (SetEntry){.text = exclusion->text, .kind = value->kind, .is_stem = exclusion->is_stem});
  }
  return set;
}

ValueSet *value_set_new(const Value *values, size_t count) {
  ValueSet *set = new_set(count);
  for (const Value *value = values; count > 0; value++, count--) {
    const bool is_exact = value->kind == VALUES_TERM ||
                          (value->kind == VALUES_LANGUAGE && value->text && !value->is_stem);
    add_entry(set, (SetEntry){.text = value->text,
                              .exclusions = new_exclusions(value),
                              .kind = value->kind,
                              .is_stem = !is_exact});
  }
  return set;
}

void value_set_free(ValueSet *set) {
  if (!set)
    return;
  for (size_t at = 0; at <= set->mask; at++)
    value_set_free(set->entries[at].exclusions);
  vector_clear(&set->stem_lengths);
  g_free(set);
}

/* `part` is the node or its language, and the entry is to be its first `length` bytes. */
static bool entry_covers(const SetEntry *entry, const Term *part, uint32_t length) {
  const Term *text = entry->text;
  if (!text)
    return length == 0;
  if (text->length != length || (!entry->is_stem && length != part->length) ||
      !same_bytes(text->text, part->text, length))
    return false;
  switch ((ValueKind)entry->kind) {
  case VALUES_TERM:
    return text->kind == part->kind && term_equal(text->qualifier, part->qualifier);
  case VALUES_IRI:
    return part->kind == TERM_IRI;
  case VALUES_LITERAL:
    return part->kind == TERM_LITERAL;
  case VALUES_LANGUAGE:
    return part->kind == TERM_LANGUAGE &&
           (length == 0 || length == part->length || part->text[length] == '-');
  }
  return false;
}

static Membership find_prefix(const ValueSet *set, const Term *node, const Term *part,
                              uint32_t length) {
  const uint32_t hash = hash_bytes(part->text, length);
  Membership found = VALUE_ABSENT;
  for (size_t at = hash & set->mask; set->entries[at].is_used; at = (at + 1) & set->mask) {
    const SetEntry *entry = &set->entries[at];
    if (entry->hash != hash || !entry_covers(entry, part, length))
      continue;
    if (!entry->exclusions || value_set_find(entry->exclusions, node) != VALUE_PRESENT)
      return VALUE_PRESENT;
    found = VALUE_EXCLUDED;
  }
  return found;
}

static Membership find_part(const ValueSet *set, const Term *node, const Term *part) {
  Membership found = find_prefix(set, node, part, part->length);
  for (size_t index = 0; index < set->stem_lengths.count && found != VALUE_PRESENT; index++) {
    const uint32_t length = set->stem_lengths.items[index];
    if (length >= part->length)
      break;
    const Membership by_stem = find_prefix(set, node, part, length);
    found = MAX(found, by_stem);
  }
  return found;
}

Membership value_set_find(const ValueSet *set, const Term *node) {
  const Membership found = find_part(set, node, node);
  if (found == VALUE_PRESENT || !set->has_languages || node->kind != TERM_LITERAL ||
      node->qualifier->kind != TERM_LANGUAGE)
    return found;
  const Membership by_language = find_part(set, node, node->qualifier);
  return MAX(found, by_language);
}
