/* Warnings about options that do nothing, and about inner storages that can lose data. */
#ifndef SHEX_STORE_OPTION_WARNINGS_H
#define SHEX_STORE_OPTION_WARNINGS_H

#include "store/settings.h"
#include "store/warnings.h"

void warn_of_options(Warnings *warnings, const StoreSettings *settings);

/* Those that only the rules of the open store can tell. */
void warn_of_idle_options(Warnings *warnings, const StoreSettings *settings, const Rules *rules);

#endif
