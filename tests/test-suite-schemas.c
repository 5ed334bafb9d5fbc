/* shexTest's tests of schemas alone, and published schemas through every syntax. */
#include "support/documents.h"
#include "support/manifest.h"
#include "support/support.h"

#include <glob.h>
#include <string.h>

enum { REPRESENTATIONS = 433, BAD_SYNTAXES = 100, BAD_STRUCTURES = 14, WIKIDATA_SCHEMAS = 57 };

static Manifest *representations, *bad_syntaxes, *bad_structures;
static glob_t published;

/* NULL for a file that the manifest names in another folder, where a copy may lack it. */
static shex_document *read_representation(int index, const char *syntax) {
  const Term *iri = manifest_get(representations, manifest_entry(representations, index), syntax);
  g_autofree char *path = manifest_path(representations, iri);
  const bool is_outside = !strstr(iri->text, "/schemas/");
  return is_outside && !g_file_test(path, G_FILE_TEST_EXISTS) ? NULL
                                                              : document_from_file(path, iri->text);
}

START_TEST(three_syntaxes_agree_and_read_back) {
  g_autoptr(shex_document) compact = read_representation(_i, "shex");
  ck_assert(compact);
  assert_round_trips(compact);
  const char *const others[] = {"json", "ttl"};
  for (size_t i = 0; i < G_N_ELEMENTS(others); i++) {
    g_autoptr(shex_document) other = read_representation(_i, others[i]);
    if (other) {
      assert_same_document(compact, other);
      assert_round_trips(other);
    }
  }
}
END_TEST

static char *path_of(const Manifest *manifest, int index) {
  return manifest_path(manifest, manifest_get(manifest, manifest_entry(manifest, index), "shex"));
}

static void assert_located(const GError *error, shex_error_code code, const char *path) {
  ck_assert_msg(error, "%s was accepted", path);
  ck_assert_msg(error->code == (int)code, "%s", error->message);
  ck_assert_msg(g_str_has_prefix(error->message, path), "%s", error->message);
  ck_assert(g_regex_match_simple("^[^\n]*:[1-9]\\d*:[1-9]\\d*: ", error->message, 0, 0));
}

START_TEST(bad_syntax_is_refused) {
  g_autofree char *path = path_of(bad_syntaxes, _i);
  g_autoptr(GError) error = NULL;
  shex_document_free(shex_document_new_from_file(path, NULL, &error));
  assert_located(error, SHEX_ERROR_SYNTAX, path);
}
END_TEST

START_TEST(bad_structure_is_refused) {
  g_autofree char *path = path_of(bad_structures, _i);
  g_autoptr(GError) error = NULL;
  shex_schema_unref(shex_schema_new_from_file(path, NULL, &error));
  assert_located(error, SHEX_ERROR_SCHEMA, path);
}
END_TEST

START_TEST(published_schema_reads_back) {
  ck_assert_uint_eq(published.gl_pathc, WIKIDATA_SCHEMAS + 1);
  g_autoptr(shex_document) document = document_from_file(published.gl_pathv[_i], NULL);
  assert_round_trips(document);
}
END_TEST

static void find_published(void) {
  const char *const patterns[] = {"suites/fhir/*.shex", "suites/wikidata/*/*.shex",
                                  "suites/wikidata/*/*/*.shex", "suites/wikidata/*/*/*/*.shex"};
  for (size_t i = 0; i < G_N_ELEMENTS(patterns); i++) {
    g_autofree char *pattern = shared_path(patterns[i]);
    glob(pattern, i ? GLOB_APPEND : 0, NULL, &published);
  }
}

int main(void) {
  require_shared();
  representations = manifest_read("shexTest/schemas", REPRESENTATIONS);
  bad_syntaxes = manifest_read("shexTest/negativeSyntax", BAD_SYNTAXES);
  bad_structures = manifest_read("shexTest/negativeStructure", BAD_STRUCTURES);
  find_published();
  TCase *cases = tcase_create("schemas");
  tcase_add_loop_test(cases, three_syntaxes_agree_and_read_back, 0, REPRESENTATIONS);
  tcase_add_loop_test(cases, bad_syntax_is_refused, 0, BAD_SYNTAXES);
  tcase_add_loop_test(cases, bad_structure_is_refused, 0, BAD_STRUCTURES);
  tcase_add_loop_test(cases, published_schema_reads_back, 0, WIKIDATA_SCHEMAS + 1);
  const int status = run_cases_in_one_process("suite-schemas", cases);
  globfree(&published);
  manifest_free(representations);
  manifest_free(bad_syntaxes);
  manifest_free(bad_structures);
  return status;
}
