#include "net/http.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/syntax/iri.h"
#include "net/decoder.h"

#include <curl/curl.h>
#include <string.h>

enum {
  MOST_REDIRECTS = 10,
  FIRST_PAUSE_MS = 250,
  LONGEST_PAUSE_MS = 30000,
  LONGEST_RETRY_AFTER_SECONDS = 300,
  QUOTED_BYTES = 240 /* of an error reply */
};

struct HttpClient {
  CURL *curl;
  char *name;
  unsigned retries, timeout_ms;
  gint64 deadline;
  long status;
  bool too_large, may_negotiate;
  GError *fault;    /* of a reply that libcurl took for good */
  HttpReply *reply; /* the one being received */
  char problem[CURL_ERROR_SIZE];
};

static size_t receive_body(const char *bytes, size_t size, size_t count, void *data) {
  HttpClient *client = data;
  const size_t length = size * count;
  client->too_large = client->reply->body->len + length > LIMIT_DOCUMENT_BYTES;
  if (client->too_large)
    return 0;
  g_string_append_len(client->reply->body, bytes, (gssize)length);
  return length;
}

/* Keeps the headers of the last reply in a chain of redirects. */
static size_t receive_header(const char *line, size_t size, size_t count, void *data) {
  GString *headers = ((HttpClient *)data)->reply->headers;
  const size_t length = size * count;
  if (length >= strlen("HTTP/") && memcmp(line, "HTTP/", strlen("HTTP/")) == 0)
    g_string_truncate(headers, 0);
  g_string_append_len(headers, line, (gssize)length);
  return headers->len <= LIMIT_TOKEN_BYTES ? length : 0;
}

static gpointer start_curl(gpointer unused) {
  curl_global_init(CURL_GLOBAL_DEFAULT);
  return unused;
}

static void set_transport(HttpClient *client) {
  CURL *curl = client->curl;
#if CURL_AT_LEAST_VERSION(7, 85, 0)
  curl_easy_setopt(curl, CURLOPT_PROTOCOLS_STR, "http,https");
#else
  curl_easy_setopt(curl, CURLOPT_PROTOCOLS, (long)(CURLPROTO_HTTP | CURLPROTO_HTTPS));
#endif
  curl_easy_setopt(curl, CURLOPT_FOLLOWLOCATION, 1L);
  curl_easy_setopt(curl, CURLOPT_MAXREDIRS, (long)MOST_REDIRECTS);
  curl_easy_setopt(curl, CURLOPT_POSTREDIR, (long)(CURL_REDIR_POST_301 | CURL_REDIR_POST_302));
  curl_easy_setopt(curl, CURLOPT_NOSIGNAL, 1L);
  /* libcurl would decode a stream that breaks off without a word. */
  curl_easy_setopt(curl, CURLOPT_ACCEPT_ENCODING, ACCEPTED_CODINGS);
  curl_easy_setopt(curl, CURLOPT_HTTP_CONTENT_DECODING, 0L);
  curl_easy_setopt(curl, CURLOPT_MAXFILESIZE, (long)LIMIT_DOCUMENT_BYTES);
  curl_easy_setopt(curl, CURLOPT_ERRORBUFFER, client->problem);
  curl_easy_setopt(curl, CURLOPT_WRITEFUNCTION, (curl_write_callback)receive_body);
  curl_easy_setopt(curl, CURLOPT_WRITEDATA, client);
  curl_easy_setopt(curl, CURLOPT_HEADERFUNCTION, (curl_write_callback)receive_header);
  curl_easy_setopt(curl, CURLOPT_HEADERDATA, client);
}

/* libcurl keeps credentials from other hosts that a redirect names. */
static void set_identity(CURL *curl, const HttpOptions *options) {
  curl_easy_setopt(curl, CURLOPT_USERAGENT,
                   options->user_agent ? options->user_agent : PACKAGE "/" PACKAGE_VERSION);
  if (options->token) {
    curl_easy_setopt(curl, CURLOPT_HTTPAUTH, CURLAUTH_BEARER);
    curl_easy_setopt(curl, CURLOPT_XOAUTH2_BEARER, options->token);
    return;
  }
  curl_easy_setopt(curl, CURLOPT_HTTPAUTH, CURLAUTH_BASIC);
  if (options->user) {
    curl_easy_setopt(curl, CURLOPT_USERNAME, options->user);
    curl_easy_setopt(curl, CURLOPT_PASSWORD, options->password);
  }
  if (options->reads_netrc && !(options->user && options->password)) {
    curl_easy_setopt(curl, CURLOPT_NETRC, (long)CURL_NETRC_OPTIONAL);
    curl_easy_setopt(curl, CURLOPT_NETRC_FILE, g_getenv("NETRC"));
  }
}

static bool fits_header(const char *value) {
  return !value || !strpbrk(value, "\r\n");
}

HttpClient *http_client_new(const char *url, const HttpOptions *options, GError **error) {
  static GOnce once = G_ONCE_INIT;
  g_autoptr(HttpClient) client = g_new0(HttpClient, 1);
  client->name = iri_without_credentials(url);
  client->name[strcspn(client->name, "?#")] = '\0';
  if (g_strcmp0(g_uri_peek_scheme(url), "http") != 0 &&
      g_strcmp0(g_uri_peek_scheme(url), "https") != 0) {
    fail_in(error, SHEX_CODE_UNSUPPORTED, client->name, "expected an http or https URL");
    return NULL;
  }
  if (!fits_header(options->user_agent) || !fits_header(options->token)) {
    fail(error, SHEX_CODE_SYNTAX, "a user agent or a token must be one line");
    return NULL;
  }
  g_once(&once, start_curl, NULL);
  client->curl = curl_easy_init();
  if (!client->curl) {
    fail_in(error, SHEX_CODE_IO, client->name, "libcurl did not start");
    return NULL;
  }
  client->may_negotiate = !options->token && (options->user || options->reads_netrc);
  client->retries = options->retries;
  client->timeout_ms = options->timeout_ms;
  curl_easy_setopt(client->curl, CURLOPT_URL, url);
  set_transport(client);
  set_identity(client->curl, options);
  return g_steal_pointer(&client);
}

void http_client_free(HttpClient *client) {
  if (!client)
    return;
  curl_easy_cleanup(client->curl);
  g_clear_error(&client->fault);
  g_free(client->name);
  g_free(client);
}

const char *http_client_name(const HttpClient *client) {
  return client->name;
}

long http_client_status(const HttpClient *client) {
  return client->status;
}

static bool tells_its_end(HttpClient *client, const HttpReply *reply) {
  long version = 0;
  curl_off_t length = -1;
  curl_easy_getinfo(client->curl, CURLINFO_HTTP_VERSION, &version);
  curl_easy_getinfo(client->curl, CURLINFO_CONTENT_LENGTH_DOWNLOAD_T, &length);
  g_autofree char *transfer = http_reply_header(reply, "Transfer-Encoding");
  return version > CURL_HTTP_VERSION_1_1 || length >= 0 ||
         (transfer && strcasestr(transfer, "chunked"));
}

/* Damage may pass, as a lost connection does. The body of an error is only quoted. */
static CURLcode check_whole(HttpClient *client, HttpReply *reply) {
  enum { NO_CONTENT = 204, PARTIAL_CONTENT = 206 };
  if (client->status == NO_CONTENT)
    return CURLE_OK;
  reply->may_be_cut = !tells_its_end(client, reply);
  const bool is_success = client->status / 100 == 2;
  if (client->status == PARTIAL_CONTENT)
    fail(&client->fault, SHEX_CODE_UNSUPPORTED, "the server sent only a part (HTTP status 206)");
  else if (http_reply_decode(reply, is_success ? &client->fault : NULL) || !is_success)
    return CURLE_OK;
  return error_is(client->fault, SHEX_CODE_IO) ? CURLE_PARTIAL_FILE : CURLE_BAD_CONTENT_ENCODING;
}

static CURLcode perform(HttpClient *client, HttpReply *reply) {
  g_clear_error(&client->fault);
  http_reply_clear(reply);
  *reply = (HttpReply){.body = g_string_new(NULL), .headers = g_string_new(NULL)};
  client->reply = reply;
  client->too_large = false;
  const CURLcode code = curl_easy_perform(client->curl);
  const char *type = NULL;
  const char *url = NULL;
  curl_easy_getinfo(client->curl, CURLINFO_RESPONSE_CODE, &client->status);
  curl_easy_getinfo(client->curl, CURLINFO_CONTENT_TYPE, &type);
  curl_easy_getinfo(client->curl, CURLINFO_EFFECTIVE_URL, &url);
  reply->content_type = type ? g_ascii_strdown(type, (gssize)strcspn(type, "; ")) : g_strdup("");
  reply->url = url ? g_strndup(url, strcspn(url, "#")) : NULL;
  return code == CURLE_OK ? check_whole(client, reply) : code;
}

/* Basic credentials go with the first request, since a server may show strangers less without
 * asking who they are. If it refuses them, it is asked which scheme it wants. */
static CURLcode attempt(HttpClient *client, HttpReply *reply) {
  const CURLcode code = perform(client, reply);
  if (code != CURLE_OK || client->status != 401 || !client->may_negotiate)
    return code;
  client->may_negotiate = false;
  curl_easy_setopt(client->curl, CURLOPT_HTTPAUTH, CURLAUTH_BASIC | CURLAUTH_DIGEST);
  return perform(client, reply);
}

static bool may_pass(CURLcode code, long status) {
  switch (code) {
  case CURLE_OK:
    return status == 408 || status == 429 || (status >= 502 && status <= 504);
  case CURLE_COULDNT_CONNECT:
  case CURLE_PARTIAL_FILE:
  case CURLE_GOT_NOTHING:
  case CURLE_SEND_ERROR:
  case CURLE_RECV_ERROR:
  case CURLE_HTTP2:
  case CURLE_HTTP2_STREAM:
    return true;
  default:
    return false;
  }
}

/* The start of a plain error reply, which usually names the cause. */
static void append_complaint(GString *out, const HttpReply *reply) {
  const char *text = reply->body->str + strspn(reply->body->str, " \t\r\n");
  if (!*text || *text == '<')
    return;
  g_autoptr(GString) line = g_string_new(NULL);
  /* JSON is often indented, so all of it is put on one line. Of other text, the first line is. */
  const bool is_json = *text == '{' || *text == '[';
  for (; *text && line->len < QUOTED_BYTES && (is_json || !strchr("\r\n", *text)); text++) {
    if (!g_ascii_isspace(*text))
      g_string_append_c(line, *text);
    else if (text[1] && !g_ascii_isspace(text[1]))
      g_string_append_c(line, ' ');
  }
  g_autofree char *printable = shex_printable(line->str);
  g_string_append_printf(out, ": %s", printable);
}

static bool report(const HttpClient *client, CURLcode code, const HttpReply *reply,
                   const char *remark, GError **error) {
  if (client->too_large || code == CURLE_FILESIZE_EXCEEDED)
    return fail_in(error, SHEX_CODE_LIMIT, client->name, "the reply is larger than %d MB",
                   LIMIT_DOCUMENT_BYTES >> 20);
  if (client->fault)
    return fail_in(error, shex_diagnostic_get_code(shex_error_get_diagnostic(client->fault)),
                   client->name, "%s%s", client->fault->message, remark);
  g_autoptr(GString) message = g_string_new(NULL);
  if (code == CURLE_OPERATION_TIMEDOUT && client->timeout_ms > 0) {
    g_string_printf(message, "timed out after %u ms", client->timeout_ms);
  } else if (code != CURLE_OK) {
    g_string_assign(message, *client->problem ? client->problem : curl_easy_strerror(code));
  } else {
    const bool is_refused = client->status == 401 || client->status == 403;
    g_string_printf(message, "HTTP status %ld%s", client->status,
                    is_refused ? " (are the credentials right?)" : "");
    append_complaint(message, reply);
  }
  return fail_in(error, SHEX_CODE_IO, client->name, "%s%s", message->str, remark);
}

void http_client_set_deadline(HttpClient *client, gint64 deadline) {
  client->deadline = deadline;
}

/* Rounded up, since libcurl's clock may be a little ahead. */
static gint64 milliseconds_left(const HttpClient *client) {
  const gint64 left = client->deadline - g_get_monotonic_time();
  return !client->deadline ? G_MAXINT : left > 0 ? MIN(left / 1000 + 2, G_MAXINT) : 0;
}

static bool send_with_retries(HttpClient *client, HttpReply *reply, GError **error) {
  curl_off_t pause_ms = FIRST_PAUSE_MS;
  for (unsigned retry = 0;; retry++, pause_ms = MIN(2 * pause_ms, LONGEST_PAUSE_MS)) {
    const gint64 allowed =
        MIN(milliseconds_left(client), client->timeout_ms ? client->timeout_ms : G_MAXINT);
    curl_easy_setopt(client->curl, CURLOPT_TIMEOUT_MS, (long)MAX(allowed, 1));
    const CURLcode code = attempt(client, reply);
    if (code == CURLE_OK && client->status / 100 == 2)
      return true;
    if (!milliseconds_left(client))
      return fail_in(error, SHEX_CODE_TIME_LIMIT, client->name,
                     "no reply came within the time limit");
    curl_off_t retry_after = 0;
    curl_easy_getinfo(client->curl, CURLINFO_RETRY_AFTER, &retry_after);
    g_autofree char *remark = NULL;
    if (retry_after > LONGEST_RETRY_AFTER_SECONDS)
      remark = g_strdup_printf(" (it asks to wait %ld s)", (long)retry_after);
    else if (retry == client->retries || !may_pass(code, client->status))
      remark = retry ? g_strdup_printf(" (after %u attempts)", retry + 1) : g_strdup("");
    if (remark)
      return report(client, code, reply, remark, error);
    const gint64 pause = MAX(pause_ms, MAX(retry_after, 0) * 1000);
    g_usleep((gulong)MIN(pause, milliseconds_left(client)) * 1000);
  }
}

bool http_client_send(HttpClient *client, const char *accept, const char *form, HttpReply *reply,
                      GError **error) {
  g_autofree char *accept_line = g_strconcat("Accept: ", accept ? accept : "*/*", NULL);
  struct curl_slist *headers = curl_slist_append(NULL, accept_line);
  headers = curl_slist_append(headers, "Expect:"); /* waiting for "100 Continue" costs a second */
  curl_easy_setopt(client->curl, CURLOPT_HTTPHEADER, headers);
  if (form)
    curl_easy_setopt(client->curl, CURLOPT_POSTFIELDS, form);
  else
    curl_easy_setopt(client->curl, CURLOPT_HTTPGET, 1L);
  const bool ok = send_with_retries(client, reply, error);
  curl_slist_free_all(headers);
  if (!ok)
    http_reply_clear(reply);
  return ok;
}
