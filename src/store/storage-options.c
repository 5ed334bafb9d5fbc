#include "store/storage-options.h"

#include <string.h>

static bool read_pairs(const char *text, GHashTable *options, GError **error) {
  const char *const separators = ", \t\r\n";
  for (const char *at = text; *(at += strspn(at, separators));) {
    const size_t length = strcspn(at, "=, \t\r\n");
    g_autofree char *name = g_strndup(at, length);
    g_autoptr(GString) value = g_string_new(NULL);
    at += length + strspn(at + length, " ");
    const bool opens = *at == '=' && *(at += 1 + strspn(at + 1, " ")) == '\'';
    for (at += opens; opens && *at && *at != '\''; at++)
      g_string_append_c(value, *(at += *at == '\\' && at[1]));
    if (!opens || *at++ != '\'')
      return fail(
          error, SHEX_CODE_SYNTAX,
          "the storage option \"%s\" needs a value in single quotes, as in host='localhost'", name);
    g_hash_table_insert(options, g_steal_pointer(&name), g_strdup(value->str));
  }
  return true;
}

GHashTable *storage_options_read(const char *text, GError **error) {
  g_autoptr(GHashTable) options = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
  return read_pairs(text ? text : "", options, error) ? g_steal_pointer(&options) : NULL;
}
