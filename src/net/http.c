#include "net/http.h"

#include "core/base/limits.h"
#include "core/syntax/iri.h"
#include "net/file-stream.h"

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

static bool undo_coding(HttpReply *reply, const char *coding, GError **error) {
  Decoder *decoder = decoder_new_for_coding(coding, reply->body->str, reply->body->len);
  if (!decoder) {
    g_autofree char *name = shex_printable(coding);
    return fail(error, SHEX_CODE_UNSUPPORTED,
                "the reply has the coding '%s', which was not asked for and is not read", name);
  }
  g_autofree char *problem = decode_in_place(decoder, &reply->body, LIMIT_DOCUMENT_BYTES);
  if (reply->body->len > LIMIT_DOCUMENT_BYTES)
    return fail(error, SHEX_CODE_LIMIT, "the reply is larger than %d MB",
                LIMIT_DOCUMENT_BYTES >> 20);
  reply->may_be_cut = false;
  return !problem || fail(error, SHEX_CODE_IO, "%s", problem);
}

bool http_reply_decode(HttpReply *reply, GError **error) {
  enum { MOST_CODINGS = 4 };
  g_autofree char *header = http_reply_header(reply, "Content-Encoding");
  g_autofree char *lower = g_ascii_strdown(header ? header : "", -1);
  g_auto(GStrv) codings = g_strsplit(lower, ",", MOST_CODINGS);
  for (guint i = g_strv_length(codings); i-- > 0;) {
    const char *coding = g_strstrip(codings[i]);
    if (*coding && !g_str_equal(coding, "identity") && !undo_coding(reply, coding, error))
      return false;
  }
  return true;
}

/* A compressed file tells its own end. */
static bool is_compressed(const GString *bytes) {
  Decoder *decoder = decoder_new(bytes->str, bytes->len);
  const bool found = decoder != NULL;
  decoder_free(decoder);
  return found;
}

Text *http_reply_to_text(HttpReply *reply, const char *name, GError **error) {
  const bool may_be_cut = reply->may_be_cut && !is_compressed(reply->body);
  Text *text = text_new_from_download(g_steal_pointer(&reply->body), name, error);
  if (!text)
    return NULL;
  text->iri = iri_without_credentials(reply->url);
  text->media_type = g_steal_pointer(&reply->content_type);
  text->content_type = http_reply_header(reply, "Content-Type");
  text->links = http_reply_header(reply, "Link");
  text->remote = true;
  text->may_be_cut = may_be_cut;
  return text;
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
