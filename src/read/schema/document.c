/* The public functions that read and write one document. */
#include "net/loader.h"
#include "read/schema/detect.h"

static Document *read_text(Text *text, const char *base, GError **error) {
  if (!text)
    return NULL;
  g_autoptr(shex_document) document = document_new(text->name, base ? base : text->iri);
  return document_read(document, text, error) ? g_steal_pointer(&document) : NULL;
}

shex_document *shex_document_new_from_file(const char *path, const char *base, GError **error) {
  g_return_val_if_fail(path, NULL);
  g_autoptr(Text) text = text_open(path, error);
  return read_text(text, base, error);
}

shex_document *shex_document_new_with_loader(const char *location, const char *base,
                                             shex_loader *loader, GError **error) {
  g_return_val_if_fail(location, NULL);
  g_autoptr(Text) text = loader_open(loader, location, SCHEMA_MEDIA_TYPES, error);
  return read_text(text, base, error);
}

shex_document *shex_document_new_from_string(const char *text, gssize length, const char *base,
                                             GError **error) {
  g_return_val_if_fail(text, NULL);
  g_autoptr(Text) copy = text_new(text, length, STRING_SCHEMA_NAME, error);
  return read_text(copy, base, error);
}

char *shex_document_to_string(const shex_document *document, shex_syntax syntax, GError **error) {
  g_return_val_if_fail(document && syntax <= SHEX_SYNTAX_DOT, NULL);
  GString *out = g_string_new(NULL);
  bool written = true;
  if (syntax == SHEX_SYNTAX_SHEXC)
    written = shexc_write(out, document, error);
  else if (syntax == SHEX_SYNTAX_SHEXR)
    written = shexr_write(out, document, error);
  else if (syntax == SHEX_SYNTAX_SHEXJ)
    shexj_write(out, document);
  else
    dot_write(out, document);
  return g_string_free(out, !written);
}
