/* The limits of control groups, on trees of files that stand for the kernel's. */
#include "support/support.h"

#include "core/base/cgroup.h"

#define NONE UINT64_MAX
#define MOUNT_1(group, folder)                                                                     \
  "30 25 0:26 " group " " folder " rw shared:9 - cgroup cgroup rw,cpu,memory"
#define MOUNT_2(group, folder) "31 25 0:27 " group " " folder " rw - cgroup2 cgroup2 rw,nsdelegate"

/* In a script, `groups` and `mounts` write the files of /proc, and `put` any other. */
static const struct {
  const char *script;
  GroupLimits limits;
} TREES[] = {
    {":", {NONE, NONE}},
    {"groups 0::/a/b/c; mounts '" MOUNT_2(
         "/", "/g") "'; put g/a/b/c/memory.max max; put g/a/b/memory.max 700;"
                    "put g/a/memory.max 900; put g/a/bb/memory.max 1; put memory.max 1; put "
                    "g/a/memory.swap.max 0",
     {700, 0}},
    /* A container with a namespace of its own, and one without. */
    {"groups 0::/; mounts '" MOUNT_2("/", "/g") "'; put g/memory.max 500", {500, NONE}},
    {"groups 0::/pod/x; mounts '" MOUNT_2("/po", "/h") "' '" MOUNT_2(
         "/pod", "/my\\040g") "';"
                              "put 'my g/x/memory.max' 400; put hd/x/memory.max 1",
     {400, NONE}},
    {"groups 0::/../other; mounts '" MOUNT_2("/", "/g") "'; put g/memory.max 1", {NONE, NONE}},
    {"groups 10:name=memory:/n 4:cpu,memory:/a/b:c 0::/; mounts '" MOUNT_1("/", "/m") "' '" MOUNT_2(
         "/", "/u") "';"
                    "put m/a/b:c/memory.limit_in_bytes 9223372036854771712; put "
                    "m/a/memory.limit_in_bytes 300;"
                    "put m/a/memory.memsw.limit_in_bytes 350; put m/n/memory.limit_in_bytes 1",
     {300, 50}},
    {"groups 4:memory:/docker/x; mounts '" MOUNT_1(
         "/docker/x", "/m") "'; put m/memory.limit_in_bytes 800;"
                            "put m/memory.stat 'rss 1' 'hierarchical_memory_limit 200'",
     {200, NONE}},
    {"groups 4:memory:/; mounts '" MOUNT_1(
         "/", "/m") "'; put m/memory.limit_in_bytes 9223372036854771712",
     {NONE, NONE}},
    {"groups 0::/a; put sys/fs/cgroup/a/memory.max 600", {600, NONE}}};

START_TEST(limits_are_the_least_above_the_process) {
  g_auto(Run) run = run_shell(
      "rm -rf root; mkdir root; cd root;"
      "put() { file=$1; shift; mkdir -p \"$(dirname \"$file\")\"; printf '%%s\\n' \"$@\" "
      ">\"$file\"; };"
      "groups() { put proc/self/cgroup \"$@\"; }; mounts() { put proc/self/mountinfo \"$@\"; }; %s",
      TREES[_i].script);
  ck_assert_str_eq(run.err, "");
  g_autofree char *root = scratch_path("root");
  const GroupLimits found = cgroup_limits(root);
  ck_assert_uint_eq(found.memory, TREES[_i].limits.memory);
  ck_assert_uint_eq(found.swap, TREES[_i].limits.swap);
}

int main(void) {
  TCase *cases = tcase_create("cgroup");
  tcase_add_loop_test(cases, limits_are_the_least_above_the_process, 0, G_N_ELEMENTS(TREES));
  return run_cases_in_one_process("cgroup", cases);
}
