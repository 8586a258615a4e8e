(** * The theorems that [make prove-corollaries] audits

    Each is stated again in full, so that one that gains a hypothesis no longer compiles. The build
    prints the assumptions of every theorem of this file, and fails unless there are none. *)
From Berge Require Walks Distances Forests Unbounded.
From Berge Require AssignmentSigns MatchingSigns PathSigns Ranks FlowSigns.
From Berge Require Sweeps Arborescences.
From Coq Require Import Permutation.
From Berge Require Import MatrixSpec WalkSpec ForestSpec FlowSpec SignSpec.

(** ** Walks *)

Theorem walks_can_be_shortened n m source target directed u v k :
  walk_within n m source target directed u v k → walk_within n m source target directed u v n.
Proof. intros Walk. apply (Walks.walk_shortens _ _ _ _ _ _ _ _ Walk), Z.le_refl. Qed.

Theorem reaches_by_any_walk n m source target directed u v :
  0 ≤ n →
  (reaches n m source target directed u v ↔ ∃ k, walk_within n m source target directed u v k).
Proof. apply Walks.reaches_by_any_walk. Qed.

(** The hypotheses are three of the four parts of [distance_witness]. *)
Theorem distances_bound_all_walks g start distance depth :
  is_rooted g start distance depth → distances_in_range distance (Table.n g) →
  all_relaxed g distance (Table.m g) → ∀ longest, no_walk_shorter g start distance longest.
Proof. intros (_ & ? & _) **. now apply Distances.distances_bound_all_walks. Qed.

(** ** Forests *)

Theorem forests_grow_leaf_by_leaf g forest size :
  0 ≤ size → all_below forest size (Table.m g) → no_cycle g forest size →
  ∃ E V U, grown_forest g E V U size ∧
           Permutation E (map (λ j, forest.[Z.of_nat j]) (seq 0 (Z.to_nat size))).
Proof.
  intros. destruct (Leaves.forest_grows g forest size) as (E & V & U & ? & Order); [easy..|].
  unfold Entries.tabulate, Finite.range in Order. rewrite map_map, Z.sub_0_r in Order. eauto.
Qed.

Theorem spanning_forests_have_equally_many_edges g forest size rival rival_size :
  is_spanning_forest g forest size → is_spanning_forest g rival rival_size → size = rival_size.
Proof. apply Forests.spanning_forests_same_size. Qed.

(** The hypotheses are what [berge_verify_spanning_forest] ensures when it accepts. *)
Theorem accepted_forest_is_best g maximum forest size weight :
  0 ≤ size → all_below forest size (Table.m g) → no_cycle g forest size →
  cycle_property g maximum forest size → no_forest_better g maximum size weight →
  is_spanning_forest g forest size ∧
  ∀ rival rival_size, is_spanning_forest g rival rival_size →
    if maximum =? 0 then weight ≤ forest_weight g rival rival_size
    else weight >= forest_weight g rival rival_size.
Proof.
  intros ? ? ? ?%Forests.cycle_property_spans ?.
  assert (is_spanning_forest g forest size) by easy.
  split; [easy|]. intros. now apply (Forests.no_spanning_forest_better g maximum forest size).
Qed.

(** ** Flows *)

(** The last two hypotheses are what [berge_verify_infinite_path] ensures when it accepts. *)
Theorem infinite_path_leaves_no_maximum n m source target directed capacity s t path length :
  s ≠ t → (∀ e, 0 ≤ e < m → 0 ≤ capacity e) →
  is_infinite_walk m source target directed capacity s path length →
  walked_to source target s path length = t →
  ∀ bound, ∃ flow,
    is_st_flow n m source target directed capacity s t flow ∧
    bound < outflow source target flow s m.
Proof. intros. eapply Unbounded.flow_value_unbounded; eassumption. Qed.

(** The hypotheses are what [berge_verify_unbounded_cost] ensures when it accepts. *)
Theorem negative_cycle_leaves_no_minimum
    n m source target supply lower capacity cost flow cycle length :
  is_feasible n m source target supply lower capacity flow →
  is_negative_infinite_cycle m source target capacity cost cycle length →
  ∀ bound, ∃ cheaper,
    is_feasible n m source target supply lower capacity cheaper ∧ flow_cost cost cheaper m < bound.
Proof. intros. eapply Unbounded.flow_cost_unbounded; eassumption. Qed.

(** ** Unrounded answers

    A hypothesis marked "checker" is what the problem's checker ensures when it accepts the problem
    of signs, or a part of that. "Tested" is a test that [src/solvers/wide/] makes itself, on signs
    from [berge_verify_long_sum]. "Posed" says how that code builds the checker's arguments, and
    "given" holds of every input. *)

Theorem unrounded_assignment_is_best
    n m source target required weight minimize matched size potential :
  (* checker *)
  assignment_witness n m source target required
    (assignment_signs source target required weight potential) minimize matched size
    (λ v, merit minimize (potential_sign required potential v)) →
  is_matching n m source target matched size ∧
  covers_required n source target required matched size ∧
  no_assignment_better n m source target required weight minimize matched size.
Proof.
  intros Witness. do 2 (split; [apply Witness|]).
  eapply AssignmentSigns.assignment_by_signs, Witness.
Qed.

(** The potentials are [p] on the smaller side, and [q] on the larger. *)
Theorem unrounded_choice_is_best weight rows columns minimize choice p q signs :
  (* posed *)
  (∀ a b, 0 ≤ a < few rows columns → 0 ≤ b < many rows columns →
     pair_weight signs rows columns a b =
     Z.sgn (q b) + Z.sgn (pair_weight weight rows columns a b - p a - q b)) →
  (* checker *)
  dense_witness signs rows columns minimize choice zeros (λ b, merit minimize (Z.sgn (q b))) →
  is_injection choice (few rows columns) (many rows columns) ∧
  no_choice_better weight rows columns minimize choice.
Proof.
  intros Posed Witness. split; [apply Witness|].
  eapply AssignmentSigns.choice_by_signs; eassumption.
Qed.

Theorem unrounded_matching_is_best
    n m source target weight minimize among matched size y total layers y_sign base S edge_set :
  (* given *) 0 ≤ size →
  (* tested *) 0 < layers →
  (* posed *) signs_nodes n source target among matched size y y_sign →
  (* posed *) (∀ k, 0 ≤ k < layers → signs_sets (S k) total) →
  (* checker, once for each layer *)
  (∀ k, 0 ≤ k < layers →
     weighted_witness n m source target
       (layer_signs source target minimize y_sign
          (matching_slack source target weight minimize y total layers edge_set) (S k) (edge_set k))
       minimize among matched size y_sign base (S k) (edge_set k)) →
  is_matching n m source target matched size ∧ competes among n size size ∧
  no_matching_better n m source target weight minimize among matched size.
Proof.
  intros ? Layers ? ? Witness. do 2 (split; [apply (Witness 0 (conj (Z.le_refl 0) Layers))|]).
  apply MatchingSigns.matching_by_signs with y_sign total y layers base S edge_set; auto.
Qed.

Theorem unrounded_distances_are_shortest g start reached distance parent depth :
  (* given *) Table.m g ≤ NO_PARENT →
  (* checker *)
  distance_witness (reweighted g (reduced_sign g reached distance parent)) start
    (distance_sign start reached distance) parent depth →
  (∀ N E k, 0 ≤ k → entry N 0 = start → is_walk g N E k →
     reached (entry N k) = true ∧ distance (entry N k) ≤ walk_weight g E k) ∧
  ∀ v, 0 ≤ v < Table.n g → reached v = true →
    (∃ N E k, 0 ≤ k ∧ entry N 0 = start ∧ entry N k = v ∧ is_walk g N E k ∧
              walk_weight g E k = distance v) ∧
    (v ≠ start →
     let u := other_end g parent.[v] v in
     leads g parent.[v] u v ∧ 0 ≤ u < Table.n g ∧ reached u = true ∧ depth.[v] = depth.[u] + 1 ∧
     distance v = distance u + Table.weight g parent.[v]).
Proof.
  intros. split; [eapply PathSigns.distances_bound_walks; eassumption|]. intros v ? ?.
  split; [eapply PathSigns.distances_are_attained|eapply PathSigns.tree_is_tight]; eassumption.
Qed.

Theorem unrounded_cycle_is_negative g start path path_size cycle size known weight :
  (* posed *) known_part (Table.m g) cycle size known →
  (* checker *)
  reaches_negative_cycle (reweighted g (λ _, Z.sgn (route_weight g cycle known)))
    start path path_size cycle size weight →
  let v := route_end g start path path_size in
  follows g start path path_size ∧ follows g v cycle size ∧ route_end g v cycle size = v ∧
  route_weight g cycle size < 0.
Proof. apply PathSigns.cycle_by_signs. Qed.

Theorem unrounded_forest_is_best g order rank maximum forest size :
  (* posed and tested *) ranks_along (Table.m g) (Table.weight g) order rank →
  (* given *) 0 ≤ size →
  (* checker *)
  all_below forest size (Table.m g) → no_cycle (reweighted g rank) forest size →
  cycle_property (reweighted g rank) maximum forest size →
  is_spanning_forest g forest size ∧
  ∀ rival rival_size, is_spanning_forest g rival rival_size →
    if maximum =? 0 then forest_weight g forest size ≤ forest_weight g rival rival_size
    else forest_weight g forest size >= forest_weight g rival rival_size.
Proof. apply Ranks.forest_by_ranks. Qed.

Theorem unrounded_flow_is_maximum
    n m source target unlimited capacity tail head directed s t flow side :
  (* given *) 0 ≤ s →
  (* posed *) both_ways m source target tail head →
  (* tested *) (∀ a, 0 ≤ a < 2 * m → 0 ≤ room_sign m directed unlimited capacity flow a) →
  (* tested *) (∀ v, 0 ≤ v < n ∧ v ≠ s ∧ v ≠ t → outflow source target flow v m = 0) →
  (* checker *)
  max_flow_witness n (2 * m) tail head 1 (room_sign m directed unlimited capacity flow) s t 0 zeros
    side →
  is_long_st_flow n m source target directed unlimited capacity s t 1 flow ∧
  ∀ scale rival, is_long_st_flow n m source target directed unlimited capacity s t scale rival →
    outflow source target rival s m ≤ scale * outflow source target flow s m.
Proof. apply FlowSigns.maximum_flow_by_signs. Qed.

(** In this theorem and the next, a flow that is allowed to miss its supplies has its own outflows
    for [supply]. *)
Theorem unrounded_flow_is_cheapest
    n m source target unlimited capacity supply lower cost potential flow :
  (* tested *) (∀ v, 0 ≤ v < n → outflow source target flow v m = supply v) →
  (* checker *)
  is_graph n m source target →
  is_feasible n m source target zeros (lower_sign lower flow)
    (capacity_sign unlimited capacity flow)
    zeros →
  all_complementary m source target (lower_sign lower flow) (capacity_sign unlimited capacity flow)
    (λ a, Z.sgn (reduced_cost source target cost potential a)) zeros zeros →
  is_long_feasible n m source target supply lower unlimited capacity 1 flow ∧
  ∀ scale rival, is_long_feasible n m source target supply lower unlimited capacity scale rival →
    scale * flow_cost cost flow m ≤ flow_cost cost rival m.
Proof. apply FlowSigns.cheapest_flow_by_signs. Qed.

Theorem unrounded_cost_is_unbounded
    n m source target unlimited capacity supply lower cost flow cycle length known :
  (* tested *) (∀ v, 0 ≤ v < n → outflow source target flow v m = supply v) →
  (* posed *) known_part m cycle length known →
  (* checker *)
  is_feasible n m source target zeros (lower_sign lower flow)
    (capacity_sign unlimited capacity flow)
    zeros →
  is_negative_infinite_cycle m source target (capacity_sign unlimited capacity flow)
    (λ _, Z.sgn (cycle_cost cost cycle known)) cycle length →
  ∀ bound, ∃ cheaper,
    is_long_feasible n m source target supply lower unlimited capacity 1 cheaper ∧
    flow_cost cost cheaper m < bound.
Proof. apply FlowSigns.unbounded_cost_by_signs. Qed.

Theorem unrounded_network_is_infeasible
    n m source target unlimited capacity supply lower in_set most :
  (* given *) is_graph n m source target →
  (* tested *)
  (∀ a, 0 ≤ a < m → capacity_counts source target in_set most a = true → unlimited a = false) →
  (* tested *)
  Z.sgn (add_up (border_term source target lower capacity in_set most) m - set_supply supply in_set
    n) =
    (if most then -1 else 1) →
  ∀ scale flow, 0 < scale →
    ¬ is_long_feasible n m source target supply lower unlimited capacity scale flow.
Proof. apply FlowSigns.infeasible_by_sign. Qed.

(** In an undirected graph those three speak of the arcs, while the code tests the balance of
    the net flow on the edges. That is the same. *)
Theorem arcs_carry_the_net_flow m source target tail head net both v :
  (* posed *) both_ways m source target tail head →
  outflow tail head (arc_flow m net both) v (2 * m) = outflow source target net v m.
Proof. apply FlowSigns.arcs_carry_net_flow. Qed.

(** ** Cuts

    [berge_verify_sweep] ensures [sweep_witness] when it accepts. It is called once for all positions, or
    once for each stretch of them. The weights may be of any size, so this serves unrounded answers too. *)
Theorem no_cut_is_lighter g position bound :
  (∀ i, 1 ≤ i < Table.n g → ∃ s from to,
     CutSpec.Sweep.position s = position ∧ 0 ≤ CutSpec.Sweep.count s ∧ from ≤ i < to ∧
     CutSpec.sweep_witness g s bound from to) →
  ∀ side, CutSpec.is_cut (Table.n g) side → bound ≤ CutSpec.cut_weight g side (Table.m g).
Proof. apply Sweeps.no_cut_is_lighter. Qed.

(** ** Arborescences

    The hypotheses are what the three checkers ensure when they accept, and that [n] has 32 bits. The
    weights may be of any size. A rival is any root, parents and depths that meet the same definition. *)
Import ArborescenceSpec.

Theorem no_arborescence_is_better g maximize asked root parent depth S weight :
  Table.n g ≤ ANY_ROOT → is_arborescence g asked root parent depth →
  duals_witness g maximize asked root S weight →
  ∀ rival_root rival rival_depth, is_arborescence g asked rival_root rival rival_depth →
    cost_of maximize weight ≤ cost_of maximize (tree_weight g rival_root rival (Table.n g)).
Proof. apply Arborescences.no_arborescence_is_better. Qed.

Theorem no_arborescence_exists g asked mark :
  closed_witness g asked mark → ∀ root parent depth, ¬ is_arborescence g asked root parent depth.
Proof. intros Closed root parent depth Tree. now apply (Arborescences.no_arborescence_exists _ _ _ _ _ Tree mark). Qed.
