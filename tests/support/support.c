#include "support.h"

#include <ftw.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

enum { CASE_TIMEOUT_SECONDS = 300 };

static char *scratch_root;

static int remove_entry(const char *path, const struct stat *status G_GNUC_UNUSED,
                        int type G_GNUC_UNUSED, struct FTW *walk G_GNUC_UNUSED) {
  return g_remove(path);
}

static int run_suite(const char *name, TCase *cases, enum fork_status forking) {
  scratch_root = g_dir_make_tmp("shex-test-XXXXXX", NULL);
  g_assert(scratch_root);
  Suite *suite = suite_create(name);
  tcase_set_timeout(cases, CASE_TIMEOUT_SECONDS);
  suite_add_tcase(suite, cases);
  SRunner *runner = srunner_create(suite);
  srunner_set_fork_status(runner, forking);
  srunner_set_tap(runner, "-");
  srunner_run_all(runner, CK_SILENT);
  const int failed = srunner_ntests_failed(runner);
  srunner_free(runner);
  nftw(scratch_root, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
  g_clear_pointer(&scratch_root, g_free);
  return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

int run_cases(const char *name, TCase *cases) {
  return run_suite(name, cases, CK_FORK_GETENV);
}

int run_cases_in_one_process(const char *name, TCase *cases) {
  return run_suite(name, cases, CK_NOFORK);
}

static char *path_below(const char *variable, const char *fallback, const char *relative) {
  const char *root = g_getenv(variable);
  g_autofree char *path = g_build_filename(root ? root : fallback, relative, NULL);
  return g_canonicalize_filename(path, NULL);
}

char *source_path(const char *relative) {
  return path_below("SHEX_SRCDIR", ".", relative);
}

char *build_path(const char *relative) {
  return path_below("SHEX_BUILDDIR", ".", relative);
}

char *shared_path(const char *relative) {
  return path_below("SHEX_SHARED", "../shared", relative);
}

void require_shared(void) {
  g_autofree char *suites = shared_path("suites");
  if (g_file_test(suites, G_FILE_TEST_IS_DIR))
    return;
  g_print("1..0 # SKIP no public suites in %s; set SHEX_SHARED\n", suites);
  g_clear_pointer(&suites, g_free);
  exit(EXIT_SUCCESS);
}

char *scratch_path(const char *name) {
  g_autofree char *folder = g_strdup_printf("%s/%d", scratch_root, (int)getpid());
  g_mkdir_with_parents(folder, 0700);
  return g_build_filename(folder, name, NULL);
}

char *scratch_bytes(const char *name, const char *bytes, size_t length) {
  char *path = scratch_path(name);
  g_autofree char *folder = g_path_get_dirname(path);
  g_mkdir_with_parents(folder, 0700);
  g_remove(path); /* without flags, some versions of GLib do not truncate */
  ck_assert(
      g_file_set_contents_full(path, bytes, (gssize)length, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
  return path;
}

char *scratch_file(const char *name, const char *text) {
  return scratch_bytes(name, text, strlen(text));
}

char *read_file(const char *path) {
  char *text = NULL;
  if (!g_file_get_contents(path, &text, NULL, NULL))
    g_error("cannot read %s", path);
  return text;
}

void run_clear(Run *run) {
  g_clear_pointer(&run->out, g_free);
  g_clear_pointer(&run->err, g_free);
}

Run run_command(const char *const *argv) {
  g_autofree char *folder = scratch_path(".");
  g_autoptr(GError) error = NULL;
  Run run = {0};
  int status = 0;
  g_spawn_sync(folder, (char **)argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &run.out, &run.err,
               &status, &error);
  assert_no_error(error);
  run.status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
  return run;
}

Run run_shell(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *body = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  g_autofree char *build = build_path(".");
  g_autofree char *script = g_strconcat("PATH=\"$1:$PATH\"\n", body, NULL);
  return run_command((const char *[]){"sh", "-c", script, "sh", build, NULL});
}

void assert_no_error(const GError *error) {
  if (error)
    ck_abort_msg("unexpected error: %.1500s", error->message);
}

void assert_contains(const char *text, const char *part) {
  ck_assert_msg(text && strstr(text, part), "no \"%.500s\" in: %.1500s", part, text ? text : "");
}

uint32_t first_seed(void) {
  const char *seeds = g_getenv("SHEX_SEEDS");
  return seeds ? (uint32_t)g_ascii_strtoull(seeds, NULL, 10) : 0;
}

uint32_t seed_count(uint32_t by_default) {
  const char *seeds = g_getenv("SHEX_SEEDS");
  const char *colon = seeds ? strchr(seeds, ':') : NULL;
  return colon ? (uint32_t)g_ascii_strtoull(colon + 1, NULL, 10) : by_default;
}
