#include "net/links.h"

#include "core/syntax/iri.h"

#include <string.h>

static const char *skip_space(const char *at) {
  return at + strspn(at, " \t");
}

/* Reads a token or a quoted string, and returns where it ends. */
static const char *read_value(const char *at, GString *value) {
  if (*at != '"') {
    const size_t length = strcspn(at, ";, \t");
    g_string_append_len(value, at, (gssize)length);
    return at + length;
  }
  for (at++; *at && *at != '"'; at++) {
    at += at[0] == '\\' && at[1];
    g_string_append_c(value, *at);
  }
  return at + (*at == '"');
}

static bool has_word(const char *words, const char *wanted) {
  g_auto(GStrv) parts = g_strsplit_set(words, " \t;", -1);
  for (char **part = parts; *part; part++)
    if (g_ascii_strcasecmp(*part, wanted) == 0)
      return true;
  return false;
}

/* Reads the parameters of one link, and returns where they end. */
static const char *match_parameters(const char *at, const char *relation, const char *type,
                                    bool *matches) {
  bool has_relation = false;
  bool has_type = !type;
  while (*(at = skip_space(at)) == ';') {
    at = skip_space(at + 1);
    g_autofree char *name = g_ascii_strdown(at, (gssize)strcspn(at, "=;, \t"));
    g_autoptr(GString) value = g_string_new(NULL);
    at = skip_space(at + strlen(name));
    if (*at == '=')
      at = read_value(skip_space(at + 1), value);
    has_relation |= strcmp(name, "rel") == 0 && has_word(value->str, relation);
    has_type |= type && strcmp(name, "type") == 0 && has_word(value->str, type);
  }
  *matches = has_relation && has_type;
  return at;
}

GPtrArray *links_find(const char *header, const char *relation, const char *type,
                      const char *base) {
  GPtrArray *targets = g_ptr_array_new_with_free_func(g_free);
  g_autoptr(GString) target = g_string_new(NULL);
  for (const char *at = header; at && (at = strchr(at, '<'));) {
    const char *end = strchr(at, '>');
    if (!end)
      break;
    iri_resolve(target, base, at + 1, (size_t)(end - at - 1));
    bool matches = false;
    at = match_parameters(end + 1, relation, type, &matches);
    if (matches)
      g_ptr_array_add(targets, g_strdup(target->str));
  }
  return targets;
}
