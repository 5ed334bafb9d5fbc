"""Checks of stores in PostgreSQL: read by the command, and guarded by the shex storage."""
import os
import subprocess
from collections import Counter
from pathlib import Path
from unittest import mock

import servers
from world import EX, HERE, Outcome, World, check, expect, plain

SHARDS = 4


@check
def postgresql_is_never_changed_and_its_errors_are_errors(world: World) -> None:
    database = world.postgresql
    schema = world.write("one.shex", ":S { :p . }")
    database.load("kept", world.write("one.ttl", ":a :p 1 ."))
    flags = ["--storage", "postgresql", "--storage-options", database.options + ",new='yes'"]
    expect(world.validate(schema, ":a@:S", *flags, "kept"), Counter(["a S conformant"]))
    assert database.sql(f"SELECT count(*) FROM {database.table('kept')}") == "1"
    absent = world.validate(schema, ":a@:S", *flags, "absent")
    assert absent.status == 2 and "no store of this name" in absent.output, absent.output
    assert database.table("absent") == "Statements"
    database.sql(f"DROP TABLE {database.table('kept')}")
    broken = world.validate(schema, ":a@:S", *flags, "kept")
    assert broken.status == 2 and not broken.verdicts, broken.output


@check
def the_shex_storage_guards_a_postgresql_store(world: World) -> None:
    database = world.postgresql
    schema = world.write("guard.shex", ":Person { :name LITERAL; :knows @:Person * }")
    targets = world.write("guard.smap", "{FOCUS a :Person}@:Person")
    options = f"schema='{schema}',map='{targets}',storage='postgresql',{database.options}"

    def rdfproc(*arguments: str) -> str:
        done = subprocess.run([world.build / "with-storage", "rdfproc", "-q", "-s", "shex", "-t",
                               options, *arguments], capture_output=True, text=True)
        return done.stdout + done.stderr

    def write(turtle: str, *flags: str) -> tuple[str, int]:
        data = world.write("unit.ttl", turtle)
        output = rdfproc("-T", *flags, "guarded", "parse", str(data), "turtle")
        return output, int(database.sql(f"SELECT count(*) FROM {database.table('guarded')}"))

    assert (got := write(":a a :Person; :name 'A'; :knows :a .", "-n")) == ("", 3), got
    assert (got := write(":b a :Person; :name ''; :knows :a .")) == ("", 6), got
    assert (got := write(":c a :Person; :name \"C's\"@en-GB; :knows :b .")) == ("", 9), got
    for refused in (":d a :Person; :knows :a .", ":b :name 'B' ."):
        output, size = write(refused)
        assert "refused a transaction" in output and size == 9, (output, size)
    assert len(rdfproc("guarded", "find", f"{EX}b", "-", "-").split("Matched triple")) == 4
    assert "refused" in rdfproc("guarded", "remove", f"{EX}b", f"{EX}name", "")
    assert rdfproc("guarded", "add", f"{EX}a", f"{EX}knows", f"{EX}c", f"{EX}context") == ""
    assert rdfproc("guarded", "remove", f"{EX}a", f"{EX}knows", f"{EX}a") == ""
    assert f"<{EX}c> with context <{EX}context>" in rdfproc("guarded", "find", f"{EX}a", "-", "-")
    # Redland's own module finds the nodes under the keys that it would have given them.
    stock = ["rdfproc", "-q", "-s", "postgresql", "-t", database.options, "guarded", "find", "-"]
    assert f"<{EX}a>" in servers.output_of([*stock, "-", "A"])
    assert servers.output_of([*stock, f"{EX}knows", f"{EX}a"]).count("Matched triple") == 1
    database.sql(f"ALTER TABLE {database.table('guarded')} ADD CHECK (false) NOT VALID")
    output, size = write(":e a :Person; :name 'lost' .")
    assert "violates check constraint" in output and size == 9, (output, size)
    assert database.sql("SELECT count(*) FROM Literals WHERE Value = 'lost'") == "0"
    expect(world.validate(schema, targets.read_text(), "--storage", "shex", "--storage-options",
                          options, "guarded"), Counter(f"{n} Person conformant" for n in "abc"))


def run_test_program(world: World, name: str) -> None:
    """With this variable, the program runs its cases on the server and not on SQLite."""
    with mock.patch.dict(os.environ, SHEX_TEST_POSTGRESQL=world.postgresql.options,
                         SHEX_SRCDIR=str(HERE.parents[1]), SHEX_BUILDDIR=str(world.build)):
        output = servers.output_of([str(world.build / "tests" / f"test-{name}")])
    assert "ok 1" in output and "not ok" not in output, output


@check
def a_postgresql_store_is_read_lazily(world: World) -> None:
    run_test_program(world, "storage-database")


@check
def random_units_on_postgresql_agree_with_a_fresh_validation(world: World) -> None:
    run_test_program(world, "storage-random")


@check
def racing_writers_leave_a_postgresql_store_valid(world: World) -> None:
    run_test_program(world, "storage-writers")


@check
def a_postgresql_store_takes_updates_and_migrations(world: World) -> None:
    run_test_program(world, "store-api")
    run_test_program(world, "store-migrate")


def change(world: World, command: str, options: str, name: str, *arguments: str | Path) -> Outcome:
    return world.rdfshex(command, "-s", world.write("named.shex", ":S { :name LITERAL }"), "-M",
                         "{FOCUS :name _}@:S", "--storage", "postgresql", "--storage-options",
                         options, "--into", name, *arguments)


@check
def a_pooled_connection_is_left_as_it_was(world: World) -> None:
    settings = "SELECT pg_backend_pid(), name, setting FROM pg_settings"
    with servers.pgbouncer(world.postgresql) as pool:
        before = pool.sql(settings)
        for command, status, arguments in (
                ("load", 0, [str(world.write("pooled.ttl", ":a :name 'A' ."))]),
                ("update", 1, ["-e", "INSERT { ?s :name 'B' } WHERE { ?s :name ?n }"]),
                ("migrate", 0, [])):
            outcome = change(world, command, pool.options, "pooled", *arguments)
            assert outcome.status == status, outcome.output
        expect(world.rdfshex("validate", "-f", "tsv", *pool.flags("pooled")),
               Counter(["a S conformant"]))
        assert pool.sql(settings) == before


@check
def a_database_of_another_encoding_takes_only_ascii(world: World) -> None:
    world.postgresql.sql("CREATE DATABASE latin ENCODING 'LATIN1' TEMPLATE template0")
    options = world.postgresql.options.replace("'postgres'", "'latin'")
    for name, status in (("Zoë", 2), ("Zoe", 0)):
        outcome = change(world, "load", options, "s", world.write("z.ttl", f":a :name '{name}' ."))
        assert outcome.status == status, outcome.output
        assert ("UTF" in outcome.output) == bool(status), outcome.output


@check
def a_role_that_may_only_insert_is_told_what_it_lacks(world: World) -> None:
    database, data = world.postgresql, world.write("role.ttl", ":a :name 'A' .")
    assert change(world, "migrate", database.options, "roles").status == 0
    database.sql("CREATE ROLE clerk LOGIN; GRANT SELECT, INSERT ON Resources, Bnodes, Literals, "
                 f"Models, {database.table('roles')} TO clerk")
    options = database.options.replace("'tester'", "'clerk'")
    refused = change(world, "load", options, "roles", data)
    assert refused.status == 2 and "DELETE" in refused.output, refused.output
    database.sql(f"GRANT DELETE ON {database.table('roles')} TO clerk")
    taken = change(world, "load", options, "roles", data)
    assert taken.status == 0, taken.output


@check
def four_shards_give_the_output_of_one_run(world: World) -> None:
    case, database = world.workload("people", 1000), world.postgresql
    inputs = ["-s", str(case / "schema.shex"), "-m", str(case / "map.smap")]
    servers.output_of([str(world.build / "rdfshex"), "load", *inputs, "--storage", "postgresql",
                       "--storage-options", f"{database.options},mode='report'", "--into", "shards",
                       str(case / "data.ttl")])
    processes = [subprocess.Popen([world.build / "rdfshex", "validate", "-f", "tsv", *inputs,
                                   "--shard", f"{index + 1}/{SHARDS}", *database.flags("shards")],
                                  stdout=subprocess.PIPE, text=True) for index in range(SHARDS)]
    shares = [plain(process.communicate()[0]) for process in processes]
    assert all(process.returncode in (0, 1) for process in processes)
    assert all(150 < share.total() < 350 for share in shares), [own.total() for own in shares]
    assert sum(shares, Counter()) == plain((case / "expected.tsv").read_text())


@check
def a_service_file_names_the_server(world: World) -> None:
    database = world.postgresql
    schema = world.write("service.shex", ":S { :p . }")
    database.load("served", world.write("service.ttl", ":a :p 1 ."))
    rest = f"port={database.port}\ndbname=postgres\nuser=tester\n"
    services = world.write("services", f"[here]\nhost={servers.LOOPBACK}\n{rest}"
                                       f"[nowhere]\nhost={world.folder}/absent\n{rest}")
    for service, status in (("here", 0), ("nowhere", 2)):
        with mock.patch.dict(os.environ, PGSERVICEFILE=str(services), PGSERVICE=service):
            outcome = world.validate(schema, ":a@:S", "--storage", "postgresql", "served")
        assert outcome.status == status, outcome.output
