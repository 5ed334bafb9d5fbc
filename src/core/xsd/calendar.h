/* The lexical forms of XML Schema 1.1 dates, times and durations. */
#ifndef SHEX_CORE_XSD_CALENDAR_H
#define SHEX_CORE_XSD_CALENDAR_H

#include "core/term/terms.h"

/* For a literal with a datatype from XSD_DATE_TIME to XSD_G_DAY. */
bool is_valid_date_or_time(const Term *literal);

/* For a literal with a datatype from XSD_DURATION to XSD_DAY_TIME_DURATION. */
bool is_valid_duration(const Term *literal);

#endif
