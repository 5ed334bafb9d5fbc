/* Dates and times as values. */
#ifndef SHEX_SPARQL_FUNCTIONS_TIMES_H
#define SHEX_SPARQL_FUNCTIONS_TIMES_H

#include "core/xsd/number.h"

/* It points into the literal's text. The parts that a datatype lacks have fixed values. */
typedef struct {
  KnownTerm datatype; /* an xsd:dateTimeStamp is an xsd:dateTime here */
  int64_t year;
  int month, day, hour, minute, second;
  const char *fraction; /* the digits after the point */
  size_t fraction_digits;
  const char *zone; /* as written; empty if there is none */
  int zone_minutes;
} DateTime;

/* False unless `term` is a valid literal with a datatype from XSD_DATE_TIME to XSD_G_DAY. */
bool moment_read(const Term *term, DateTime *moment);

/* Whole seconds on the time line, where no time zone counts as UTC. */
int64_t moment_seconds(const DateTime *moment);

/* ORDER_NONE where only one has a time zone, and that of the other would decide. */
Order moment_compare(const DateTime *a, const DateTime *b);

/* The same, but no time zone counts as UTC. */
Order moment_compare_in_utc(const DateTime *a, const DateTime *b);

#endif
