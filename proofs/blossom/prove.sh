#!/bin/sh
# Usage: proofs/blossom/prove.sh [--no-coqchk] FOLDER
# Proves the Coq development in FOLDER with ../coq/prove.sh, and builds the extracted program
# FOLDER/blossom.
set -eu

option=
if [ "$1" = --no-coqchk ]; then
  option=$1
  shift
fi
sources=$(cd "$(dirname "$0")" && pwd)

directives=$(cat "$sources"/*.v | grep -E '\bExtr(act|Ocaml)' | grep -v '^(\*')
if [ "$directives" != 'From Coq Require Import Extraction ExtrOcamlBasic.
Extraction "blossom.ml" edmonds.' ]; then
  echo "prove-blossom: unexpected extraction directives: $directives" >&2
  exit 1
fi

"$sources/../coq/prove.sh" ${option:+"$option"} Blossom "$1" "$sources"/*.v

cd "$1"
cp "$sources/driver.ml" .
ocamlfind ocamlopt -w -a -c blossom.mli blossom.ml
ocamlfind ocamlopt -warn-error +a blossom.cmx driver.ml -o blossom
