#include "core/syntax/iri.h"

#include <string.h>

/* GUri is no use here: it rewrites percent escapes, case and ports, and RDF compares IRIs as
 * strings. */

/* Offsets in an IRI where its parts end. */
typedef struct {
  size_t scheme, authority, path, query;
} IriOffsets;

static size_t scheme_end(const char *text, size_t length) {
  if (!length || !g_ascii_isalpha(text[0]))
    return 0;
  size_t at = 1;
  while (at < length &&
         (g_ascii_isalnum(text[at]) || text[at] == '+' || text[at] == '-' || text[at] == '.'))
    at++;
  return at < length && text[at] == ':' ? at + 1 : 0;
}

bool iri_is_absolute(const char *text, size_t length) {
  return scheme_end(text, length) > 0;
}

static IriOffsets split(const char *iri) {
  IriOffsets parts = {.scheme = scheme_end(iri, strlen(iri))};
  parts.authority = parts.scheme;
  if (g_str_has_prefix(iri + parts.scheme, "//"))
    parts.authority += 2 + strcspn(iri + parts.scheme + 2, "/?#");
  parts.path = parts.authority + strcspn(iri + parts.authority, "?#");
  parts.query = parts.path + strcspn(iri + parts.path, "#");
  return parts;
}

/* Rewrites the path of `iri` in place, without its "." and ".." segments. */
static void remove_dot_segments(GString *iri) {
  if (iri->str[0] != '.' && !strstr(iri->str, "/.") && !strstr(iri->str, ":."))
    return;
  const IriOffsets parts = split(iri->str);
  char *const root = iri->str + parts.authority + (iri->str[parts.authority] == '/');
  const char *const end = iri->str + parts.path;
  char *out = root;
  for (const char *in = root; in < end;) {
    const size_t length = strcspn(in, "/?#");
    const size_t step = length + (in + length < end);
    if (length == 2 && in[0] == '.' && in[1] == '.') {
      for (out -= out > root; out > root && out[-1] != '/';)
        out--;
    } else if (length != 1 || in[0] != '.') {
      out = (char *)memmove(out, in, step) + step;
    }
    in += step;
  }
  g_string_erase(iri, out - iri->str, end - out);
}

void iri_resolve(GString *out, const char *base, const char *reference, size_t length) {
  g_string_truncate(out, 0);
  if (!base || iri_is_absolute(reference, length)) {
    g_string_append_len(out, reference, (gssize)length);
    return;
  }
  const IriOffsets parts = split(base);
  if (!length || reference[0] == '#' || reference[0] == '?') {
    g_string_append_len(out, base,
                        (gssize)(length && reference[0] == '?' ? parts.path : parts.query));
    g_string_append_len(out, reference, (gssize)length);
    return;
  }
  size_t kept = parts.path;
  if (reference[0] == '/')
    kept = length > 1 && reference[1] == '/' ? parts.scheme : parts.authority;
  while (kept > parts.authority && base[kept - 1] != '/')
    kept--;
  g_string_append_len(out, base, (gssize)kept);
  if (reference[0] != '/' && kept == parts.authority && parts.authority > parts.scheme)
    g_string_append_c(out, '/');
  remove_dot_segments(g_string_append_len(out, reference, (gssize)length));
}

/* An IRI holds characters beyond ASCII as they are, where a URI escapes them. */
static GString *unescape_wide_characters(const char *uri) {
  GString *iri = g_string_new(NULL);
  while (*uri) {
    size_t length = 0;
    while (uri[length] == '%' && g_ascii_xdigit_value(uri[length + 1]) >= 8)
      length += strlen("%00");
    g_autofree char *wide = length ? g_uri_unescape_segment(uri, uri + length, NULL) : NULL;
    if (wide && g_utf8_validate(wide, -1, NULL))
      g_string_append(iri, wide);
    else
      g_string_append_len(iri, uri, (gssize)MAX(length, 1));
    uri += MAX(length, 1);
  }
  return iri;
}

char *iri_from_path(const char *path) {
  g_autofree char *absolute = g_canonicalize_filename(path, NULL);
  g_autofree char *uri = g_filename_to_uri(absolute, NULL, NULL);
  const bool folder = g_str_has_suffix(path, "/") && !g_str_has_suffix(uri, "/");
  return g_string_free(g_string_append(unescape_wide_characters(uri), folder ? "/" : ""), FALSE);
}

char *iri_without_credentials(const char *iri) {
  const char *host = strstr(iri, "://");
  const char *at = host ? g_strrstr_len(host + 3, (gssize)strcspn(host + 3, "/?#"), "@") : NULL;
  return at ? g_strdup_printf("%.*s%s", (int)(host + 3 - iri), iri, at + 1) : g_strdup(iri);
}
