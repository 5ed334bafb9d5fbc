/* After the kernel's cgroup-v1/memory.rst and cgroup-v2.rst, and proc(5) for mountinfo. */
#include "core/base/cgroup.h"

#include <fcntl.h>
#include <glib.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef enum { VERSION_1, VERSION_2 } GroupVersion;

uint64_t read_number_after(const char *path, const char *key) {
  char text[4096];
  const int file = open(path, O_RDONLY | O_CLOEXEC);
  const ssize_t length = file < 0 ? 0 : read(file, text, sizeof text - 1);
  text[MAX(length, 0)] = '\0';
  if (file >= 0)
    close(file);
  const char *at = strstr(text, key);
  char *end = NULL;
  const uint64_t number = at ? strtoull(at + strlen(key), &end, 10) : 0;
  return at && end != at + strlen(key) ? number : UINT64_MAX;
}

static char **read_lines(const char *root, const char *name) {
  g_autofree char *path = g_strconcat(root, name, NULL);
  g_autofree char *text = NULL;
  return g_strsplit(g_file_get_contents(path, &text, NULL, NULL) ? text : "", "\n", -1);
}

static bool lists_memory(const char *list) {
  g_auto(GStrv) names = g_strsplit(list, ",", -1);
  return g_strv_contains((const char *const *)names, "memory");
}

/* A line is ID:CONTROLLERS:PATH. NULL if the process has no such group. */
static char *own_group(char **lines, GroupVersion version) {
  for (; *lines; lines++) {
    g_auto(GStrv) fields = g_strsplit(*lines, ":", 3);
    if (g_strv_length(fields) == 3 &&
        (version == VERSION_1 ? lists_memory(fields[1]) : !*fields[1]))
      return g_strdup(fields[2]);
  }
  return NULL;
}

/* A line has the group that is mounted and its folder as its fourth and fifth fields, and after a
 * dash the type, source and options. Returns the group's folder if this mount shows it, and sets
 * `top` to the length of the mount's own. */
static char *folder_in_mount(const char *line, GroupVersion version, const char *group,
                             size_t *top) {
  const char *dash = strstr(line, " - cgroup");
  g_auto(GStrv) fields = dash ? g_strsplit(line, " ", 6) : NULL;
  g_auto(GStrv) kind = dash ? g_strsplit(dash + strlen(" - "), " ", 3) : NULL;
  if (!dash || g_strv_length(fields) < 6 || g_strv_length(kind) < 3 ||
      !(version == VERSION_1 ? lists_memory(kind[2]) : g_str_equal(kind[0], "cgroup2")))
    return NULL;
  g_autofree char *mounted = g_strcompress(fields[3]);
  g_autofree char *folder = g_strcompress(fields[4]);
  const size_t length = g_str_equal(mounted, "/") ? 0 : strlen(mounted);
  if (strncmp(group, mounted, length) != 0 || (group[length] && group[length] != '/') ||
      g_str_has_prefix(group + length, "/.."))
    return NULL;
  *top = strlen(folder);
  return g_strconcat(folder, group + length, NULL);
}

static uint64_t number_in(const char *root, const char *folder, const char *file, const char *key) {
  g_autofree char *path = g_strconcat(root, folder, "/", file, NULL);
  return read_number_after(path, key);
}

static uint64_t least_upwards(const char *root, const char *folder, size_t top, const char *file) {
  uint64_t least = UINT64_MAX;
  for (size_t length = top; length <= strlen(folder); length++) {
    g_autofree char *ancestor = g_strndup(folder, length);
    if (!folder[length] || folder[length] == '/')
      least = MIN(least, number_in(root, ancestor, file, ""));
  }
  return least;
}

/* The statistics have the limit in force, also that of an ancestor which the mount hides. */
static uint64_t version_1_limit(const char *root, const char *folder, size_t top, const char *file,
                                const char *key) {
  const uint64_t in_force = number_in(root, folder, "memory.stat", key);
  return in_force == UINT64_MAX ? least_upwards(root, folder, top, file) : in_force;
}

static GroupLimits limits_in(const char *root, const char *folder, size_t top,
                             GroupVersion version) {
  if (version == VERSION_2)
    return (GroupLimits){least_upwards(root, folder, top, "memory.max"),
                         least_upwards(root, folder, top, "memory.swap.max")};
  const uint64_t memory =
      version_1_limit(root, folder, top, "memory.limit_in_bytes", "hierarchical_memory_limit");
  const uint64_t both =
      version_1_limit(root, folder, top, "memory.memsw.limit_in_bytes", "hierarchical_memsw_limit");
  /* Version 1 writes "no limit" as the largest whole number of pages. */
  const uint64_t unlimited = INT64_MAX / 2;
  return (GroupLimits){memory < unlimited ? memory : UINT64_MAX,
                       both < unlimited ? both - MIN(both, memory) : UINT64_MAX};
}

GroupLimits cgroup_limits(const char *root) {
  static const char *const usual_mounts[] = {
      "0 0 0:0 / /sys/fs/cgroup/memory rw - cgroup cgroup memory",
      "0 0 0:0 / /sys/fs/cgroup rw - cgroup2 cgroup2 rw", NULL};
  g_auto(GStrv) groups = read_lines(root, "/proc/self/cgroup");
  g_auto(GStrv) listed = read_lines(root, "/proc/self/mountinfo");
  const char *const *mounts = *listed ? (const char *const *)listed : usual_mounts;
  GroupLimits least = {UINT64_MAX, UINT64_MAX};
  for (GroupVersion version = VERSION_1; version <= VERSION_2; version++) {
    g_autofree char *group = own_group(groups, version);
    for (size_t i = 0, top = 0; group && mounts[i]; i++) {
      g_autofree char *folder = folder_in_mount(mounts[i], version, group, &top);
      const GroupLimits own = folder ? limits_in(root, folder, top, version) : least;
      least = (GroupLimits){MIN(least.memory, own.memory), MIN(least.swap, own.swap)};
    }
  }
  return least;
}
