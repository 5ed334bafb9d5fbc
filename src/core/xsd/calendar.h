/* XML Schema 1.1 dates, times and durations: their lexical forms, and the order of the first two.
 */
#ifndef SHEX_CORE_XSD_CALENDAR_H
#define SHEX_CORE_XSD_CALENDAR_H

#include "core/xsd/number.h"

/* A year may have any number of digits. The last nine are held as a number, and the others, which
 * count eras, as text. */
enum { YEARS_IN_ERA = 1000000000 };

/* It points into the literal's text. The parts that a datatype lacks have fixed values. */
typedef struct {
  KnownTerm datatype; /* an xsd:dateTimeStamp is an xsd:dateTime here */
  const char *era;
  uint32_t era_digits;
  int era_sign;
  int year, month, day, hour, minute, second;
  const char *fraction; /* the digits after the point, without trailing zeros */
  size_t fraction_digits;
  const char *zone; /* as written; empty if there is none */
  int zone_minutes;
} DateTime;

/* False unless `term` is a valid literal with a datatype from XSD_DATE_TIME to XSD_G_DAY. */
bool moment_read(const Term *term, DateTime *moment);

/* A number that never falls as time goes on. No time zone counts as UTC. */
double moment_magnitude(const DateTime *moment);

/* ORDER_NONE where only one has a time zone, and that of the other would decide. */
Order moment_compare(const DateTime *a, const DateTime *b);

/* The same, but no time zone counts as UTC. */
Order moment_compare_in_utc(const DateTime *a, const DateTime *b);

/* For a literal with a datatype from XSD_DURATION to XSD_DAY_TIME_DURATION. */
bool is_valid_duration(const Term *literal);

#endif
