/* The functions on dates and times. */
#include "core/xsd/calendar.h"
#include "sparql/functions/numbers.h"

#include <stdlib.h>

enum { YEAR, MONTH, DAY, HOURS, MINUTES };

static bool has_time(const DateTime *moment) {
  return moment->datatype == XSD_DATE_TIME || moment->datatype == XSD_TIME;
}

static bool has_part(const DateTime *moment, int part) {
  const KnownTerm type = moment->datatype;
  if (part >= HOURS)
    return has_time(moment);
  if (type == XSD_DATE_TIME || type == XSD_DATE)
    return true;
  return part == YEAR    ? type == XSD_G_YEAR || type == XSD_G_YEAR_MONTH
         : part == MONTH ? type >= XSD_G_YEAR_MONTH && type <= XSD_G_MONTH_DAY
                         : type >= XSD_G_MONTH_DAY;
}

static const Term *whole_part(const Call *call) {
  DateTime moment;
  if (!moment_read(call->arguments[0], &moment) || !has_part(&moment, call->variant))
    return NULL;
  if (call->variant == YEAR)
    return make_year(call->calculator, &moment);
  const int parts[] = {moment.year, moment.month, moment.day, moment.hour, moment.minute};
  return make_integer(call->calculator, parts[call->variant]);
}

static const Term *seconds(const Call *call) {
  DateTime moment;
  if (!moment_read(call->arguments[0], &moment) || !has_time(&moment))
    return NULL;
  g_autofree char *text = g_strdup_printf("%d.%.*s%s", moment.second, (int)moment.fraction_digits,
                                          moment.fraction, moment.fraction_digits ? "" : "0");
  return make_typed(call->calculator, text, XSD_DECIMAL);
}

static const Term *zone_as_written(const Call *call) {
  DateTime moment;
  return moment_read(call->arguments[0], &moment)
             ? make_typed(call->calculator, moment.zone, XSD_STRING)
             : NULL;
}

static const Term *zone_as_duration(const Call *call) {
  DateTime moment;
  if (!moment_read(call->arguments[0], &moment) || !*moment.zone)
    return NULL;
  const int minutes = abs(moment.zone_minutes);
  g_autoptr(GString) text = g_string_new(moment.zone_minutes < 0 ? "-PT" : "PT");
  if (minutes >= 60)
    g_string_append_printf(text, "%dH", minutes / 60);
  if (minutes % 60)
    g_string_append_printf(text, "%dM", minutes % 60);
  g_string_append(text, minutes ? "" : "0S");
  return make_typed(call->calculator, text->str, XSD_DAY_TIME_DURATION);
}

static const Term *now(const Call *call) {
  Calculator *calculator = call->calculator;
  if (!calculator->now) {
    g_autoptr(GDateTime) time = g_date_time_new_now_utc();
    g_autofree char *text = g_date_time_format_iso8601(time);
    calculator->now = terms_literal(calculator->data->terms, text, strlen(text), XSD_DATE_TIME);
  }
  return calculator->now;
}

const Builtin TIME_BUILTINS[] = {
    {"YEAR", 1, 1, whole_part, YEAR},
    {"MONTH", 1, 1, whole_part, MONTH},
    {"DAY", 1, 1, whole_part, DAY},
    {"HOURS", 1, 1, whole_part, HOURS},
    {"MINUTES", 1, 1, whole_part, MINUTES},
    {"SECONDS", 1, 1, seconds, 0},
    {"TZ", 1, 1, zone_as_written, 0},
    {"TIMEZONE", 1, 1, zone_as_duration, 0},
    {"NOW", 0, 0, now, 0},
    {0},
};
