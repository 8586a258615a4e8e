#!/bin/bash
# Usage: tests/blossom/compare.sh FOLDER C-FOLDER
# Tests the extracted program FOLDER/blossom against the programs built in C-FOLDER: its driver, its
# pairs as a start for the command, and its answers beside the C solver's.
set -euo pipefail

blossom=$1/blossom
compare=$2/blossom_compare
berge=$2/berge
graph=$1/graph.col
pairs=$1/pairs.txt
log=$1/compare.log

fail() {
  echo "test-blossom: $*" >&2
  exit 1
}

# Usage: refuses TEXT MESSAGE
refuses() {
  local status=0
  printf '%b' "$1" | "$blossom" - >"$pairs" 2>"$log" || status=$?
  [[ $status -eq 2 && ! -s $pairs && $(<"$log") == *"$2"* ]] ||
    fail "for '$1' the driver should say '$2', not '$(<"$log")' with status $status"
}

# Usage: solves TEXT SIZE
solves() {
  printf '%b' "$1" >"$graph"
  "$blossom" "$graph" >"$pairs"
  [[ $(wc -l <"$pairs") -eq $2 ]] || fail "'$1' should have $2 pairs"
  "$berge" matching "$graph" --start "$pairs" --json >"$log"
  grep -Eq "\"value\": ?\"$2\"" "$log" || fail "for '$1' the command says $(<"$log")"
}

# Usage: judge_notices SED-SCRIPT MESSAGE
judge_notices() {
  ! ("$compare" write | "$blossom" --many - | sed "$1" | "$compare" judge) >"$log" 2>&1 ||
    fail "the comparison passed answers that were changed by '$1'"
  grep -q "$2" "$log" || fail "the comparison should say '$2', not '$(<"$log")'"
}

refuses '' 'there is no p line'
refuses '\xFF\xFEp\x00 \x00' 'UTF-16'
refuses 'e 1 2\n' '-:1: an edge comes before the p line'
refuses 'p edge 2 1\ne 1 3\n' '-:2: node 3 is not between 1 and 2'
refuses 'p edge 2 1\ne 0 1\n' 'node 0 is not between'
refuses 'p edge 2 1\ne 1 0x2\n' 'is not a whole number'
refuses 'p edge 99999999999999999999 0\n' 'is not a whole number'
refuses 'p edge 2 1\ne 1\n' '-:2: expected'
refuses 'p edge 3 2\ne 1 2\n' '2 edges are declared, but 1 follow'
refuses 'p edge 2 1\ne 1 2\np edge 2 0\n' '-:3: a second p line'

solves 'p edge 3 0\n' 0
solves 'p edge 3 4\ne 1 1\ne 2 3\ne 3 2\ne 3 3\n' 1
solves '\xEF\xBB\xBFc a path\r\np edge 4 3\r\n\r\ne\t1\t2\r\ne 3  4\r\ne 2 3' 2
solves 'c old line ends\rp edge 2 1\re 1 2\r' 1
solves 'p sp 6 6\na 1 2 7\na 5 6 7\na 2 3 7\na 3 4 7\na 4 2 7\na 3 5 7\n' 3

judge_notices '/1 2/d' 'the sizes differ'
judge_notices 's/1 3/1 2/' 'a pair is not an edge'
judge_notices '/1 2/{n;s/3 4/1 2/}' 'the checker rejects the pairs'

"$compare" write | "$blossom" --many - | "$compare" judge
