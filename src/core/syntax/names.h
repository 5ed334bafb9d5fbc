/* A base and prefixes: how a file abbreviates its IRIs. */
#ifndef SHEX_CORE_SYNTAX_NAMES_H
#define SHEX_CORE_SYNTAX_NAMES_H

#include "core/base/bytes.h"
#include "core/base/error.h"
#include "core/term/terms.h"

typedef struct {
  char *name; /* without the colon */
  char *iri;
  size_t name_length, iri_length;
} Prefix;

typedef struct Names Names;

/* `base` may be NULL. */
Names *names_new(const char *base);
void names_free(Names *names);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Names, names_free)

const char *names_get_base(const Names *names);
void names_set_base(Names *names, const char *base);

/* Declares a prefix, or changes it. */
void names_declare(Names *names, const char *name, size_t length, const char *iri);

/* Declares those prefixes of `other` that `names` lacks. */
void names_merge(Names *names, const Names *other);

const Prefix *names_find(const Names *names, const char *name, size_t length);

/* Spares most look-ups in one Names. All zeroes at first. */
typedef struct {
  const Prefix *entries[128];
} PrefixCache;

static inline const Prefix *prefix_cache_find(PrefixCache *cache, const Names *names,
                                              const char *name, size_t length) {
  const uint64_t hash = mix_hash(length, load_short(name, MIN(length, 7)));
  const Prefix **entry = &cache->entries[(hash >> 40) % G_N_ELEMENTS(cache->entries)];
  if (!*entry || (*entry)->name_length != length || !same_bytes((*entry)->name, name, length))
    *entry = names_find(names, name, length);
  return *entry;
}

/* The prefixes in the order of their declaration. */
size_t names_count(const Names *names);
const Prefix *names_get(const Names *names, size_t index);

/* The format of the message for an undeclared prefix, and its arguments. */
#define UNDECLARED_PREFIX(name, length) "undeclared prefix '%.*s:'", (int)MIN(length, 100), name

/* Adds the nearest declared prefix to that error. `fallback` and `error` may be NULL. */
void names_hint_at_prefix(const Names *names, const Names *fallback, const char *name,
                          size_t length, GError *error);

/* Appends a term as Turtle and ShExC read it: a prefixed name where one fits, a number or boolean
 * bare. `fallback` may be NULL; its prefixes serve where `names` has none. */
void append_short_term(GString *out, const Names *names, const Names *fallback, const Term *term);

enum { LONGEST_DISPLAYED = 60 };

/* The same for people: IRIs beside the base are relative, and literals are cut to so many bytes. */
void append_display_term(GString *out, const Names *names, const Names *fallback, const Term *term);

#endif
