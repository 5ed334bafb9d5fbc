#include "core/syntax/names.h"

#include "core/base/escape.h"
#include "core/base/nearest.h"
#include "core/syntax/scan.h"

#include <string.h>

struct Names {
  char *base;
  GPtrArray *prefixes;
  GHashTable *by_name;
};

static void free_prefix(gpointer data) {
  Prefix *prefix = data;
  g_free(prefix->name);
  g_free(prefix->iri);
  g_free(prefix);
}

Names *names_new(const char *base) {
  Names *names = g_new(Names, 1);
  *names = (Names){g_strdup(base), g_ptr_array_new_with_free_func(free_prefix),
                   g_hash_table_new(g_str_hash, g_str_equal)};
  return names;
}

void names_free(Names *names) {
  if (!names)
    return;
  g_free(names->base);
  g_hash_table_unref(names->by_name);
  g_ptr_array_unref(names->prefixes);
  g_free(names);
}

const char *names_get_base(const Names *names) {
  return names->base;
}

void names_set_base(Names *names, const char *base) {
  char *copy = g_strdup(base);
  g_free(names->base);
  names->base = copy;
}

static Prefix *find(const Names *names, const char *name, size_t length) {
  g_autofree char *key = g_strndup(name, length);
  return g_hash_table_lookup(names->by_name, key);
}

const Prefix *names_find(const Names *names, const char *name, size_t length) {
  return find(names, name, length);
}

void names_declare(Names *names, const char *name, size_t length, const char *iri) {
  Prefix *prefix = find(names, name, length);
  if (!prefix) {
    prefix = g_new(Prefix, 1);
    *prefix = (Prefix){.name = g_strndup(name, length), .name_length = length};
    g_ptr_array_add(names->prefixes, prefix);
    g_hash_table_insert(names->by_name, prefix->name, prefix);
  }
  g_free(prefix->iri);
  prefix->iri = g_strdup(iri);
  prefix->iri_length = strlen(iri);
}

void names_merge(Names *names, const Names *other) {
  for (size_t i = 0; i < names_count(other); i++) {
    const Prefix *prefix = names_get(other, i);
    if (!g_hash_table_contains(names->by_name, prefix->name))
      names_declare(names, prefix->name, prefix->name_length, prefix->iri);
  }
}

size_t names_count(const Names *names) {
  return names ? names->prefixes->len : 0;
}

const Prefix *names_get(const Names *names, size_t index) {
  return g_ptr_array_index(names->prefixes, index);
}

void names_hint_at_prefix(const Names *names, const Names *fallback, const char *name,
                          size_t length, GError *error) {
  g_autofree char *wanted = g_strndup(name, length);
  Nearest nearest = {.wanted = wanted};
  for (size_t i = 0; i < names_count(names); i++)
    nearest_offer(&nearest, names_get(names, i)->name);
  for (size_t i = 0; i < names_count(fallback); i++)
    nearest_offer(&nearest, names_get(fallback, i)->name);
  g_autofree char *hint =
      nearest.best ? g_strdup_printf("did you mean '%s:'?", nearest.best) : NULL;
  error_add_hint(error, hint);
}

/* The prefix that leaves the shortest local name, among those that `shadowing` does not declare. */
static const Prefix *best_prefix(const Names *names, const Names *shadowing, const Term *iri) {
  const Prefix *best = NULL;
  for (size_t i = 0; i < names_count(names); i++) {
    const Prefix *prefix = names_get(names, i);
    const size_t length = prefix->iri_length;
    if (length <= iri->length && (!best || length > best->iri_length) &&
        memcmp(prefix->iri, iri->text, length) == 0 &&
        is_plain_local_name(iri->text + length, iri->length - length) &&
        !(shadowing && g_hash_table_contains(shadowing->by_name, prefix->name)))
      best = prefix;
  }
  return best;
}

/* What is left of an IRI after the base, or after the base's folder; NULL if it is elsewhere. */
static const char *beside_base(const Names *names, const Term *iri) {
  const char *base = names ? names->base : NULL;
  const char *slash = base ? strrchr(base, '/') : NULL;
  if (!slash || slash == base || slash[-1] == '/' || strpbrk(base, "?#"))
    return NULL;
  if (g_str_has_prefix(iri->text, base) && iri->text[strlen(base)] == '#')
    return iri->text + strlen(base);
  const size_t folder = (size_t)(slash + 1 - base);
  if (iri->length <= folder || memcmp(iri->text, base, folder) != 0)
    return NULL;
  const char *rest = iri->text + folder;
  return strchr("/?#.", *rest) || strchr(rest, ':') ? NULL : rest;
}

typedef struct {
  const Names *names, *fallback;
  bool for_people;
} Style;

static void append_styled_iri(GString *out, Style style, const Term *iri) {
  const Prefix *prefix = best_prefix(style.names, NULL, iri);
  if (!prefix)
    prefix = best_prefix(style.fallback, style.names, iri);
  if (prefix) {
    g_string_append(g_string_append_c(g_string_append(out, prefix->name), ':'),
                    iri->text + prefix->iri_length);
    return;
  }
  const char *rest = style.for_people ? beside_base(style.names, iri) : NULL;
  if (!rest && style.for_people)
    rest = beside_base(style.fallback, iri);
  rest = rest ? rest : iri->text;
  append_iri(out, rest, iri->length - (size_t)(rest - iri->text));
}

static bool can_be_bare(const Term *literal) {
  switch (literal->qualifier->id) {
  case XSD_BOOLEAN:
    return strlen(literal->text) == literal->length &&
           (strcmp(literal->text, "true") == 0 || strcmp(literal->text, "false") == 0);
  case XSD_INTEGER:
    return number_kind(literal->text, literal->length) == TOKEN_INTEGER;
  case XSD_DECIMAL:
    return number_kind(literal->text, literal->length) == TOKEN_DECIMAL;
  case XSD_DOUBLE:
    return number_kind(literal->text, literal->length) == TOKEN_DOUBLE;
  default:
    return false;
  }
}

static void append_styled_literal(GString *out, Style style, const Term *literal) {
  size_t shown = style.for_people ? MIN(literal->length, LONGEST_DISPLAYED) : literal->length;
  while (shown && !starts_character(literal->text[shown]))
    shown--;
  if (shown == literal->length && can_be_bare(literal)) {
    g_string_append(out, literal->text);
    return;
  }
  append_quoted(out, literal->text, shown);
  if (shown < literal->length)
    g_string_insert(out, (gssize)out->len - 1, "...");
  if (literal->qualifier->kind == TERM_LANGUAGE)
    append_term(out, literal->qualifier);
  else if (literal->qualifier->id != XSD_STRING)
    append_styled_iri(g_string_append(out, "^^"), style, literal->qualifier);
}

static void append_styled(GString *out, Style style, const Term *term) {
  if (term->kind == TERM_TRIPLE) {
    g_string_append(out, "<<(");
    for (TriplePart part = 0; part < PART_COUNT; part++)
      append_styled(g_string_append_c(out, ' '), style, term_part(term, part));
    g_string_append(out, " )>>");
    return;
  }
  if (term->kind == TERM_IRI)
    append_styled_iri(out, style, term);
  else if (term->kind == TERM_LITERAL)
    append_styled_literal(out, style, term);
  else
    append_term(out, term);
}

void append_short_term(GString *out, const Names *names, const Names *fallback, const Term *term) {
  append_styled(out, (Style){names, fallback, false}, term);
}

void append_display_term(GString *out, const Names *names, const Names *fallback,
                         const Term *term) {
  append_styled(out, (Style){names, fallback, true}, term);
}
