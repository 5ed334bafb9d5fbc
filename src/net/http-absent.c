/* Stands in for http-curl.c in a build without libcurl, where no client can be made. */
#include "net/http.h"

#include "core/base/error.h"

HttpClient *http_client_new(const char *url G_GNUC_UNUSED, const HttpOptions *options G_GNUC_UNUSED,
                            GError **error) {
  fail(error, SHEX_CODE_UNSUPPORTED,
       "this build cannot use the network: install libcurl and build redland-shex again");
  return NULL;
}

void http_client_free(HttpClient *client) {
  g_return_if_fail(client == NULL);
}

const char *http_client_name(const HttpClient *client G_GNUC_UNUSED) {
  g_return_val_if_reached("");
}

bool http_client_send(HttpClient *client G_GNUC_UNUSED, const char *accept G_GNUC_UNUSED,
                      const char *form G_GNUC_UNUSED, HttpReply *reply G_GNUC_UNUSED,
                      GError **error G_GNUC_UNUSED) {
  g_return_val_if_reached(false);
}

void http_client_set_deadline(HttpClient *client G_GNUC_UNUSED, gint64 deadline G_GNUC_UNUSED) {
  g_return_if_reached();
}

long http_client_status(const HttpClient *client G_GNUC_UNUSED) {
  g_return_val_if_reached(0);
}
