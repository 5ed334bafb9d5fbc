#include "core/schema/shexr-properties.h"

#include <glib.h>
#include <string.h>

static const Property properties[] = {{"annotations", "annotation", ROLE_OBJECT, FORM_LIST},
                                      {"datatype", "datatype", ROLE_TERM, FORM_SINGLE},
                                      {"exclusions", "exclusion", ROLE_EXCLUSION, FORM_LIST},
                                      {"expression", "expression", ROLE_TRIPLE_EXPR, FORM_SINGLE},
                                      {"expressions", "expressions", ROLE_TRIPLE_EXPR, FORM_LIST},
                                      {"extends", "extends", ROLE_SHAPE_EXPR, FORM_LIST},
                                      {"extra", "extra", ROLE_TERM, FORM_REPEATED},
                                      {"imports", "imports", ROLE_TERM, FORM_LIST},
                                      {"name", "name", ROLE_TERM, FORM_SINGLE},
                                      {"nodeKind", "nodeKind", ROLE_KEYWORD, FORM_SINGLE},
                                      {"object", "object", ROLE_TERM, FORM_SINGLE},
                                      {"predicate", "predicate", ROLE_TERM, FORM_SINGLE},
                                      {"semActs", "semActs", ROLE_OBJECT, FORM_LIST},
                                      {"shapeExpr", "shapeExpr", ROLE_SHAPE_EXPR, FORM_SINGLE},
                                      {"shapeExprs", "shapeExprs", ROLE_SHAPE_EXPR, FORM_LIST},
                                      {"shapes", "shapes", ROLE_DECLARATION, FORM_LIST},
                                      {"start", "start", ROLE_SHAPE_EXPR, FORM_SINGLE},
                                      {"startActs", "startActs", ROLE_OBJECT, FORM_LIST},
                                      {"valueExpr", "valueExpr", ROLE_SHAPE_EXPR, FORM_SINGLE},
                                      {"values", "values", ROLE_TERM, FORM_LIST}};

Property shexr_property(const char *name) {
  for (size_t i = 0; i < G_N_ELEMENTS(properties); i++)
    if (strcmp(name, properties[i].member) == 0 || strcmp(name, properties[i].local) == 0)
      return properties[i];
  return (Property){name, name, ROLE_SCALAR, FORM_SINGLE};
}
