#include "core/explain/server-habits.h"

static bool is_integer_datatype(TermId datatype) {
  return datatype >= XSD_INTEGER && datatype <= XSD_POSITIVE_INTEGER;
}

/* Whether the constraint asks for an integer of another datatype than `found` has. */
static bool wants_other_integer(const NodeConstraint *constraint, const Term *found) {
  for (size_t i = 0; i < constraint->values.count; i++) {
    const Term *listed = constraint->values.items[i].text;
    if (listed && listed->kind == TERM_LITERAL && is_integer_datatype(term_datatype(listed)) &&
        g_str_equal(listed->text, found->text))
      return true;
  }
  return constraint->datatype && is_integer_datatype(constraint->datatype->id) &&
         constraint->datatype->id != term_datatype(found);
}

const char *server_habit(const NodeConstraint *constraint, const Term *found) {
  const TermId datatype = found->kind == TERM_LITERAL ? term_datatype(found) : NO_TERM;
  if (datatype == XSD_INTEGER && wants_other_integer(constraint, found))
    return "Oxigraph returns every integer type as xsd:integer";
  if (datatype == XSD_INT && wants_other_integer(constraint, found))
    return "QLever returns every integer as xsd:int";
  if (datatype == XSD_DATE_TIME && constraint->datatype &&
      constraint->datatype->id == XSD_DATE_TIME_STAMP)
    return "Oxigraph returns xsd:dateTimeStamp as xsd:dateTime";
  return NULL;
}
