#include "tools/rdfshex/folders.h"

#include <dirent.h>
#include <errno.h>
#include <string.h>
#include <sys/stat.h>

static bool is_one_inode(const struct stat *a, const struct stat *b) {
  return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

bool is_same_file(const char *a, const char *b) {
  struct stat first;
  struct stat second;
  return a && b && stat(a, &first) == 0 && stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
         is_one_inode(&first, &second);
}

/* The folders on the way to the present one, so that a link to one of them is not followed. */
typedef struct OpenFolder {
  struct stat status;
  const struct OpenFolder *parent;
} OpenFolder;

static bool is_ancestor(const OpenFolder *ancestor, const struct stat *status) {
  while (ancestor && !is_one_inode(&ancestor->status, status))
    ancestor = ancestor->parent;
  return ancestor;
}

static int is_visible(const struct dirent *entry) {
  return entry->d_name[0] != '.';
}

static int compare_names(const struct dirent **a, const struct dirent **b) {
  return strcmp((*a)->d_name, (*b)->d_name);
}

static bool is_among(const char *path, const char *const *others) {
  while (*others && !is_same_file(path, *others))
    others++;
  return *others;
}

static bool add_folder(GPtrArray *files, const char *folder, const OpenFolder *way,
                       const char *const *others, GError **error) {
  g_autofree struct dirent **entries = NULL;
  const int count = scandir(folder, &entries, is_visible, compare_names);
  bool added = count >= 0;
  if (!added)
    shex_error_set(error, SHEX_CODE_IO, folder, "%s", g_strerror(errno));
  for (int i = 0; i < count; i++) {
    g_autofree struct dirent *entry = entries[i];
    g_autofree char *path = g_build_filename(folder, entry->d_name, NULL);
    OpenFolder own = {.parent = way};
    if (stat(path, &own.status) == 0 && S_ISDIR(own.status.st_mode))
      added =
          added && (is_ancestor(way, &own.status) || add_folder(files, path, &own, others, error));
    else if (shex_is_data_file_name(entry->d_name) && !is_among(path, others))
      g_ptr_array_add(files, g_steal_pointer(&path));
  }
  return added;
}

char **expand_folders(char *const *paths, const char *const *other_inputs, GError **error) {
  g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_free);
  for (; *paths; paths++) {
    const guint count = files->len;
    OpenFolder own = {0};
    if (g_str_equal(*paths, "-") || stat(*paths, &own.status) != 0 || !S_ISDIR(own.status.st_mode))
      g_ptr_array_add(files, g_strdup(*paths));
    else if (!add_folder(files, *paths, &own, other_inputs, error))
      return NULL;
    if (files->len == count) {
      shex_error_set(error, SHEX_CODE_IO, *paths,
                     "no file in this folder has the extension of a data syntax, such as .ttl");
      return NULL;
    }
  }
  g_ptr_array_add(files, NULL);
  return (char **)g_ptr_array_free(g_steal_pointer(&files), FALSE);
}
