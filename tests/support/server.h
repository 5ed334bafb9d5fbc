/* An HTTP server on the loopback interface that plays back replies, good or bad. */
#ifndef TESTS_SERVER_H
#define TESTS_SERVER_H

#include <glib.h>

typedef struct Server Server;

/* Also keeps proxies and the user's netrc out of the test. */
Server *server_new(void);
void server_free(Server *server);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Server, server_free)

const char *server_url(const Server *server);

/* Each queues the reply to one request. A request beyond the queue gets status 500. `headers` is
 * empty, or lines that end in CRLF. */
void server_reply(Server *server, int status, const char *headers, const char *body);
void server_send_and_close(Server *server, const char *bytes);
void server_send_bytes(Server *server, const char *bytes, size_t length);
void server_stall(Server *server);

/* The requests so far, each with its headers and with percent escapes undone. */
unsigned server_request_count(Server *server);
const char *server_request(Server *server, unsigned index);

#endif
