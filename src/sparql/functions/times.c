#include "sparql/functions/times.h"

#include "core/xsd/datatype.h"
#include "sparql/functions/builtins.h"

#include <stdlib.h>

enum { YEAR_DIGITS = 11, WIDEST_ZONE_SECONDS = 14 * 3600, LEAP_YEAR = 1972 };

/* Reads the two digits after a separator. */
static int read_part(const char **at) {
  const char *digits = *at + 1;
  *at += 3;
  return (digits[0] - '0') * 10 + (digits[1] - '0');
}

/* Returns where it stopped, or NULL for a year that is too far off. */
static const char *read_date(const char *at, DateTime *moment) {
  const KnownTerm type = moment->datatype;
  if (type >= XSD_G_MONTH) {
    at += type == XSD_G_DAY ? 2 : 1;
  } else {
    char *end = NULL;
    moment->year = g_ascii_strtoll(at, &end, 10);
    if (end - at > YEAR_DIGITS)
      return NULL;
    at = end;
  }
  if (type != XSD_G_YEAR && type != XSD_G_DAY)
    moment->month = read_part(&at);
  if (type != XSD_G_YEAR && type != XSD_G_YEAR_MONTH && type != XSD_G_MONTH)
    moment->day = read_part(&at);
  return at;
}

static const char *read_time(const char *at, DateTime *moment) {
  moment->hour = (at[0] - '0') * 10 + (at[1] - '0');
  at += 2;
  moment->minute = read_part(&at);
  moment->second = read_part(&at);
  moment->fraction = at + (*at == '.');
  moment->fraction_digits = strspn(moment->fraction, "0123456789");
  at = moment->fraction + moment->fraction_digits;
  while (moment->fraction_digits && moment->fraction[moment->fraction_digits - 1] == '0')
    moment->fraction_digits--;
  return at;
}

static int days_in_month(int64_t year, int month) {
  static const int DAYS[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
  const bool is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
  return DAYS[month - 1] + (month == 2 && is_leap);
}

/* 24:00:00 is the start of the next day. */
static void carry_midnight(DateTime *moment) {
  moment->hour = 0;
  if (moment->datatype == XSD_TIME || ++moment->day <= days_in_month(moment->year, moment->month))
    return;
  moment->day = 1;
  moment->year += moment->month / 12;
  moment->month = moment->month % 12 + 1;
}

bool moment_read(const Term *term, DateTime *moment) {
  const KnownTerm type = term->kind == TERM_LITERAL ? term_datatype(term) : NO_TERM;
  if (type < XSD_DATE_TIME || type > XSD_G_DAY || !is_valid_literal(term))
    return false;
  *moment = (DateTime){type == XSD_DATE_TIME_STAMP ? XSD_DATE_TIME : type, LEAP_YEAR, 1, 1,
                       .fraction = ""};
  const char *at = type == XSD_TIME ? term->text : read_date(term->text, moment);
  if (!at)
    return false;
  if (type == XSD_TIME || *at == 'T')
    at = read_time(at + (*at == 'T'), moment);
  if (moment->hour == 24)
    carry_midnight(moment);
  moment->zone = at;
  if (*at == '+' || *at == '-') {
    const int hours = read_part(&at);
    moment->zone_minutes = (hours * 60 + read_part(&at)) * (*moment->zone == '-' ? -1 : 1);
  }
  return true;
}

static int64_t divide_down(int64_t dividend, int64_t divisor) {
  return dividend / divisor - (dividend % divisor < 0);
}

int64_t moment_seconds(const DateTime *moment) {
  const int64_t past = moment->year - 1;
  int64_t days = past * 365 + divide_down(past, 4) - divide_down(past, 100) +
                 divide_down(past, 400) + moment->day;
  for (int month = 1; month < moment->month; month++)
    days += days_in_month(moment->year, month);
  return ((days * 24 + moment->hour) * 60 + moment->minute - moment->zone_minutes) * 60 +
         moment->second;
}

static Order compare_shifted(const DateTime *a, const DateTime *b, int shift) {
  int64_t difference = moment_seconds(a) + shift - moment_seconds(b);
  if (!difference)
    difference = memcmp(a->fraction, b->fraction, MIN(a->fraction_digits, b->fraction_digits));
  if (!difference)
    difference = (int64_t)a->fraction_digits - (int64_t)b->fraction_digits;
  return difference < 0 ? ORDER_LESS : difference > 0 ? ORDER_GREATER : ORDER_EQUAL;
}

Order moment_compare_in_utc(const DateTime *a, const DateTime *b) {
  return compare_shifted(a, b, 0);
}

Order moment_compare(const DateTime *a, const DateTime *b) {
  const int doubt = !*a->zone == !*b->zone ? 0 : WIDEST_ZONE_SECONDS;
  const Order order = compare_shifted(a, b, doubt);
  return order == compare_shifted(a, b, -doubt) ? order : ORDER_NONE;
}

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
  const int64_t parts[] = {moment.year, moment.month, moment.day, moment.hour, moment.minute};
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
