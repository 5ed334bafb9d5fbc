#include "store/inner.h"

bool inner_cannot_hold(const Inner *inner, const Contents *contents, Quad quad, const char *what,
                       GError **error) {
  g_autoptr(GString) statement = g_string_new(NULL);
  for (QuadPart part = 0; part < QUAD_PARTS && quad.parts[part]; part++)
    append_term(g_string_append_c(statement, ' '), terms_get(contents->terms, quad.parts[part]));
  return fail(error, SHEX_CODE_UNSUPPORTED, "the storage '%s' cannot hold %s:%s",
              inner->settings->inner_name, what, statement->str);
}
