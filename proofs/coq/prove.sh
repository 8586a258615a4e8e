#!/bin/sh
# Usage: proofs/coq/prove.sh [--no-coqchk] LIBRARY FOLDER SOURCE...
# Compiles the Coq files SOURCE... in FOLDER as the library LIBRARY, audits the assumptions of the
# theorems in Audit.v, and compares the definitions that mirror src/check/spec/ with it. Then coqchk
# checks again all that Audit.v loads. Results are kept in the cache of proofs, under a hash of
# everything that they depend on.
set -eu

wants_coqchk=yes
if [ "$1" = --no-coqchk ]; then
  wants_coqchk=no
  shift
fi
library=$1
folder=$2
shift 2
here=$(cd "$(dirname "$0")" && pwd)
cache=${BERGE_PROOF_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/berge/proofs}/coq
mkdir -p "$cache"
cache=$(cd "$cache" && pwd)

rm -rf "$folder/sources"
mkdir -p "$folder/sources"
cp "$@" "$folder/sources"
cd "$folder"

fail() {
  echo "$folder: $*" >&2
  exit 1
}

write_mirror() {
  # shellcheck disable=SC2046 # one word a file
  set -- $(grep -l '^(\*\* \*\* spec/' sources/*.v)
  [ $# -eq 0 ] || "$here/mirror.py" "$here/../../src/check" "$@" >sources/Mirror.v
}

digest() {
  sha256sum | cut -d ' ' -f 1
}

tools_key() {
  {
    cat "$here/prove.sh" "$(command -v coqc)" "$(command -v coqchk)"
    find "$(coqc -where)" -name '*.vo' | LC_ALL=C sort | xargs cat
  } | digest
}

# Extraction takes the module Nat whole, with opaque definitions that the program never calls.
compile() {
  coqc -q -w +default,-extraction-opaque-accessed -Q . "$library" "$1"
}

compile_proofs() {
  cp sources/*.v .
  for file in $(coqdep -sort -Q . "$library" ./*.v); do
    echo "coqc $(basename "$file")"
    compile "$file"
  done
}

# Usage: is_closed MODULE THEOREM...
is_closed() {
  module=$1
  shift
  {
    echo "From $library Require Import $module."
    printf 'Print Assumptions %s.\n' "$@"
  } >Assumptions.v
  compile Assumptions.v >assumptions.log || fail "cannot print the assumptions of $module.v"
  [ "$(grep -cx 'Closed under the global context' assumptions.log)" -eq $# ]
}

audit_assumptions() {
  echo 'Lemma gap : False. Admitted. Theorem canary : 0 = 1. Proof. case gap. Qed.' >Canary.v
  compile Canary.v
  ! is_closed Canary canary || fail "the audit passed a theorem that rests on an admitted lemma"

  # shellcheck disable=SC2046 # one word a theorem
  set -- $(sed -n 's/^Theorem \([A-Za-z0-9_]*\).*/\1/p' Audit.v)
  is_closed Audit "$@" || fail "a theorem rests on an assumption: $(cat assumptions.log)"
  echo "Print Assumptions is empty for the $# theorems of Audit.v."
}

# Mirror.v has compiled. With < turned into <= it must not.
audit_mirror() {
  sed 's/Z\.lt /Z.le /' Mirror.v >Canary.v
  compile Canary.v 2>&1 | grep -q differs || fail "the comparison passed a changed definition"
  echo "$(grep -c '^Goal' Mirror.v) definitions are those of src/check/spec/."
}

# The modules from outside the development that Audit.v loads.
foreign_modules() {
  echo "From $library Require Import Audit. Print Libraries." >Libraries.v
  compile Libraries.v >libraries.log || fail "cannot list the libraries of Audit.v"
  sed -n 's/^  *//p' libraries.log | grep -v "^$library\."
}

# The standard library takes a minute to check, so once is enough for all developments. The summary
# has four lines that end in <none> when there is no axiom and no check is turned off. But coqchk
# takes some opaque parts of an admitted module for axioms, so then only our own count.
recheck() {
  checked=$cache/$tools.checked
  touch "$checked"
  foreign_modules >foreign.log
  if grep -qvxFf "$checked" foreign.log; then
    echo "coqchk: the development, and every library that it loads"
  else
    echo "coqchk: the development; the libraries that it loads have passed before"
    while read -r module; do set -- "$@" -admit "$module"; done <foreign.log
  fi
  coqchk -silent -o -Q . "$library" "$@" "$library.Audit" >coqchk.log 2>&1 || fail "$(cat coqchk.log)"
  if [ "$(grep -Ec '(type-in-type|fixpoints|is assumed): <none>' coqchk.log)" -ne 3 ] ||
    grep -q "^ *$library\." coqchk.log; then
    fail "$(cat coqchk.log)"
  fi
  if [ $# -eq 0 ]; then
    grep -q 'Axioms: <none>' coqchk.log || fail "$(cat coqchk.log)"
    cat foreign.log >>"$checked"
  fi
}

write_mirror
tools=$(tools_key)
entry=$cache/$(sha256sum sources/*.v | sed "s/^/$tools $library /" | digest)

rm -f ./*.v ./*.vo ./*.ml ./*.mli
if [ -f "$entry.tar" ]; then
  echo "coqc: passed before, unchanged."
  tar -xf "$entry.tar"
else
  compile_proofs
  audit_assumptions
  [ ! -f Mirror.v ] || audit_mirror
  find . -maxdepth 1 \( -name '*.vo' -o -name '*.ml' -o -name '*.mli' \) -exec tar -cf "$entry.$$" {} +
  mv "$entry.$$" "$entry.tar"
fi

if [ "$wants_coqchk" = no ]; then
  exit 0
elif [ -f "$entry.rechecked" ]; then
  echo "coqchk: passed before, unchanged."
else
  recheck
  touch "$entry.rechecked"
fi
