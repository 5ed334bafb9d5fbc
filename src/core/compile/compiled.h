/* A schema as the validator reads it: every name resolved to a small integer. */
#ifndef SHEX_CORE_COMPILE_COMPILED_H
#define SHEX_CORE_COMPILE_COMPILED_H

#include "core/base/digraph.h"
#include "core/base/problems.h"
#include "core/compile/goals.h"
#include "core/constraint/node-test.h"

/* A position among the declarations. */
typedef uint32_t LabelId;
#define NO_LABEL UINT32_MAX

typedef struct Expr Expr;
typedef struct Clause Clause;
typedef struct ShapePlan ShapePlan;
typedef struct Choices Choices;
typedef struct Disjunct Disjunct;
typedef struct ClauseIndex ClauseIndex;

typedef LIST(Expr *) Exprs;
typedef LIST(LabelId) LabelIds;
typedef VECTOR(const Clause *) Clauses;
typedef VECTOR(const Disjunct *) Disjuncts;

/* The disjunct that a variant of a shape takes of each OR that it extends. See variants.h. */
typedef LIST(const Disjunct *) Picks;
#define NO_PICKS ((Picks){NULL, 0})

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
    NodeTest *test;        /* EXPR_NODE */
    const Term *undefined; /* EXPR_EXTERNAL: the undefined label that it stands for, or NULL */
    struct {               /* EXPR_SHAPE */
      Clause *clause;      /* or NULL */
      LabelIds extends;
      Picks picks;
      uint32_t inherited_size;       /* at least the steps and parts of its ancestors */
      _Atomic size_t narrowing_cost; /* see whole_plan_is_due */
      _Atomic(ShapePlan *) plan;     /* see shape_plan */
    };
  };
};

/* A triple expression. An include has the clause that it names as its one operand. */
struct Clause {
  TripleExprKind kind;
  LabelId owner;
  const TripleExpr *source;
  LIST(Clause *) operands;
  Expr *value;                  /* of a triple constraint; NULL for any value */
  uint32_t size, depth;         /* with includes expanded, as all that follows */
  uint64_t predicate_bits;      /* the predicate_bit of each of its predicates */
  bool can_be_empty;            /* it can match no triples */
  bool is_active;               /* it has an inverse constraint, or a group with actions */
  const Term *undefined;        /* an undefined label that it includes, or NULL */
  _Atomic(ClauseIndex *) index; /* of a shape's whole triple expression; see narrow.c */
};

static inline uint64_t predicate_bit(TermId predicate) {
  return (uint64_t)1 << predicate % 64;
}

/* An operand of a definition that is an OR; any other definition is its own only disjunct. It is
 * what the paper calls an extendable shape expression (Definition 2). */
struct Disjunct {
  LabelId label;
  uint32_t id; /* counts through the schema */
  Expr *expr;
  const Expr *main;     /* the shape among its conjuncts that a descendant inherits, or NULL */
  const Clause *clause; /* of `main`, or NULL */
  Exprs restrictions;   /* the other conjuncts */
  LabelIds bases;       /* what `main` extends; without one, the label of its first reference */
};

/* The bases of which the disjunct is a descendant. */
static inline LabelIds disjunct_parents(const Disjunct *disjunct) {
  return disjunct->main ? disjunct->bases : (LabelIds){NULL, 0};
}

/* The undefined label that the disjunct is or includes, or NULL. */
static inline const Term *disjunct_undefined(const Disjunct *disjunct) {
  if (disjunct->expr->kind == EXPR_EXTERNAL)
    return disjunct->expr->undefined;
  return disjunct->clause ? disjunct->clause->undefined : NULL;
}

struct shex_declaration {
  const shex_schema *schema;
  const Declaration *declaration;
  Expr *definition;
  const Expr *main; /* of its only disjunct, if that is one EXPR_SHAPE; otherwise NULL */
  LIST(Disjunct) disjuncts;
  Disjuncts children;      /* those that extend it */
  uint32_t rank;           /* above the rank of every label that it inherits from */
  uint32_t inherited_size; /* at least the steps and parts that it passes on */
  bool varies;             /* it, or an ancestor, is an OR or is undefined */
  bool satisfiable;        /* it, or some descendant, is not abstract */
};

typedef shex_declaration Label;

/* The goals are: each label with its descendants, each label's exact definition, START, and the
 * nested expressions. */
typedef struct {
  const Expr *expr;           /* of START and a nested goal */
  uint32_t stratum;           /* a goal depends negatively on lower strata alone */
  bool is_local;              /* it depends on no other pair */
  _Atomic(Choices *) choices; /* see goal_choices */
} Goal;

typedef enum { USED_FORWARD = 1, USED_INVERSE = 2 } PredicateUse;

struct shex_schema {
  _Atomic int references;
  Document *document;
  Arena arena;
  LIST(Label) labels;
  size_t declared_count; /* the labels after so many stand for undefined ones */
  uint32_t disjunct_count;
  LabelId *label_of; /* by term id */
  uint8_t *use_of;   /* by term id: PredicateUse flags */
  VECTOR(Goal) goals;
  uint32_t stratum_count;
  uint32_t small_plan;     /* up to so many steps and parts, a plan is used whole; tests lower it */
  uint32_t smallest_round; /* fewer pairs are evaluated one by one; tests lower it */
  _Atomic size_t planned;  /* the sizes of the plans that are kept */
  VECTOR(Expr *) exprs;    /* all of them */
  Clauses shape_clauses;   /* the whole triple expression of each shape */
};

typedef shex_schema Schema;

/* Takes the document. Fails unless it is well defined (the paper's Definition 6). */
Schema *schema_compile(Document *document, bool allow_undefined, GError **error);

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

/* A term as the schema would write it. */
char *schema_name_of(const Schema *schema, const Term *term);

/* Suggests the declared label that is nearest to `unknown`. Returns false if none is near. */
bool hint_at_label(Diagnostic *diagnostic, const Schema *schema, const Term *unknown);

/* Appends the triple constraints of a clause, which may be NULL, with includes expanded. */
void clause_constraints(const Clause *clause, Clauses *constraints);

/* Whether the expression is a shape that every node satisfies. */
bool is_empty_shape(const Expr *expr);

bool shape_has_extra(const Expr *shape, const Term *predicate);

#endif
