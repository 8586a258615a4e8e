(** * Arborescences and their duals, as the checkers define them *)
From Berge Require Export TableSpec MatchingSpec.

(** The structure [berge_dual_sets]. *)
Module Duals.
  Record t := { count : Z; parent : array; end_ : array; member : array; total : signed_array;
                node_set : array; height : signed_array; edge_set : array }.
End Duals.
Notation dual_sets := Duals.t.

Implicit Types (g : edge_table) (S : dual_sets) (source target parent depth mark : array).

(** ** spec/steps.h *)

Definition other_end source target e v := if target.[e] =? v then source.[e] else target.[e].

(** ** spec/arborescence.h *)

Definition ANY_ROOT := 0xFFFFFFFF.

Definition NO_ARC := 0xFFFFFFFF.

Definition is_arc g e u v :=
  leads (Table.n g) (Table.m g) (Table.source g) (Table.target g) (Table.directed g) e u v.

Definition node_above g parent v := other_end (Table.source g) (Table.target g) parent.[v] v.

Definition hangs g parent depth v :=
  is_arc g parent.[v] (node_above g parent v) v ∧ depth.[node_above g parent v] < depth.[v].

Definition all_hang g root parent depth k := ∀ v, 0 ≤ v < k ∧ v ≠ root → hangs g parent depth v.

Definition is_arborescence g asked root parent depth :=
  0 ≤ root < Table.n g ∧ (asked = ANY_ROOT ∨ root = asked) ∧ parent.[root] = NO_ARC ∧
  all_hang g root parent depth (Table.n g).

Definition tree_weight g root parent k :=
  recursion 0 (λ k rest, rest + if k - 1 =? root then 0 else Table.weight g parent.[k - 1]) k.

Definition cost_of maximize weight := if maximize =? 0 then weight else - weight.

Definition encloses S s v := s ≤ (Duals.node_set S).[v] < (Duals.end_ S).[s].

Definition nests S t :=
  ((Duals.parent S).[t] < t ∧ t < (Duals.end_ S).[t] ≤ (Duals.end_ S).[(Duals.parent S).[t]]) ∧
  ∀ s, (Duals.parent S).[t] < s < t → (Duals.end_ S).[s] ≤ t.

Definition all_nest S k := ∀ t, 0 < t < k → nests S t.

Definition may_charge S n t :=
  Duals.total S (Duals.parent S).[t] ≤ Duals.total S t ∧ (Duals.member S).[t] < n ∧
  encloses S t (Duals.member S).[t].

Definition all_charge S n k := ∀ t, 0 < t < k → may_charge S n t.

Definition is_family S n :=
  0 < Duals.count S ∧ (Duals.parent S).[0] = 0 ∧ (Duals.end_ S).[0] = Duals.count S ∧
  Duals.total S 0 = 0 ∧ all_nest S (Duals.count S) ∧ all_charge S n (Duals.count S) ∧
  all_below (Duals.node_set S) n (Duals.count S).

Definition affords S asked s v cost := v = asked ∨ Duals.height S v ≤ Duals.total S s + cost.

Definition edge_affords g maximize asked S e :=
  let u := (Table.source g).[e] in let v := (Table.target g).[e] in
  let s := (Duals.edge_set S).[e] in
  u < Table.n g ∧ v < Table.n g ∧
  (u = v ∨
   s < Duals.count S ∧ (s = 0 ∨ encloses S s u ∧ encloses S s v) ∧
   affords S asked s v (cost_of maximize (Table.weight g e)) ∧
   (Table.directed g ≠ 0 ∨ affords S asked s u (cost_of maximize (Table.weight g e)))).

Definition all_afford g maximize asked S k := ∀ e, 0 ≤ e < k → edge_affords g maximize asked S e.

Definition dual_bound S n root :=
  total_above (Duals.height S) 0 n - array_weight (Duals.total S) (Duals.node_set S) n +
  total_above (Duals.total S) 0 (Duals.count S) -
  array_weight (Duals.total S) (Duals.parent S) (Duals.count S) - Duals.height S root.

Definition is_highest S root k := ∀ v, 0 ≤ v < k → Duals.height S v ≤ Duals.height S root.

Definition duals_witness g maximize asked root S weight :=
  is_family S (Table.n g) ∧ all_afford g maximize asked S (Table.m g) ∧
  (asked = ANY_ROOT → is_highest S root (Table.n g)) ∧
  cost_of maximize weight = dual_bound S (Table.n g) root.

Definition stays_out mark u v := mark.[v] = 0 ∨ mark.[u] = mark.[v].

Definition none_enters g mark k :=
  ∀ e, 0 ≤ e < k →
    (Table.source g).[e] < Table.n g ∧ (Table.target g).[e] < Table.n g ∧
    stays_out mark (Table.source g).[e] (Table.target g).[e] ∧
    (Table.directed g ≠ 0 ∨ stays_out mark (Table.target g).[e] (Table.source g).[e]).

Definition has_mark n mark x := ∃ v, 0 ≤ v < n ∧ mark.[v] = x.

Definition closed_witness g asked mark :=
  (∀ v, 0 ≤ v < Table.n g → mark.[v] ≤ 2) ∧ none_enters g mark (Table.m g) ∧
  has_mark (Table.n g) mark 1 ∧ (asked = ANY_ROOT → has_mark (Table.n g) mark 2) ∧
  (asked ≠ ANY_ROOT → asked < Table.n g ∧ mark.[asked] ≠ 1).
