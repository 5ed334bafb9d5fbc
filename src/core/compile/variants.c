#include "core/compile/variants.h"

#include "core/base/limits.h"
#include "core/compile/hierarchy.h"

typedef struct {
  Schema *schema;
  const Expr *shape;
  Disjuncts picks;
  Disjuncts ancestors;
  VECTOR(Expr *) variants;
  uint64_t work; /* ancestors visited, over all shapes */
} Expander;

static Picks picks_so_far(const Expander *expander) {
  return (Picks){expander->picks.items, expander->picks.count};
}

/* The nearest ancestor that is an OR with no pick yet, or NULL. All its disjuncts were listed. */
static const Label *first_open_or(const Expander *expander) {
  const Disjuncts *ancestors = &expander->ancestors;
  for (size_t i = 1; i < ancestors->count; i++)
    if (ancestors->items[i]->label == ancestors->items[i - 1]->label)
      return &expander->schema->labels.items[ancestors->items[i]->label];
  return NULL;
}

static const Term *first_undefined(const Expander *expander) {
  const Term *undefined = expander->shape->clause ? expander->shape->clause->undefined : NULL;
  for (size_t i = 0; !undefined && i < expander->ancestors.count; i++)
    undefined = disjunct_undefined(expander->ancestors.items[i]);
  return undefined;
}

static void add_variant(Expander *expander) {
  Arena *arena = &expander->schema->arena;
  Expr *variant = arena_copy(arena, expander->shape, sizeof(Expr));
  const Term *undefined = first_undefined(expander);
  if (undefined) {
    variant->kind = EXPR_EXTERNAL;
    variant->undefined = undefined;
  } else {
    variant->picks = picks_so_far(expander);
    variant->picks.items =
        arena_copy(arena, variant->picks.items, variant->picks.count * sizeof(const Disjunct *));
  }
  vector_push(&expander->variants, variant);
}

/* Returns false beyond a limit. Each pick adds a variant or more, which bounds the recursion. */
static bool add_variants(Expander *expander) {
  hierarchy_ancestors(expander->schema, expander->shape->extends, picks_so_far(expander),
                      &expander->ancestors);
  expander->work += expander->ancestors.count;
  if (expander->variants.count >= LIMIT_VARIANTS || expander->picks.count >= LIMIT_VARIANTS ||
      expander->work > LIMIT_VARIANT_ANCESTORS)
    return false;
  const Label *open = first_open_or(expander);
  if (!open)
    add_variant(expander);
  for (size_t i = 0; open && i < open->disjuncts.count; i++) {
    vector_push(&expander->picks, &open->disjuncts.items[i]);
    if (!add_variants(expander))
      return false;
    expander->picks.count--;
  }
  return true;
}

static void replace_by_variants(Expander *expander, Expr *shape) {
  Schema *schema = expander->schema;
  const size_t count = expander->variants.count;
  if (shape->owner != NO_LABEL && schema->labels.items[shape->owner].main == shape)
    schema->labels.items[shape->owner].main = NULL;
  shape->kind = EXPR_OR;
  shape->operands =
      (Exprs){arena_copy(&schema->arena, expander->variants.items, count * sizeof(Expr *)), count};
  for (size_t i = 0; i < count; i++)
    vector_push(&schema->exprs, expander->variants.items[i]);
}

static bool varies(const Schema *schema, const Expr *expr) {
  if (expr->kind != EXPR_SHAPE)
    return false;
  for (size_t i = 0; i < expr->extends.count; i++)
    if (schema->labels.items[expr->extends.items[i]].varies)
      return true;
  return expr->clause && expr->clause->undefined;
}

static void refuse(const Expander *expander, Problems *problems) {
  const Location where = expander->shape->source->where;
  if (expander->work > LIMIT_VARIANT_ANCESTORS)
    problems_add(problems, SHEX_CODE_LIMIT, where,
                 "the shapes that extend an OR have, over all their choices of operands, more than "
                 "the limit of %d ancestors",
                 LIMIT_VARIANT_ANCESTORS);
  else
    problems_add(
        problems, SHEX_CODE_LIMIT, where,
        "the ORs that this shape extends give more than the limit of %d choices of operands; where "
        "the operands only differ in their triples, write one shape with '|'",
        LIMIT_VARIANTS);
}

void expand_variants(Schema *schema, Problems *problems) {
  Expander expander = {.schema = schema};
  const size_t written = schema->exprs.count;
  for (size_t i = 0; i < written && !problems->count; i++) {
    Expr *shape = schema->exprs.items[i];
    if (!varies(schema, shape))
      continue;
    expander.shape = shape;
    expander.variants.count = 0;
    if (add_variants(&expander))
      replace_by_variants(&expander, shape);
    else
      refuse(&expander, problems);
  }
  vector_clear(&expander.picks);
  vector_clear(&expander.ancestors);
  vector_clear(&expander.variants);
}
