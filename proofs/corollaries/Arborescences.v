(** * Weak duality for arborescences

    An arborescence enters every set of nodes that lacks its root, and each of its arcs costs at least the
    duals of all that the arc enters. *)
From Berge Require Export ArborescenceSpec Sums.

Local Open Scope bool_scope.

Lemma sum_one_term {A} (f : A → Z) l x : (∀ y, In y l → 0 ≤ f y) → In x l → f x ≤ sum f l.
Proof.
  intros Signs (before & after & ->)%in_split. rewrite sum_app. cbn [sum].
  assert (0 ≤ sum f before ∧ 0 ≤ sum f after); [|lia].
  split; apply sum_not_negative; intros; apply Signs, in_app_iff; cbn; auto.
Qed.

Section Rival.
  Context g asked root parent depth (Tree : is_arborescence g asked root parent depth).
  Notation n := (Table.n g).
  Notation above := (node_above g parent).

  Lemma above_is_node v : 0 ≤ v < n → v ≠ root → 0 ≤ above v < n.
  Proof.
    intros. destruct Tree as (_ & _ & _ & Hang). destruct (Hang v) as [[Edge Ends] _]; [easy|].
    unfold is_edge in Edge. lia.
  Qed.

  Lemma enters (inside : Z → bool) v :
    inside root = false → 0 ≤ v < n → inside v = true →
    ∃ w, 0 ≤ w < n ∧ w ≠ root ∧ inside w = true ∧ inside (above w) = false.
  Proof.
    intros Root. assert (∃ d, depth.[v] < d) as [d Depth] by (exists (depth.[v] + 1); lia).
    revert v Depth. induction d as [d ?|d ? IH] using integer_ind; intros v ? Node Inside; [lia|].
    assert (v ≠ root) as Other by congruence.
    destruct (inside (above v)) eqn:Above; [|now exists v].
    apply (IH (above v)); [|now apply above_is_node|easy].
    destruct Tree as (_ & _ & _ & Hang). destruct (Hang v); [easy|lia].
  Qed.

  Lemma holds_the_root mark x :
    none_enters g mark (Table.m g) → has_mark n mark x → x ≠ 0 → mark.[root] = x.
  Proof.
    intros Closed (v & Node & Mark) ?. destruct (Z.eq_dec mark.[root] x); [easy|].
    destruct (enters (λ u, mark.[u] =? x) v) as (w & ? & ? & In%Z.eqb_eq & Out%Z.eqb_neq); try lia.
    destruct Tree as (_ & _ & _ & Hang). destruct (Hang w) as [[[Edge _] Ends] _]; [easy|].
    destruct (Closed _ Edge) as (_ & _ & Along & Against). unfold stays_out in *.
    destruct Ends as [[Tail Head]|(? & Head & Tail)]; rewrite Tail, Head in *; lia.
  Qed.

  Theorem no_arborescence_exists mark : ¬ closed_witness g asked mark.
  Proof.
    intros (_ & Closed & One & Two & Given). apply (holds_the_root mark 1 Closed) in One; [|easy].
    destruct (Z.eq_dec asked ANY_ROOT) as [Any|Asked].
    - apply Two, (holds_the_root mark 2 Closed) in Any; lia.
    - destruct Tree as (_ & [|<-] & _); [easy|]. now apply Given in Asked.
  Qed.

  Context (S : dual_sets) (Family : is_family S n).
  Notation count := (Duals.count S).
  Notation total := (Duals.total S).
  Notation set_of v := (Duals.node_set S).[v].
  Notation end_of s := (Duals.end_ S).[s].
  Notation up s := (Duals.parent S).[s].

  Let dual s := total s - total (up s).
  Let holds s t := (s <=? t) && (t <? end_of s).

  Lemma dual_sign s : 0 ≤ s < count → 0 ≤ dual s ∧ (s = 0 → dual s = 0).
  Proof.
    destruct Family as (_ & Top & _ & _ & _ & Charge & _). intros. unfold dual.
    destruct (Z.eq_dec s 0) as [->|]; [rewrite Top; lia|]. destruct (Charge s); lia.
  Qed.

  Lemma set_exists v : 0 ≤ v < n → 0 ≤ set_of v < count.
  Proof. destruct Family as (_ & _ & _ & _ & _ & _ & Below). intros ?%Below. lia. Qed.

  (** The sets that hold a set are its ancestors, so their duals add up to its total. *)
  Lemma ancestors k :
    ∀ t, 0 ≤ t < count → t < k →
    (∀ s, 0 ≤ s ≤ t → t < end_of s → end_of t ≤ end_of s) ∧
    sum (λ s, if holds s t then dual s else 0) (range 0 count) = total t.
  Proof.
    induction k as [k ?|k ? IH] using integer_ind; intros t Set_t ?; [lia|].
    destruct Family as (_ & _ & _ & Zero & Nest & _). destruct (Z.eq_dec t 0) as [->|].
    { split; [intros s ?; replace s with 0; lia|]. rewrite Zero. apply sum_zero.
      intros s Hs%in_range. destruct (holds s 0) eqn:Holds; [|easy].
      apply dual_sign; [easy|]. unfold holds in Holds. lia. }
    destruct (Nest t) as [Inside Between]; [lia|]. destruct (IH (up t)) as [Wider Sum]; [lia..|]. split.
    - intros s ? ?. destruct (Z.eq_dec s t) as [->|]; [easy|]. generalize (Between s) (Wider s). lia.
    - rewrite (sum_ext _ (λ s, (if holds s (up t) then dual s else 0) + dual s * delta s t)).
      + rewrite sum_add, Sum, sum_delta; [unfold dual; lia|apply range_NoDup|now apply in_range].
      + intros s ?%in_range. unfold holds, delta. generalize (Between s) (Wider s).
        destruct (Z.eqb_spec s t) as [->|]; split_ifs; lia.
  Qed.

  Lemma cover t : 0 ≤ t < count → sum (λ s, if holds s t then dual s else 0) (range 0 count) = total t.
  Proof. intros. now apply (ancestors count). Qed.

  Let entered v s := if holds s (set_of v) && negb (holds s (set_of (above v))) then dual s else 0.

  Context (maximize : Z) (Afford : all_afford g maximize asked S (Table.m g)).
  Context (Small : n ≤ ANY_ROOT).

  Lemma arc_pays v :
    0 ≤ v < n → v ≠ root →
    Duals.height S v - total (set_of v) + sum (entered v) (range 0 count) ≤
    cost_of maximize (Table.weight g parent.[v]).
  Proof.
    intros Node Other. pose proof (set_exists v Node) as Set_v.
    pose proof (set_exists _ (above_is_node v Node Other)) as Set_u.
    destruct Tree as (_ & Asked & _ & Hang). destruct (Hang v) as [[[Edge _] Ends] Lower]; [easy|].
    assert (above v ≠ v) by (intros Same; rewrite Same in Lower; lia).
    set (h := (Duals.edge_set S).[parent.[v]]).
    assert (0 ≤ h < count ∧ (h = 0 ∨ encloses S h (above v) ∧ encloses S h v) ∧
            Duals.height S v ≤ total h + cost_of maximize (Table.weight g parent.[v])) as (Set_h & Both & ?).
    { generalize (Afford _ Edge). unfold edge_affords, affords, encloses. fold h. cbv zeta.
      destruct Ends as [[-> ->]|(? & -> & ->)]; lia. }
    enough (sum (entered v) (range 0 count) + total h ≤ total (set_of v)) by lia.
    rewrite <- (cover h), <- (cover (set_of v)), <- sum_add by easy. apply sum_le.
    intros s Set_s%in_range. destruct (dual_sign s Set_s).
    generalize (proj1 (ancestors count h Set_h ltac:(lia)) s). unfold entered, holds, encloses in *.
    clear - Both Set_s H1 H2. split_ifs; lia.
  Qed.

  Lemma set_is_entered s :
    0 ≤ s < count →
    dual s - (if holds s (set_of root) then dual s else 0) ≤
    sum (λ v, if v =? root then 0 else entered v s) (range 0 n).
  Proof.
    intros Set_s. destruct (dual_sign s Set_s) as [Sign Top].
    assert (∀ v, In v (range 0 n) → 0 ≤ if v =? root then 0 else entered v s) as Signs.
    { intros v _. unfold entered. now split_ifs. }
    pose proof (sum_not_negative _ _ Signs). destruct (holds s (set_of root)) eqn:Root; [lia|].
    destruct (Z.eq_dec s 0) as [Zero|]; [apply Top in Zero; lia|].
    destruct Family as (_ & _ & _ & _ & _ & Charge & _). destruct (Charge s) as (_ & ? & Member); [lia|].
    destruct (enters (λ v, holds s (set_of v)) (Duals.member S).[s])
      as (w & Node%in_range & Other%Z.eqb_neq & In & Out); [easy|lia|unfold holds, encloses in *; lia|].
    generalize (sum_one_term _ _ w Signs Node). unfold entered at 1. rewrite Other, In, Out. cbn. lia.
  Qed.

  Lemma rival_bound : dual_bound S n root ≤ cost_of maximize (tree_weight g root parent n).
  Proof.
    destruct Tree as (Root & _).
    set (y v := Duals.height S v - total (set_of v)).
    assert (dual_bound S n root = sum y (range 0 n) + sum dual (range 0 count) - Duals.height S root) as ->.
    { unfold dual_bound, total_above, array_weight, y, dual.
      rewrite (sum_up_to (λ v, Duals.height S v - 0)), (sum_up_to (λ v, total (set_of v))),
        (sum_up_to (λ s, total s - 0)), (sum_up_to (λ s, total (up s))), !sum_sub, !sum_constant. lia. }
    assert (cost_of maximize (tree_weight g root parent n) =
            sum (λ v, if v =? root then 0 else cost_of maximize (Table.weight g parent.[v])) (range 0 n)) as ->.
    { unfold tree_weight, cost_of.
      rewrite (sum_up_to (λ v, if v =? root then 0 else Table.weight g parent.[v])).
      destruct (maximize =? 0); [easy|]. induction (range 0 n) as [|v l]; cbn [sum]; split_ifs; lia. }
    apply Z.le_trans with (sum (λ v, y v - y v * delta v root +
      sum (λ s, if v =? root then 0 else entered v s) (range 0 count)) (range 0 n)).
    - rewrite sum_add, (sum_sub y), sum_delta, sum_exchange; [|apply range_NoDup|now apply in_range].
      generalize (sum_le _ _ (range 0 count) (λ s Hs, set_is_entered s (proj1 (in_range _ _ _) Hs))).
      rewrite (sum_sub dual), cover by now apply set_exists. unfold y at 3. lia.
    - apply sum_le. intros v Node%in_range. unfold delta. destruct (Z.eqb_spec v root) as [|Other].
      + rewrite sum_constant. lia.
      + generalize (arc_pays v Node Other). unfold y. change (λ s, entered v s) with (entered v). lia.
  Qed.
End Rival.

Theorem no_arborescence_is_better g maximize asked root parent depth S weight :
  Table.n g ≤ ANY_ROOT → is_arborescence g asked root parent depth →
  duals_witness g maximize asked root S weight →
  ∀ rival_root rival rival_depth, is_arborescence g asked rival_root rival rival_depth →
    cost_of maximize weight ≤ cost_of maximize (tree_weight g rival_root rival (Table.n g)).
Proof.
  intros Small (_ & Asked & _) (Family & Afford & Highest & ->) r rival d Tree.
  eapply Z.le_trans; [|now apply (rival_bound g asked r rival d Tree S)].
  enough (Duals.height S r ≤ Duals.height S root) by (unfold dual_bound; lia).
  destruct Tree as (? & [Any|Same] & _); [now apply Highest|].
  destruct Asked as [Any|]; [now apply Highest|]. now replace r with root by lia.
Qed.
