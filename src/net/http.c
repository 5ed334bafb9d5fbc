#include "net/http.h"

#include <string.h>

enum { IMPORT_RETRIES = 1, STATUS_NOT_FOUND = 404, STATUS_GONE = 410 };

void http_reply_clear(HttpReply *reply) {
  if (reply->body)
    g_string_free(reply->body, TRUE);
  if (reply->headers)
    g_string_free(reply->headers, TRUE);
  g_free(reply->content_type);
  g_free(reply->url);
  *reply = (HttpReply){0};
}

char *http_reply_header(const HttpReply *reply, const char *name) {
  const size_t length = strlen(name);
  char *values = NULL;
  for (const char *line = reply->headers->str; (line = strchr(line, '\n')) != NULL;) {
    if (g_ascii_strncasecmp(++line, name, length) != 0 || line[length] != ':')
      continue;
    const char *start = line + length + 1;
    g_autofree char *value = g_strstrip(g_strndup(start, strcspn(start, "\n")));
    g_autofree char *earlier = values;
    values = earlier ? g_strconcat(earlier, ", ", value, NULL) : g_steal_pointer(&value);
  }
  return values;
}

bool http_get(const char *url, const char *accept, HttpReply *reply, bool *missing,
              GError **error) {
  const HttpOptions options = {.timeout_ms = HTTP_DEFAULT_TIMEOUT_MS, .retries = IMPORT_RETRIES};
  g_autoptr(HttpClient) client = http_client_new(url, &options, error);
  const bool ok = client && http_client_send(client, accept, NULL, reply, error);
  const long status = client ? http_client_status(client) : 0;
  if (missing)
    *missing = status == STATUS_NOT_FOUND || status == STATUS_GONE;
  return ok;
}
