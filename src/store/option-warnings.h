/* Warnings about options that do nothing, and about inner storages that can lose data. */
#ifndef SHEX_STORE_OPTION_WARNINGS_H
#define SHEX_STORE_OPTION_WARNINGS_H

#include "store/settings.h"

void warn_of_options(librdf_world *world, const StoreSettings *settings);

/* Logs a warning from the storage. */
void log_warning(librdf_world *world, const char *format, ...) G_GNUC_PRINTF(2, 3);

#endif
