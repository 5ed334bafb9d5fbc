/* Reading ShExJ: node constraints. */
#include "core/schema/numeral.h"
#include "core/schema/shexj-reader.h"

#include <string.h>

const Term *read_object_value(ShexjReader *reader, Field field) {
  if (field_is_string(field))
    return field_iri(reader, field);
  if (!field_member(reader, field, "value").json) {
    field_expected(reader, field, "an IRI or a literal");
    return NULL;
  }
  field_allow(reader, field, "value language");
  Terms *terms = reader->document->terms;
  const Term *text = field_string(reader, field_member(reader, field, "value"));
  const Term *datatype = field_iri(reader, field_member(reader, field, "type"));
  const Term *language = field_language(reader, field_member(reader, field, "language"), false);
  if (language && datatype && datatype->id != RDF_LANG_STRING)
    field_fail(reader, field, "a literal has a \"language\" or a \"type\", not both");
  if (!text || (!language && !datatype))
    return text;
  return terms_intern(terms, TERM_LITERAL, text->text, text->length,
                      language ? language : datatype);
}

static const Term *read_stem_text(ShexjReader *reader, Field field, ValueKind kind,
                                  bool may_be_empty) {
  if (kind == VALUES_LANGUAGE)
    return field_language(reader, field, may_be_empty);
  return kind == VALUES_IRI ? field_iri(reader, field) : field_string(reader, field);
}

static void read_range(ShexjReader *reader, Field object, Value *value) {
  field_allow(reader, object, "stem exclusions");
  const Field stem = field_required(reader, object, "stem");
  if (field_has_type(stem, "Wildcard"))
    field_allow(reader, stem, "");
  else
    value->text = read_stem_text(reader, stem, value->kind, true);
  const Field exclusions = field_member(reader, object, "exclusions");
  FOR_EACH_FIELD (item, reader, exclusions) {
    Field text = item;
    const bool is_stem = field_has_type(item, stem_type_name(value->kind, false));
    if (is_stem) {
      field_allow(reader, item, "stem");
      text = field_required(reader, item, "stem");
    }
    const Exclusion exclusion = {read_stem_text(reader, text, value->kind, false), is_stem};
    list_push(reader->document, &value->exclusions, exclusion);
  }
}

static Value read_value(ShexjReader *reader, Field field) {
  if (field_is_string(field) || field_member(reader, field, "value").json)
    return (Value){.kind = VALUES_TERM, .text = read_object_value(reader, field)};
  if (field_has_type(field, "Language")) {
    field_allow(reader, field, "languageTag");
    const Field tag = field_required(reader, field, "languageTag");
    return (Value){.kind = VALUES_LANGUAGE, .text = field_language(reader, tag, false)};
  }
  Value value = {.is_stem = true};
  for (value.kind = VALUES_IRI; value.kind <= VALUES_LANGUAGE; value.kind++) {
    if (field_has_type(field, stem_type_name(value.kind, true))) {
      read_range(reader, field, &value);
      return value;
    }
    if (field_has_type(field, stem_type_name(value.kind, false))) {
      field_allow(reader, field, "stem");
      value.text = read_stem_text(reader, field_required(reader, field, "stem"), value.kind, true);
      return value;
    }
  }
  field_expected(reader, field, "an IRI, a literal, a language or a stem");
  return (Value){0};
}

static NodeKind read_node_kind(ShexjReader *reader, Field field) {
  const Term *name = field_string(reader, field);
  for (NodeKind kind = NODE_IRI; name && kind <= NODE_NONLITERAL; kind++)
    if (name->length == strlen(name->text) && strcmp(name->text, node_kind_name(kind)) == 0)
      return kind;
  field_expected(reader, field, "iri, bnode, literal or nonliteral");
  return NODE_ANY;
}

static void read_facets(ShexjReader *reader, Field object, NodeConstraint *constraint) {
  for (Facet facet = 0; facet < FACET_COUNT; facet++) {
    const Field field = field_member(reader, object, facet_name(facet));
    const Term *numeral = field_number(reader, field);
    if (numeral && !facet_is_range(facet) && !numeral_is_count(numeral))
      field_expected(reader, field, "a whole number");
    constraint->facets[facet] = numeral;
  }
  const Field flags = field_member(reader, object, "flags");
  constraint->pattern = field_string(reader, flags.json ? field_required(reader, object, "pattern")
                                                        : field_member(reader, object, "pattern"));
  constraint->flags = field_string(reader, flags);
  if (constraint->flags && !constraint->flags->length)
    constraint->flags = NULL;
}

void read_node_constraint(ShexjReader *reader, Field object, NodeConstraint *constraint) {
  field_allow(reader, object,
              "id abstract nodeKind datatype values pattern flags length minlength maxlength "
              "mininclusive minexclusive maxinclusive maxexclusive totaldigits fractiondigits "
              "semActs annotations");
  constraint->kind = read_node_kind(reader, field_member(reader, object, "nodeKind"));
  constraint->datatype = field_iri(reader, field_member(reader, object, "datatype"));
  read_facets(reader, object, constraint);
  const Field values = field_member(reader, object, "values");
  constraint->has_values = values.json;
  FOR_EACH_FIELD (item, reader, values) {
    const Value value = read_value(reader, item);
    list_push(reader->document, &constraint->values, value);
  }
}
