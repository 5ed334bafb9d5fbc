/* A schema as the validator reads it: every name resolved to a small integer. */
#ifndef SHEX_COMPILE_COMPILED_H
#define SHEX_COMPILE_COMPILED_H

#include "base/digraph.h"
#include "compile/goals.h"
#include "constraint/node-test.h"

/* A position among the declarations. */
typedef uint32_t LabelId;
#define NO_LABEL UINT32_MAX

typedef struct Expr Expr;
typedef struct Clause Clause;
typedef struct ShapePlan ShapePlan;
typedef struct Choices Choices;

typedef LIST(Expr *) Exprs;
typedef LIST(LabelId) LabelIds;
typedef VECTOR(const Clause *) Clauses;

typedef enum {
  EXPR_OR,
  EXPR_AND,
  EXPR_NOT,
  EXPR_REFERENCE,
  EXPR_NODE,
  EXPR_SHAPE,
  EXPR_EXTERNAL,
  EXPR_NESTED /* in a triple's value: an expression that is a goal of its own */
} ExprKind;

/* A shape expression. */
struct Expr {
  ExprKind kind;
  LabelId owner; /* the declaration that it stands in; NO_LABEL in the start expression */
  const ShapeExpr *source;
  union {
    Exprs operands; /* EXPR_OR, EXPR_AND, EXPR_NOT */
    struct {        /* EXPR_REFERENCE, whose goal is its LabelId, and EXPR_NESTED */
      GoalId goal;
      const Expr *direct; /* what to evaluate in place of the goal, if that reads no triples */
    };
    NodeTest *test;   /* EXPR_NODE */
    struct {          /* EXPR_SHAPE */
      Clause *clause; /* or NULL */
      LabelIds extends;
      _Atomic(ShapePlan *) plan; /* see shape_plan */
    };
  };
};

/* A triple expression. An include has the clause that it names as its one operand. */
struct Clause {
  TripleExprKind kind;
  LabelId owner;
  const TripleExpr *source;
  LIST(Clause *) operands;
  Expr *value;          /* of a triple constraint; NULL for any value */
  uint32_t size, depth; /* with includes expanded */
};

typedef struct {
  const Declaration *declaration;
  Expr *definition;
  Expr *main;         /* the shape that a descendant inherits, or NULL */
  Exprs restrictions; /* the other conjuncts */
  LabelIds bases;     /* whose triples a descendant also inherits */
  Numbers children;
  bool satisfiable; /* it, or some descendant, is not abstract */
} Label;

/* The goals are: each label with its descendants, each label's exact definition, START, and the
 * nested expressions. */
typedef struct {
  const Expr *expr;           /* of START and a nested goal */
  uint32_t stratum;           /* a goal depends negatively on lower strata alone */
  _Atomic(Choices *) choices; /* see goal_choices */
} Goal;

typedef enum { USED_FORWARD = 1, USED_INVERSE = 2 } PredicateUse;

struct shex_schema {
  _Atomic int references;
  Document *document;
  Arena arena;
  LIST(Label) labels;
  LabelId *label_of; /* by term id */
  uint8_t *use_of;   /* by term id: PredicateUse flags */
  VECTOR(Goal) goals;
  uint32_t stratum_count;
  _Atomic size_t planned; /* the sizes of the plans that are kept */
  VECTOR(Expr *) exprs;   /* all of them */
};

typedef shex_schema Schema;

/* Takes the document. Fails unless it is well defined. */
Schema *schema_compile(Document *document, GError **error);

static inline GoalId exact_goal(const Schema *schema, LabelId label) {
  return (GoalId)schema->labels.count + label;
}

static inline GoalId start_goal(const Schema *schema) {
  return (GoalId)schema->labels.count * 2;
}

/* The term of a label; NULL for NO_LABEL. */
static inline const Term *label_term(const Schema *schema, LabelId label) {
  return label == NO_LABEL ? NULL : schema->labels.items[label].declaration->label;
}

/* Appends a label as the schema would write it, or "START" for NO_LABEL. */
void append_label(GString *out, const Schema *schema, LabelId label);

/* Appends "; did you mean ...?" if some label is like `unknown`. Returns whether it did. */
bool append_label_suggestion(GString *out, const Schema *schema, const Term *unknown);

/* Appends the triple constraints of a clause, which may be NULL, with includes expanded. */
void clause_constraints(const Clause *clause, Clauses *constraints);

/* Whether the expression is a shape that every node satisfies. */
bool is_empty_shape(const Expr *expr);

bool shape_has_extra(const Expr *shape, const Term *predicate);

#endif
