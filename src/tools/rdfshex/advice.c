#include "tools/rdfshex/advice.h"

#include <glib.h>

static const char *const FLAG_FOR_CALL[][2] = {
    {"shex_loader_set_allow_net()", "--allow-net"},
    {"shex_loader_add_import_map()", "--import-map PREFIX=DIR (or IRI=FILE)"},
    {"shex_schema_options_set_allow_net()", "--allow-net"},
    {"shex_schema_options_add_import_map()", "--import-map PREFIX=DIR (or IRI=FILE)"},
    {"shex_schema_options_set_base()", "--schema-base"},
    {"shex_schema_options_set_externs()", "--externs"},
    {"shex_schema_options_set_sem_acts()", "--sem-acts"},
    {"shex_schema_options_set_allow_undefined()", "--allow-undefined"},
    {"shex_validator_set_step_budget()", "--step-budget"},
    {"shex_endpoint_options_set_timeout()", "--timeout"},
};

char *advise_flags(const char *message) {
  GString *text = g_string_new(message);
  for (size_t i = 0; i < G_N_ELEMENTS(FLAG_FOR_CALL); i++)
    g_string_replace(text, FLAG_FOR_CALL[i][0], FLAG_FOR_CALL[i][1], 0);
  return g_string_free(text, FALSE);
}
