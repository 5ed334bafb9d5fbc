#include "server.h"

#include "support.h"

#include <arpa/inet.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#define STALL "stall"
#define UNEXPECTED "HTTP/1.0 500 Unexpected\r\n\r\nno reply was queued"

struct Server {
  int listener;
  char *url;
  GThread *thread;
  GAsyncQueue *replies; /* its lock guards the requests too */
  GPtrArray *requests;
};

static bool is_whole(const GString *request) {
  const char *body = strstr(request->str, "\r\n\r\n");
  const char *length = strstr(request->str, "Content-Length: ");
  return body && (!length || strlen(body + 4) >= g_ascii_strtoull(strchr(length, ' '), NULL, 10));
}

static void serve(Server *server, int connection) {
  g_autoptr(GString) request = g_string_new(NULL);
  char buffer[4096];
  for (ssize_t got; !is_whole(request) && (got = read(connection, buffer, sizeof buffer)) > 0;)
    g_string_append_len(request, buffer, got);
  g_async_queue_lock(server->replies);
  g_ptr_array_add(server->requests, g_uri_unescape_string(request->str, NULL));
  g_autoptr(GBytes) queued = g_async_queue_try_pop_unlocked(server->replies);
  g_async_queue_unlock(server->replies);
  size_t length = strlen(UNEXPECTED);
  const char *reply = queued ? g_bytes_get_data(queued, &length) : UNEXPECTED;
  if (length != strlen(STALL) || memcmp(reply, STALL, length) != 0)
    send(connection, reply, length, MSG_NOSIGNAL);
  else
    while (read(connection, buffer, sizeof buffer) > 0)
      continue;
}

static gpointer run(gpointer data) {
  Server *server = data;
  for (int connection; (connection = accept(server->listener, NULL, NULL)) >= 0; close(connection))
    serve(server, connection);
  return NULL;
}

Server *server_new(void) {
  g_setenv("no_proxy", "*", true);
  g_setenv("NETRC", "/dev/null", true);
  Server *server = g_new0(Server, 1);
  struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
  socklen_t size = sizeof address;
  server->listener = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
  ck_assert(bind(server->listener, (struct sockaddr *)&address, size) == 0);
  ck_assert(listen(server->listener, 8) == 0);
  ck_assert(getsockname(server->listener, (struct sockaddr *)&address, &size) == 0);
  server->url = g_strdup_printf("http://127.0.0.1:%d/sparql", ntohs(address.sin_port));
  server->replies = g_async_queue_new_full((GDestroyNotify)g_bytes_unref);
  server->requests = g_ptr_array_new_with_free_func(g_free);
  server->thread = g_thread_new("server", run, server);
  return server;
}

void server_free(Server *server) {
  shutdown(server->listener, SHUT_RDWR);
  g_thread_join(server->thread);
  close(server->listener);
  g_async_queue_unref(server->replies);
  g_ptr_array_unref(server->requests);
  g_free(server->url);
  g_free(server);
}

const char *server_url(const Server *server) {
  return server->url;
}

void server_reply(Server *server, int status, const char *headers, const char *body) {
  g_autofree char *reply =
      g_strdup_printf("HTTP/1.1 %d -\r\nConnection: close\r\nContent-Length: %zu\r\n%s\r\n%s",
                      status, strlen(body), headers, body);
  server_send_and_close(server, reply);
}

void server_send_and_close(Server *server, const char *bytes) {
  server_send_bytes(server, bytes, strlen(bytes));
}

void server_send_bytes(Server *server, const char *bytes, size_t length) {
  g_async_queue_push(server->replies, g_bytes_new(bytes, length));
}

void server_stall(Server *server) {
  server_send_and_close(server, STALL);
}

unsigned server_request_count(Server *server) {
  g_async_queue_lock(server->replies);
  const unsigned count = server->requests->len;
  g_async_queue_unlock(server->replies);
  return count;
}

const char *server_request(Server *server, unsigned index) {
  ck_assert_uint_lt(index, server_request_count(server));
  g_async_queue_lock(server->replies);
  const char *request = server->requests->pdata[index];
  g_async_queue_unlock(server->replies);
  return request;
}
