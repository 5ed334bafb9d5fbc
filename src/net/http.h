/* HTTP and HTTPS requests. Without libcurl each of them fails, saying so. */
#ifndef SHEX_NET_HTTP_H
#define SHEX_NET_HTTP_H

#include "core/syntax/text.h"

/* A whole reply with a status from 200 to 299. All zeroes at first. */
typedef struct {
  GString *body;
  GString *headers;   /* as they were sent */
  char *content_type; /* in lower case and without parameters; empty if there was none */
  char *url;          /* where redirects led, without a fragment */
  bool may_be_cut;    /* only the closing of the connection told its end */
} HttpReply;

void http_reply_clear(HttpReply *reply);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(HttpReply, http_reply_clear)

/* The value of a header, whatever the case of its name, or NULL. The values of a repeated header
 * are joined by commas. */
char *http_reply_header(const HttpReply *reply, const char *name);

/* Undoes the Content-Encoding of a reply, and fails unless its data is whole. */
bool http_reply_decode(HttpReply *reply, GError **error);

/* Takes the body of a reply, and reads the first window. */
Text *http_reply_to_text(HttpReply *reply, const char *name, GError **error);

/* Fetches a document of at most LIMIT_DOCUMENT_BYTES. `accept` may be NULL. If `missing` is not
 * NULL, it tells whether the failure was a plain 404 or 410. An error starts with the URL. */
bool http_get(const char *url, const char *accept, HttpReply *reply, bool *missing, GError **error);

enum { HTTP_DEFAULT_TIMEOUT_MS = 60000, HTTP_DEFAULT_RETRIES = 3 };

/* Each string may be NULL. */
typedef struct {
  const char *user_agent;
  const char *user, *password;
  const char *token; /* a bearer token */
  bool reads_netrc;
  unsigned timeout_ms; /* for one attempt; 0 for none */
  unsigned retries;    /* after a lost connection, or a status that asks for patience */
} HttpOptions;

/* One URL, and the connection that its requests share. It does not connect until asked. */
typedef struct HttpClient HttpClient;

HttpClient *http_client_new(const char *url, const HttpOptions *options, GError **error);
void http_client_free(HttpClient *client);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HttpClient, http_client_free)

/* The URL for messages: without credentials or a query. */
const char *http_client_name(const HttpClient *client);

/* Posts a URL-encoded form, or does a GET if `form` is NULL. It may be sent more than once. */
bool http_client_send(HttpClient *client, const char *accept, const char *form, HttpReply *reply,
                      GError **error);

/* No request or pause goes past this time of the monotonic clock. 0 is no deadline. */
void http_client_set_deadline(HttpClient *client, gint64 deadline);

/* The status of the last reply, or 0 if there was none. */
long http_client_status(const HttpClient *client);

#endif
