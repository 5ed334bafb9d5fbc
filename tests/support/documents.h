/* Assertions on schema documents. */
#ifndef TESTS_DOCUMENTS_H
#define TESTS_DOCUMENTS_H

#include <redland-shex/document.h>

/* Each must succeed. document_from_shexc puts TEST_PREFIXES before the text. */
shex_document *document_from_file(const char *path, const char *base);
shex_document *document_from_string(const char *text);
shex_document *document_from_shexc(const char *text);
char *document_text(const shex_document *document, shex_syntax syntax);

/* The message with which a text is refused. */
char *document_refusal(const char *text, shex_error_code code);

void assert_same_document(const shex_document *a, const shex_document *b);

/* What the writer of each syntax makes of `document` reads back equal. */
void assert_round_trips(const shex_document *document);

#define TEST_PREFIXES                                                                              \
  "PREFIX : <http://example.org/> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>\n"

#endif
