#!/bin/sh
# Installs what the build needs, builds, and runs the figures example by command and by SPARQL.
set -eu
cd "$(dirname "$0")/.."
scripts/install-packages.sh build
scripts/build.sh build
PATH=$PWD/build:$PATH
cd examples

show() {
  printf '\n$ %s\n' "$1"
  sh -c "$1"
}

show 'rdfshex validate -s figures.shex -m figures.smap figures.ttl'
show "roqet-shex -q --schema figures.shex -D figures.ttl -r csv -e 'PREFIX shex: <urn:x-shex:>
    SELECT DISTINCT ?f { ?f ?p ?o FILTER shex:conforms(?f, <http://example.org/Circle>) }'"
