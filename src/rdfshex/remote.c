#include "rdfshex/remote.h"

/* Not written yet: no option asks for a store or an endpoint. */

RemoteFlags *remote_flags_new(GOptionContext *context G_GNUC_UNUSED) {
  return NULL;
}

void remote_flags_free(RemoteFlags *flags G_GNUC_UNUSED) {
}

bool remote_flags_given(const RemoteFlags *flags G_GNUC_UNUSED) {
  return false;
}

bool remote_flags_check(const RemoteFlags *flags G_GNUC_UNUSED, size_t data_count G_GNUC_UNUSED) {
  return true;
}

shex_graph *remote_flags_open(const RemoteFlags *flags G_GNUC_UNUSED,
                              const char *name G_GNUC_UNUSED, GError **error G_GNUC_UNUSED) {
  return NULL;
}
