#include "core/explain/folding.h"

/* More links are kept than can be shown, since many lead to one root cause. */
enum { MOST_FAULTS = 10, MOST_LINKS = 32, MOST_FOLDED = 9 };

/* The faults that are alike, with the first few of them. */
typedef struct {
  uint64_t signature;
  uint32_t count;
  const Fault *faults[1 + MOST_FOLDED];
} Fold;

typedef struct {
  Fold folds[MOST_FAULTS + MOST_LINKS];
  size_t count, link_count;
} Folds;

typedef struct {
  Inspector *inspector;
  const Diagnosis *diagnosis;
  VECTOR(ShownFault) shown;
  uint32_t omitted;
} Folder;

/* Links are alike if their nodes fail alike. Returns false for one that only leads back here. */
static bool find_signature(const Folder *folder, const Fault *fault, uint64_t *signature) {
  *signature = fault_signature(fault);
  if (!fault->is_link)
    return true;
  Diagnosis *target = diagnosis_of(folder->inspector, fault_subject(fault), fault->expr);
  trace_to_root(folder->inspector, target);
  *signature = mix(mix(*signature, target->signature), target->root->signature);
  return target->root != folder->diagnosis;
}

static void fold_in(Folder *folder, Folds *folds, const Fault *fault) {
  uint64_t signature = 0;
  if (!find_signature(folder, fault, &signature))
    return;
  Fold *fold = folds->folds;
  while (fold < folds->folds + folds->count && fold->signature != signature)
    fold++;
  if (fold == folds->folds + folds->count) {
    if (fault->is_link ? folds->link_count == MOST_LINKS
                       : folds->count - folds->link_count == MOST_FAULTS) {
      folder->omitted++;
      return;
    }
    *fold = (Fold){.signature = signature};
    folds->count++;
    folds->link_count += fault->is_link;
  }
  if (fold->count < G_N_ELEMENTS(fold->faults))
    fold->faults[fold->count] = fault;
  fold->count++;
}

/* Shows the faults from `first` on that are at `level`, as far as they have one heading. */
static void show_level(Folder *folder, const Fault *first, uint8_t level) {
  const Diagnosis *diagnosis = folder->diagnosis;
  const Fault *end = diagnosis->faults.items + diagnosis->faults.count;
  const Fault *to_root = diagnosis->next && !level ? diagnosis->link : NULL;
  g_autofree Folds *folds = g_new(Folds, 1);
  folds->count = folds->link_count = 0;
  if (to_root)
    fold_in(folder, folds, to_root);
  for (const Fault *fault = first; fault < end && fault->level >= level; fault++)
    if (fault->level == level && fault != to_root)
      fold_in(folder, folds, fault);
  for (const Fold *fold = folds->folds; fold < folds->folds + folds->count; fold++)
    for (uint32_t i = 0; i < MIN(fold->count, G_N_ELEMENTS(fold->faults)); i++) {
      vector_push(&folder->shown, (ShownFault){fold->faults[i], i ? 0 : fold->count - 1, i > 0});
      if (fold->faults[i]->is_heading)
        show_level(folder, fold->faults[i] + 1, level + 1);
    }
}

const ShownFaults *shown_faults(Inspector *inspector, Diagnosis *diagnosis) {
  if (diagnosis->shown)
    return diagnosis->shown;
  Folder folder = {.inspector = inspector, .diagnosis = diagnosis};
  if (diagnosis->faults.count)
    show_level(&folder, diagnosis->faults.items, 0);
  Arena *arena = diagnoses_arena(inspector);
  ShownFaults *shown = arena_new(arena, ShownFaults, 1);
  shown->faults.items =
      arena_copy(arena, folder.shown.items, folder.shown.count * sizeof(ShownFault));
  shown->faults.count = folder.shown.count;
  shown->omitted = folder.omitted;
  vector_clear(&folder.shown);
  return diagnosis->shown = shown;
}
