#include "documents.h"

#include "support.h"

shex_document *document_from_file(const char *path, const char *base) {
  g_autoptr(GError) error = NULL;
  shex_document *document = shex_document_new_from_file(path, base, &error);
  assert_no_error(error);
  return document;
}

shex_document *document_from_string(const char *text) {
  g_autoptr(GError) error = NULL;
  shex_document *document = shex_document_new_from_string(text, -1, NULL, &error);
  assert_no_error(error);
  return document;
}

shex_document *document_from_shexc(const char *text) {
  g_autofree char *whole = g_strconcat(TEST_PREFIXES, text, NULL);
  return document_from_string(whole);
}

char *document_text(const shex_document *document, shex_syntax syntax) {
  g_autoptr(GError) error = NULL;
  char *text = shex_document_to_string(document, syntax, &error);
  assert_no_error(error);
  return text;
}

char *document_refusal(const char *text, shex_error_code code) {
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_document) document = shex_document_new_from_string(text, -1, NULL, &error);
  ck_assert_msg(!document, "accepted: %.1000s", text);
  ck_assert_msg(g_error_matches(error, SHEX_ERROR, (int)code), "code %d: %.1000s", error->code,
                error->message);
  return g_strdup(error->message);
}

void assert_same_document(const shex_document *a, const shex_document *b) {
  if (shex_document_equal(a, b) && shex_document_equal(b, a))
    return;
  g_autofree char *a_text = document_text(a, SHEX_SYNTAX_SHEXC);
  g_autofree char *b_text = document_text(b, SHEX_SYNTAX_SHEXC);
  ck_abort_msg("the documents differ:\n%.900s\n%.900s", a_text, b_text);
}

void assert_round_trips(const shex_document *document) {
  for (shex_syntax syntax = SHEX_SYNTAX_SHEXC; syntax <= SHEX_SYNTAX_SHEXR; syntax++) {
    g_autofree char *text = document_text(document, syntax);
    g_autoptr(shex_document) again = document_from_string(text);
    assert_same_document(document, again);
  }
}
