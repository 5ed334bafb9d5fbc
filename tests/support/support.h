/* What every test program shares: its main function, paths, scratch files and commands. */
#ifndef TESTS_SUPPORT_H
#define TESTS_SUPPORT_H

#include <check.h>
#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

#undef fail /* Check's old macro would hide the function of base/error.h */

/* Runs the cases, reports them as TAP and returns the exit status for main. */
int run_cases(const char *name, TCase *cases);

/* The same for hundreds of cases, where a search for leaks after each would take minutes. */
int run_cases_in_one_process(const char *name, TCase *cases);

/* Where the seeds of a random test start, and how many to take: from SHEX_SEEDS=FIRST:COUNT, for a
 * longer run or to repeat one failure. Every check must hold from any first seed. */
uint32_t first_seed(void);
uint32_t seed_count(uint32_t by_default);

/* A path below the source tree, the build tree, or the folder of public suites. */
char *source_path(const char *relative);
char *build_path(const char *relative);
char *shared_path(const char *relative);

/* Ends the program as skipped where the public suites are absent. Call it from main. */
void require_shared(void);

/* A path in a folder that is removed when the program ends. Each case has a folder of its own. */
char *scratch_path(const char *name);
char *scratch_file(const char *name, const char *text);
char *scratch_bytes(const char *name, const char *bytes, size_t length);
char *read_file(const char *path);

typedef struct {
  char *out;
  char *err;
  int status; /* the exit code, or 128 plus the signal */
} Run;

void run_clear(Run *run);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Run, run_clear)

/* Runs a command in the scratch folder. `argv` ends in NULL. */
Run run_command(const char *const *argv);

/* Runs a shell script in the scratch folder, with the build tree first on PATH. */
Run run_shell(const char *format, ...) G_GNUC_PRINTF(1, 2);

void assert_no_error(const GError *error);
void assert_contains(const char *text, const char *part);

#endif
