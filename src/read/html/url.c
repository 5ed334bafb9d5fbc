#include "read/html/url.h"

#include <arpa/inet.h>
#include <stdint.h>
#include <string.h>

#define NOT_IN_IRIS " \"<>\\^`{|}\x7F"

static void append_escaped(GString *out, const char *text, size_t length, const char *also) {
  for (const char *end = text + length; text < end; text++)
    if ((unsigned char)*text < ' ' || strchr(NOT_IN_IRIS, *text) || strchr(also, *text))
      g_string_append_printf(out, "%%%02X", (unsigned char)*text);
    else
      g_string_append_c(out, *text);
}

/* Without the controls and spaces at its ends, and without any tab or line break. */
static char *cleaned(const char *reference) {
  while (*reference && (unsigned char)*reference <= ' ')
    reference++;
  GString *text = g_string_new(NULL);
  for (; *reference; reference++)
    if (!strchr("\t\n\r", *reference))
      g_string_append_c(text, *reference);
  while (text->len && (unsigned char)text->str[text->len - 1] <= ' ')
    g_string_truncate(text, text->len - 1);
  return g_string_free(text, FALSE);
}

/* 0 for file, and -1 for a scheme that the standard has no rules of its own for. */
static int default_port(const char *scheme) {
  static const struct {
    char scheme[6];
    int port;
  } SPECIAL[] = {{"http", 80}, {"https", 443}, {"ws", 80}, {"wss", 443}, {"ftp", 21}, {"file", 0}};
  for (size_t i = 0; scheme && i < G_N_ELEMENTS(SPECIAL); i++)
    if (strcmp(scheme, SPECIAL[i].scheme) == 0)
      return SPECIAL[i].port;
  return -1;
}

static bool read_ipv4_number(const char *text, uint64_t *number) {
  const bool is_hex = g_str_has_prefix(text, "0x");
  const char *digits = text + (is_hex ? 2 : 0);
  const unsigned radix = is_hex ? 16 : *text == '0' ? 8 : 10;
  *number = g_ascii_strtoull(digits, NULL, radix);
  return *text && !digits[strspn(digits, radix == 16  ? "0123456789abcdef"
                                         : radix == 8 ? "01234567"
                                                      : "0123456789")];
}

/* A host that ends in a number is an address, whose last number may stand for several bytes. */
static bool append_domain(GString *out, const char *domain) {
  g_auto(GStrv) parts = g_strsplit(domain, ".", -1);
  guint count = g_strv_length(parts);
  count -= count > 1 && !*parts[count - 1];
  uint64_t address = 0;
  const char *last = parts[count - 1];
  if (!read_ipv4_number(last, &address) && (!*last || last[strspn(last, "0123456789")]))
    return g_string_append(out, domain);
  if (count > 4 || !read_ipv4_number(last, &address) || address >> 8 * (5 - count))
    return false;
  for (guint i = 0; i + 1 < count; i++) {
    uint64_t byte = 0;
    if (!read_ipv4_number(parts[i], &byte) || byte > 255)
      return false;
    address |= byte << 8 * (3 - i);
  }
  for (int shift = 24; shift >= 0; shift -= 8)
    g_string_append_printf(out, shift ? "%u." : "%u", (unsigned)(address >> shift & 255));
  return true;
}

static bool append_ipv6(GString *out, const char *host) {
  g_autofree char *bare =
      g_str_has_suffix(host, "]") ? g_strndup(host + 1, strlen(host) - 2) : NULL;
  unsigned char bytes[16];
  if (!bare || inet_pton(AF_INET6, bare, bytes) != 1)
    return false;
  size_t gap = 8, gap_length = 1;
  for (size_t start = 0, end = 0; start < 8; start = end = end + 1) {
    while (end < 8 && !bytes[2 * end] && !bytes[2 * end + 1])
      end++;
    if (end - start > gap_length) {
      gap = start;
      gap_length = end - start;
    }
  }
  g_string_append_c(out, '[');
  for (size_t i = 0; i < 8; i += i == gap ? gap_length : 1)
    if (i == gap)
      g_string_append(out, i ? ":" : "::");
    else
      g_string_append_printf(out, i < 7 ? "%x:" : "%x", bytes[2 * i] << 8 | bytes[2 * i + 1]);
  return g_string_append_c(out, ']');
}

static bool append_host(GString *out, const char *host, bool is_special) {
  if (*host == '[')
    return append_ipv6(out, host);
  g_autofree char *plain = is_special ? g_uri_unescape_string(host, NULL) : g_strdup(host);
  if (!plain || !g_utf8_validate(plain, -1, NULL) ||
      strpbrk(plain, is_special ? " #/:<>?@[\\]^|%\x7F" : " <>@[\\]^|"))
    return false;
  for (const char *at = plain; is_special && *at; at++)
    if ((unsigned char)*at < ' ')
      return false;
  g_autofree char *lower = g_utf8_strdown(plain, -1);
  g_autoptr(GString) whole = g_string_new(is_special && *plain ? NULL : plain);
  if (is_special && *plain && !append_domain(whole, lower))
    return false;
  append_escaped(out, whole->str, whole->len, "");
  return true;
}

static void append_credentials(GString *out, const char *text, size_t length) {
  const size_t user = MIN(strcspn(text, ":"), length);
  append_escaped(out, text, user, ":;=@[]");
  if (length > user + 1)
    append_escaped(g_string_append_c(out, ':'), text + user + 1, length - user - 1, ":;=@[]");
  if (user || length > 1)
    g_string_append_c(out, '@');
}

static bool append_authority(GString *out, const char *text, size_t length, int usual_port) {
  g_autofree char *authority = g_strndup(text, length);
  char *at_sign = strrchr(authority, '@');
  char *host = at_sign ? at_sign + 1 : authority;
  char *colon = strchr(*host == '[' && strchr(host, ']') ? strchr(host, ']') : host, ':');
  g_string_append(out, "//");
  if (at_sign)
    append_credentials(out, authority, (size_t)(at_sign - authority));
  if (colon)
    *colon = '\0';
  if (usual_port == 0 && (at_sign || colon))
    return false;
  if ((!*host && (usual_port > 0 || at_sign || colon)) ||
      !append_host(out, usual_port == 0 && !g_ascii_strcasecmp(host, "localhost") ? "" : host,
                   usual_port >= 0))
    return false;
  const char *digits = colon ? colon + 1 : "";
  const uint64_t port = g_ascii_strtoull(digits, NULL, 10);
  if (*digits && (int)MIN(port, 65536) != usual_port)
    g_string_append_printf(out, ":%u", (unsigned)port);
  return !digits[strspn(digits, "0123456789")] && port <= 65535;
}

/* 1 for ".", 2 for "..", in any spelling; otherwise 0. */
static unsigned count_dots(const char *segment, size_t length) {
  unsigned dots = 0;
  for (const char *end = segment + length; segment < end; dots++) {
    if (*segment != '.' && g_ascii_strncasecmp(segment, "%2e", 3) != 0)
      return 0;
    segment += *segment == '.' ? 1 : 3;
  }
  return dots <= 2 ? dots : 0;
}

/* `path` starts with a slash. */
static void append_path(GString *out, const char *path, size_t length) {
  const size_t root = out->len;
  for (const char *end = path + length; path < end;) {
    const char *segment = path + 1;
    path = segment + MIN(strcspn(segment, "/"), (size_t)(end - segment));
    const unsigned dots = count_dots(segment, (size_t)(path - segment));
    const char *slash = dots == 2 ? strrchr(out->str + root, '/') : NULL;
    if (slash)
      g_string_truncate(out, (size_t)(slash - out->str));
    if (!dots || path == end)
      append_escaped(g_string_append_c(out, '/'), segment, dots ? 0 : (size_t)(path - segment), "");
  }
}

/* `rest` is what follows the scheme of an absolute URL. */
static bool append_absolute(GString *out, const char *scheme, const char *rest) {
  const int port = default_port(scheme);
  g_string_printf(out, "%s:", scheme);
  const bool has_authority = port > 0 || g_str_has_prefix(rest, "//");
  rest += port > 0 ? strspn(rest, "/") : has_authority ? 2 : 0;
  const size_t authority = has_authority ? strcspn(rest, "/?#") : 0;
  if ((has_authority || port == 0) && !append_authority(out, rest, authority, port))
    return false;
  rest += authority;
  const size_t path = strcspn(rest, "?#");
  g_autofree char *rooted = *rest != '/' && port >= 0 ? g_strconcat("/", rest, NULL) : NULL;
  if (*rest == '/' || rooted)
    append_path(out, rooted ? rooted : rest, path + (rooted != NULL));
  else
    append_escaped(out, rest, path, "");
  const size_t query = strcspn(rest + path, "#");
  append_escaped(out, rest + path, query, port >= 0 ? "'" : "");
  append_escaped(out, rest + path + query, strlen(rest + path + query), "");
  return true;
}

/* What follows the scheme once the reference has the parts of the base that it lacks. NULL if the
 * base has no path to be relative to, as mailto: has none. */
static char *join(const char *base, const char *reference) {
  const char *rest = strchr(base, ':') + 1;
  const char *path = g_str_has_prefix(rest, "//") ? rest + 2 + strcspn(rest + 2, "/?#") : rest;
  const char *end = path + strcspn(path, !*reference || *reference == '#' ? "#" : "?#");
  if (*rest != '/' && *reference != '#')
    return NULL;
  const bool is_in_folder = *reference && !strchr("/?#", *reference);
  const char *slash = is_in_folder ? memrchr(path, '/', (size_t)(end - path)) : NULL;
  if (*reference == '/')
    end = reference[1] == '/' ? rest : path;
  return g_strdup_printf("%.*s%s%s", (int)((slash ? slash : end) - rest), rest,
                         is_in_folder ? "/" : "", reference);
}

/* In lower case, or NULL. */
static char *scheme_of(const char *text) {
  g_autofree char *scheme = text ? g_uri_parse_scheme(text) : NULL;
  return scheme ? g_ascii_strdown(scheme, -1) : NULL;
}

bool url_resolve(GString *out, const char *base, const char *reference) {
  g_autofree char *text = cleaned(reference);
  g_autofree char *own_scheme = scheme_of(text);
  g_autofree char *base_scheme = scheme_of(base);
  const char *scheme = own_scheme ? own_scheme : base_scheme;
  if (!scheme) {
    append_escaped(g_string_truncate(out, 0), text, strlen(text), "");
    return true;
  }
  char *rest = own_scheme ? strchr(text, ':') + 1 : text;
  const bool is_special = default_port(scheme) >= 0;
  for (char *at = rest; is_special && *at && *at != '?' && *at != '#'; at++)
    *at = (char)(*at == '\\' ? '/' : *at);
  if (own_scheme && !(is_special && g_strcmp0(own_scheme, base_scheme) == 0))
    return append_absolute(out, scheme, rest);
  g_autofree char *joined = join(base, rest);
  return joined && append_absolute(out, scheme, joined);
}
