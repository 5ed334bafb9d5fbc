#include "sparql/functions/compare.h"

#include "core/base/bytes.h"
#include "core/xsd/calendar.h"
#include "core/xsd/datatype.h"

/* Only values of one family compare. ORDER BY puts the families in this order. */
typedef enum {
  FAMILY_UNBOUND,
  FAMILY_BLANK,
  FAMILY_IRI,
  FAMILY_NUMBER,
  FAMILY_NAN,
  FAMILY_BOOLEAN,
  FAMILY_MOMENT,
  FAMILY_STRING,
  FAMILY_TAGGED,
  FAMILY_OPAQUE, /* an invalid literal, or one of a datatype whose values are unknown */
  FAMILY_TRIPLE
} Family;

typedef struct {
  Family family;
  const Term *term;
  union {
    Number number;
    DateTime moment;
    bool truth;
  };
} Comparable;

static Family read_literal(Comparable *value) {
  const Term *term = value->term;
  if (is_string(term))
    return has_language(term) ? FAMILY_TAGGED : FAMILY_STRING;
  if (number_read(term, &value->number))
    return value->number.form == NUMBER_NAN ? FAMILY_NAN : FAMILY_NUMBER;
  if (boolean_read(term, &value->truth))
    return FAMILY_BOOLEAN;
  return moment_read(term, &value->moment) ? FAMILY_MOMENT : FAMILY_OPAQUE;
}

static Comparable value_of(const Term *term) {
  Comparable value = {.term = term};
  if (term && term->kind == TERM_LITERAL)
    value.family = read_literal(&value);
  else if (term)
    value.family = term->kind == TERM_IRI     ? FAMILY_IRI
                   : term->kind == TERM_BLANK ? FAMILY_BLANK
                                              : FAMILY_TRIPLE;
  return value;
}

static Order order_of(int difference) {
  return difference < 0 ? ORDER_LESS : difference > 0 ? ORDER_GREATER : ORDER_EQUAL;
}

/* UTF-8 sorts as its code points do. */
static int compare_texts(const Term *a, const Term *b) {
  const int order = memcmp(a->text, b->text, MIN(a->length, b->length));
  return order ? order : (int)a->length - (int)b->length;
}

static bool is_number(const Comparable *value) {
  return value->family == FAMILY_NUMBER || value->family == FAMILY_NAN;
}

/* False where "<" is an error. With NaN it is not, but the order is ORDER_NONE. */
static bool compare_values(const Comparable *a, const Comparable *b, Order *order) {
  if (is_number(a) && is_number(b)) {
    *order = number_compare(&a->number, &b->number);
    return true;
  }
  if (a->family != b->family)
    return false;
  if (a->family == FAMILY_MOMENT) {
    /* XPath gives a dateTime without a time zone the implicit one, which is UTC here. */
    *order = (a->moment.datatype == XSD_DATE_TIME ? moment_compare_in_utc
                                                  : moment_compare)(&a->moment, &b->moment);
    return a->moment.datatype == b->moment.datatype && *order != ORDER_NONE;
  }
  *order =
      order_of(a->family == FAMILY_BOOLEAN ? a->truth - b->truth : compare_texts(a->term, b->term));
  return a->family == FAMILY_BOOLEAN || a->family == FAMILY_STRING ||
         (a->family == FAMILY_TAGGED && term_equal(a->term->qualifier, b->term->qualifier));
}

BooleanValue values_equal(const Term *a, const Term *b) {
  if (a->kind != TERM_LITERAL || b->kind != TERM_LITERAL || has_language(a) || has_language(b))
    return term_equal(a, b) ? BOOLEAN_TRUE : BOOLEAN_FALSE;
  const Comparable left = value_of(a);
  const Comparable right = value_of(b);
  if (left.family == FAMILY_OPAQUE || right.family == FAMILY_OPAQUE)
    return term_equal(a, b) ? BOOLEAN_TRUE : BOOLEAN_ERROR;
  Order order = ORDER_NONE;
  if (compare_values(&left, &right, &order))
    return order == ORDER_EQUAL ? BOOLEAN_TRUE : BOOLEAN_FALSE;
  const bool zone_would_decide = left.family == FAMILY_MOMENT && right.family == FAMILY_MOMENT &&
                                 left.moment.datatype == right.moment.datatype;
  return zone_would_decide ? BOOLEAN_ERROR : BOOLEAN_FALSE;
}

static bool is_compared_by_value(Family family) {
  return family >= FAMILY_NUMBER && family <= FAMILY_MOMENT;
}

bool equals_only_itself(const Term *term) {
  return !is_compared_by_value(value_of(term).family);
}

static uint32_t hash_real(double real) {
  real += 0.0; /* turns -0 into 0 */
  return hash_bytes((const char *)&real, sizeof real) | 1;
}

ValueHashes value_hashes(const Term *term) {
  const Comparable value = value_of(term);
  if (value.family == FAMILY_NUMBER)
    return (ValueHashes){hash_real(number_to_real(&value.number, NUMBER_DOUBLE)),
                         hash_real(number_to_real(&value.number, NUMBER_FLOAT))};
  const uint32_t hash = is_compared_by_value(value.family)
                            ? hash_real(sort_key(term).magnitude)
                            : hash_bytes(term->text, term->length) | 1;
  return (ValueHashes){hash, hash};
}

SortKey sort_key(const Term *term) {
  const Comparable value = value_of(term);
  SortKey key = {term, 0, (int)value.family};
  if (value.family == FAMILY_NUMBER)
    key.magnitude = number_to_real(&value.number, NUMBER_DOUBLE);
  else if (value.family == FAMILY_BOOLEAN)
    key.magnitude = value.truth;
  else if (value.family == FAMILY_MOMENT)
    key.magnitude = moment_magnitude(&value.moment);
  return key;
}

static bool is_sorted_by_text(const SortKey *key) {
  return key->term && !is_compared_by_value((Family)key->family);
}

/* The magnitude of a text becomes its first bytes after the start that all the texts share. */
void sort_keys_sharpen(SortKey *keys, size_t count, size_t stride) {
  enum { BYTES_IN_DOUBLE = 6 };
  const Term *first = NULL;
  size_t shared = 0;
  for (size_t i = 0; i < count; i++) {
    const SortKey *key = &keys[i * stride];
    if (!is_sorted_by_text(key))
      continue;
    const size_t most = first ? MIN(shared, key->term->length) : key->term->length;
    first = first ? first : key->term;
    for (shared = 0; shared < most && first->text[shared] == key->term->text[shared];)
      shared++;
  }
  for (size_t i = 0; first && i < count; i++) {
    SortKey *key = &keys[i * stride];
    for (size_t at = shared; at < shared + BYTES_IN_DOUBLE && is_sorted_by_text(key); at++)
      key->magnitude =
          key->magnitude * 256 + (at < key->term->length ? (unsigned char)key->term->text[at] : 0);
  }
}

/* For two numbers, booleans or moments whose magnitudes are the same double. */
static int compare_closely(const Term *a, const Term *b) {
  const Comparable left = value_of(a);
  const Comparable right = value_of(b);
  Order order = ORDER_EQUAL;
  if (left.family == FAMILY_MOMENT && right.family == FAMILY_MOMENT)
    order = moment_compare_in_utc(&left.moment, &right.moment);
  else
    compare_values(&left, &right, &order);
  return order == ORDER_LESS ? -1 : order == ORDER_GREATER;
}

int sort_keys_compare(const SortKey *a, const SortKey *b) {
  if (a->family != b->family || a->term == b->term)
    return a->family - b->family;
  if (a->magnitude != b->magnitude)
    return a->magnitude < b->magnitude ? -1 : 1;
  if (is_compared_by_value((Family)a->family))
    return compare_closely(a->term, b->term);
  if (a->family == FAMILY_TRIPLE)
    return a->term->id < b->term->id ? -1 : 1;
  const int order = compare_texts(a->term, b->term);
  return order || a->term->kind != TERM_LITERAL
             ? order
             : compare_texts(a->term->qualifier, b->term->qualifier);
}

static const Term *equality(const Call *call) {
  const BooleanValue equal = values_equal(call->arguments[0], call->arguments[1]);
  return equal == BOOLEAN_ERROR ? NULL
                                : make_boolean(call->calculator, (int)equal == call->variant);
}

enum { LESS = 1 << ORDER_LESS, EQUAL = 1 << ORDER_EQUAL, GREATER = 1 << ORDER_GREATER };

static const Term *inequality(const Call *call) {
  const Comparable left = value_of(call->arguments[0]);
  const Comparable right = value_of(call->arguments[1]);
  Order order = ORDER_NONE;
  return compare_values(&left, &right, &order)
             ? make_boolean(call->calculator, call->variant & 1 << order)
             : NULL;
}

static const Term *same_term(const Call *call) {
  return make_boolean(call->calculator, term_equal(call->arguments[0], call->arguments[1]));
}

static const Term *negation(const Call *call) {
  const BooleanValue value = effective_boolean(call->arguments[0]);
  return value == BOOLEAN_ERROR ? NULL : make_boolean(call->calculator, value == BOOLEAN_FALSE);
}

const Builtin COMPARISON_BUILTINS[] = {
    {"=", 2, 2, equality, BOOLEAN_TRUE},
    {"!=", 2, 2, equality, BOOLEAN_FALSE},
    {"<", 2, 2, inequality, LESS},
    {">", 2, 2, inequality, GREATER},
    {"<=", 2, 2, inequality, LESS | EQUAL},
    {">=", 2, 2, inequality, GREATER | EQUAL},
    {"sameTerm", 2, 2, same_term, 0},
    {"!", 1, 1, negation, 0},
    {0},
};
