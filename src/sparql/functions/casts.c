/* The constructor functions of the XML Schema datatypes. */
#include "core/xsd/datatype.h"
#include "sparql/functions/numbers.h"

static const Term *if_valid(const Term *literal) {
  return literal && is_valid_literal(literal) ? literal : NULL;
}

static const Term *retype(Calculator *calculator, const Term *value, KnownTerm datatype) {
  return make_literal(calculator, value->text, value->length,
                      terms_get(calculator->scratch, datatype));
}

static const Term *from_string(Calculator *calculator, const Term *string, KnownTerm datatype) {
  if (strlen(string->text) != string->length)
    return NULL;
  g_autofree char *text = g_strstrip(g_strdup(string->text));
  return if_valid(make_typed(calculator, text, datatype));
}

static void set_date(Calculator *calculator, const DateTime *moment, GString *text) {
  const Term *year = make_year(calculator, moment);
  if (moment->era_digits)
    g_string_assign(text, year ? year->text : "");
  else
    g_string_printf(text, "%0*d", moment->year < 0 ? 5 : 4, moment->year);
  g_string_append_printf(text, "-%02d-%02d", moment->month, moment->day);
}

/* XPath's form: "Z" for UTC, no trailing zeros, and 24:00:00 as the start of the next day. */
static const Term *moment_to_string(Calculator *calculator, const Term *value,
                                    const DateTime *moment) {
  g_autoptr(GString) text = g_string_new(NULL);
  if (moment->datatype == XSD_DATE_TIME) {
    set_date(calculator, moment, text);
    g_string_append_c(text, 'T');
  }
  if (moment->datatype == XSD_DATE_TIME || moment->datatype == XSD_TIME)
    g_string_append_printf(text, "%02d:%02d:%02d%s%.*s", moment->hour, moment->minute,
                           moment->second, moment->fraction_digits ? "." : "",
                           (int)moment->fraction_digits, moment->fraction);
  else
    g_string_append_len(text, value->text, moment->zone - value->text);
  g_string_append(text, *moment->zone && !moment->zone_minutes ? "Z" : moment->zone);
  return make_typed(calculator, text->str, XSD_STRING);
}

static const Term *to_string(Calculator *calculator, const Term *value) {
  bool truth = false;
  if (boolean_read(value, &truth))
    return make_typed(calculator, truth ? "true" : "false", XSD_STRING);
  DateTime moment;
  if (moment_read(value, &moment))
    return moment_to_string(calculator, value, &moment);
  Numeric number;
  numeric_init(&number);
  g_autofree char *text = numeric_read(&number, value) ? numeric_to_string(&number) : NULL;
  numeric_clear(&number);
  return text ? make_typed(calculator, text, XSD_STRING) : retype(calculator, value, XSD_STRING);
}

static const Term *to_boolean(Calculator *calculator, const Term *value) {
  const bool has_truth =
      has_datatype(value, XSD_BOOLEAN) || is_numeric_datatype(term_datatype(value));
  return has_truth && is_valid_literal(value)
             ? make_boolean(calculator, effective_boolean(value) == BOOLEAN_TRUE)
             : NULL;
}

static const Term *to_number(Calculator *calculator, const Term *value, KnownTerm datatype) {
  bool truth = false;
  if (boolean_read(value, &truth))
    value = make_integer(calculator, truth);
  const NumericType type = datatype == XSD_FLOAT     ? NUMERIC_FLOAT
                           : datatype == XSD_DOUBLE  ? NUMERIC_DOUBLE
                           : datatype == XSD_DECIMAL ? NUMERIC_DECIMAL
                                                     : NUMERIC_INTEGER;
  Numeric number;
  numeric_init(&number);
  const bool converts = numeric_read(&number, value) && numeric_convert(&number, type);
  const Term *result = converts ? numeric_to_term(calculator, &number) : NULL;
  numeric_clear(&number);
  return result ? if_valid(retype(calculator, result, datatype)) : NULL;
}

/* Between xsd:dateTime and its date or its time. */
static const Term *to_moment(Calculator *calculator, const Term *value, KnownTerm datatype) {
  DateTime moment;
  if (!moment_read(value, &moment))
    return NULL;
  g_autoptr(GString) text = g_string_new_len(value->text, moment.zone - value->text);
  const size_t date_length = strcspn(text->str, "T");
  if (moment.datatype == XSD_DATE && datatype <= XSD_DATE_TIME_STAMP)
    g_string_append(text, "T00:00:00");
  else if (moment.datatype == XSD_DATE_TIME && datatype == XSD_DATE)
    set_date(calculator, &moment, text);
  else if (moment.datatype == XSD_DATE_TIME && datatype == XSD_TIME)
    g_string_erase(text, 0, (gssize)date_length + 1);
  return if_valid(make_typed(calculator, g_string_append(text, moment.zone)->str, datatype));
}

const Term *cast_value(Calculator *calculator, const Term *value, KnownTerm datatype) {
  if (datatype == XSD_STRING)
    return value->kind == TERM_IRI || value->kind == TERM_LITERAL ? to_string(calculator, value)
                                                                  : NULL;
  if (has_datatype(value, XSD_STRING))
    value = from_string(calculator, value, datatype);
  if (!value || value->kind != TERM_LITERAL)
    return NULL;
  if (datatype == XSD_BOOLEAN)
    return to_boolean(calculator, value);
  if (is_numeric_datatype(datatype))
    return to_number(calculator, value, datatype);
  if (datatype >= XSD_DATE_TIME && datatype <= XSD_G_DAY)
    return to_moment(calculator, value, datatype);
  return has_datatype(value, datatype) ? if_valid(value) : NULL;
}
