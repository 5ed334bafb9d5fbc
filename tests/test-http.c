/* Requests against a server that misbehaves. */
#include "support/server.h"
#include "support/support.h"

#include "net/http.h"

#include <string.h>

static bool send_with(const Server *server, HttpOptions options, GError **error) {
  g_autoptr(HttpClient) client = http_client_new(server_url(server), &options, error);
  g_auto(HttpReply) reply = {0};
  return client && http_client_send(client, NULL, "a=b", &reply, error);
}

START_TEST(a_get_follows_redirects) {
  g_autoptr(Server) server = server_new();
  server_reply(server, 302, "Location: /moved\r\nX-Step: first\r\n", "");
  server_reply(server, 200, "Content-Type: Text/ShEx; charset=utf-8\r\nx-step:  last \r\n", "body");
  g_auto(HttpReply) reply = {0};
  ck_assert(http_get(server_url(server), "text/shex", &reply, NULL, NULL));
  g_autofree char *step = http_reply_header(&reply, "X-Step");
  ck_assert_str_eq(reply.body->str, "body");
  ck_assert_str_eq(reply.content_type, "text/shex");
  ck_assert_str_eq(step, "last");
  ck_assert(g_str_has_suffix(reply.url, "/moved"));
  assert_contains(server_request(server, 1), "Accept: text/shex\r\n");
  assert_contains(server_request(server, 1), "User-Agent: redland-shex/");
}

START_TEST(a_missing_document_is_told_from_a_failure) {
  g_autoptr(Server) server = server_new();
  server_reply(server, 404, "", "");
  server_reply(server, 500, "", "");
  g_auto(HttpReply) reply = {0};
  bool missing = false;
  ck_assert(!http_get(server_url(server), NULL, &reply, &missing, NULL) && missing);
  ck_assert(!http_get(server_url(server), NULL, &reply, &missing, NULL) && !missing);
}

START_TEST(only_http_is_spoken) {
  g_autoptr(Server) server = server_new();
  g_autofree char *path = scratch_file("local.txt", "local");
  g_autofree char *url = g_strconcat("file://", path, NULL);
  g_autofree char *location = g_strdup_printf("Location: %s\r\n", url);
  server_reply(server, 302, location, "");
  g_auto(HttpReply) reply = {0};
  g_autoptr(GError) error = NULL;
  ck_assert(!http_get(server_url(server), NULL, &reply, NULL, NULL));
  ck_assert(!http_get(url, NULL, &reply, NULL, &error));
  assert_contains(error->message, "expected an http or https URL");
}

static const struct {
  const char *reply, *message;
  unsigned attempts;
} FAULTS[] = {
    {"", "(after 2 attempts)", 2},
    {"HTTP/1.1 200 OK\r\nContent-Length: 100\r\n\r\nshort", "(after 2 attempts)", 2},
    {"HTTP/1.0 503 Busy\r\n\r\n<html>", "HTTP status 503 (after 2 attempts)", 2},
    {"HTTP/1.0 400 Bad\r\n\r\nbad \x1b[1mquery\nmore", "HTTP status 400: bad \\u001B[1mquery", 1},
    {"HTTP/1.0 401 Who\r\n\r\n", "are the credentials right?", 1},
    {"HTTP/1.0 429 Slow\r\nRetry-After: 3600\r\n\r\n", "it asks to wait 3600 s", 1},
    {"HTTP/1.1 200 OK\r\nContent-Length: 999999999\r\n\r\n", "larger than 256 MB", 1},
    {"HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n1\r\na\r\n", "(after 2 attempts)", 2},
    {"HTTP/1.0 200 OK\r\nContent-Encoding: br\r\n\r\nabc", "has the coding 'br'", 1},
    {"HTTP/1.0 200 OK\r\nContent-Encoding: gzip\r\n\r\n", "damaged or cut short", 2},
    {"HTTP/1.0 206 Part\r\n\r\nabc", "only a part", 1},
};

START_TEST(faults_end_in_errors) {
  g_autoptr(Server) server = server_new();
  server_send_and_close(server, FAULTS[_i].reply);
  server_send_and_close(server, FAULTS[_i].reply);
  g_autoptr(GError) error = NULL;
  ck_assert(!send_with(server, (HttpOptions){.retries = 1}, &error));
  ck_assert(g_str_has_prefix(error->message, server_url(server)));
  assert_contains(error->message, FAULTS[_i].message);
  ck_assert_uint_eq(server_request_count(server), FAULTS[_i].attempts);
}

#define ZLIB(bits)                                                                                 \
  "python3 -c 'import sys, zlib; z = zlib.compressobj(wbits=" bits "); "                           \
  "sys.stdout.buffer.write(z.compress(sys.stdin.buffer.read()) + z.flush())'"

static const char *const CODINGS[][2] = {
    {"gzip", "gzip"},        {"X-Gzip", "gzip"},       {"zstd", "zstd"},
    {"deflate", ZLIB("15")}, {"deflate", ZLIB("-15")}, {"gzip, identity, zstd", "gzip | zstd"}};

START_TEST(a_coded_reply_is_whole_or_refused) {
  g_auto(Run) run =
      run_shell("printf 'HTTP/1.0 200 OK\\r\\nContent-Encoding: %s\\r\\n\\r\\n' >reply;"
                "seq 20 | tee plain | %s >>reply",
                CODINGS[_i][0], CODINGS[_i][1]);
  g_autofree char *path = scratch_path("reply");
  g_autofree char *plain_path = scratch_path("plain");
  g_autofree char *plain = read_file(plain_path);
  g_autofree char *bytes = NULL;
  size_t whole = 0;
  ck_assert(g_file_get_contents(path, &bytes, &whole, NULL));
  g_autoptr(Server) server = server_new();
  g_autoptr(HttpClient) client = http_client_new(server_url(server), &(HttpOptions){0}, NULL);
  for (size_t length = (size_t)(strstr(bytes, "\r\n\r\n") + 4 - bytes); length <= whole; length++) {
    g_auto(HttpReply) reply = {0};
    server_send_bytes(server, bytes, length);
    ck_assert(http_client_send(client, NULL, NULL, &reply, NULL) == (length == whole));
    ck_assert(length < whole || (g_str_equal(reply.body->str, plain) && !reply.may_be_cut));
  }
}

#define UNMEASURED(type) "HTTP/1.0 200 OK\r\nContent-Type: " type "\r\n\r\n"

static const struct {
  const char *command, *reply;
  bool warns;
} ENDS[] = {
    {"triples", UNMEASURED("text/turtle") "<x:a> <x:p> 1 .", true},
    {"triples", UNMEASURED("text/html") "<p property=x:p>1", true},
    {"triples", UNMEASURED("application/jsonl") "{\"x:p\": 1}\n{\"x:p\": 2}\n", true},
    {"triples", UNMEASURED("application/ld+json") "{\"x:p\": 1}\n", false},
    {"triples", "HTTP/1.0 200 OK\r\nContent-Length: 15\r\n\r\n<x:a> <x:p> 1 .", false},
    {"triples",
     "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\nf\r\n<x:a> <x:p> 1 .\r\n0\r\n\r\n",
     false},
    {"check", UNMEASURED("text/shex") "<x:S> {}", true}};

START_TEST(an_end_that_cannot_be_proved_gets_a_warning) {
  g_autoptr(Server) server = server_new();
  server_send_and_close(server, ENDS[_i].reply);
  g_auto(Run) run =
      run_shell("rdfshex %s --allow-net %s 2>&1", ENDS[_i].command, server_url(server));
  ck_assert_msg(run.status == 0 && !strstr(run.out, "warning: " MAY_BE_CUT) == !ENDS[_i].warns,
                "%s", run.out);
}

START_TEST(a_fragment_is_not_sent_and_is_no_base) {
  g_autoptr(Server) server = server_new();
  server_reply(server, 302, "Location: /moved#second\r\n", "");
  server_reply(server, 200, "Content-Type: text/turtle\r\n", "<> <x:p> <x:o> .");
  g_auto(Run) run = run_shell("rdfshex triples --allow-net '%s#first'", server_url(server));
  assert_contains(run.out, "/moved> <x:p>");
  assert_contains(server_request(server, 0), "GET /sparql HTTP");
  assert_contains(server_request(server, 1), "GET /moved HTTP");
}

START_TEST(retry_after_is_honoured) {
  g_autoptr(Server) server = server_new();
  server_reply(server, 429, "Retry-After: 1\r\n", "");
  server_reply(server, 200, "", "");
  const gint64 start = g_get_monotonic_time();
  ck_assert(send_with(server, (HttpOptions){.retries = 1}, NULL));
  ck_assert_int_ge(g_get_monotonic_time() - start, G_USEC_PER_SEC);
  assert_contains(server_request(server, 1), "\r\n\r\na=b");
}

START_TEST(a_stall_times_out) {
  g_autoptr(Server) server = server_new();
  server_stall(server);
  g_autoptr(GError) error = NULL;
  ck_assert(!send_with(server, (HttpOptions){.timeout_ms = 200, .retries = 3}, &error));
  ck_assert(g_str_has_suffix(error->message, "timed out after 200 ms"));
}

START_TEST(credentials_are_sent) {
  g_autoptr(Server) server = server_new();
  g_autofree char *netrc = scratch_file("netrc", "machine 127.0.0.1 login c password d\n");
  g_setenv("NETRC", netrc, true);
  const HttpOptions options[] = {{.user = "a", .password = "b", .reads_netrc = true},
                                 {.reads_netrc = true},
                                 {.token = "t0k", .reads_netrc = true},
                                 {0}};
  for (size_t index = 0; index < G_N_ELEMENTS(options); index++) {
    server_reply(server, 200, "", "");
    ck_assert(send_with(server, options[index], NULL));
  }
  assert_contains(server_request(server, 0), "Authorization: Basic YTpi\r\n");
  assert_contains(server_request(server, 1), "Authorization: Basic Yzpk\r\n");
  assert_contains(server_request(server, 2), "Authorization: Bearer t0k\r\n");
  ck_assert_ptr_null(strstr(server_request(server, 3), "Authorization"));
}

START_TEST(credentials_stay_out_of_messages_and_redirects) {
  g_autoptr(Server) server = server_new();
  g_autoptr(Server) other = server_new();
  g_autofree char *location = g_strdup_printf("Location: %s\r\n", server_url(other));
  server_reply(server, 307, location, "");
  ck_assert(!send_with(server, (HttpOptions){.token = "t0k"}, NULL));
  ck_assert_ptr_null(strstr(server_request(other, 0), "Authorization"));
  g_autofree char *url =
      g_strdup_printf("http://a:secret@%s?key=secret", server_url(server) + strlen("http://"));
  g_auto(HttpReply) reply = {0};
  g_autoptr(GError) error = NULL;
  ck_assert(!http_get(url, NULL, &reply, NULL, &error));
  ck_assert_ptr_null(strstr(error->message, "secret"));
  ck_assert(!send_with(server, (HttpOptions){.user_agent = "a\r\nX: b"}, NULL));
  ck_assert_uint_eq(server_request_count(server), 2);
}

int main(void) {
  TCase *cases = tcase_create("http");
  tcase_add_test(cases, a_get_follows_redirects);
  tcase_add_test(cases, a_missing_document_is_told_from_a_failure);
  tcase_add_test(cases, only_http_is_spoken);
  tcase_add_loop_test(cases, faults_end_in_errors, 0, G_N_ELEMENTS(FAULTS));
  tcase_add_loop_test(cases, a_coded_reply_is_whole_or_refused, 0, G_N_ELEMENTS(CODINGS));
  tcase_add_loop_test(cases, an_end_that_cannot_be_proved_gets_a_warning, 0, G_N_ELEMENTS(ENDS));
  tcase_add_test(cases, a_fragment_is_not_sent_and_is_no_base);
  tcase_add_test(cases, retry_after_is_honoured);
  tcase_add_test(cases, a_stall_times_out);
  tcase_add_test(cases, credentials_are_sent);
  tcase_add_test(cases, credentials_stay_out_of_messages_and_redirects);
  return run_cases("http", cases);
}
