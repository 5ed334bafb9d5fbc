#include "fuzz.h"

#include "core/syntax/sniff.h"

#include <stdlib.h>
#include <string.h>

void fuzz_require(bool holds, const char *promise, const char *detail) {
  if (holds)
    return;
  g_printerr("broken promise: %s\n%s\n", promise, detail ? detail : "");
  abort();
}

bool fuzz_outcome(bool succeeded, GError **error) {
  fuzz_require(succeeded == !*error, "a result or an error", *error ? (*error)->message : NULL);
  if (*error) {
    g_autofree char *printable = shex_printable((*error)->message);
    fuzz_require(*printable && strcmp(printable, (*error)->message) == 0, "a printable message",
                 printable);
  }
  g_clear_error(error);
  return succeeded;
}

/* ShExC may rephrase what another syntax said. ShExR merges the two kinds of label, so a schema
 * that confuses them need not read back. */
static void check_read_back(const shex_document *document, shex_syntax from, shex_syntax to) {
  g_autoptr(GError) error = NULL;
  g_autofree char *text = shex_document_to_string(document, to, &error);
  if (!fuzz_outcome(text, &error) || to == SHEX_SYNTAX_DOT)
    return;
  g_autoptr(shex_document) again = shex_document_new_from_string(text, -1, FUZZ_BASE, &error);
  if (!again) {
    g_autofree char *detail = g_strconcat(text, error->message, NULL);
    fuzz_require(error->code == SHEX_ERROR_LIMIT || to == SHEX_SYNTAX_SHEXR, "output that reads",
                 detail);
  } else if (to != SHEX_SYNTAX_SHEXC || from == SHEX_SYNTAX_SHEXC) {
    fuzz_require(shex_document_equal(document, again), "output that says the same", text);
  }
}

static bool may_be_in(const uint8_t *data, size_t size, shex_syntax syntax) {
  g_autoptr(Text) text = text_new((const char *)data, (gssize)size, "", NULL);
  const Content content = text ? text_sniff(text) : CONTENT_UNKNOWN;
  if (content == CONTENT_JSON)
    return syntax == SHEX_SYNTAX_SHEXJ;
  if (content == CONTENT_TURTLE)
    return syntax == SHEX_SYNTAX_SHEXR;
  /* raptor reads the other RDF syntaxes, and is not what is being tested. */
  return syntax == SHEX_SYNTAX_SHEXC &&
         !(text && memmem(text->bytes, text->length, "/ns/shex#", strlen("/ns/shex#")));
}

void fuzz_document(const uint8_t *data, size_t size, shex_syntax syntax) {
  if (!may_be_in(data, size, syntax))
    return;
  g_autoptr(GError) error = NULL;
  g_autoptr(shex_document) document =
      shex_document_new_from_string((const char *)data, (gssize)size, FUZZ_BASE, &error);
  if (!fuzz_outcome(document, &error))
    return;
  for (shex_syntax to = SHEX_SYNTAX_SHEXC; to <= SHEX_SYNTAX_DOT; to++)
    check_read_back(document, syntax, to);
}
