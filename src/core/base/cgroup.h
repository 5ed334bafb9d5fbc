/* What a container or a batch system allows the process, by either version of control groups. */
#ifndef SHEX_CORE_BASE_CGROUP_H
#define SHEX_CORE_BASE_CGROUP_H

#include <stdint.h>

/* In bytes; UINT64_MAX where there is no limit. */
typedef struct {
  uint64_t memory;
  uint64_t swap; /* beyond that */
} GroupLimits;

/* The least limits of the process's group and of those above it. `root` stands before each path,
 * and is "" for the real files. */
GroupLimits cgroup_limits(const char *root);

/* The number after the first `key` in a file, or UINT64_MAX. It allocates nothing. */
uint64_t read_number_after(const char *path, const char *key);

#endif
