#include "compile/hierarchy.h"

/* Not written yet. It belongs here, beside hierarchy.h, compiled.h and plan.h. */
char **shex_schema_lint(const shex_schema *schema G_GNUC_UNUSED) {
  return g_new0(char *, 1);
}
