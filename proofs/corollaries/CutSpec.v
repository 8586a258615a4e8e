(** * Cuts and sweeps, as the checkers of minimum cuts define them *)
From Berge Require Export TableSpec.

(** The structure [berge_sweep]. *)
Module Sweep.
  Record t := { position : array; order : array; count : Z; node : array; dart : array;
                amount : signed_array }.
End Sweep.
Notation sweep := Sweep.t.

Implicit Types (g : edge_table) (s : sweep) (source target side : array).

(** ** spec/darts.h *)

Definition tail source target d := if Z.rem d 2 =? 0 then source.[d ÷ 2] else target.[d ÷ 2].

Definition head source target d := if Z.rem d 2 =? 0 then target.[d ÷ 2] else source.[d ÷ 2].

(** ** spec/min_cut.h *)

Definition is_cut_graph g :=
  ∀ e, 0 ≤ e < Table.m g →
    (Table.source g).[e] < Table.n g ∧ (Table.target g).[e] < Table.n g ∧ Table.weight g e >= 0.

Definition has_side n side (s : Z) := ∃ v, 0 ≤ v < n ∧ side.[v] = s.

Definition is_cut n side :=
  (∀ v, 0 ≤ v < n → side.[v] ≤ 1) ∧ has_side n side 0 ∧ has_side n side 1.

Definition cut_weight g side k :=
  recursion 0 (λ k rest, rest +
    if negb (side.[(Table.source g).[k - 1]] =? side.[(Table.target g).[k - 1]])
    then Table.weight g (k - 1) else 0) k.

Definition in_order s n k :=
  ∀ v, 0 ≤ v < k → (Sweep.position s).[v] < n ∧ (Sweep.order s).[(Sweep.position s).[v]] = v.

Definition turn s t := (Sweep.position s).[(Sweep.node s).[t]].

Definition giver g s t := tail (Table.source g) (Table.target g) (Sweep.dart s).[t].

Definition taker g s t := head (Table.source g) (Table.target g) (Sweep.dart s).[t].

Definition sound_push g s t :=
  (Sweep.node s).[t] < Table.n g ∧ (Sweep.dart s).[t] ÷ 2 < Table.m g ∧
  giver g s t ≠ taker g s t ∧ Sweep.amount s t >= 0.

Definition sound_pushes g s k :=
  (∀ t, 0 ≤ t < k → sound_push g s t) ∧ (∀ t u, 0 ≤ t ∧ t ≤ u < k → turn s t ≤ turn s u).

Definition pushed s e k :=
  recursion 0 (λ k rest, rest +
    if negb ((Sweep.dart s).[k - 1] ÷ 2 =? e) then 0
    else if Z.rem (Sweep.dart s).[k - 1] 2 =? 0 then Sweep.amount s (k - 1)
    else - Sweep.amount s (k - 1)) k.

Definition fits_edge g s t :=
  within (pushed s ((Sweep.dart s).[t] ÷ 2) (t + 1)) (Table.weight g ((Sweep.dart s).[t] ÷ 2)).

Definition brought g s v t :=
  if taker g s t =? v then Sweep.amount s t else if giver g s t =? v then - Sweep.amount s t else 0.

Definition held g s v k :=
  recursion 0 (λ k rest, rest +
    if turn s (k - 1) <? (Sweep.position s).[v] then brought g s v (k - 1) else 0) k.

Definition ends_turn s t := t + 1 = Sweep.count s ∨ turn s (t + 1) ≠ turn s t.

Definition solvent g s t :=
  ∀ u, (0 ≤ u ≤ t) ∧ turn s u = turn s t → held g s (giver g s u) (t + 1) >= 0.

Definition elder g s t :=
  if (Sweep.position s).[giver g s t] <? (Sweep.position s).[taker g s t] then giver g s t
  else taker g s t.

Definition borrowed g s v k :=
  recursion 0 (λ k rest, rest +
    if ((elder g s (k - 1) =? v) && (turn s (k - 1) <=? (Sweep.position s).[v]))%bool
    then brought g s v (k - 1) else 0) k.

Definition behind g s v k :=
  let at_ x := (Sweep.position s).[x] in
  recursion 0 (λ k rest, rest +
    if (((Table.source g).[k - 1] =? v) && (at_ (Table.target g).[k - 1] <? at_ v) ||
        ((Table.target g).[k - 1] =? v) && (at_ (Table.source g).[k - 1] <? at_ v))%bool
    then Table.weight g (k - 1) else 0) k.

Definition ahead g s v k :=
  let at_ x := (Sweep.position s).[x] in
  recursion 0 (λ k rest, rest +
    if (((Table.source g).[k - 1] =? v) && (at_ (Table.target g).[k - 1] >? at_ v) ||
        ((Table.target g).[k - 1] =? v) && (at_ (Table.source g).[k - 1] >? at_ v))%bool
    then Table.weight g (k - 1) else 0) k.

Definition is_tied back on loan bound :=
  back >= bound ∨ back + loan >= bound ∨ (back >= on ∧ back + on >= bound).

Definition all_tied g s bound from to k :=
  ∀ v, 0 ≤ v < k ∧ from ≤ (Sweep.position s).[v] < to →
    is_tied (behind g s v (Table.m g)) (ahead g s v (Table.m g)) (borrowed g s v (Sweep.count s))
      bound.

Definition all_fit g s k := ∀ t, 0 ≤ t < k → fits_edge g s t.

Definition all_solvent g s k := ∀ t, 0 ≤ t < k ∧ ends_turn s t → solvent g s t.

Definition sweep_witness g s bound from to :=
  is_cut_graph g ∧ in_order s (Table.n g) (Table.n g) ∧ sound_pushes g s (Sweep.count s) ∧
  all_fit g s (Sweep.count s) ∧ all_solvent g s (Sweep.count s) ∧
  all_tied g s bound from to (Table.n g).

(** ** Not in the headers *)

(** For each position but the first, some sweep in this order is accepted. *)
Definition is_swept g (position : array) bound :=
  ∀ i, 1 ≤ i < Table.n g → ∃ s from to,
    Sweep.position s = position ∧ 0 ≤ Sweep.count s ∧ from ≤ i < to ∧ sweep_witness g s bound from to.
