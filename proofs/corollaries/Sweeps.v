(** * An accepted sweep leaves no lighter cut

    Call the side of a cut that lacks the first node its far side, and let [v] be the earliest node
    there. If [v] is tied by its edges or by a flow, those cross the cut. If half of its weight lies
    behind it, moving it across makes the cut no heavier, and the earliest far node later. *)
From Berge Require Export CutSpec Sums.

Local Open Scope bool_scope.

Section Graph.
  Context (g : edge_table).
  Notation n := (Table.n g).
  Notation m := (Table.m g).
  Notation source e := (Table.source g).[e].
  Notation target e := (Table.target g).[e].
  Notation weight := (Table.weight g).

  Definition across (far : Z → bool) :=
    sum (λ e, if Bool.eqb (far (source e)) (far (target e)) then 0 else weight e) (range 0 m).

  Definition without (far : Z → bool) v x := if x =? v then false else far x.

  Section Pushes.
    Context s (Graph : is_cut_graph g) (Sound : sound_pushes g s (Sweep.count s)).
    Notation count := (Sweep.count s).
    Notation edge t := ((Sweep.dart s).[t] ÷ 2).

    Lemma push_edge t : 0 ≤ t < count → 0 ≤ edge t < m.
    Proof. intros (_ & ? & _)%Sound. split; [apply Z.quot_pos|]; lia. Qed.

    Lemma end_of_turn i :
      ∀ c, 0 ≤ c ≤ count →
      ∃ k, (0 ≤ k ≤ c) ∧ (∀ t, 0 ≤ t < k → turn s t ≤ i) ∧ (∀ t, k ≤ t < c → i < turn s t).
    Proof.
      induction c as [c ?|c ? IH] using integer_ind; intros ?; [exists 0; repeat split; lia|].
      destruct (Z_le_gt_dec (turn s (c - 1)) i).
      - exists c. repeat split; try lia. intros t ?. generalize (proj2 Sound t (c - 1)). lia.
      - destruct IH as (k & ? & ? & Later); [lia|]. exists k. repeat split; try easy; try lia.
        intros t ?. destruct (Z.eq_dec t (c - 1)) as [->|]; [lia|apply Later; lia].
    Qed.

    Lemma flows_fit e k :
      all_fit g s count → 0 ≤ e < m → k ≤ count → within (pushed s e k) (weight e).
    Proof.
      intros Fit ?%Graph. induction k as [k ?|k ? IH] using integer_ind; intros ?.
      - unfold pushed, within. rewrite recursion_base; lia.
      - destruct (Z.eqb_spec (edge (k - 1)) e) as [<-|Other%Z.eqb_neq].
        + rewrite <- (Z.sub_add 1 k) at 2. apply Fit. lia.
        + unfold pushed. rewrite recursion_step, Other, Z.add_0_r by easy. apply IH. lia.
    Qed.

    (** A node is in debt only within a turn in which it has given. *)
    Lemma debts x k :
      all_solvent g s count → k ≤ count →
      0 ≤ held g s x k ∨ ∃ u, (0 ≤ u < k) ∧ k < count ∧ turn s u = turn s k ∧ giver g s u = x.
    Proof.
      intros Solvent. induction k as [k ?|k ? IH] using integer_ind; intros ?.
      { left. unfold held. now rewrite recursion_base. }
      assert (0 ≤ held g s x k ∨ ∃ u, (0 ≤ u < k) ∧ turn s u = turn s (k - 1) ∧ giver g s u = x)
        as [|(u & ? & ? & <-)]; [|now left|].
      - destruct IH as [Before|(u & ?)]; [lia| |right; exists u; lia].
        destruct (Z.eq_dec (giver g s (k - 1)) x); [right; exists (k - 1); lia|left].
        destruct (proj1 Sound (k - 1)) as (_ & _ & _ & ?); [lia|].
        unfold held in *. rewrite recursion_step by easy. apply Z.add_nonneg_nonneg; [easy|].
        unfold brought. split_ifs; lia.
      - assert (ends_turn s (k - 1) ∨ k < count ∧ turn s k = turn s (k - 1)) as [|].
        { unfold ends_turn. rewrite Z.sub_add. lia. }
        + left. rewrite <- (Z.sub_add 1 k). apply Z.ge_le, Solvent; [split; [lia|easy]|lia].
        + right. exists u. lia.
    Qed.
  End Pushes.

  Section Turn.
    Context (s : sweep) (v : Z) (far : Z → bool).
    Notation at_ x := (Sweep.position s).[x].
    Notation count := (Sweep.count s).
    Context (Graph : is_cut_graph g) (Order : in_order s n n) (Node : 0 ≤ v < n) (Far : far v = true)
      (Near : ∀ u, 0 ≤ u < n → at_ u < at_ v → far u = false).

    Let is_behind e :=
      (source e =? v) && (at_ (target e) <? at_ v) || (target e =? v) && (at_ (source e) <? at_ v).
    Let is_ahead e :=
      (source e =? v) && (at_ (target e) >? at_ v) || (target e =? v) && (at_ (source e) >? at_ v).
    Let other := without far v.

    Lemma behind_sum : behind g s v m = sum (λ e, if is_behind e then weight e else 0) (range 0 m).
    Proof. exact (sum_up_to (λ e, if is_behind e then weight e else 0) m). Qed.

    Lemma ahead_sum : ahead g s v m = sum (λ e, if is_ahead e then weight e else 0) (range 0 m).
    Proof. exact (sum_up_to (λ e, if is_ahead e then weight e else 0) m). Qed.

    (** Each node is [v], or earlier and near, or later. *)
    Lemma places x :
      0 ≤ x < n →
      x = v ∨ (x =? v) = false ∧
      (far x = false ∧ (at_ x <? at_ v) = true ∧ (at_ x >? at_ v) = false ∧ (at_ v <? at_ x) = false ∨
       (at_ x <? at_ v) = false ∧ (at_ x >? at_ v) = true ∧ (at_ v <? at_ x) = true).
    Proof.
      intros Hx. destruct (Z.eqb_spec x v); [now left|right; split; [easy|]].
      destruct (Z.lt_total (at_ x) (at_ v)) as [|[Same|]]; [left; split; [auto|lia]| |right; lia].
      destruct (Order x Hx) as [_ Seat], (Order v Node). rewrite Same in Seat. lia.
    Qed.

    Ltac place x :=
      let H := fresh in
      destruct (places x) as [H|(H & [(? & ? & ? & ?)|(? & ? & ?)])]; [lia|rewrite ?H..].

    (** Splits on where the ends of edge [e] stand, and computes. *)
    Ltac by_ends e :=
      unfold is_behind, is_ahead, other, without; place (source e); place (target e);
      repeat match goal with
      | H : _ = true |- _ => rewrite H
      | H : _ = false |- _ => rewrite H
      end;
      rewrite ?Z.eqb_refl, ?Z.gtb_ltb, ?Z.ltb_irrefl; cbn [andb orb].

    Lemma edges_cross : behind g s v m ≤ across far.
    Proof.
      rewrite behind_sum. apply sum_le. intros e ?%in_range%Graph.
      by_ends e; cbn; split_ifs; lia.
    Qed.

    Lemma moving_across : across other + behind g s v m ≤ across far + ahead g s v m.
    Proof.
      unfold across. rewrite behind_sum, ahead_sum, <- !sum_add. apply sum_le.
      intros e ?%in_range%Graph. by_ends e; cbn; split_ifs; lia.
    Qed.

    Lemma alone : (∀ x, 0 ≤ x < n → other x = false) → behind g s v m + ahead g s v m ≤ across far.
    Proof.
      intros None. rewrite behind_sum, ahead_sum, <- sum_add. apply sum_le.
      intros e ?%in_range%Graph.
      generalize (None (source e) ltac:(lia)) (None (target e) ltac:(lia)).
      by_ends e; intros Source Target; rewrite ?Source, ?Target; cbn; lia.
    Qed.

    (** How the flow on an edge counts towards the far side, unless the edge lies behind [v]. *)
    Let inward e := if is_behind e then 0 else Z.b2z (far (target e)) - Z.b2z (far (source e)).

    Context (Sound : sound_pushes g s count).

    Lemma push_inward t :
      0 ≤ t < count → turn s t ≤ at_ v →
      inward ((Sweep.dart s).[t] ÷ 2) *
        (if Z.rem (Sweep.dart s).[t] 2 =? 0 then Sweep.amount s t else - Sweep.amount s t) =
      (Z.b2z (other (taker g s t)) - Z.b2z (other (giver g s t))) * Sweep.amount s t +
      if (elder g s t =? v) && (turn s t <=? at_ v) then brought g s v t else 0.
    Proof.
      intros Ht ->%Z.leb_le. pose proof (Graph _ (push_edge s Sound t Ht)).
      destruct (proj1 Sound t Ht) as (_ & _ & Apart & _). revert Apart.
      unfold inward, elder, brought, giver, taker, CutSpec.tail, CutSpec.head.
      set (e := (Sweep.dart s).[t] ÷ 2) in *. rewrite Bool.andb_true_r.
      destruct (Z.rem _ 2 =? 0); by_ends e; try easy; intros _;
        repeat match goal with |- context [at_ ?x <? at_ ?y] => destruct (at_ x <? at_ y) end;
        repeat match goal with H : (_ =? v) = false |- _ => rewrite H end;
        rewrite ?Z.eqb_refl; cbn [Z.b2z]; ring.
    Qed.

    Lemma conservation k :
      k ≤ count → (∀ t, 0 ≤ t < k → turn s t ≤ at_ v) →
      sum (λ e, inward e * pushed s e k) (range 0 m) =
      sum (λ x, Z.b2z (other x) * held g s x k) (range 0 n) + borrowed g s v k.
    Proof.
      induction k as [k ?|k ? IH] using integer_ind; intros ? Early.
      { unfold borrowed, pushed, held. rewrite recursion_base, !sum_zero; try easy;
          intros; rewrite recursion_base; lia. }
      set (t := k - 1) in *. assert (0 ≤ t < count) as Ht by lia.
      assert (turn s t ≤ at_ v) as Now by (apply Early; lia).
      pose proof (push_edge s Sound t Ht) as Edge. destruct (proj1 Sound t Ht) as (_ & _ & Apart & _).
      assert (0 ≤ giver g s t < n ∧ 0 ≤ taker g s t < n) as Ends.
      { apply Graph in Edge. unfold giver, taker, CutSpec.tail, CutSpec.head. destruct (_ =? _); lia. }
      set (x := if Z.rem (Sweep.dart s).[t] 2 =? 0 then Sweep.amount s t else - Sweep.amount s t).
      rewrite (sum_ext _ (λ e, inward e * pushed s e t +
                               inward e * x * delta e ((Sweep.dart s).[t] ÷ 2))).
      2:{ intros e _. unfold pushed, delta. rewrite recursion_step, Z.eqb_sym by easy.
          fold t x. destruct (e =? _); cbn [negb]; ring. }
      rewrite (sum_ext (λ y, Z.b2z (other y) * _) (λ y, Z.b2z (other y) * held g s y t +
        (Z.b2z (other y) * Sweep.amount s t * delta y (taker g s t) -
         Z.b2z (other y) * Sweep.amount s t * delta y (giver g s t)))).
      2:{ intros y ?%in_range. destruct (other y) eqn:Other; [|easy].
          assert ((turn s t <? at_ y) = true) as Later.
          { unfold other, without in Other. destruct (places y) as [->|(Hy & Where)]; [easy|..].
            - now rewrite Z.eqb_refl in Other.
            - rewrite Hy in Other. destruct Where as [[? _]|(_ & _ & ?)]; [congruence|].
              clear - Now H2. lia. }
          unfold held. rewrite recursion_step by easy. fold t. rewrite Later.
          generalize (recursion 0 (λ k rest, rest +
            if turn s (k - 1) <? at_ y then brought g s y (k - 1) else 0) t).
          unfold brought, delta. clear - Apart. cbn [Z.b2z]. intros. split_ifs; lia. }
      rewrite !sum_add, sum_sub, !sum_delta, IH;
        try apply range_NoDup; try (apply in_range; easy); [|lia|intros; apply Early; lia].
      unfold x. rewrite push_inward by easy. unfold borrowed. rewrite (recursion_step _ _ k) by easy.
      fold t. ring.
    Qed.

    Lemma flow_crosses :
      0 ≤ count → all_fit g s count → all_solvent g s count →
      behind g s v m + borrowed g s v count ≤ across far.
    Proof.
      intros ? Fit Solvent. destruct (end_of_turn s Sound (at_ v) count) as (k & ? & Early & Late); [lia|].
      assert (∀ c, k ≤ c < count + 1 → borrowed g s v c = borrowed g s v k) as ->; [| |lia].
      { apply interval_ind; [easy|]. intros c ? <-. unfold borrowed. rewrite recursion_step by lia.
        rewrite (proj2 (Z.leb_gt _ _)), Bool.andb_false_r by (apply Late; lia). apply Z.add_0_r. }
      assert (0 ≤ sum (λ x, Z.b2z (other x) * held g s x k) (range 0 n)).
      { apply sum_not_negative. intros x _. destruct (debts s Sound x k) as [|(u & ?)]; try easy.
        - destruct (other x); cbn [Z.b2z]; lia.
        - generalize (Early u) (Late k). lia. }
      enough (behind g s v m + sum (λ e, inward e * pushed s e k) (range 0 m) ≤ across far) as Enough.
      { rewrite conservation in Enough by easy. lia. }
      rewrite behind_sum, <- sum_add. apply sum_le. intros e He%in_range.
      destruct (flows_fit s Graph e k Fit He) as [Low High]; [easy|]. apply Graph in He.
      unfold inward.
      by_ends e; try destruct (far (source e)); try destruct (far (target e));
        cbn [Z.b2z Bool.eqb]; lia.
    Qed.
  End Turn.

  Context (position : array) bound (Swept : is_swept g position bound).

  (** By induction from the last position down. *)
  Lemma far_sides k :
    ∀ far : Z → bool, 1 ≤ n - k → (∀ u, 0 ≤ u < n → position.[u] < n) →
    (∀ u, 0 ≤ u < n → position.[u] < n - k → far u = false) →
    (∃ u, 0 ≤ u < n ∧ far u = true) → bound ≤ across far.
  Proof.
    induction k as [k ?|k ? IH] using integer_ind; intros far ? Below Near (u & Hu & Far).
    { rewrite Near in Far; [easy..|]. apply Below in Hu. lia. }
    destruct (Swept (n - k)) as (s & from & to & <- & ? & ? & Graph & Order & ? & ? & ? & Tied); [lia|].
    set (v := (Sweep.order s).[n - k]).
    assert (∀ x, 0 ≤ x < n → (Sweep.position s).[x] = n - k → x = v) as Only.
    { intros x [_ Seat]%Order At. now rewrite At in Seat. }
    assert ((v < n ∧ (Sweep.position s).[v] = n - k) ∨ ¬ (v < n ∧ (Sweep.position s).[v] = n - k))
      as Seated by lia.
    assert (∀ x, 0 ≤ x < n → (Sweep.position s).[x] < n - (k - 1) → x ≠ v → far x = false) as Next.
    { intros x Hx ? ?. apply Near; [easy|]. specialize (Only x Hx). lia. }
    destruct Seated as [[? At]|Empty].
    2:{ apply IH; eauto; [lia|]. intros x Hx ?. apply Near; [easy|].
        destruct (Z.eq_dec (Sweep.position s).[x] (n - k)) as [At|]; [|lia].
        destruct Empty. now rewrite <- (Only x Hx At). }
    destruct (far v) eqn:Far_v.
    2:{ apply IH; eauto; [lia|]. intros x ? ?. destruct (Z.eq_dec x v) as [->|]; auto. }
    assert (0 ≤ v < n) as Node by lia. rewrite <- At in Near.
    destruct (Tied v) as [|[|[]]]; [lia|..].
    - generalize (edges_cross s v far Graph Order Node Far_v Near). lia.
    - enough (behind g s v m + borrowed g s v (Sweep.count s) ≤ across far) by lia.
      now apply flow_crosses.
    - destruct (all_or_some (λ x, without far v x = false) (λ x, without far v x = true) (range 0 n))
        as [None|(x & ?%in_range & ?)]; [intros x; destruct (without far v x); auto|..].
      + enough (behind g s v m + ahead g s v m ≤ across far) by lia.
        apply alone; try easy. intros x ?%in_range. auto.
      + generalize (moving_across s v far Graph Order Node Far_v Near).
        enough (bound ≤ across (without far v)) by lia. apply IH; eauto; [lia|].
        intros y ? ?. unfold without. destruct (Z.eqb_spec y v); auto.
  Qed.

  Theorem no_cut_is_lighter side : is_cut n side → bound ≤ cut_weight g side m.
  Proof.
    intros (Bits & (a & Ha & Zero) & (b & Hb & One)).
    assert (a ≠ b) by (intros ->; lia).
    destruct (Swept 1) as (s & _ & _ & Same & _ & _ & Graph & Order & _); [lia|].
    set (first := side.[(Sweep.order s).[0]]). set (far x := negb (side.[x] =? first)).
    apply Z.le_trans with (across far).
    - apply (far_sides (n - 1)); rewrite <- ?Same; [lia|now intros u ?%Order| |].
      + intros u [_ Seat]%Order ?. replace (Sweep.position s).[u] with 0 in Seat by lia.
        unfold far, first. now rewrite Seat, Z.eqb_refl.
      + destruct (Z.eq_dec first 0); [exists b|exists a]; unfold far; lia.
    - unfold cut_weight.
      rewrite (sum_up_to (λ e, if negb (side.[source e] =? side.[target e]) then weight e else 0)).
      apply sum_le. intros e ?%in_range%Graph. unfold far.
      destruct (Z.eqb_spec side.[source e] side.[target e]) as [->|]; cbn [negb].
      + now rewrite Bool.eqb_reflx.
      + destruct Bool.eqb; lia.
  Qed.
End Graph.
